// `@envgen/runtime/core`: what most loaders need.
export { EnvError } from "../core/errors.js";
export { load } from "../core/load.js";
export type { CompleteLoadOptions, DeepPartial, LoadOptions } from "../core/options.js";
export type { Schema } from "../core/schema.js";
export { bounded } from "../parse/bounds.js";
export { boolean, oneOf } from "../parse/choices.js";
export { list } from "../parse/lists.js";
export { int, number, port, uint } from "../parse/numbers.js";
export { duration, size } from "../parse/quantities.js";
export { email, string } from "../parse/strings.js";
export { url, urlString } from "../parse/urls.js";
export { group } from "../shapes/group.js";
export { largeGroup } from "../shapes/large-group.js";
export { aliases } from "../tags/aliases.js";
export { deployed, inlined } from "../tags/client.js";
export { secret } from "../tags/file.js";
