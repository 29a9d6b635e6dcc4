// A type's expression as data that two revisions can be compared by.
import {
  evaluate,
  type Entry,
  type Expression,
} from "../../../generator/model/build/expression.js";
import type { Parser } from "../../../generator/model/tags/declared.js";
import type { AnyField, AnyType } from "../../../support/runtime.js";

export type Grammar = Outline & {
  readonly type: AnyType;
  readonly nullable?: boolean;
  /** A collection must have an item. */
  readonly filled?: boolean;
  readonly min?: string;
  readonly max?: string;
  /** The exclusive bounds. */
  readonly above?: string | undefined;
  readonly below?: string | undefined;
  readonly pattern?: string;
  /** The user's checks of the value. */
  readonly checks?: readonly Code[];
};

type Outline =
  | { readonly kind: "scalar" | "anything"; readonly name: string; readonly args: string[] }
  | { readonly kind: "either" | "tuple"; readonly members: readonly Grammar[] }
  | { readonly kind: "list" | "objects" | "json"; readonly item: Grammar }
  | { readonly kind: "keyed"; readonly key: Grammar; readonly item: Grammar }
  | { readonly kind: "object"; readonly variants: readonly Variant[] }
  | { readonly kind: "custom"; readonly code: Code; readonly screen?: Grammar };

/** A function or schema of the user's. Two with one `identity` do the same, as far as can be seen. */
export interface Code {
  readonly name: string;
  readonly identity: string;
}

export type Identify = (parser: Parser) => Code;

/** An object in one variable, or one branch of a union of them. */
export interface Variant {
  /** The value of each discriminant. Undefined stands for an absent one. */
  readonly choices: ReadonlyMap<string, string | undefined>;
  readonly keys: readonly Key[];
}

export interface Key {
  readonly key: string;
  readonly field: AnyField;
  readonly grammar: Grammar;
}

export type Call = Extract<Expression, { kind: "runtime" }>;

export function grammarOf(expression: Expression, identify: Identify): Grammar {
  const { name, args = [] } = expression as Call;
  const [first = "", second = ""] = args;
  const type = evaluate(expression) as AnyType;
  const inner = (part: Expression): Grammar => grammarOf(part, identify);
  switch (name) {
    case "narrow":
    case "nested":
    case "whenSet":
    case "computing":
    case "ruledGroup":
    case "ruledItem":
    case "constant":
    case "defaultFrom":
      return inner(first);
    case "checked":
    case "checkedMember": {
      const grammar = inner(first);
      return { ...grammar, checks: [...(grammar.checks ?? []), codeOf(expression, identify)] };
    }
    case "nullable":
    case "filled":
      return { ...inner(first), type, [name]: true };
    case "bounded":
      return { ...inner(first), type, ...(evaluate(second) as object) };
    case "exclusive": {
      const { min, max } = evaluate(second) as Pick<Grammar, "min" | "max">;
      return { ...inner(first), type, above: min, below: max };
    }
    case "either":
    case "anyOf":
    case "orElse":
    case "orList":
      return { kind: "either", type, members: args.map(inner) };
    case "tuple":
      return { kind: "tuple", type, members: itemsOf(first).map(inner) };
    case "list":
    case "set":
      return { kind: "list", type, item: inner(first) };
    case "objects":
    case "json":
      return { kind: name, type, item: inner(first) };
    case "family":
      return {
        kind: "keyed",
        type,
        key: inner({ kind: "runtime", name: "string" }),
        item: inner(first),
      };
    case "record":
    case "map":
      return { kind: "keyed", type, key: inner(first), item: inner(second) };
    case "group":
    case "union":
      return { kind: "object", type, variants: variantsOf(expression, identify) };
    case "custom":
    case "standard":
      return { kind: "custom", type, code: codeOf(expression, identify) };
    case "screened":
      return { kind: "custom", type, code: codeOf(first, identify), screen: inner(second) };
    default: {
      const texts = args.map((each) => keyOf(evaluate(each)));
      return { kind: name === "anything" ? name : "scalar", type, name, args: texts };
    }
  }
}

