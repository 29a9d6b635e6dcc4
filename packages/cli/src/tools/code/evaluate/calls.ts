// Calls: of the user's own functions, which are followed, and of a package's, which are recorded.
import { ts } from "ts-morph";
import { callGlobal, canParseUrl } from "./globals.js";
import { bare, evaluate, keyOf, patternOf } from "./evaluate.js";
import { requiredBy, valueOfImport } from "./imports.js";
import { nameOf } from "./literals.js";
import { memberOf } from "./members.js";
import { callMethod } from "./methods.js";
import { execute } from "./statements.js";
import {
  is,
  isArray,
  Opaque,
  optionOf,
  Thrown,
  UNKNOWN,
  type Closure,
  type Code,
  type Known,
  type Reader,
  type Scope,
  type Value,
} from "./values.js";

const DEEPEST = 24;
const MOST_CALLS = 5000;

export function evaluateCall(node: ts.CallExpression, scope: Scope): Value {
  const { reader } = scope;
  const specifier = requiredBy(node);
  if (specifier) return valueOfImport({ specifier, name: "*" }, reader);
  const target = bare(node.expression);
  let callee: Value;
  if (ts.isPropertyAccessExpression(target) || ts.isElementAccessExpression(target)) {
    const owner = evaluate(target.expression, scope);
    if ((owner === undefined || owner === null) && ts.isOptionalChain(target)) return undefined;
    const name = keyOf(target, scope);
    if (name === undefined) return UNKNOWN;
    if (!is(owner, "fields") && !is(owner, "external")) {
      const args = argumentsOf(node, scope);
      return args
        ? callMethod(
            owner,
            name,
            args.map(({ value }) => value),
            reader,
          )
        : UNKNOWN;
    }
    callee = memberOf(owner, name, reader);
  } else callee = evaluate(target, scope);
  if (is(callee, "native")) return callee.call();
  const args = argumentsOf(node, scope);
  return args ? apply(callee, args, reader, node) : UNKNOWN;
}

export function evaluateNew(node: ts.NewExpression, scope: Scope): Value {
  const [first, second = ""] = (node.arguments ?? []).map((each) => evaluate(each, scope));
  const isRegExp =
    node.expression.getText() === "RegExp" &&
    typeof first === "string" &&
    typeof second === "string";
  if (isRegExp) return patternOf(first, second);
  if (node.expression.getText() === "URL" && node.arguments?.length === 1)
    return newUrl(first, { node, scope });
  // A set of words serves only to ask whether it has one.
  if (node.expression.getText() !== "Set" || !isArray(first)) return UNKNOWN;
  return { kind: "external", module: "", steps: [{ name: "Set", args: [{ value: first }] }] };
}

/** Code makes a URL to see whether that throws. None of its parts is known. */
function newUrl(text: Value, code: Code): Value {
  const isUrl = canParseUrl(text);
  if (isUrl === false) throw new Thrown();
  const gaps = [{ value: UNKNOWN, code, declaration: code.node }];
  return isUrl === true ? { kind: "fields", members: new Map(), gaps } : UNKNOWN;
}

function argumentsOf(call: ts.CallExpression, scope: Scope): Known[] | undefined {
  const groups = call.arguments.map((node) => {
    if (!ts.isSpreadElement(node)) return [{ value: evaluate(node, scope), code: { node, scope } }];
    const items = evaluate(node.expression, scope);
    return isArray(items) ? items.map((value) => ({ value })) : undefined;
  });
  return groups.every((group) => !!group) ? groups.flat() : undefined;
}

export function call(callee: Value, args: readonly Value[], reader: Reader): Value {
  const result = apply(
    callee,
    args.map((value) => ({ value })),
    reader,
  );
  if (reader.isProbing && is(result, "unknown")) throw new Opaque();
  return result;
}

function apply(
  callee: Value,
  args: readonly Known[],
  reader: Reader,
  node?: ts.CallExpression,
): Value {
  if (is(callee, "closure")) return limited(reader, () => follow(callee, args));
  if (!is(callee, "external")) return UNKNOWN;
  const known = callGlobal(
    callee,
    args.map(({ value }) => value),
    reader,
  );
  if (known) return known.value;
  if (reader.isProbing) throw new Opaque();
  const last = callee.steps.at(-1);
  const [before, name] =
    last && !last.args ? [callee.steps.slice(0, -1), last.name] : [callee.steps, ""];
  return { ...callee, steps: [...before, { name, args, ...(node && { call: node }) }] };
}

/** So that a function which calls itself does not take for ever. */
function limited(reader: Reader, run: () => Value): Value {
  if (!reader.depth) reader.calls = 0;
  if (reader.depth >= DEEPEST || reader.calls++ >= MOST_CALLS) return UNKNOWN;
  reader.depth++;
  try {
    return run();
  } finally {
    reader.depth--;
  }
}

function follow({ node, scope: parent }: Closure, args: readonly Known[]): Value {
  const isPlain =
    !node.asteriskToken && !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Async);
  if (!node.body || !isPlain) return UNKNOWN;
  const scope: Scope = { reader: parent.reader, bound: new Map(), parent };
  node.parameters.forEach((parameter, index) => {
    const rest = { value: args.slice(index).map(({ value }) => value) };
    bind(parameter, parameter.dotDotDotToken ? rest : (args[index] ?? { value: undefined }), scope);
  });
  return ts.isBlock(node.body) ? execute(node.body, scope)?.value : evaluate(node.body, scope);
}

/** Gives a parameter or variable its value, or each name of its pattern. */
export function bind(
  declaration: ts.ParameterDeclaration | ts.VariableDeclaration | ts.BindingElement,
  given: Known,
  scope: Scope,
): void {
  const { name, initializer: node } = declaration;
  const isDefaulted = node && given.value === undefined && !ts.isVariableDeclaration(declaration);
  const known = isDefaulted ? { value: evaluate(node, scope), code: { node, scope } } : given;
  if (ts.isIdentifier(name)) return void scope.bound.set(declaration, known);
  name.elements.forEach((element, index) => {
    if (ts.isOmittedExpression(element)) return;
    const key = ts.isArrayBindingPattern(name)
      ? `${index}`
      : nameOf(element.propertyName ?? (element.name as ts.Identifier), scope);
    const part =
      key === undefined || element.dotDotDotToken
        ? { value: UNKNOWN }
        : partOf(known.value, key, scope);
    const isDoubtful = element.initializer && is(part.value, "external") && !part.value.module;
    bind(element, isDoubtful ? { value: UNKNOWN } : part, scope);
  });
}

function partOf(whole: Value, key: string, { reader }: Scope): Known {
  const member = optionOf(whole, key);
  return member && !member.isDoubtful ? member : { value: memberOf(whole, key, reader) };
}
