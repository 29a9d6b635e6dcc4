// Splits the runtime's one file into its declarations, and finds what each uses of the others.
import ts from "typescript";
import { nameOf } from "./single-file.js";

/**
 * @typedef {object} Declaration
 * @property {string} name
 * @property {boolean} isType
 * @property {string} text With its own comment, and without the one that heads its module.
 * @property {string[]} uses
 * @property {string[]} runs Those of `uses` that remain once types are stripped.
 */

/** @param {string} source */
export function declarationsOf(source) {
  const file = ts.createSourceFile("runtime.ts", source, ts.ScriptTarget.Latest, true);
  const host = { ...ts.createCompilerHost({}), getSourceFile: () => file };
  const checker = ts
    .createProgram([file.fileName], { noLib: true, noResolve: true, types: [] }, host)
    .getTypeChecker();
  /** @type {Map<string, Declaration>} */
  const declarations = new Map();
  for (const statement of file.statements) {
    const name = nameOf(statement);
    const isType = ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement);
    // The overloads of a function make one declaration.
    const { text = "", uses = [], runs = [] } = declarations.get(name) ?? {};
    const found = usesOf(statement, checker);
    declarations.set(name, {
      name,
      isType,
      text: `${text}${ownText(statement)}\n`,
      uses: [...new Set([...uses, ...found.keys()])],
      runs: [
        ...new Set([
          ...runs,
          ...[...found].flatMap(([used, isRun]) => (isRun && !isType ? used : [])),
        ]),
      ],
    });
  }
  return [...declarations.values()];
}

/** @param {ts.Statement} statement */
function ownText(statement) {
  const comments = statement.getFullText().slice(0, statement.getLeadingTriviaWidth());
  const own = /(\/\*\*(?:(?!\*\/)[^])*\*\/\n)?$/.exec(comments)?.[1] ?? "";
  return own + statement.getText();
}

/**
 * The top-level names in a statement, each with whether it stands outside a type.
 * @param {ts.Statement} statement
 * @param {ts.TypeChecker} checker
 */
function usesOf(statement, checker) {
  /** @type {Map<string, boolean>} */
  const uses = new Map();
  /** @param {ts.Node} node */
  const visit = (node) => {
    ts.forEachChild(node, visit);
    if (!ts.isIdentifier(node)) return;
    const { parent } = node;
    const isShorthand = ts.isShorthandPropertyAssignment(parent);
    if (!isShorthand && "name" in parent && parent.name === node) return;
    const symbol = isShorthand
      ? checker.getShorthandAssignmentValueSymbol(parent)
      : checker.getSymbolAtLocation(node);
    const declaration = symbol?.declarations?.[0];
    const owner =
      declaration && ts.isVariableDeclaration(declaration)
        ? declaration.parent.parent
        : declaration;
    if (!owner?.parent || !ts.isSourceFile(owner.parent)) return;
    const isInType = !!ts.findAncestor(
      node,
      (each) => ts.isTypeNode(each) && !ts.isExpressionWithTypeArguments(each),
    );
    uses.set(node.text, uses.get(node.text) || !isInType);
  };
  visit(statement);
  return uses;
}
