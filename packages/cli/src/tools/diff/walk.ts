// Finds the readers of a config. Listings will not do: they merge branches that are nearly alike.
import type { Evaluated } from "../../generator/model/build/config.js";
import type { Parser } from "../../generator/model/tags/declared.js";
import { evaluate, type Expression } from "../../generator/model/build/expression.js";
import { CONDITIONS } from "../../generator/model/build/rules.js";
import {
  asPrefix,
  begin,
  describeSlot,
  everyName,
  INDEX,
  KEY,
  nameOf,
  namePattern,
  rulesOf,
  subjectsOf,
  termsOf,
  type AnyField,
  type Slot,
} from "../../support/runtime.js";
import type { Guard, ObjectCheck, Reader, Rule, Side } from "./side.js";
import {
  checkOf,
  entryOf,
  grammarOf,
  partsOfObject,
  type Call,
  type Identify,
} from "./types/grammar.js";

interface Walk {
  readonly evaluated: Evaluated;
  readonly identify: Identify;
  readonly former: readonly string[];
  readonly scope: Slot["scope"];
  readonly fields: ReadonlyMap<Expression, AnyField>;
  readonly checks: ObjectCheck[];
  /** The rules of each reader, which can be filled in only once all readers are known. */
  readonly pending: Map<Reader, { readonly rules: Rule[]; readonly entry: string }>;
}

interface Place {
  /** The ways to write the prefix of an entry of a list or family, the usual one first. */
  readonly prefixes: readonly string[];
  readonly path: string;
  readonly guards: readonly Guard[];
}

/** `former` are names of another revision. Each that fits an entry gives that entry its own readers. */
export function sideOf(evaluated: Evaluated, identify: Identify, former: readonly string[]): Side {
  const walk: Walk = {
    evaluated,
    identify,
    former,
    scope: begin(evaluated.schema, { source: {} }).scope,
    fields: new Map([...evaluated.origins].map(([field, { expression }]) => [expression, field])),
    checks: [],
    pending: new Map(),
  };
  const readers = inObject(evaluated.config.root, { prefixes: [""], path: "", guards: [] }, walk);
  for (const [reader, { rules, entry }] of walk.pending)
    rules.push(...rulesFor(reader, entry, walk));
  return { readers, checks: walk.checks };
}

function inObject(expression: Expression, place: Place, walk: Walk): Reader[] {
  const { name, args: [inner = ""] = [] } = expression as Call;
  if (name === "whenSet") return whileSet(place, (guarded) => inObject(inner, guarded, walk));
  if (name !== "group" && name !== "union") {
    const readers = inObject(inner, place, walk);
    noteCheck(expression, readers, place, walk);
    return readers;
  }
  const { fields, branches } = partsOfObject(expression);
  const readers = fields.flatMap(([key, field]) =>
    inField(field, { ...place, path: place.path ? `${place.path}.${key}` : key }, walk),
  );
  const inBranches = branches.flatMap(([value, branch]) => {
    const guards = readers.map((discriminant) => ({ discriminant, values: [String(value)] }));
    return inObject(branch, { ...place, guards: [...place.guards, ...guards] }, walk);
  });
  return [...readers, ...inBranches];
}

function inField(expression: Expression, place: Place, walk: Walk): Reader[] {
  const field = walk.fields.get(expression) as AnyField;
  const type = entryOf(expression, "type");
  const isFamily = field.type.kind === "family";
  if (field.type.kind === "group" && !field.type.ignored) return inObject(type, place, walk);
  if (field.type.ignored) {
    for (const layer of layersOf(type)) noteCheck(layer, [], place, walk);
    return [];
  }
  const slots = place.prefixes.map((prefix): Slot => ({
    field,
    key: "",
    scope: { ...walk.scope, prefix },
  }));
  const name = nameOf(slots[0] as Slot);
  const names = [...new Set(slots.flatMap(everyName))];
  const fileTags = field.tags?.filter((tag) => tag.name !== "renamedFrom") ?? [];
  const fileNames = slots.flatMap((slot) => fileTags.flatMap((tag) => tag.names?.(slot) ?? []));
  const bases = names.filter((each) => !fileNames.includes(each)).map(asPrefix);
  const members = inEntries(type, bases, place, walk);
  if (isFamily) for (const layer of layersOf(type)) noteCheck(layer, members, place, walk);
  const computation = layersOf(type).find((layer) => /^(constant|defaultFrom)$/.test(layer.name));
  const rules: Rule[] = [];
  const reader: Reader = {
    name: isFamily ? asPrefix(name) + KEY : name,
    names: isFamily ? bases.map((base) => base + KEY) : names,
    fileNames,
    config: walk.evaluated.config.name,
    path: place.path,
    field,
    grammar: grammarOf(type, walk.identify),
    computedBy: computation && walk.identify((computation.args?.[1] as { parser: Parser }).parser),
    guards: place.guards,
    rules,
    members,
    isFamily,
    listed: slotsFor(field, walk).map(describeSlot),
  };
  walk.pending.set(reader, { rules, entry: place.prefixes[0] ?? "" });
  return [reader, ...members];
}

