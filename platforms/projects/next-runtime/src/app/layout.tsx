import { clientScript } from "@envgen/runtime";
import { connection } from "next/server";
import type { ReactNode } from "react";
import { siteConfigSchema } from "../site-config.gen";
import { Banner } from "./banner";
import { WithScript } from "./with-script";

export const instant = false; // Leave this out unless cacheComponents is on.

export default async function Layout({ children }: { children: ReactNode }) {
  await connection(); // Or the build's values would be in the page for good.
  const script = clientScript(siteConfigSchema);
  return (
    <html lang="en">
      <head>
        <script dangerouslySetInnerHTML={{ __html: script }} />
      </head>
      <body>
        <WithScript script={script}>
          <Banner />
          {children}
        </WithScript>
      </body>
    </html>
  );
}
