import { loadConfig } from "./config.gen";

const { apiUrl, pageSize, beta } = loadConfig();
document.body.textContent = JSON.stringify({ host: apiUrl.host, pageSize, beta });
