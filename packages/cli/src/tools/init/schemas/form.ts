// The type and tags that do with a text what a schema does, where there are any.
import { stringLiteral } from "../../../generator/emit/code.js";
import type { Primitive } from "../../code/evaluate/values.js";
import {
  isSame,
  resultsOf,
  type Behaviour,
  type Outcome,
  type Path,
  type Result,
} from "../../code/schemas/behaviour.js";
import type { DraftTag } from "../infer.js";
import { constraintsOf } from "./constraints.js";

export interface Form {
  readonly family: "text" | "number" | "boolean" | "choice" | "list";
  readonly type: string;
  readonly tags: readonly DraftTag[];
  readonly choices?: readonly Primitive[];
  readonly item?: Form;
  readonly separator?: string;
}

const LENIENT: DraftTag = ["lenient"];

export function formOf(behaviour: Behaviour, unset: Outcome): Form | undefined {
  const { paths } = behaviour;
  if (resultsOf(behaviour).some(({ kind }) => kind === "unknown")) return undefined;
  const [main, another] = paths.filter(({ result }) => /^(text|number|list)$/.test(result.kind));
  if (another) return undefined;
  const others = paths.filter((path) => path !== main).map(({ result }) => result);
  const isLenient =
    unset.kind === "value" && others.length > 0 && others.every((result) => isSame(result, unset));
  const form = main ? openForm(main, behaviour) : closedForm(behaviour);
  const isStrict =
    others.every(isRefusal) ||
    (form?.family === "boolean" && others.every((result) => isSame(result, others[0])));
  if (!form || !(isLenient || isStrict)) return undefined;
  return isLenient ? { ...form, tags: [...form.tags, LENIENT] } : form;
}

/** NaN is how `Number` refuses. */
function isRefusal(result: Result): boolean {
  return result.kind === "refused" || (result.kind === "value" && Number.isNaN(result.value));
}

/** The schema knows some words, and treats all other texts alike. */
function closedForm({ paths, words, on }: Behaviour): Form | undefined {
  const other = paths[0]?.result;
  const values = words.flatMap(([, outcome]) =>
    outcome.kind === "value" && outcome.value !== undefined ? [outcome.value] : [],
  );
  const isBoolean = (value: unknown): boolean => typeof value === "boolean";
  if (!words.some(([, outcome]) => !isSame(outcome, other)) || !values.length) return undefined;
  if (values.every(isBoolean))
    return other?.kind !== "value" || isBoolean(other.value ?? false)
      ? { family: "boolean", type: "boolean", tags: [] }
      : undefined;
  const empty = on("");
  const all = [...values, ...(empty.kind === "value" && empty.value === "" ? [""] : [])];
  if (all.some((value) => typeof value === "object")) return undefined;
  const choices = [...new Set(all as Primitive[])];
  return { family: "choice", type: choices.map(literalOf).join(" | "), tags: [], choices };
}

function literalOf(value: Primitive): string {
  return typeof value === "string" ? stringLiteral(value) : String(value);
}

function openForm(path: Path, { words }: Behaviour, isItem = false): Form | undefined {
  const { result } = path;
  const tags = constraintsOf(path, isItem);
  if (!tags) return undefined;
  if (result.kind === "text")
    return result.isRecased || (result.isCopy && !isItem)
      ? undefined
      : { family: "text", type: "string", tags };
  if (result.kind === "number") {
    const extras = words.filter(([word, outcome]) =>
      isSame(outcome, { kind: "value", value: word }),
    );
    return {
      family: "number",
      type: ["number", ...extras.map(([word]) => stringLiteral(word))].join(" | "),
      tags,
    };
  }
  const item = result.kind === "list" && !isItem ? itemForm(result.item) : undefined;
  if (!item || result.kind !== "list") return undefined;
  const { separator } = result;
  const separatorTag: DraftTag[] =
    separator === "," ? [] : [["separator", { written: stringLiteral(separator) }]];
  const type = item.type.includes(" ") ? `(${item.type})[]` : `${item.type}[]`;
  return { family: "list", type, tags: [...separatorTag, ...item.tags, ...tags], item, separator };
}

/** A list's own tags can give its items a format or a pattern, but no bounds. */
function itemForm(behaviour: Behaviour): Form | undefined {
  const { paths, words } = behaviour;
  const [main, another] = paths.filter(({ result }) => !isRefusal(result));
  const isOwnWord = ([word, outcome]: Behaviour["words"][number]): boolean =>
    isSame(outcome, { kind: "value", value: word });
  if (!main)
    return words.every(isOwnWord)
      ? closedForm({ ...behaviour, on: () => ({ kind: "refused" }) })
      : undefined;
  const form = another || words.length ? undefined : openForm(main, behaviour, true);
  return form?.tags.every(([name]) => name === "format" || name === "pattern") ? form : undefined;
}
