// Finds which properties of an object a function of the user's takes.
import { ts } from "ts-morph";
import { partsOf, unaliased } from "./symbols.js";

/** Those that its parameter destructures, or else those of its type. Undefined if it may read any. */
export function takenBy(
  code: ts.Symbol | undefined,
  parameter: ts.Type | undefined,
  checker: ts.TypeChecker,
): string[] | undefined {
  if (!parameter) return [];
  return destructured(functionOf(code, checker)) ?? keysIn(parameter.getNonNullableType(), checker);
}

/** The names of a type's properties, if it has some and can have no others. */
export function keysIn(type: ts.Type, checker: ts.TypeChecker): string[] | undefined {
  const parts = partsOf(type);
  const isOpen = (part: ts.Type): boolean =>
    !part.getProperties().length || checker.getIndexInfosOfType(part).length > 0;
  if (parts.some(isOpen)) return undefined;
  return [...new Set(parts.flatMap((part) => part.getProperties().map(({ name }) => name)))];
}

function destructured(code: ts.SignatureDeclaration | undefined): string[] | undefined {
  const pattern = code?.parameters.find(({ name }) => name.getText() !== "this")?.name;
  if (!pattern || !ts.isObjectBindingPattern(pattern)) return undefined;
  const keys = pattern.elements.map(({ dotDotDotToken, name, propertyName = name }) =>
    dotDotDotToken ? undefined : (propertyName as Partial<ts.Identifier>).text,
  );
  return keys.every((key) => key !== undefined) ? keys : undefined;
}

/**
 * The function that runs. A signature will not do, as it may be another function's: in
 * `const f: typeof g = …`, the parameter of `f` is that of `g`.
 */
function functionOf(
  symbol: ts.Symbol | undefined,
  checker: ts.TypeChecker,
  seen = new Set<ts.Symbol>(),
): ts.SignatureDeclaration | undefined {
  if (!symbol || seen.has(symbol)) return undefined;
  seen.add(symbol);
  const { declarations = [], valueDeclaration: declaration } = unaliased(symbol, checker);
  const overloads = declarations.filter(
    (each) => ts.isFunctionDeclaration(each) || ts.isMethodDeclaration(each),
  );
  if (overloads.length)
    return overloads.length > 1 ? overloads.find(({ body }) => body) : overloads[0];
  if (!declaration) return undefined;
  if (ts.isShorthandPropertyAssignment(declaration))
    return functionOf(checker.getShorthandAssignmentValueSymbol(declaration), checker, seen);
  let value = initialValueOf(declaration);
  while (
    value &&
    (ts.isParenthesizedExpression(value) ||
      ts.isSatisfiesExpression(value) ||
      ts.isAsExpression(value))
  )
    value = value.expression;
  if (!value || ts.isArrowFunction(value) || ts.isFunctionExpression(value)) return value;
  return functionOf(checker.getSymbolAtLocation(value), checker, seen);
}

function initialValueOf(declaration: ts.Declaration): ts.Expression | undefined {
  if (ts.isExportAssignment(declaration)) return declaration.expression;
  const isFixed = ts.isVariableDeclaration(declaration)
    ? ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const
    : ts.isPropertyAssignment(declaration) || ts.isPropertyDeclaration(declaration);
  return isFixed ? (declaration as ts.VariableDeclaration).initializer : undefined;
}
