import { loadConfig } from "./config.gen";

const { apiUrl, banner = "Welcome" } = loadConfig();
document.body.textContent = `${banner} from ${apiUrl.host}`;
