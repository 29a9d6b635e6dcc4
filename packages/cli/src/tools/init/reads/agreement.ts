// What all the reads of one variable agree on. Where they do not, it is an optional string.
import { tryField } from "../../../generator/model/build/try-field.js";
import { runtime } from "../../../support/runtime.js";
import type { Read } from "../../code/reads/read.js";
import { summaryOf, type Kind, type Summary } from "./summary.js";

/** The keys of the report's sentences. */
export type Remark =
  | "types"
  | "defaults"
  | "computed"
  | "emptyDefault"
  | "zero"
  | "wasNumber"
  | "secretDefault"
  | "hasFile"
  | "inlined";

export interface Variable {
  readonly name: string;
  readonly kind: Kind;
  readonly isRequired: boolean;
  readonly default: string | undefined;
  readonly keepsEmpty: boolean;
  /** Every default that a read has. */
  readonly texts: readonly string[];
  readonly remarks: readonly Remark[];
}

export function agreementOf(name: string, reads: readonly Read[]): Variable {
  const all = reads.flatMap(({ uses }) => uses.flatMap(summaryOf));
  const valued = all.filter(({ kind }) => kind !== "test");
  const fallbacks = all.flatMap(({ fallback }) => fallback ?? []);
  const isTested = valued.length < all.length;
  const isRequired =
    all.some(({ need }) => need === "required") ||
    (all.some(({ need }) => need === "member") && !isTested && !fallbacks.length);

  const agreed = kindOf(all);
  const kind = agreed ?? "string";
  const texts = new Set(all.map(({ fallback }) => fallback?.text));
  const [text] = texts;
  // A boolean's default is no longer the text that the code has.
  const isSameText = !!agreed || valued.every((each) => each.kind !== "boolean");
  const hasDefault =
    texts.size === 1 && text !== undefined && !isRequired && isSameText && loads(text, kind);
  const mayBeEmpty = kind !== "number" && kind !== "integer";
  const keepsEmpty = hasDefault && mayBeEmpty && fallbacks.every((each) => each.keepsEmpty);
  const remarks: (Remark | false)[] = [
    !agreed && "types",
    !hasDefault && fallbacks.length > 0 && (texts.size > 1 || isRequired ? "defaults" : "computed"),
    hasDefault &&
      !keepsEmpty &&
      text !== "" &&
      fallbacks.some((each) => each.keepsEmpty) &&
      "emptyDefault",
    hasDefault && fallbacks.some((each) => each.replacesZero) && "zero",
    hasDefault && kind === "string" && fallbacks.some((each) => each.wasNumber) && "wasNumber",
    reads.some(({ isInlined }) => isInlined) && "inlined",
  ];
  return {
    name,
    kind,
    isRequired,
    default: hasDefault ? text : undefined,
    // Where the default is what an empty value gives, the tag would say nothing.
    keepsEmpty: keepsEmpty && text !== (kind === "boolean" ? "false" : ""),
    texts: fallbacks.flatMap((each) => each.text ?? []),
    remarks: remarks.filter((remark) => remark !== false),
  };
}

/** `if (DEBUG)` holds for "false" and for "app:*", so it does not agree with a boolean. */
function kindOf(all: readonly Summary[]): Kind | undefined {
  const kinds = new Set(all.map(({ kind }) => kind));
  if (kinds.has("boolean") && all.some(({ kind, need }) => kind === "test" && !need))
    return undefined;
  if (kinds.has("number")) kinds.delete("integer");
  const [kind = "string", other] = [...kinds].filter((each) => each !== "test");
  return other ? undefined : kind;
}

/** The loader refuses some lists, such as one in quotes, and a comment reads `*\/` as its escape. */
function loads(text: string, kind: Kind): boolean {
  if (text.includes("*\\/")) return false;
  return (
    kind !== "list" ||
    !tryField({ type: runtime.list<string[]>(runtime.string), default: text }).problem
  );
}
