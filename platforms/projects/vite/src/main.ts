import { loadConfig } from "./config.gen";

const { apiUrl, pageSize, beta } = loadConfig();
document.body.append(JSON.stringify({ host: apiUrl.host, pageSize, beta }));
