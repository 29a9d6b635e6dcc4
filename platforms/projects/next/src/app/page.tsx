import { connection } from "next/server";
import { loadServerConfig } from "../server-config.gen";
import { Settings } from "./settings";

export default async function Page() {
  await connection(); // Load for each request, not during the build.
  const { databaseUrl } = loadServerConfig();
  return (
    <main>
      <h1>Database on {databaseUrl.hostname}</h1>
      <Settings />
    </main>
  );
}
