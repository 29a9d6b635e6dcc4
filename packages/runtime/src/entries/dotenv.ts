// `@envgen/runtime/dotenv`
export { dotenv, dotenvLiteral, dotenvSelective } from "../env-file/dotenv.js";
