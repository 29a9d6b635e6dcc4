// A JSON Schema for the environment, whose values are all text. It accepts whatever the loader
// accepts; the loader checks more, such as ranges and the inside of lists.
import { provenanceLine } from "../../support/provenance.js";
import {
  conditionsOf,
  everyName,
  formOf,
  hasTag,
  isLenient,
  isPattern,
  mayHaveDefault,
  namePattern,
  type Slot,
} from "../../support/runtime.js";
import type { Evaluated } from "../model/build/config.js";
import { withRuledGroups } from "../model/build/ruled-groups.js";
import {
  allOfThem,
  conditionOf,
  isIndirect,
  needOf,
  rulesFor,
  type Json,
} from "./json-conditions.js";
import { textPattern } from "./patterns.js";
import { notesOf, rowsOf, type Row } from "./rows.js";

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

    rules.push(...rulesFor(slot));
    const need = slot.field.optional || mayHaveDefault(slot.field) ? undefined : needOf(slot);
    const then = {
      ...((choices.length || isShared) &&
        check && { properties: { [name]: { type: "string", ...check } } }),
      ...need,
    };
    const conditions = conditionsOf(slot.scope).map(conditionOf);
    if (!conditions.length && need?.required) required.add(name);
    if (!Object.keys(then).length || (!conditions.length && !isShared && need?.required)) continue;
    rules.push(conditions.length ? { if: allOfThem(conditions), then } : then);
  }
  const groups = configs.flatMap(({ slots }) =>
    withRuledGroups(slots).filter(({ field }) => !field.env),
  );
  rules.push(...groups.flatMap(rulesFor));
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
    default: hasTag(row.slot.field, "defaultWhen") ? undefined : row.default,
    examples,
    deprecated: row.deprecated !== undefined || undefined,
    writeOnly: row.secret || undefined,
  };
}

function checkOf(slot: Slot): Json | undefined {
  const { field } = slot;
  if (isLenient(field)) return undefined;
  const mayBeEmpty =
    mayHaveDefault(field) ||
    everyName(slot).length > 1 ||
    conditionsOf(slot.scope).some(({ values }) => !values) ||
    (!field.notEmpty && !!(field.optional || field.type.emptiable));
  const pattern = isIndirect(slot) ? undefined : textPattern(field.type);
  if (pattern) return { pattern: `^\\s*(${pattern})${mayBeEmpty ? "?" : ""}\\s*$` };
  return mayBeEmpty || field.type.kind === "objects" ? undefined : { minLength: 1 };
}
