// Small questions and changes that moving code into another file needs.
import path from "node:path";
import { ts } from "ts-morph";
import { stringLiteral } from "../../../generator/emit/code.js";
import { relativePath } from "../../../support/paths.js";
import { bare } from "../evaluate/evaluate.js";

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export function replaced(node: ts.Node, edits: readonly Edit[]): string {
  const { text } = node.getSourceFile();
  let at = node.getStart();
  let result = "";
  for (const edit of [...edits].sort((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at, node.end);
}

/** Whether a word is a variable's or type's name, and not a member's. */
export function isReference(name: ts.Identifier): boolean {
  const { parent } = name;
  if (ts.isQualifiedName(parent)) return parent.left === name;
  if (ts.isBindingElement(parent)) return parent.propertyName !== name;
  const isMember =
    ts.isPropertyAccessExpression(parent) ||
    ts.isMetaProperty(parent) ||
    ts.isEnumMember(parent) ||
    ts.isNamedTupleMember(parent) ||
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent) ||
    (ts.isObjectLiteralElementLike(parent) && !ts.isShorthandPropertyAssignment(parent));
  return !isMember || (parent as ts.NamedDeclaration).name !== name;
}

export function isStatement(node: ts.Node): boolean {
  return (
    ts.isFunctionDeclaration(node) ||
    ts.isClassDeclaration(node) ||
    ts.isEnumDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node)
  );
}

/** Whether a `this` has its meaning from inside the code that is moved. */
export function ownsThis(keyword: ts.Node, moved: ts.Node): boolean {
  const owner = ts.findAncestor(
    keyword,
    (node) => ts.isClassLike(node) || (ts.isFunctionLike(node) && !ts.isArrowFunction(node)),
  );
  return !!ts.findAncestor(owner, (node) => node === moved);
}

/** JavaScript's parameters have no types, and only a callback's get one from where it stands. */
export function missingTypeAt(node: ts.Node): Edit[] {
  if (!/\.[cm]?jsx?$/.test(node.getSourceFile().fileName)) return [];
  if (ts.isCatchClause(node) && node.variableDeclaration)
    return [insertion(node.variableDeclaration.end, ": any")];
  if (!ts.isParameter(node) || node.initializer || ts.isCallExpression(node.parent.parent))
    return [];
  const type = node.dotDotDotToken ? ": any[]" : ": any";
  const isBare =
    ts.isArrowFunction(node.parent) &&
    node.parent.getChildren().every(({ kind }) => kind !== ts.SyntaxKind.OpenParenToken);
  return isBare
    ? [insertion(node.getStart(), "("), insertion(node.end, `${type})`)]
    : [insertion(node.end, type)];
}

/** Code that names its own folder or file must still mean the one that it came from. */
export function relocationAt(node: ts.Node, folder: string): Edit[] {
  const { fileName } = node.getSourceFile();
  const isName =
    (ts.isIdentifier(node) && isReference(node)) || ts.isPropertyAccessExpression(node);
  const [, base, part] =
    (isName && /^(__|import\.meta\.)(dirname|filename|url)$/.exec(node.getText())) || [];
  const way = relativePath(folder, path.dirname(fileName));
  if (!base || !way || (base === "__" && part === "url")) return [];
  const file = `${way}/${path.basename(fileName)}`;
  const text =
    part === "url"
      ? `new URL(${stringLiteral(file)}, import.meta.url).href`
      : `(${base}dirname + ${stringLiteral(`/${part === "dirname" ? way : file}`)})`;
  return [{ start: node.getStart(), end: node.end, text }];
}

function insertion(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

/** By its look: it reads the environment with no fallback, or speaks of `undefined`. */
export function mayBeUndefined(written: ts.Expression): boolean {
  const node = bare(written);
  if (ts.isConditionalExpression(node))
    return mayBeUndefined(node.whenTrue) || mayBeUndefined(node.whenFalse);
  if (ts.isBinaryExpression(node))
    return /^(\?\?|\|\|)$/.test(node.operatorToken.getText()) && mayBeUndefined(node.right);
  return ts.isOptionalChain(node) || /^undefined$|\benv(\.\w+|\[.*\])$/.test(node.getText());
}
