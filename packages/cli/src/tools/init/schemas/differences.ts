// Words for each way in which a translated variable behaves otherwise than its schema did.
import { ABSENT, isSame, type Behaviour, type Outcome } from "../../code/schemas/behaviour.js";
import type { Variable } from "../../code/schemas/variables.js";

import type { Form } from "./form.js";
import { isEmptyUnset, keepsEmpty, RARE_BOOLEANS, type Translation } from "./translate.js";

const FORMATS: Readonly<Record<string, string>> = {
  url: "A URL may now name several hosts. A text such as localhost:6379 or c:, or one with a space at either end, is refused.",
  email:
    "An email address is checked by envgen's rule, which takes a@localhost and may differ on other odd ones.",
  uuid: "A UUID may now be of any version.",
  ip: "An IP address is checked by envgen's rule, which may differ on odd ones.",
  host: "A host name must now be ASCII, and its last label not all digits. It may hold _, or end in a dot.",
};

const BOOLEANS = "true false 1 0 yes no on off t f y n TRUE FALSE".split(" ");

const DECIMAL =
  "A number is now any decimal, such as +5, 5.0 or 1e3, and no other text: not 0x10, 10s or an integer past 2^53.";

const CUT = "parseInt made 1 of 1.5, which is now refused, and of 1e3, which is now 1000.";

export const EMPTY_UNKNOWN = "An empty value now counts as unset, whatever the schema made of it.";

export function differencesOf(variable: Variable, translation: Translation): string[] {
  const { behaviour, isCoerced } = variable;
  const { form, load } = translation;
  const unset = load(undefined);
  const differs = (text: string): boolean => !isSame(behaviour.on(text), load(text));
  const change = (subject: string, text: string): string[] =>
    differs(text) ? [sentence(subject, behaviour.on(text), load(text), unset)] : [];
  const has = (tag: string): boolean => form.tags.some(([name]) => name === tag);
  const format = form.tags.find(([name]) => name === "format")?.[1];
  const empty = behaviour.on("");
  const emptyChange =
    empty.kind === "unknown" || isEmptyUnset(variable)
      ? EMPTY_UNKNOWN
      : sentence("An empty value", empty, variable.modes.length ? ABSENT : load(""), unset);
  if (isCoerced)
    return [
      "The schema refused every text, as it did not coerce; a value that is set is now read.",
    ];
  return [
    ...(keepsEmpty(variable, translation) ? [] : [emptyChange]),
    ...(form.family === "text" && behaviour.on(" ").kind !== "unknown"
      ? change("A value of only spaces", " ")
      : []),
    ...(unset.kind === "value" && unset.value === null ? change("The text null", "null") : []),
    ...readingsOf(behaviour, form),
    ...(form.family === "number" ? change("A text that is no number", "many") : []),
    ...(form.family === "boolean" ? booleanDifferences(variable, translation) : []),
    ...[
      (form.item ?? form).family === "number" &&
        (differs("Infinity") || differs("-Infinity")) &&
        "Infinity is now a number like any other.",
      form.type.includes('"') &&
        "A choice is now also taken in another letter case, or with spaces round it.",
      form.family === "list" &&
        "A list now drops its empty items, trims the others, and may be a JSON array. Broken JSON, or quotes round it all, are refused.",
      form.family === "text" &&
        (has("min") || has("max")) &&
        "A length now counts an emoji as one character, not two.",
      typeof format === "string" && FORMATS[format],
      has("lenient") && "An invalid value still counts as unset, and now gets a warning.",
    ].filter((line) => typeof line === "string"),
  ];
}

export function sentence(subject: string, was: Outcome, now: Outcome, unset?: Outcome): string {
  const before = was.kind === "value" ? `gave ${shownValue(was)}` : "was refused";
  const isUnset = now.kind === "value" && (now.value === undefined || isSame(now, unset));
  const after = isUnset
    ? "now counts as unset"
    : now.kind === "value"
      ? `now gives ${shownValue(now)}`
      : "is now refused";
  return `${subject} ${before}, and ${after}.`;
}

function shownValue({ value }: Extract<Outcome, { kind: "value" }>): string {
  const items: unknown[] = [value].flat();
  // A text may be a secret's default.
  if (items.some((item) => typeof item === "string" && item.trim())) return "another value";
  const shown = items
    .map((item) => (typeof item === "string" ? JSON.stringify(item) : String(item)))
    .join(",");
  return Array.isArray(value) ? `[${shown}]` : shown;
}

/** For a text or its items, if the schema made a number of them. */
function readingsOf({ paths }: Behaviour, form: Form): string[] {
  const [main] = paths.filter(({ result }) => result.kind === "number" || result.kind === "list");
  const result = main?.result;
  if (result?.kind === "list" && form.item) return readingsOf(result.item, form.item);
  if (result?.kind !== "number" && !form.choices?.some((choice) => typeof choice === "number"))
    return [];
  const isCut =
    result?.kind === "number" &&
    result.by === "parseInt" &&
    !main?.assumptions.some(({ check }) => check.test === "pattern");
  return isCut ? [DECIMAL, CUT] : [DECIMAL];
}

function booleanDifferences({ behaviour }: Variable, { load }: Translation): string[] {
  const flipped = (value: boolean): string[] => {
    const words = BOOLEANS.filter(
      (word) =>
        isSame(load(word), { kind: "value", value }) &&
        behaviour.on(word).kind === "value" &&
        !isSame(behaviour.on(word), load(word)),
    );
    return words.length ? [`These texts are now ${value}, and were not: ${words.join(" ")}.`] : [];
  };
  const other = behaviour.on("maybe");
  return [
    ...flipped(true),
    ...flipped(false),
    ...(BOOLEANS.some((word) => behaviour.on(word).kind === "refused")
      ? [
          "A boolean may now be any of true, 1, yes, on, t and y or their opposites, in any letter case.",
        ]
      : []),
    ...(other.kind === "value" && load("maybe").kind === "refused"
      ? [sentence("A text that is no boolean", other, load("maybe"))]
      : []),
    ...(other.kind === "refused" &&
    RARE_BOOLEANS.some((word) => behaviour.on(word).kind === "value")
      ? ["enabled and disabled are no longer booleans."]
      : []),
  ];
}
