// A field that loads with no file, no reference and none of the user's code.
import {
  asProblem,
  choicesOf,
  formOf,
  hasTag,
  lookUp,
  nameOf,
  Problem,
  valueFor,
} from "../../../support/runtime.js";
import type { AnyField, AnyType, Reading, Tag } from "../../../support/runtime.js";

/** No real name, text or path holds this character. */
export const UNREAL = "\0";
/** Stands for any good text that no condition names. */
export const ANY_TEXT = `${UNREAL}any`;
/** Before a variable's name, it asks the source what a reference or a parser might make of it. */
export const GUESS = `${UNREAL}guess `;

type Hook = (reading: Reading) => void;

export function standInFor(field: AnyField): AnyField {
  const tags = (field.tags ?? []).map((tag): Tag => {
    const { name, names, found, rewrite } = tag;
    if (name === "file") return { ...tag, rewrite: () => undefined };
    if (name === "expand") return { ...tag, rewrite: guessReferences };
    if (names && rewrite) return { ...tag, rewrite: withFirstOf(names, withoutFile(rewrite)) };
    return names && found ? { ...tag, found: withFirstOf(names, found) } : tag;
  });
  const parse = (text: string, reading: Reading): unknown => parsed(field.type, text, reading);
  const type = { ...field.type, parse, admits: undefined };
  return { ...field, type, tags: hasTag(field, "computed") ? [...tags, anyDefault] : tags };
}

const anyDefault: Tag = {
  name: "anyDefault",
  found(reading) {
    reading.field = { ...reading.field, default: reading.field.default ?? ANY_TEXT };
  },
};

function guessFor(reading: Reading): string {
  return lookUp(reading.scope.run.sources, GUESS + nameOf(reading)) ?? ANY_TEXT;
}

function guessReferences(reading: Reading): void {
  if (reading.isDefault && reading.text?.includes("$")) reading.text = guessFor(reading);
}

function parsed(type: AnyType, text: string, reading: Reading): unknown {
  const valueOf = (given: string): unknown => valueFor(given, { ...reading, field: { type } });
  // The user's parser may take `si` for true.
  if (type.kind === "custom") return valueOf(text) ?? valueOf(guessFor(reading)) ?? ANY_TEXT;
  // No condition compares a collection, and its items may need the user's parser.
  const isCollection = "item" in formOf(type) || type.kind === "tuple";
  if (isCollection || (text === ANY_TEXT && !choicesOf(type))) return ANY_TEXT;
  const value = valueOf(text);
  // The default is a path, or computed. A problem with no message gives neither a value nor an issue.
  if (value === undefined && reading.isDefault) throw new Problem("");
  return value;
}

/** A tag looks at all its old names or `NAME_FILE` names, but only the first that is set counts. */
function withFirstOf(namesOf: (reading: Reading) => readonly string[], hook: Hook): Hook {
  return (reading) => {
    const { sources } = reading.scope.run;
    const names = namesOf(reading);
    const first = names.findIndex((name) => lookUp(sources, name));
    const later = first < 0 ? [] : names.slice(first + 1);
    runWith((name) => (later.includes(name) ? undefined : lookUp(sources, name)), hook, reading);
  };
}

/** Lets a tag choose its `NAME_FILE` but not open it. That variable's text serves as the content. */
function withoutFile(rewrite: Hook): Hook {
  return (reading) => {
    const { sources } = reading.scope.run;
    try {
      runWith((name) => lookUp(sources, name)?.replace(/.+/, UNREAL), rewrite, reading);
    } catch (error) {
      if (asProblem(error).code !== "file") throw error;
      reading.text = lookUp(sources, reading.name);
    }
  };
}

function runWith(source: (name: string) => string | undefined, hook: Hook, reading: Reading): void {
  const { run } = reading.scope;
  const { sources } = run;
  run.sources = [source];
  try {
    hook(reading);
  } finally {
    run.sources = sources;
  }
}
