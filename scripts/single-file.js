// Joins the runtime's modules into one TypeScript file with the same exports.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";

/** @param {string} entry */
export function singleFile(entry) {
  const index = parse(entry);
  const exported = new Set(exportsOf(entry).map(({ name }) => name));
  const files = inDependencyOrder(index);
  const names = files.flatMap((file) => [...new Set(file.statements.map(nameOf))]).filter(Boolean);
  const clash = names.find((name, at) => names.indexOf(name) !== at);
  if (clash)
    throw new Error(
      `Two modules of the runtime declare ${clash}, but they share one file. Rename one.`,
    );
  const bodies = files.map((file) => bodyOf(file, exported));
  return `/// <reference lib="es2020" />\n\n${bodies.filter(Boolean).join("\n\n")}\n`;
}

/**
 * What a file of re-exports passes on.
 * @param {string} barrel
 * @returns {{ name: string, isType: boolean }[]}
 */
export function exportsOf(barrel) {
  const file = parse(barrel);
  return file.statements.filter(ts.isExportDeclaration).flatMap((statement) => {
    const { exportClause, isTypeOnly: isType } = statement;
    return exportClause && ts.isNamedExports(exportClause)
      ? exportClause.elements.map(({ name }) => ({ name: name.text, isType }))
      : exportsOf(targetOf(statement, file));
  });
}

/**
 * @param {ts.ImportDeclaration | ts.ExportDeclaration} link
 * @param {ts.SourceFile} file
 */
function targetOf(link, file) {
  const specifier = /** @type {ts.StringLiteral} */ (link.moduleSpecifier).text;
  return path.resolve(path.dirname(file.fileName), specifier.replace(/\.js$/, ".ts"));
}

/** @param {string} file */
function parse(file) {
  return ts.createSourceFile(file, fs.readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true);
}

/**
 * Each module comes after those whose values it imports, as it would when they run.
 * @param {ts.SourceFile} index
 */
function inDependencyOrder(index) {
  /** @type {ts.SourceFile[]} */
  const ordered = [];
  const seen = new Set([index.fileName]);
  /** @type {string[]} */
  const typesOnly = [];
  /** @param {string} name */
  const add = (name) => {
    if (seen.has(name)) return;
    seen.add(name);
    visit(parse(name));
  };
  /** @param {ts.SourceFile} file */
  const visit = (file) => {
    for (const statement of file.statements.filter(isLink)) {
      const name = targetOf(statement, file);
      if (/^(import|export) type /.test(statement.getText())) typesOnly.push(name);
      else add(name);
    }
    if (!file.statements.every(isLink)) ordered.push(file);
  };
  visit(index);
  for (const name of typesOnly) add(name);
  return ordered;
}

/**
 * @param {ts.Statement} statement
 * @returns {statement is ts.ImportDeclaration | ts.ExportDeclaration}
 */
function isLink(statement) {
  return ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement);
}

/**
 * A module's text without its imports, and without the exports that only other modules use.
 * @param {ts.SourceFile} file
 * @param {Set<string>} exported
 */
function bodyOf(file, exported) {
  const parts = file.statements.map((statement) => {
    const comments = file.text.slice(statement.pos, statement.getStart());
    if (isLink(statement)) return comments.trim();
    return (
      comments +
      (exported.has(nameOf(statement))
        ? statement.getText()
        : statement.getText().replace(/^export /, ""))
    );
  });
  // The copy turns ESLint off as a whole, so a directive inside it would be reported as unused.
  return parts
    .join("")
    .replace(/^ *\/\/ eslint-.*\n/gm, "")
    .trim();
}

/** @param {ts.Statement} statement */
export function nameOf(statement) {
  const declaration = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations[0]
    : statement;
  return ts.getNameOfDeclaration(/** @type {ts.Declaration} */ (declaration))?.getText() ?? "";
}
