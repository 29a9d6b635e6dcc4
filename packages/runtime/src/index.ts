// For applications.
export { readEnvFiles } from "./env-file/convention.js";
export type { ReadEnvFilesOptions } from "./env-file/convention.js";
export { readEnvFile, parseEnvFile } from "./env-file/read.js";
export type { ParseEnvOptions, ReadEnvOptions } from "./env-file/read.js";
export { EnvError } from "./core/errors.js";
export type { Issue, IssueCode } from "./core/errors.js";
export { load } from "./core/load.js";
export type {
  CompleteLoadOptions,
  DeepPartial,
  LoadOptions,
  SetEvent,
  Source,
} from "./core/options.js";
export type { AnySchema, Schema } from "./core/schema.js";
export type { CheckMessage, CheckResult } from "./rules/checks.js";
export { clientScript } from "./tools/client-script.js";
export { env } from "./tools/env.js";
export { loadOrExit } from "./tools/exit.js";
export { redact } from "./tools/redact.js";
export type { Redacted } from "./tools/redact.js";
export { toEnv } from "./tools/to-env.js";
export { variables } from "./tools/variables.js";
export type { Variable } from "./tools/variables.js";
export { usage } from "./tools/usage.js";

// For generated loaders. Committed loaders name these, so none may go or change its meaning.
export { dotenv } from "./env-file/convention.js";
export { deployed, inlined } from "./tags/client.js";
export { bounded, filled } from "./parse/bounds.js";
export { buffer, bytes, date, regexp } from "./parse/builtins.js";
export { boolean, falseIfEmpty, literals, oneOf } from "./parse/choices.js";
export { custom, standard } from "./parse/custom.js";
export { hostname, hostOrIp, ip } from "./parse/hosts.js";
export { anything, json, nested } from "./shapes/json.js";
export { list, set, tuple } from "./parse/lists.js";
export { map, record } from "./parse/maps.js";
export { bigint, bigInt64, bigUint64, float32, float64, number, port } from "./parse/numbers.js";
export { int, int8, int16, int32, int64 } from "./parse/numbers.js";
export { uint, uint8, uint16, uint32, uint64 } from "./parse/numbers.js";
export { duration, size } from "./parse/quantities.js";
export { email, string, template, timezone, uuid } from "./parse/strings.js";
export { days, gigabytes, hours, kilobytes, megabytes } from "./parse/units.js";
export { milliseconds, minutes, seconds } from "./parse/units.js";
export { url, urlString } from "./parse/urls.js";
export { anyOf, either, narrow, nullable, orElse, orList } from "./parse/wrappers.js";
export { checked, checkedMember } from "./rules/checks.js";
export { computed, computing, constant, defaultFrom } from "./rules/computed.js";
export { defaultWhen, forbiddenWhen, requiredWhen } from "./rules/conditions.js";
export { ruledItem } from "./rules/items.js";
export { family } from "./shapes/family.js";
export { group } from "./shapes/group.js";
export { ignored } from "./shapes/ignored.js";
export { objects } from "./shapes/objects.js";
export { whenSet } from "./shapes/optional.js";
export { union } from "./shapes/union.js";
export { upperCased } from "./shapes/upper-case.js";
export { aliases, spellings } from "./tags/aliases.js";
export { expand } from "./tags/expand.js";
export { allowFile, file, secret } from "./tags/file.js";
export { masked } from "./tags/masked.js";
export { deprecated, renamedFrom } from "./tags/notices.js";
export { unset } from "./tags/unset.js";
