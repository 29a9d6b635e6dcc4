// What the Standard Schema types of some libraries do not say.
import { ts } from "ts-morph";
import { unbranded } from "./literals.js";
import { ambientName, partsOf } from "./symbols.js";

export const YUP_PROBLEM =
  "is a Yup schema, and so asynchronous, which loading is not; name a function such as (text: string) => schema.validateSync(text)";

export function isYup(schema: ts.Type): boolean {
  return !!schema.getProperty("__isYupSchema__");
}

/**
 * Whether a schema may take text although its input type has none. zod 3 gives `z.coerce.number()`
 * the very type of `z.number()`, so only the source can tell them apart.
 */
export function mayCoerce(
  schema: ts.Type,
  input: ts.Type,
  { valueDeclaration: declaration }: ts.Symbol,
  checker: ts.TypeChecker,
): boolean {
  if (!partsOf(input).some(isCoercible)) return false;
  const source = declaration && ts.isVariableDeclaration(declaration) && declaration.initializer;
  // zod 4 says `unknown`, unless it is told otherwise: `z.coerce.number<number>()`.
  if (schema.getProperty("_zod")) return !!source && /\bcoerce\b/.test(source.getText());
  return !!schema.getProperty("_def") && !(source && isPlainPrimitive(source, checker));
}

function isCoercible(type: ts.Type): boolean {
  const { Number, BigInt, BooleanLike } = ts.TypeFlags;
  return (
    !!(unbranded(type).flags & (Number | BigInt | BooleanLike)) ||
    ambientName(type.getSymbol()) === "Date"
  );
}

/** A chain that starts as `z.number()` does, and offers no other schema beside it. */
function isPlainPrimitive(node: ts.Expression, checker: ts.TypeChecker): boolean {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return false;
  const { expression: owner, name } = node.expression;
  if (!checker.getTypeAtLocation(owner).getProperty("coerce"))
    return name.text !== "or" && isPlainPrimitive(owner, checker);
  return /^(number|bigint|boolean|date)$/.test(name.text) && !node.arguments.length;
}
