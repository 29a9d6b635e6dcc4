import { loadServerConfig } from "../server-config.gen";

export function load() {
  const { databaseUrl } = loadServerConfig();
  return { database: databaseUrl.hostname };
}
