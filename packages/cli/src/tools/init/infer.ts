// Turns the entries of a .env file into the properties of an interface.
import { tryField } from "../../generator/model/build/try-field.js";
import { camelCase, derivedName, wordsOf } from "../../generator/model/tags/names.js";
import { claimName } from "../../support/claim-name.js";
import { runtime, type AnyField } from "../../support/runtime.js";
import type { Entry } from "./entries.js";
import { joinProse } from "./prose.js";
import { expandedEntries } from "./references.js";
import { descriptionOfSecret, isLikelySecret, RUN_ON, scrubber } from "./secrets.js";

/** A tag's name, and its value if it takes one. A value gets the quotes that it needs, unless it is `written`. */
export type DraftTag = readonly [name: string, value?: string | { readonly written: string }];

export interface Draft {
  readonly key: string;
  readonly optional: boolean;
  readonly type: string;
  readonly description: string;
  readonly tags: readonly DraftTag[];
  readonly heading: string;
  readonly isApart: boolean;
}

/** Digits under these names are labels, and "8.0" or "007" must stay as written. */
const NOT_A_QUANTITY =
  /(^|_)(IDS?|VERSION|TAG|ZIP|POSTCODE|CODE|PHONE|NUMBER|NAME|USER|USERNAME|PREFIX|MODE|SID)$/;

export function inferDrafts(
  entries: readonly Entry[],
  onWarning: (message: string) => void,
): Draft[] {
  const scrub = scrubber(entries);
  const byName = new Map(entries.map((entry) => [entry.name, entry]));
  const expanded = expandedEntries(entries, onWarning);
  const keys = new Set<string>();
  return entries.map((entry) => {
    const { name, active, seen, heading, isApart } = entry;
    const key = claimName(camelCase(wordsOf(name)) || "value", keys);
    const isSecret = isLikelySecret(entry);
    if (RUN_ON.test(active?.value ?? ""))
      onWarning(
        `the value of ${name} seems to have run into the next line, so it was taken for a secret; if so, break the line and run init again`,
      );
    // `@secret` would make the loader open the file that NAME_FILE names, which may not be here.
    const hasFile = !!byName.get(`${name}_FILE`)?.active?.value;
    const [type, format] = isSecret || expanded.has(entry) ? ["string"] : typeOf(entry);
    const example = active?.value || seen.find(({ value }) => value)?.value;
    const isCopied =
      example &&
      !isSecret &&
      type !== "boolean" &&
      example.length <= 80 &&
      // In `4SIGNING=…`, a line has run into the next.
      !/\n|[\da-z][A-Z][A-Z\d_]+=/.test(example) &&
      scrub(example) === example;
    const tags: ([string, string?] | false | undefined | "")[] = [
      derivedName(key) !== name && ["env", name],
      format && ["format", format],
      isSecret && !hasFile && ["secret"],
      expanded.has(entry) && ["expand"],
      isCopied && ["example", example],
    ];
    const note =
      isSecret && hasFile
        ? ` Probably a secret: tag it \`@secret\`, which also reads ${name}_FILE, and drop that property.`
        : "";
    const optional =
      !active?.value.trim() ||
      (isSecret && expanded.has(entry) && /^\$(\w+|\{[^}]*\})$/.test(active.value));
    const description = isSecret
      ? descriptionOfSecret(entry)
      : joinProse([entry.description, entry.remark]);
    return {
      key,
      optional,
      type,
      description: (scrub(description) + note).trim(),
      tags: tags.filter((tag) => !!tag),
      heading: scrub(heading),
      isApart,
    };
  });
}

/** A type and format that every value seen for the variable fits. In doubt, a string. */
function typeOf({ name, seen }: Entry): [type: string, format?: string] {
  const values = seen.map(({ value }) => value).filter(Boolean);
  const all = (test: (value: string) => boolean): boolean =>
    values.length > 0 && values.every(test);
  const fits = (type: AnyField["type"]) => (value: string) =>
    !tryField({ type, default: value }).problem;
  const upper = derivedName(name);
  const isSwitch = /(^|_)(ENABLED?|DISABLED?|USE)(_|$)/.test(upper);
  if (all((value) => /^(true|false)$/i.test(value) || (isSwitch && /^[01]$/.test(value))))
    return ["boolean"];
  if (
    all((value) => /^-?\d{1,12}(\.\d+)?$/.test(value) && `${Number(value)}` === value) &&
    !NOT_A_QUANTITY.test(upper)
  ) {
    return /(^|_)PORT$/.test(upper) && all(fits(runtime.port)) ? ["number", "port"] : ["number"];
  }
  const isUrl =
    /(^|_)(URL|URI|ENDPOINT)$/.test(upper) &&
    all((value) => /^\w+:\/\/[^\s,$]+$/.test(value) && fits(runtime.urlString)(value));
  return isUrl ? ["string", "url"] : ["string"];
}
