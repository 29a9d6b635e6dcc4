// What a type's label or its expectation leaves out.
import { formOf, type AnyType, type ScreenedType } from "../../support/runtime.js";
import { sentence, type Marks } from "./words.js";

/** For the template, where a list's expectation names only its separator. */
export function itemNote(type: AnyType): string {
  const form = formOf(type);
  if (!("item" in form) || !/^(list|set|record|map)$/.test(form.kind)) return "";
  const { expected } = form.item;
  return expected === "a string" ? "" : `Each ${"key" in form ? "value" : "item"} is ${expected}.`;
}

/** For the Markdown, where a label shows neither bounds nor how a map is written. */
export function typeNotes(type: AnyType, marks: Marks): string[] {
  const form = formOf(type);
  const pair = "keyValueSeparator" in form ? `key${form.keyValueSeparator}value` : "";
  return [
    boundsOf(type, marks),
    pair && `each item is ${marks.code(pair)}`,
    ...partsOf(type, marks).map(([subject, part]) => {
      const bounds = boundsOf(part, marks);
      return bounds && `${subject}: ${bounds}`;
    }),
  ]
    .filter(Boolean)
    .map(sentence);
}

/** The types directly inside a type that may have bounds, each with the words for it. */
function partsOf(type: AnyType, { code }: Marks): (readonly [string, AnyType])[] {
  const form = formOf(type);
  switch (form.kind) {
    case "list":
    case "set":
      return [["each item", form.item]];
    case "record":
    case "map":
      return [
        ["each key", form.key],
        ["each value", form.item],
      ];
    case "tuple":
      return form.members.map((member, at) => [`item ${at + 1}`, member]);
    case "either":
      return form.members.map((member) => [`as ${code(member.label)}`, member]);
    default:
      return [];
  }
}

/** The loader puts them at the end of what it expects. */
const RANGE = "((?:, (?:at least|at most|more than|less than) [^,]*)*)";
const BOUNDS = new RegExp(`${RANGE}(?:, matching /(.*)/)?${RANGE}$`, "s");

function boundsOf({ kind, expected, screen }: ScreenedType, { code, text }: Marks): string {
  // These quote their members, whose bounds are not the type's own.
  if (kind === "literal" || kind === "either") return "";
  // Beside a parser, the pattern comes first.
  const [, before = "", pattern, after = ""] = BOUNDS.exec(expected) ?? [];
  const range = before + after;
  const format = screen && screen.label !== "string" && `written as ${code(screen.label)}`;
  return [format, range && text(range.slice(2)), pattern && `matching ${code(pattern)}`]
    .filter(Boolean)
    .join(", ");
}
