import { loadServerConfig } from "../server-config.gen";

export default defineEventHandler(() => loadServerConfig().databaseUrl.hostname);
