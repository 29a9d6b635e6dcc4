// What the generator needs besides the public exports. It is bundled into the CLI, and is no part of
// the package, so any of it may change.
export * as runtime from "./index.js";
export * as dotenvEntry from "./entries/dotenv.js";
export * as extraEntry from "./entries/extra.js";
export * as rulesEntry from "./entries/rules.js";
export { conditionsOf, type Condition } from "./core/conditions.js";
export { asProblem, Problem } from "./core/errors.js";
export { choicesOf, formOf, shapeOf } from "./core/forms.js";
export { MAX_LENGTH } from "./core/limits.js";
export { aliasesOf, everyName, namesOf, oldNamesOf } from "./core/names.js";
export { INDEX, isPattern, KEY, nameMatcher, namePattern } from "./core/placeholders.js";
export { isBlank, type Reading } from "./core/reading.js";
export { asPrefix, begin, FORMAT, type Layers, type Run } from "./core/run.js";
export {
  hasTag,
  mayHaveDefault,
  type AnyField,
  type AnySchema,
  type Shape,
  type Tag,
} from "./core/schema.js";
export { enter, nameOf, pathOf, slotsOf, type Scope, type Slot } from "./core/scope.js";
export { conceal, isSecret, SECRET } from "./core/secrets.js";
export { lookUp } from "./core/sources.js";
export { substitute } from "./core/substitute.js";
export { parseText } from "./core/text.js";
export type { AnyType, Literal } from "./core/type.js";
export { usageRows } from "./core/usage-table.js";
export { ITS_DEFAULT, loadSlot, loadVariable } from "./core/variable.js";
export { expander } from "./env-file/chains.js";
export { isExpandedName } from "./env-file/dotenv.js";
export { modeDoubt, readFolder, whatWasRead, type FolderFiles } from "./env-file/folder.js";
export { layeredSource, notePlace } from "./env-file/layers.js";
export { looseLinesAfter, PLAIN_WORD } from "./env-file/loose-lines.js";
export { bracedNames, mergeFiles, type MergedValue } from "./env-file/merge.js";
export { holdsSecretAssignment, SECRET_WORD } from "./env-file/run-ons.js";
export { namesBehind } from "./env-file/values.js";
export type { FileRules, FileValue, PlacedAssignment } from "./env-file/values.js";
export { readAssignments, valuesOf } from "./env-file/read.js";
export { scanEnvFile, type Assignment } from "./env-file/scan.js";
export { patternFlags } from "./parse/bounds.js";
export { printText } from "./parse/print.js";
export type { ScreenedType } from "./parse/screened.js";
export { skippedChecksIn } from "./rules/checks.js";
export { undecidedIn } from "./rules/conditions.js";
export { banInWords, boundBy, verdictOnGroup } from "./rules/groups.js";
export { COUNTS_AS_UNSET, isLenient } from "./rules/lenient.js";
export { isGiven } from "./rules/outcomes.js";
export { holdsSecret } from "./rules/secret-texts.js";
export { skippedIn } from "./rules/skipped.js";
export {
  isBoolean,
  needsValue,
  rulesOf,
  settersOf,
  subjectsOf,
  termsOf,
  valueFor,
} from "./rules/terms.js";
export type { Rule, Term } from "./rules/terms.js";
export { entryPrefix, memberOf } from "./shapes/members.js";
export { decodeText } from "./support/decode.js";
export { isNearMiss } from "./support/near-miss.js";
export { attempt } from "./support/objects.js";
export { table } from "./support/table.js";
export { objectsRound, referents } from "./tags/referents.js";
export { describeSlot } from "./tools/variables.js";
