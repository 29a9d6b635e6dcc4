import { clientScript } from "@envgen/runtime";
import { connection } from "next/server";
import type { ReactNode } from "react";
import { siteConfigSchema } from "../site-config.gen";
import { Banner } from "./banner";

export const instant = false; // Leave this out unless cacheComponents is on.

export default async function Layout({ children }: { children: ReactNode }) {
  await connection(); // Or the build's values would be in the page for good.
  return (
    <html lang="en">
      <head>
        <script dangerouslySetInnerHTML={{ __html: clientScript(siteConfigSchema) }} />
      </head>
      <body>
        <Banner />
        {children}
      </body>
    </html>
  );
}
