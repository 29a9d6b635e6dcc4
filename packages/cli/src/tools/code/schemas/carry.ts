// Copies code out of a schema's files into the new one, with the declarations and imports that it needs.
import path from "node:path";
import { ts } from "ts-morph";
import { claimName } from "../../../support/claim-name.js";
import { changesOf } from "../evaluate/changes.js";
import { topScope } from "../evaluate/evaluate.js";
import { importedBy, requiredBy } from "../evaluate/imports.js";
import { holderOf, isTopLevel } from "../evaluate/names.js";
import type { Code, Scope } from "../evaluate/values.js";
import { CarriedImports, Uncarriable, type Destination } from "./carried-imports.js";
import {
  isReference,
  isStatement,
  missingTypeAt,
  ownsThis,
  relocationAt,
  replaced,
  type Edit,
} from "./code-edits.js";

export { Uncarriable };

export class Carrier {
  readonly imports: CarriedImports;
  /** Each after those that it uses. */
  readonly declarations: string[] = [];
  readonly #names = new Map<ts.Node, string>();
  readonly #helpers = new Map<string, string>();
  readonly #taken: Set<string>;
  readonly #root: ts.Node;
  readonly #folder: string;

  /** `root` is the whole schema, which no part of it may need. */
  constructor(destination: Destination, root: ts.Node, reserved: readonly string[]) {
    this.#taken = new Set(reserved);
    this.#root = root;
    this.#folder = path.dirname(destination.file);
    this.imports = new CarriedImports(destination, (name) => this.claim(name));
  }

  /** A name that nothing else in the new file has. */
  claim(wanted: string): string {
    return claimName(wanted, this.#taken);
  }

  /** The name of a small function of the new file's own, which is declared once. */
  helper(wanted: string, code: string): string {
    const name = this.#helpers.get(code) ?? this.claim(wanted);
    if (!this.#helpers.has(code)) this.declarations.push(`const ${name} = ${code};`);
    this.#helpers.set(code, name);
    return name;
  }

  /** An expression's text, to stand at the top level of the new file. */
  carry({ node, scope }: Code): string {
    return this.#copy(node, scope);
  }

  #copy(node: ts.Node, scope: Scope): string {
    const edits: Edit[] = [];
    const visit = (part: ts.Node): void => {
      if (ts.isIdentifier(part) && isReference(part)) {
        const text = this.#textOf(part, node, scope);
        const key = ts.isShorthandPropertyAssignment(part.parent) ? `${part.text}: ` : "";
        if (text !== part.text)
          edits.push({ start: part.getStart(), end: part.end, text: key + text });
      }
      if (part.kind === ts.SyntaxKind.ThisKeyword && !ownsThis(part, node))
        throw new Uncarriable("it uses `this`");
      if (requiredBy(part)?.text.startsWith("."))
        throw new Uncarriable("it requires a file by a relative path");
      const isDeclared =
        ts.isIdentifier(part) && scope.reader.modules.declarationsOf(part).length > 0;
      edits.push(...missingTypeAt(part), ...(isDeclared ? [] : relocationAt(part, this.#folder)));
      ts.forEachChild(part, visit);
    };
    visit(node);
    return replaced(node, edits);
  }

  #textOf(name: ts.Identifier, within: ts.Node, scope: Scope): string {
    const declarations = scope.reader.modules.declarationsOf(name);
    const [first] = declarations;
    if (!first) return name.text;
    const known = this.#names.get(first);
    if (known || ts.findAncestor(first, (each) => each === within)) return known ?? name.text;
    const imported = importedBy(first);
    if (imported) return this.imports.add(imported, first, name);
    if (!isTopLevel(first) && changesOf(first, scope).length)
      throw new Uncarriable(`it uses ${name.text}, which is changed elsewhere`);
    if (declarations.some((each) => ts.findAncestor(this.#root, (outer) => outer === each)))
      throw new Uncarriable(`it uses ${name.text}, which holds the whole schema`);
    const holder = isTopLevel(first) ? undefined : holderOf(first, scope);
    // Inside a call, it may depend on arguments that the next call has otherwise.
    if (!holder && !isTopLevel(first) && scope.parent)
      throw new Uncarriable(`it uses ${name.text}, which has no value outside its function`);
    if (!holder) return this.#declare(name.text, declarations, topScope(scope.reader));
    const { code, value } = holder.bound.get(first) ?? { value: undefined };
    if (code) return `(${this.carry(code)})`;
    if (value === undefined) return "undefined";
    if (typeof value === "object")
      throw new Uncarriable(`it uses ${name.text}, which has no value outside its function`);
    return JSON.stringify(value);
  }

  #declare(wanted: string, declarations: readonly ts.Declaration[], scope: Scope): string {
    const name = this.claim(wanted);
    for (const declaration of declarations) this.#names.set(declaration, name);
    const texts = declarations.map((declaration) => this.#statementOf(declaration, name, scope));
    this.declarations.push(texts.join("\n"));
    for (const { node } of declarations.flatMap((each) => changesOf(each, scope)))
      this.#carryChange(node, wanted, scope);
    return name;
  }

  /** A statement that sets a variable up comes along. A function that changes it must be needed anyway. */
  #carryChange(change: ts.Node, name: string, scope: Scope): void {
    if (ts.findAncestor(change, (outer) => this.#names.has(outer))) return;
    const statement = ts.findAncestor(change, ({ parent }) => ts.isSourceFile(parent));
    if (
      !statement ||
      ts.findAncestor(change, ts.isFunctionLike) ||
      ts.isVariableStatement(statement) ||
      ts.findAncestor(this.#root, (outer) => outer === statement)
    )
      throw new Uncarriable(`it uses ${name}, which is changed elsewhere`);
    this.#names.set(statement, "");
    const text = this.#copy(statement, scope);
    this.declarations.push(text);
  }

  #statementOf(declaration: ts.Declaration, name: string, scope: Scope): string {
    const variable = ts.isBindingElement(declaration)
      ? ts.walkUpBindingElementsAndPatterns(declaration)
      : declaration;
    if (ts.isVariableDeclaration(declaration) && ts.isVariableStatement(declaration.parent.parent))
      return `${declaration.parent.flags & ts.NodeFlags.Const ? "const" : "let"} ${this.#copy(declaration, scope)};`;
    if (ts.isVariableDeclaration(variable) && variable.initializer) {
      if (
        ts.isBindingElement(declaration) &&
        declaration.parent === variable.name &&
        ts.isObjectBindingPattern(variable.name) &&
        !declaration.dotDotDotToken
      ) {
        const key = (declaration.propertyName ?? declaration.name).getText();
        const fallback = declaration.initializer
          ? ` = ${this.#copy(declaration.initializer, scope)}`
          : "";
        return `const { ${key === name ? key : `${key}: ${name}`}${fallback} } = ${this.#copy(variable.initializer, scope)};`;
      }
    }
    if (!isStatement(declaration)) {
      const cause = ts.isParameter(variable)
        ? "has no value outside its function"
        : "cannot be copied by itself";
      throw new Uncarriable(`it uses ${name}, which ${cause}`);
    }
    // An exported interface would be taken for a config type. An enum is the type of a property.
    const text = this.#copy(declaration, scope).replace(/^export\s+(default\s+)?/, "");
    return ts.isEnumDeclaration(declaration) ? `export ${text}` : text;
  }
}
