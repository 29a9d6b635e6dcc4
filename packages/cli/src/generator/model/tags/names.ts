import { asPrefix } from "../../../support/runtime.js";

export const NAMING_MODES = ["derived", "explicit", "flexible", "path"] as const;
export type Naming = (typeof NAMING_MODES)[number];

/** One step on the way to a variable: a written prefix with its alternatives, or a group's own name. */
export type Step = { readonly written: readonly string[] } | { readonly words: readonly string[] };

/** The words of an identifier. One in capitals, such as `K8S_URL`, is split at punctuation only. */
export function wordsOf(name: string): string[] {
  const boundary = /(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})(?!.s(?!\p{Ll}))/u;
  const parts = name.split(/[^\p{L}\p{M}\p{N}]+/u).filter(Boolean);
  return /\p{Ll}/u.test(name) ? parts.flatMap((part) => part.split(boundary)) : parts;
}

export function camelCase(words: readonly string[]): string {
  return words
    .map((word) => word.toLowerCase())
    .map((word, index) => (index ? word.charAt(0).toUpperCase() + word.slice(1) : word))
    .join("");
}

export function derivedName(key: string): string {
  return /^[A-Z\d_]+$/.test(key) ? key : wordsOf(key).join("_").toUpperCase();
}

export function ownStep(key: string): Step {
  return { words: derivedName(key).split("_") };
}

/** The full names of a variable that is named by a tag. Only written prefixes go before them. */
export function writtenNames(
  steps: readonly Step[],
  names: readonly string[],
  naming: Naming,
): string[] {
  const full = combine([
    ...steps.flatMap((step) => ("written" in step ? [step.written.map(asPrefix)] : [])),
    names,
  ]);
  return unique(naming === "path" ? full.map((name) => name.toUpperCase()) : full);
}

/** The full names of a variable that is named after its property. */
export function derivedNames(steps: readonly Step[], key: string, naming: Naming): string[] {
  const spell = (glue: string, lower: boolean): string[] => {
    const own = (words: readonly string[]): string =>
      lower ? words.join(glue).toLowerCase() : words.join(glue);
    const prefixes = steps.map((step) =>
      "written" in step ? step.written.map(asPrefix) : [`${own(step.words)}_`],
    );
    return combine([...prefixes, [own(derivedName(key).split("_"))]]);
  };
  if (naming !== "flexible") return spell("_", false);
  const upper = [...spell("_", false), ...spell("", false)];
  return unique([
    ...upper,
    ...upper.map((name) => name.toLowerCase()),
    ...spell("_", true),
    ...spell("", true),
  ]);
}

/** What the names in a group start with, for references that leave it out. */
export function prefixesOf(steps: readonly Step[], naming: Naming): string[] {
  const derived =
    naming === "derived" || naming === "flexible" ? derivedNames(steps, "", "derived") : [];
  return unique([...derived.slice(0, 1), ...writtenNames(steps, [""], naming).slice(0, 1)]);
}

function combine(choices: readonly (readonly string[])[]): string[] {
  return choices.reduce<string[]>(
    (heads, tails) => heads.flatMap((head) => tails.map((tail) => head + tail)),
    [""],
  );
}

function unique(names: readonly string[]): string[] {
  return [...new Set(names)];
}

/** What the loader of `AppConfig` is called, and what it exports. */
export function loaderNames(type: string): { file: string; load: string; schema: string } {
  const words = wordsOf(type);
  const [first = type] = words;
  const tail = type.slice(type.indexOf(first) + first.length);
  const head = /^\p{N}/u.test(first) ? `_${first}` : first;
  return {
    file: `${words.join("-").toLowerCase() || "config"}.gen.ts`,
    load: `load${type.charAt(0).toUpperCase()}${type.slice(1)}`,
    schema: `${head.toLowerCase()}${tail}Schema`,
  };
}
