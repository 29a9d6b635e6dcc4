// A JSON Schema for the environment, whose values are all text. It accepts whatever the loader
// accepts; the loader checks more, such as ranges and the inside of lists.
import type { Evaluated } from "../model/config.js";
import {
  conditionsOf,
  everyName,
  formOf,
  hasTag,
  isPattern,
  nameOf,
  namePattern,
  slotsOf,
  type Condition,
  type Slot,
} from "../support/runtime.js";
import { provenanceLine } from "../support/provenance.js";
import { literalsPattern, textPattern } from "./patterns.js";
import { notesOf, rowsOf, type Row } from "./rows.js";

type Json = Record<string, unknown>;

export function emitJsonSchema(configs: readonly Evaluated[], sources: readonly string[]): string {
  const rows = configs.flatMap(rowsOf);
  const properties = new Map<string, Json>();
  const patternProperties = new Map<string, Json>();
  const required = new Set<string>();
  const rules: Json[] = [];
  for (const row of rows) {
    const { slot, name } = row;
    const choices = conditionsOf(slot.scope).filter(({ values }) => values);
    // A variable of a branch that is not taken may hold anything.
    const check = checkOf(slot);
    const isShared = properties.has(name);
    if (isPattern(name)) {
      patternProperties.set(`^${namePattern(name)}$`, {
        ...annotationsOf(row),
        ...(!choices.length && check),
      });
      continue;
    }
    if (!isShared) properties.set(name, { ...annotationsOf(row), ...(!choices.length && check) });
    for (const alias of row.aliases)
      if (!properties.has(alias))
        properties.set(alias, { type: "string", description: `Another way to set ${name}.` });

    const need = slot.field.optional || slot.field.default !== undefined ? undefined : needOf(slot);
    const then = {
      ...((choices.length || isShared) &&
        check && { properties: { [name]: { type: "string", ...check } } }),
      ...need,
    };
    const conditions = conditionsOf(slot.scope).map(conditionOf);
    if (!conditions.length && need?.required) required.add(name);
    if (!Object.keys(then).length || (!conditions.length && !isShared && need?.required)) continue;
    rules.push(
      conditions.length
        ? { if: conditions.length > 1 ? { allOf: conditions } : conditions[0], then }
        : then,
    );
  }
  const schema = {
    $comment: provenanceLine({ sources }),
    $schema: "http://json-schema.org/draft-07/schema#",
    title: configs.map(({ config }) => config.name).join(", "),
    description: (configs.length === 1 && configs[0]?.config.description) || undefined,
    type: "object",
    properties: Object.fromEntries(properties),
    patternProperties: patternProperties.size ? Object.fromEntries(patternProperties) : undefined,
    required: [...required],
    allOf: rules.length ? rules : undefined,
  };
  return `${JSON.stringify(schema, undefined, 2)}\n`;
}

function annotationsOf(row: Row): Json {
  const form = formOf(row.slot.field.type);
  const values = form.kind === "literal" ? form.values : undefined;
  const examples = row.example ? [row.example] : values?.map(String);
  return {
    type: "string",
    description: [row.description, ...notesOf(row)].filter(Boolean).join(" ") || undefined,
    default: row.default,
    examples,
    deprecated: row.deprecated !== undefined || undefined,
    writeOnly: row.secret || undefined,
  };
}

function isIndirect({ field }: Slot): boolean {
  return hasTag(field, "expand") || hasTag(field, "file");
}

function checkOf(slot: Slot): Json | undefined {
  const { field } = slot;
  const mayBeEmpty =
    field.default !== undefined ||
    everyName(slot).length > 1 ||
    conditionsOf(slot.scope).some(({ values }) => !values) ||
    (!field.notEmpty && !!(field.optional || field.type.emptiable));
  const pattern = isIndirect(slot) ? undefined : textPattern(field.type);
  if (pattern) return { pattern: `^\\s*(${pattern})${mayBeEmpty ? "?" : ""}\\s*$` };
  return mayBeEmpty || field.type.kind === "objects" ? undefined : { minLength: 1 };
}

/** One of a variable's names must be there. A list of objects can be given in too many ways to say. */
function needOf(slot: Slot): Json | undefined {
  if (slot.field.type.kind === "objects") return undefined;
  const names = everyName(slot);
  return names.length > 1
    ? { anyOf: names.map((name) => ({ required: [name] })) }
    : { required: names };
}

function conditionOf({ slot, values }: Condition): Json {
  const holds = (name: string, pattern: string): Json => ({
    required: [name],
    properties: { [name]: { type: "string", pattern } },
  });
  const anySet = (names: readonly string[]): Json =>
    names.length ? { anyOf: names.map((name) => holds(name, "\\S")) } : { not: {} };
  if (!values)
    return anySet(
      slotsOf(slot)
        .flatMap(everyName)
        .filter((name) => !isPattern(name)),
    );

  const { type, default: fallback } = slot.field;
  const pattern = `^\\s*(${literalsPattern(type, values)})\\s*$`;
  const chosen = holds(nameOf(slot), pattern);
  const whenUnset =
    fallback === undefined ? values.includes(undefined) : new RegExp(pattern, "u").test(fallback);
  return whenUnset ? { anyOf: [chosen, { not: anySet(everyName(slot)) }] } : chosen;
}
