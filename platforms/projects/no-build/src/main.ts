import { loadConfig } from "./config.gen.ts";

const config = loadConfig();
console.log(config);
console.log(`The key has ${config.signingKey.length} characters.`);
