// The value of a name: a parameter, a constant, a function, an enum, an import or a global.
import { ts } from "ts-morph";
import { bind } from "./calls.js";
import { changesOf } from "./changes.js";
import { evaluate, topScope } from "./evaluate.js";
import { importedBy, valueOfImport } from "./imports.js";
import { doubted } from "./literals.js";
import { is, Thrown, UNKNOWN, type Known, type Member, type Scope, type Value } from "./values.js";

const GLOBALS = new Map<string, Value>([
  ["undefined", undefined],
  ["NaN", NaN],
  ["Infinity", Infinity],
]);

export function valueOfName(name: ts.Identifier, scope: Scope): Value {
  const declaration = declarationOf(name, scope);
  if (!declaration)
    return GLOBALS.has(name.text)
      ? GLOBALS.get(name.text)
      : { kind: "external", module: "", steps: [{ name: name.text }] };
  const bound = holderOf(declaration, scope)?.bound.get(declaration);
  return bound ? bound.value : valueOfDeclaration(declaration, scope);
}

/** Of a function's overloads, the one with a body. */
export function declarationOf(name: ts.Identifier, { reader }: Scope): ts.Declaration | undefined {
  return reader.modules
    .declarationsOf(name)
    .findLast((each) => !ts.isInterfaceDeclaration(each) && !ts.isTypeAliasDeclaration(each));
}

export function holderOf(declaration: ts.Node, scope: Scope | undefined): Scope | undefined {
  return !scope || scope.bound.has(declaration) ? scope : holderOf(declaration, scope.parent);
}

export function isTopLevel(declaration: ts.Node): boolean {
  return !ts.findAncestor(
    declaration.parent,
    (node) => ts.isFunctionLike(node) || ts.isBlock(node),
  );
}

export function valueOfDeclaration(declaration: ts.Node, scope: Scope): Value {
  if (!isTopLevel(declaration)) return read(declaration, scope);
  const { reader } = scope;
  const { constants, isProbing, environment } = reader;
  if (!constants.has(declaration)) {
    // It stays unknown if it depends on itself.
    constants.set(declaration, UNKNOWN);
    Object.assign(reader, { isProbing: false, environment: undefined });
    try {
      constants.set(declaration, read(declaration, topScope(reader)));
    } catch (error) {
      if (!(error instanceof Thrown)) throw error;
    } finally {
      Object.assign(reader, { isProbing, environment });
    }
  }
  return constants.get(declaration);
}

function read(declaration: ts.Node, scope: Scope): Value {
  const imported = importedBy(declaration);
  if (imported) return valueOfImport(imported, scope.reader);
  if (ts.isFunctionDeclaration(declaration)) return { kind: "closure", node: declaration, scope };
  if (ts.isEnumDeclaration(declaration)) return valueOfEnum(declaration, scope);
  const variable = ts.isBindingElement(declaration)
    ? ts.walkUpBindingElementsAndPatterns(declaration)
    : declaration;
  if (!ts.isVariableDeclaration(variable) || !variable.initializer) return UNKNOWN;
  const own: Scope = { reader: scope.reader, bound: new Map(), parent: scope };
  bind(variable, { value: evaluate(variable.initializer, scope) }, own);
  return afterChanges((own.bound.get(declaration) ?? { value: UNKNOWN }).value, declaration, scope);
}

/** An object that is added to later keeps what is known of it, and gets a gap. */
function afterChanges(value: Value, declaration: ts.Node, scope: Scope): Value {
  const changes = changesOf(declaration, scope);
  if (!changes.length) return value;
  if (!is(value, "fields") || changes.some(({ isWhole }) => isWhole)) return UNKNOWN;
  const gaps = changes.map(({ node }) => ({
    value: UNKNOWN,
    code: { node, scope },
    declaration: node,
  }));
  return { ...value, members: doubted(value.members), gaps: [...value.gaps, ...gaps] };
}

function valueOfEnum({ members }: ts.EnumDeclaration, scope: Scope): Value {
  const entries = members.flatMap((declaration): [string, Member][] => {
    const { name, initializer: node } = declaration;
    if (!node || !ts.isStringLiteralLike(node)) return [];
    const known: Known = { value: node.text };
    return [[(name as ts.Identifier).text, { ...known, code: { node, scope }, declaration }]];
  });
  if (entries.length < members.length) return UNKNOWN;
  return { kind: "fields", members: new Map(entries), gaps: [], isEnum: true };
}
