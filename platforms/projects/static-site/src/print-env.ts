import { clientScript } from "@envgen/runtime";
import { configSchema } from "./config.gen";

console.log(clientScript(configSchema));