export function isPlainString(grammar: Grammar): boolean {
  const { min, max, pattern, checks } = grammar;
  return (
    grammar.kind === "scalar" && grammar.name === "string" && !(min ?? max ?? pattern ?? checks)
  );
}

/** Whether a parser or a check of the user's has a say in it, or in a part of it. */
export function runsCode(grammar: Grammar): boolean {
  const parts = [
    ...("members" in grammar ? grammar.members : []),
    ...("key" in grammar ? [grammar.key] : []),
    ...("item" in grammar ? [grammar.item] : []),
    ...("variants" in grammar ? grammar.variants : []).flatMap(({ keys }) =>
      keys.map((key) => key.grammar),
    ),
  ];
  return grammar.kind === "custom" || !!grammar.checks?.length || parts.some(runsCode);
}

/** The user's code in a call such as `custom`, `checked` or `defaultFrom`. */
export function codeOf(expression: Expression, identify: Identify): Code {
  const { name, args: [, second = "", third = ""] = [] } = expression as Call;
  if (name !== "checkedMember") return identify((second as { parser: Parser }).parser);
  const code = identify((third as { parser: Parser }).parser);
  return { ...code, identity: code.identity + keyOf(evaluate(second)) };
}

/** The calls round an object, from the outside in: `checked`, `whenSet` and last `group`. */
export function layersOf(type: Expression): Call[] {
  if (typeof type !== "object" || type.kind !== "runtime") return [];
  const isLast = /^(group|union|objects|family|ignored)$/.test(type.name);
  return isLast ? [type] : [type, ...layersOf(type.args?.[0] ?? "")];
}

function variantsOf(expression: Expression, identify: Identify): Variant[] {
  const keyFor = ([key, field]: Entry): Key[] => {
    const evaluated = evaluate(field) as AnyField;
    if (evaluated.type.ignored) return [];
    return [{ key, field: evaluated, grammar: grammarOf(entryOf(field, "type"), identify) }];
  };
  const { name, first, args: [parts = ""] = [] } = expression as Call;
  if (name === "group") return [{ choices: new Map(), keys: entriesOf(parts).flatMap(keyFor) }];
  const discriminant = keyFor([`${first}`, entryOf(parts, "discriminant")]);
  const variantsFor = (value: string | undefined, branch: Expression): Variant[] =>
    variantsOf(branch, identify).map(({ choices, keys }) => ({
      choices: new Map([[`${first}`, value], ...choices]),
      keys: [...discriminant, ...keys],
    }));
  const otherwise = entryOf(parts, "otherwise");
  return [
    ...entriesOf(entryOf(parts, "branches")).flatMap((branch) => variantsFor(...branch)),
    ...(otherwise ? variantsFor(undefined, otherwise) : []),
  ];
}

/** The value of an object's key, or "". */
export function entryOf(expression: Expression, key: string): Expression {
  return entriesOf(expression).find(([name]) => name === key)?.[1] ?? "";
}

function entriesOf(expression: Expression): readonly Entry[] {
  return typeof expression === "object" && expression.kind === "object" ? expression.entries : [];
}

function itemsOf(expression: Expression): readonly Expression[] {
  return typeof expression === "object" && expression.kind === "array" ? expression.items : [];
}

/** Equal for data that says the same. What is only said to people does not count. */
export function keyOf(data: unknown): string {
  return JSON.stringify(data, (key, value: unknown) => {
    if (key === "description") return undefined;
    if (key === "type") return traitsOf(value as AnyType);
    return typeof value === "bigint" ? `${value}n` : value instanceof Map ? [...value] : value;
  });
}

/** What a type knows and its grammar does not. */
function traitsOf(type: AnyType): unknown[] {
  const { separator, keyValueSeparator } = type as {
    separator?: string;
    keyValueSeparator?: string;
  };
  return [type.kind, type.kind === "tuple" && type.label, separator, keyValueSeparator];
}
