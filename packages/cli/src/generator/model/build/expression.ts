// A schema as a tree of the runtime's calls. Printing it gives the loader, and evaluating it gives
// the very schema that the loader holds, for checks, docs and `validate`.
import type { Position } from "../../../support/diagnostics.js";
import { runtime, type AnyField, type Literal } from "../../../support/runtime.js";
import { readsText, type NamedType, type Parser } from "../tags/declared.js";
import type { Step } from "../tags/names.js";
import type { Tags } from "../tags/tag.js";

export type RuntimeName = keyof typeof runtime;

export type Expression =
  | Literal
  /** One of the runtime's exports, called with `first` if it has that, and then if it has `args`. */
  | {
      readonly kind: "runtime";
      readonly name: RuntimeName;
      readonly first?: Literal;
      readonly args?: readonly Expression[];
    }
  | { readonly kind: "array"; readonly items: readonly Expression[] }
  | {
      readonly kind: "object";
      readonly entries: readonly Entry[];
      readonly origin?: Origin;
      readonly tall?: boolean;
    }
  | { readonly kind: "parser"; readonly parser: Parser }
  /** `(next) => ({ a: next(), b: next() })` */
  | { readonly kind: "literal"; readonly keys: readonly string[] };

export type Entry = readonly [key: string, value: Expression];

/** The property that a field was built from. */
export interface Origin {
  readonly key: string;
  readonly at: Position;
  readonly twins: readonly Position[] | undefined;
  readonly tags: Tags;
  /** The groups and prefixes round it. */
  readonly steps: readonly Step[];
  /** A group's is not in its field, as no message shows it. */
  readonly description: string;
  readonly declaredIn: NamedType | undefined;
}

export function use(name: RuntimeName): Expression {
  return { kind: "runtime", name };
}

/** Arguments that are undefined are left out, so only the last ones may be. */
export function call(name: RuntimeName, ...args: (Expression | undefined)[]): Expression {
  return { kind: "runtime", name, args: args.filter((argument) => argument !== undefined) };
}

/** `name(first)(...args)` */
export function curried(
  name: RuntimeName,
  first: Literal,
  ...args: (Expression | undefined)[]
): Expression {
  return { kind: "runtime", name, first, args: args.filter((argument) => argument !== undefined) };
}

export function array(items: readonly Expression[]): Expression {
  return { kind: "array", items };
}

/** An object of the entries that are defined, or undefined if none is. */
export function options(
  entries: Readonly<Record<string, Expression | undefined>>,
  origin?: Origin,
): Expression | undefined {
  const defined = Object.entries(entries).filter(
    (entry): entry is [string, Expression] => entry[1] !== undefined,
  );
  return defined.length
    ? { kind: "object", entries: defined, ...(origin && { origin }) }
    : undefined;
}

/** An object that is printed with an entry on each line. */
export function block(entries: readonly Entry[]): Expression {
  return { kind: "object", entries, tall: true };
}

/** An expression and all that is inside it. */
export function* walk(expression: Expression): Generator<Exclude<Expression, Literal>> {
  if (typeof expression !== "object") return;
  yield expression;
  if (expression.kind === "runtime")
    for (const argument of expression.args ?? []) yield* walk(argument);
  if (expression.kind === "array") for (const item of expression.items) yield* walk(item);
  if (expression.kind === "object") for (const [, value] of expression.entries) yield* walk(value);
}

/** A copy of an object or a call, with each value or argument replaced. Undefined drops an argument. */
export function mapParts(
  expression: Expression,
  change: (part: Expression) => Expression | undefined,
): Expression {
  if (typeof expression !== "object") return expression;
  if (expression.kind === "object") {
    const entries = expression.entries.map(([key, part]): Entry => [key, change(part) ?? part]);
    return { ...expression, entries };
  }
  if (expression.kind !== "runtime" || !expression.args) return expression;
  return { ...expression, args: expression.args.flatMap((part) => change(part) ?? []) };
}

/** An expression less the arguments that are calls of one export. They must be optional, and last. */
export function without(name: RuntimeName, expression: Expression): Expression {
  return mapParts(expression, (part) => (isCallOf([name], part) ? undefined : without(name, part)));
}

export function isCallOf(
  names: readonly RuntimeName[],
  expression: Expression,
): expression is Extract<Expression, { kind: "runtime" }> {
  return (
    typeof expression === "object" &&
    expression.kind === "runtime" &&
    names.includes(expression.name)
  );
}

export interface Evaluation {
  /** Gives the user's export that a parser starts from. Without it, parsers throw and other code does nothing. */
  readonly importParser?: ((parser: Parser) => unknown) | undefined;
  readonly onField?: (field: AnyField, origin: Origin, expression: Expression) => void;
}

export function evaluate(expression: Expression, evaluation: Evaluation = {}): unknown {
  if (typeof expression !== "object") return expression;
  const inner = (part: Expression): unknown => evaluate(part, evaluation);
  switch (expression.kind) {
    case "runtime": {
      let value: unknown = runtime[expression.name];
      if (expression.first !== undefined)
        value = (value as (first: Literal) => unknown)(expression.first);
      return expression.args
        ? (value as (...args: unknown[]) => unknown)(...expression.args.map(inner))
        : value;
    }
    case "array":
      return expression.items.map(inner);
    case "object": {
      const object: unknown = Object.fromEntries(
        expression.entries.map(([key, value]) => [key, inner(value)]),
      );
      if (expression.origin)
        evaluation.onField?.(object as AnyField, expression.origin, expression);
      return object;
    }
    case "parser":
      return lateParser(expression.parser, evaluation);
    case "literal":
      return (next: () => unknown) =>
        Object.fromEntries(expression.keys.map((key) => [key, next()]));
  }
}

function lateParser(parser: Parser, { importParser }: Evaluation): (argument: unknown) => unknown {
  return (argument) => {
    if (!importParser && !readsText(parser)) return undefined;
    if (!importParser) throw new Error("The user's code has not been imported.");
    let owner: unknown;
    let value = importParser(parser);
    for (const member of parser.members)
      [owner, value] = [value, (value as Record<string, unknown>)[member]];
    if (parser.style === "schema" || parser.style === "constant") return value;
    const args = parser.style === "call" ? [] : [argument];
    return (value as (...args: unknown[]) => unknown).apply(owner, args);
  };
}
