import { loadConfig } from "./config.gen.js";

const config = loadConfig();
console.log(config);
console.log(`The key has ${config.signingKey.length} characters.`);
