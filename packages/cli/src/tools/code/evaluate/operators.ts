// Operators, on constants and on a symbolic text.
import { ts } from "ts-morph";
import { bare, evaluate } from "./evaluate.js";
import { declarationOf, holderOf } from "./names.js";
import { decide, type Amount } from "./symbolic.js";
import {
  is,
  isArray,
  isPrimitive,
  UNKNOWN,
  type Scope,
  type Unknown,
  type Value,
} from "./values.js";

export type Order = ">" | ">=" | "<" | "<=";

const MIRRORED: Readonly<Record<Order, Order>> = { ">": "<", ">=": "<=", "<": ">", "<=": ">=" };

/** They are given any primitives, and treat them as the user's code would. */
const ARITHMETIC: Readonly<Record<string, (a: number, b: number) => number | boolean>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "**": (a, b) => a ** b,
  "<<": (a, b) => a << b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
};

export function isOpen(value: Value): boolean {
  return is(value, "unknown") || is(value, "external");
}

export function truthOf(value: Value): boolean | undefined {
  if (isPrimitive(value)) return !!value;
  if (!is(value, "amount")) return isOpen(value) ? undefined : true;
  const isZero = equals(value, 0);
  return typeof isZero === "boolean" ? !isZero : undefined;
}

export function typeOf(value: Value): Value {
  if (isPrimitive(value)) return typeof value;
  if (isArray(value) || is(value, "list") || is(value, "fields")) return "object";
  return is(value, "text") ? "string" : is(value, "amount") ? "number" : UNKNOWN;
}

/** `===`. A symbolic text equals no word, and notes the word, which is then tried by itself. */
export function equals(a: Value, b: Value): boolean | Unknown {
  if (isPrimitive(a)) return isPrimitive(b) ? a === b : equals(b, a);
  if (isOpen(a) || !isPrimitive(b)) return UNKNOWN;
  if (is(a, "text") && typeof b === "string") a.trail.words.add(b);
  if (!is(a, "amount") || typeof b !== "number") return false;
  if (a.of !== "number") return compare(a, ">=", b) && compare(a, "<=", b);
  a.text.trail.words.add(`${b}`);
  return false;
}

export function compare({ of, text }: Amount, test: Order, bound: number): boolean {
  if (Number.isNaN(bound)) return false;
  // The text is not blank, so its length is 1 or more.
  if (of === "length" && (test === ">" || test === "<=" ? bound < 1 : bound <= 1))
    return test.startsWith(">");
  return decide(text, { test, of, bound });
}

export function ordered(a: Value, test: Order, b: Value): Value {
  if (is(a, "amount") && typeof b === "number") return compare(a, test, b);
  if (is(b, "amount") && typeof a === "number") return compare(b, MIRRORED[test], a);
  return arithmetic(a, test, b);
}

function arithmetic(a: Value, operator: string, b: Value): Value {
  const apply = ARITHMETIC[operator];
  return apply && isPrimitive(a) && isPrimitive(b) ? apply(a as number, b as number) : UNKNOWN;
}

export function toNumber(value: Value, by: NonNullable<Amount["by"]>): Value {
  if (isPrimitive(value))
    return by === "Number"
      ? Number(value)
      : by === "parseInt"
        ? parseInt(`${value}`, 10)
        : parseFloat(`${value}`);
  if (is(value, "amount")) return by === "parseInt" && value.by !== by ? UNKNOWN : value;
  if (!is(value, "text")) return UNKNOWN;
  return value.trail.assume({ test: "numeric" }, false)
    ? { kind: "amount", of: "number", text: value, by }
    : NaN;
}

export function evaluateUnary(
  { operator, operand }: ts.PrefixUnaryExpression,
  scope: Scope,
): Value {
  const value = evaluate(operand, scope);
  if (operator === ts.SyntaxKind.PlusToken) return toNumber(value, "Number");
  if (operator === ts.SyntaxKind.MinusToken) return typeof value === "number" ? -value : UNKNOWN;
  const truth = operator === ts.SyntaxKind.ExclamationToken ? truthOf(value) : undefined;
  return truth === undefined ? UNKNOWN : !truth;
}

export function evaluateBinary(node: ts.BinaryExpression, scope: Scope): Value {
  const operator = node.operatorToken.getText();
  if (operator === "=") return assign(bare(node.left), evaluate(node.right, scope), scope);
  const left = evaluate(node.left, scope);
  if (operator === "??") return isOpen(left) ? UNKNOWN : (left ?? evaluate(node.right, scope));
  if (operator === "&&" || operator === "||") {
    const truth = truthOf(left);
    return truth === undefined
      ? UNKNOWN
      : truth === (operator === "||")
        ? left
        : evaluate(node.right, scope);
  }
  const right = evaluate(node.right, scope);
  if (operator in MIRRORED) return ordered(left, operator as Order, right);
  if (!/^[=!]==?$/.test(operator)) return arithmetic(left, operator, right);
  const same = operator.length === 3 ? equals(left, right) : looselyEquals(left, right);
  return typeof same === "boolean" ? same === operator.startsWith("=") : same;
}

function looselyEquals(a: Value, b: Value): boolean | Unknown {
  if (isPrimitive(a) && isPrimitive(b)) return a == b;
  const isNullish = (value: Value): boolean => value === undefined || value === null;
  return isNullish(a) || isNullish(b) || typeOf(a) === typeOf(b) ? equals(a, b) : UNKNOWN;
}

/** Only to a local of the call itself: any other would outlast it. */
function assign(target: ts.Expression, value: Value, scope: Scope): Value {
  const declaration = ts.isIdentifier(target) && declarationOf(target, scope);
  if (!declaration || holderOf(declaration, scope) !== scope) return UNKNOWN;
  scope.bound.set(declaration, { value });
  return value;
}
