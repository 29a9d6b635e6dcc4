// The one place where values become TypeScript source.
import type { Expression } from "../model/build/expression.js";
import type { Parser } from "../model/tags/declared.js";

/** Also escapes what would end a line or a script element, or reorder the text on screen. */
export function stringLiteral(text: string): string {
  return JSON.stringify(text).replace(
    /[\u2028\u2029\u202a-\u202e\u2066-\u2069]|<(?=\/script|!--)/gi,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);
}

export function propertyKey(key: string): string {
  // Written plainly, `__proto__` would set the object's prototype.
  if (key === "__proto__") return '["__proto__"]';
  return isIdentifier(key) ? key : stringLiteral(key);
}

export function memberAccess(key: string): string {
  return isIdentifier(key) ? `.${key}` : `[${stringLiteral(key)}]`;
}

/** What the user's function is called with. What is no function has no entry. */
const ARGUMENTS: Partial<Record<Parser["style"], string>> = {
  function: "text",
  check: "value",
  computation: "object",
  call: "",
};

/** Prints an expression for prettier to lay out. `nameOf` gives the local name of a parser's import. */
export function printExpression(
  expression: Expression,
  nameOf: (parser: Parser) => string,
): string {
  const print = (part: Expression): string => printExpression(part, nameOf);
  if (typeof expression === "string") return stringLiteral(expression);
  if (typeof expression !== "object")
    return `${expression}${typeof expression === "bigint" ? "n" : ""}`;
  switch (expression.kind) {
    case "runtime": {
      const { name, first, args } = expression;
      const callee = first === undefined ? name : `${name}(${print(first)})`;
      return args ? `${callee}(${args.map(print).join(", ")})` : callee;
    }
    case "array":
      return `[${expression.items.map(print).join(", ")}]`;
    case "object": {
      const gap = expression.tall ? "\n" : " ";
      return `{${gap}${expression.entries.map(([key, value]) => `${propertyKey(key)}: ${print(value)}`).join(`,${gap}`)}${gap}}`;
    }
    case "literal":
      return `
// The same keys once more, since a literal is the fastest way to make an object.
(next) => ({\n${expression.keys.map((key) => `${propertyKey(key)}: next()`).join(",\n")}\n})`;
    case "parser": {
      const target = [nameOf(expression.parser), ...expression.parser.members].join(".");
      const argument = ARGUMENTS[expression.parser.style];
      return argument === undefined ? `() => ${target}` : `(${argument}) => ${target}(${argument})`;
    }
  }
}
