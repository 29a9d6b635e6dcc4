// What code does with a variable that it has read, as plain data for `init`.
import { ts } from "ts-morph";
import type { Call, Flow, Site } from "../flow/value.js";
import { isBinary, isWrapper, returnedFrom, unwrapped } from "../syntax/nodes.js";
import { declarationOf, referencesTo } from "../syntax/scopes.js";
import { isFixed, resolved } from "./constants.js";
import { conversionOf, literalOf, type Literal } from "./conversions.js";
import { isGuarded, isPresenceTest } from "./guards.js";
import { alwaysThrows, throwsWithout, withTrim } from "./throws.js";

export type Step =
  | { readonly kind: "number" | "integer" | "boolean" | "list" }
  /** `!`; a throw without it; a member that is taken with no `?.`; `if (value)`; `return value`. */
  | { readonly kind: "asserted" | "throws" | "member" | "test" | "returned" }
  | Fallback;

export interface Fallback {
  readonly kind: "fallback";
  /** `??` keeps an empty string, and `||` does not. */
  readonly keepsEmpty: boolean;
  /** Undefined if it is computed. */
  readonly value: Literal | undefined;
  /** In `X ? Number(X) : 3000` it follows the conversion, yet does not replace a 0. */
  readonly isForUnset?: boolean;
  /** The function, as its file and start, and the position of its parameter that gives the value. */
  readonly parameter?: { readonly owner: string; readonly index: number };
}

/** The steps that one value takes, in their order. */
export type Use = readonly Step[];

const MOST_USES = 40;

/** `inner` is what a wrapper has done before it returned the value. */
export function usesOf(
  { node, flow }: Site,
  inner: readonly Use[] = [[{ kind: "returned" }]],
): Use[] {
  const outer = ts.isBindingElement(node) ? usesOfElement(node, flow) : climb(node, node, flow, 0);
  const uses = inner.flatMap((use) =>
    use.at(-1)?.kind === "returned" ? outer.map((rest) => [...use.slice(0, -1), ...rest]) : [use],
  );
  return uses.length > MOST_USES ? [[]] : uses;
}

/** Gives each fallback that is a wrapper's parameter the value that a call passes. */
export function atCall(
  uses: readonly Use[],
  callee: string | undefined,
  call: Call,
  flow: Flow,
): Use[] {
  return uses.map((use) =>
    use.flatMap((step): Step[] => {
      if (step.kind !== "fallback" || !step.parameter || step.parameter.owner !== callee)
        return [step];
      const { parameter, ...own } = step;
      const argument = call.arguments?.[parameter.index];
      if (argument)
        return fallback(argument, step.keepsEmpty, flow).map((given) => ({ ...own, ...given }));
      return own.value === undefined ? [] : [own];
    }),
  );
}

function usesOfElement({ name, initializer }: ts.BindingElement, flow: Flow): Use[] {
  return after(initializer ? fallback(initializer, true, flow) : [], usesOfVariable(name, flow, 0));
}

function usesOfVariable(name: ts.BindingName, flow: Flow, depth: number): Use[] {
  if (!ts.isIdentifier(name) || depth > 2 || !isFixed(name, flow.script)) return [[]];
  const uses = referencesTo(name, flow.script).flatMap((each) =>
    climb(each, each, flow, depth + 1),
  );
  const isExported =
    ts.getCombinedModifierFlags(name.parent as ts.Declaration) & ts.ModifierFlags.Export;
  return isExported || !uses.length ? [...uses, []] : uses;
}

function climb(node: ts.Node, read: ts.Node, flow: Flow, depth: number): Use[] {
  const { parent } = node;
  const on = (steps: Use, next: ts.Node = parent): Use[] =>
    after(steps, climb(next, read, flow, depth));
  if (ts.isNonNullExpression(parent) && !isGuarded(read)) return on([{ kind: "asserted" }]);
  if (isWrapper(parent)) return on([]);
  if (throwsWithout(node)) return [[{ kind: "throws" }]];
  if (isBinary(parent, "??", "||") && parent.left === node) {
    if (alwaysThrows(parent.right)) return on([{ kind: "throws" }]);
    return on(fallback(parent.right, isBinary(parent, "??"), flow));
  }
  if (
    ts.isConditionalExpression(parent) &&
    unwrapped(parent.condition).getText() === read.getText()
  ) {
    // `X ? Number(X) : 3000` is one use, which its second read gives.
    if (parent.whenTrue === node) {
      const steps = fallback(parent.whenFalse, false, flow);
      return on(steps.map((step) => ({ ...step, isForUnset: true })));
    }
    if (parent.condition === node && parent.whenTrue.getText().includes(read.getText())) return [];
  }
  const conversion = conversionOf(node);
  const isMember = ts.isPropertyAccessExpression(parent) && !parent.questionDotToken;
  const member: Use =
    isMember && unwrapped(node) === read && !isGuarded(read) ? [{ kind: "member" }] : [];
  if (conversion) return on([...member, { kind: conversion.kind }], conversion.result);
  const trimmed = withTrim(node);
  if (trimmed !== node && ts.isVariableDeclaration(trimmed.parent)) {
    // Only its checks count, as a fallback after `trim` also stands for a blank value.
    const uses = usesOfVariable(trimmed.parent.name, flow, depth);
    return [[], ...uses.filter(([first]) => first?.kind === "throws")];
  }
  if (isPresenceTest(node)) return [[{ kind: "test" }]];
  if (ts.isVariableDeclaration(parent)) return usesOfVariable(parent.name, flow, depth);
  return [returnedFrom(node) ? [{ kind: "returned" }] : member];
}

function after(steps: Use, uses: readonly Use[]): Use[] {
  return uses.map((use) => [...steps, ...use]);
}

function fallback(written: ts.Node, keepsEmpty: boolean, flow: Flow): Fallback[] {
  const { node } = resolved({ node: written, script: flow.script }, flow);
  if (/^(?:undefined|null)$/.test(node.getText())) return [];
  const declaration = ts.isIdentifier(node) ? declarationOf(node)?.parent : undefined;
  if (!declaration || !ts.isParameter(declaration))
    return [{ kind: "fallback", keepsEmpty, value: literalOf(node) }];
  const value = declaration.initializer && literalOf(declaration.initializer);
  const { parent } = declaration;
  const parameter = {
    owner: functionId(parent, flow),
    index: parent.parameters.indexOf(declaration),
  };
  return [{ kind: "fallback", keepsEmpty, value, parameter }];
}

export function functionId(node: ts.SignatureDeclaration, { script }: Flow): string {
  return `${script.file} ${node.pos}`;
}