/** The readers inside a list or family of objects. Other types have none. */
function inEntries(type: Expression, bases: readonly string[], place: Place, walk: Walk): Reader[] {
  const repeated = layersOf(type).at(-1);
  const item = repeated?.args?.[0];
  if (!item || (repeated.name !== "objects" && repeated.name !== "family")) return [];
  const placeholder = repeated.name === "family" ? KEY : INDEX;
  const entry = (key: string): Reader[] => {
    const prefixes = bases.map((base) => `${base}${key}_`);
    return whileSet({ ...place, prefixes, path: `${place.path}.${key}` }, (guarded) =>
      inObject(item, guarded, walk),
    );
  };
  const template = entry(placeholder);
  const patterns = template
    .flatMap(({ names }) => names)
    .filter((name) => name.includes(placeholder));
  const keys = walk.former.flatMap((name) => {
    const found = patterns.flatMap((pattern) => keyIn(name, pattern, placeholder) ?? []);
    // As at load, the longest property name wins.
    return found.sort((a, b) => a.length - b.length)[0] ?? [];
  });
  return [...template, ...[...new Set(keys)].flatMap(entry)];
}

function keyIn(name: string, pattern: string, placeholder: string): string | undefined {
  const at = pattern.lastIndexOf(placeholder);
  const [head, tail] = [pattern.slice(0, at), pattern.slice(at + placeholder.length)].map(
    namePattern,
  );
  return new RegExp(`^${head}(${namePattern(placeholder)})${tail}$`).exec(name)?.[1];
}

function whileSet(place: Place, read: (guarded: Place) => Reader[]): Reader[] {
  const anyOf: Reader[] = [];
  const readers = read({ ...place, guards: [...place.guards, { anyOf }] });
  // An absolute name is the same for every entry, and so makes none exist.
  anyOf.push(...readers.filter(({ field }) => !field.absolute || !place.prefixes[0]));
  return readers;
}

const WRAPPERS =
  /^(checked|checkedMember|constant|defaultFrom|nullable|bounded|filled|whenSet|computing)$/;

/** A type's wrappers from the outside in, and last what they wrap. */
function layersOf(type: Expression): Call[] {
  const call = type as Call;
  return WRAPPERS.test(call.name) ? [call, ...layersOf(call.args?.[0] ?? "")] : [call];
}

function noteCheck(
  expression: Expression,
  readers: readonly Reader[],
  place: Place,
  walk: Walk,
): void {
  const { name, args = [] } = expression as Call;
  if (name !== "checked" && name !== "checkedMember") return;
  const member = name === "checked" ? {} : (evaluate(args[1] ?? "") as Record<string, string[]>);
  const isOptional = layersOf(expression).some((layer) => layer.name === "whenSet");
  const guards = Object.entries(member).flatMap(([key, values]) => {
    const path = place.path ? `${place.path}.${key}` : key;
    const [discriminant, ...others] = readers.filter((reader) => reader.path === path);
    return discriminant && !others.length ? { discriminant, values } : [];
  });
  walk.checks.push({
    name: place.path || walk.evaluated.config.name,
    path: place.path,
    code: checkOf(expression, walk.identify),
    guards: [...place.guards, ...(isOptional ? [{ anyOf: readers }] : []), ...guards],
    readers,
  });
}

/** The listed slots of a field's property. */
function slotsFor(field: AnyField, walk: Walk): Slot[] {
  return walk.evaluated.slots.filter(
    (slot) => propertyOf(slot.field, walk) === propertyOf(field, walk),
  );
}

function propertyOf(field: AnyField, { evaluated }: Walk): string | undefined {
  return evaluated.origins.get(field)?.key;
}

function rulesFor({ field }: Reader, entry: string, walk: Walk): Rule[] {
  const slots = slotsFor(field, walk);
  const slot = slots.find((each) => each.field === field) ?? slots[0];
  const readersOf = (subject: Slot): Reader[] =>
    [...walk.pending].flatMap(([reader, place]) =>
      propertyOf(reader.field, walk) === propertyOf(subject.field, walk) &&
      entry.startsWith(place.entry)
        ? reader
        : [],
    );
  return CONDITIONS.flatMap((tag) =>
    rulesOf(field, tag).map(([condition, text]) => ({
      tag,
      text,
      terms: termsOf(condition).map((term) => ({
        ...term,
        subjects: [...new Set((slot ? subjectsOf(term, slot) : []).flatMap(readersOf))],
      })),
    })),
  );
}
