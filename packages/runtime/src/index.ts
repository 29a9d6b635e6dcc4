// For generated loaders. Committed loaders name these, so none may go, leave its entry point or
// change its meaning.
export * from "./entries/core.js";
export * from "./entries/dotenv.js";
export * from "./entries/extra.js";
export * from "./entries/rules.js";

// For applications, besides `load`, `EnvError` and their types.
export type { Issue, IssueCode } from "./core/errors.js";
export type { SetEvent, Source } from "./core/options.js";
export type { AnySchema } from "./core/schema.js";
export { readEnvFiles } from "./env-file/read-files.js";
export type { ReadEnvFilesOptions } from "./env-file/read-files.js";
export { parseEnvFile, readEnvFile } from "./env-file/read.js";
export type { ParseEnvOptions, ReadEnvOptions } from "./env-file/read.js";
export type { CheckMessage, CheckResult } from "./rules/checks.js";
export { clientScript } from "./tools/client-script.js";
export { env } from "./tools/env.js";
export { loadOrExit } from "./tools/exit.js";
export { redact } from "./tools/redact.js";
export type { Redacted } from "./tools/redact.js";
export { toEnv } from "./tools/to-env.js";
export { usage } from "./tools/usage.js";
export { variables } from "./tools/variables.js";
export type { Variable } from "./tools/variables.js";
