import { connection } from "next/server";
import { Suspense } from "react";
import { loadServerConfig } from "../server-config.gen";
import { Settings } from "./settings";

async function Database() {
  await connection(); // Load for each request, not during the build.
  const { databaseUrl } = loadServerConfig();
  return <h1>Database on {databaseUrl.hostname}</h1>;
}

export default function Page() {
  return (
    <main>
      <Suspense>
        <Database />
      </Suspense>
      <Settings />
    </main>
  );
}
