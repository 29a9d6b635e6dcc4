// The CLI is bundled with the runtime's source, so that each grammar and rule exists once.
export * as runtime from "../../runtime/src/index.js";
export { decodeText } from "../../runtime/src/decode.js";
export { layeredSource, type MergedValue } from "../../runtime/src/env-file/layers.js";
export { readAssignments, valuesOf } from "../../runtime/src/env-file/read.js";
export { scanEnvFile, type Assignment } from "../../runtime/src/env-file/scan.js";
export { isNearMiss } from "../../runtime/src/hints.js";
export { attempt } from "../../runtime/src/objects.js";
export { patternFlags } from "../../runtime/src/parse/bounds.js";
export type { AnyField, AnySchema, AnyType, Literal } from "../../runtime/src/schema.js";
export {
  asPrefix,
  begin,
  FORMAT,
  hasTag,
  nameOf,
  pathOf,
  slotsOf,
} from "../../runtime/src/scope.js";
export type { Condition, Slot } from "../../runtime/src/scope.js";
export {
  everyName,
  INDEX,
  isPattern,
  KEY,
  nameMatcher,
  namePattern,
} from "../../runtime/src/shapes/presence.js";
export { conditionsOf } from "../../runtime/src/shapes/conditions.js";
export { substitute } from "../../runtime/src/substitute.js";
export { table } from "../../runtime/src/table.js";
export { referents } from "../../runtime/src/tags/referents.js";
export { printText } from "../../runtime/src/tools/print.js";
export { describeSlot } from "../../runtime/src/tools/variables.js";
export { SECRET } from "../../runtime/src/variable.js";
