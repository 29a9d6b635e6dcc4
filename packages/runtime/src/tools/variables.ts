import { begin } from "../core/run.js";
import { hasTag, mayHaveDefault, type AnySchema } from "../core/schema.js";
import { nameOf, pathOf, slotsOf, whenOf, type Slot } from "../core/scope.js";
import { isSecret } from "../core/secrets.js";
import { withRules } from "../core/usage-table.js";
import { isLenient } from "../rules/lenient.js";
import { shownDefault } from "../rules/terms.js";
import type { NameOptions } from "./usage.js";

export interface Variable {
  /** Its first name. `<n>` stands for a list's index, and `<KEY>` for a family's key. */
  name: string;
  path: string;
  type: string;
  /** Whether every environment must set it. */
  required: boolean;
  /** As written. A secret's default is withheld. */
  default: string | undefined;
  description: string | undefined;
  secret: boolean;
  /** Each of these is there only when the variable has that tag. */
  file?: true;
  unset?: true;
  notEmpty?: true;
  expand?: true;
  /** An invalid value counts as unset: it has `@lenient`, and a default or a `?`. */
  lenient?: true;
  /** Only where it depends: "required when …", "used when …", or the words of its rules. */
  condition?: string;
}

/** A config's variables, as data. */
export function variables(schema: AnySchema, options?: NameOptions): Variable[] {
  return slotsOf(begin(schema, options)).map(describeSlot);
}

export function describeSlot(slot: Slot): Variable {
  const { field } = slot;
  const secret = isSecret(field);
  const when = whenOf(slot);
  const condition = conditionOf(slot);
  return {
    name: nameOf(slot),
    path: pathOf(slot),
    type: field.type.label,
    required: !field.optional && !when && !mayHaveDefault(field),
    default: secret ? undefined : field.default,
    description: field.description,
    secret,
    ...(hasTag(field, "file") && { file: true }),
    ...(hasTag(field, "unset") && { unset: true }),
    ...(field.notEmpty && { notEmpty: true }),
    ...(hasTag(field, "expand") && { expand: true }),
    ...(isLenient(field) && { lenient: true }),
    ...(condition && { condition }),
  };
}

function conditionOf(slot: Slot): string {
  const { field } = slot;
  const when = whenOf(slot);
  const plain =
    !field.optional && field.default === undefined ? "required" : when ? "used" : "optional";
  if (!field.tags?.some((tag) => tag.explain)) return when && plain + when;
  const fallback =
    field.default !== undefined &&
    hasTag(field, "defaultWhen") &&
    shownDefault(field, field.default);
  return withRules((fallback || plain) + when, slot);
}
