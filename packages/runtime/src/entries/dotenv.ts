// `@envgen/runtime/dotenv`
export { dotenv } from "../env-file/convention.js";
