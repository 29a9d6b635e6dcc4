// Starts the values that a file imports, in any syntax.
import { ts } from "ts-morph";
import { dottedName, literalText } from "../syntax/nodes.js";
import { bulkImportsIn, patternOf } from "./computed-imports.js";
import { holding, memberOf, type Call, type Flow, type Value } from "./value.js";

export interface Export {
  /** Undefined for `module.exports = value`. */
  readonly key: string | undefined;
  readonly value: Value;
  /** Some file imports it. */
  isTaken?: boolean;
}

/** How CommonJS, Jest and Vitest import. */
const IMPORTERS = ["import", "require", "requireActual", "importActual"];

/** These give a `require`, which may get any name. */
const IMPORTER_MAKERS = ["createRequire", "createJiti"];

export interface Modules {
  readonly exportsOf: (specifier: string) => readonly Export[];
  /** For a path that is computed. Only configs count, as a guess must not make up a read. */
  readonly configsIn: (pattern: string) => readonly Export[];
}

export function followImports(
  flow: Flow,
  { exportsOf, configsIn }: Modules,
  passOn: (exported: Export) => void,
): void {
  const exportsAt = (node: ts.Node | undefined): readonly Export[] => {
    const specifier = node && literalText(node);
    return specifier ? exportsOf(specifier) : [];
  };
  for (const statement of flow.script.source.statements) {
    if (ts.isImportDeclaration(statement) && statement.importClause)
      for (const each of exportsAt(statement.moduleSpecifier))
        bindImport(statement.importClause, each, flow);
    else if (
      ts.isImportEqualsDeclaration(statement) &&
      ts.isExternalModuleReference(statement.moduleReference)
    )
      for (const each of exportsAt(statement.moduleReference.expression))
        flow.bind(statement.name, moduleOf(each));
    else if (ts.isExportDeclaration(statement))
      for (const each of exportsAt(statement.moduleSpecifier))
        if (statement.exportClause) exportAgain(statement.exportClause, each, flow);
        else if (each.key !== "default") passOn(each);
  }
  followImportCalls(flow, { exportsOf, configsIn });
}

function followImportCalls(flow: Flow, { exportsOf, configsIn }: Modules): void {
  const follow = (call: Call): undefined => {
    const [path] = call.arguments ?? [];
    if (!path) return;
    const specifier = literalText(path);
    // What `import().then(…)` does with the module is not followed.
    const isPromise =
      call.expression.kind === ts.SyntaxKind.ImportKeyword && !ts.isAwaitExpression(call.parent);
    for (const each of specifier === undefined ? configsIn(patternOf(path)) : exportsOf(specifier))
      if (isPromise) each.value.lost({ node: call, flow });
      else for (const value of namespacesOf(each)) flow.follow(call, value);
  };
  for (const call of callsOf(IMPORTERS, flow)) follow(call);
  const importer: Value = { id: "require", call: follow, lost: () => undefined };
  for (const call of callsOf(IMPORTER_MAKERS, flow)) flow.follow(call, importer);
  for (const { call, pattern } of bulkImportsIn(flow.script))
    for (const { value } of configsIn(pattern)) value.lost({ node: call, flow });
}

/** Of a function or a method with one of these names. */
function callsOf(names: readonly string[], { script }: Flow): ts.CallExpression[] {
  return names
    .flatMap((name) => script.named(name))
    .flatMap((name) => {
      const callee = dottedName(name.parent) ? name.parent : name;
      const call = callee.parent;
      return ts.isCallExpression(call) && call.expression === callee ? call : [];
    });
}

function bindImport({ name, namedBindings }: ts.ImportClause, exported: Export, flow: Flow): void {
  if (name) flow.bind(name, take(exported, "default", name, flow));
  if (namedBindings && ts.isNamespaceImport(namedBindings))
    for (const value of namespacesOf(exported)) flow.bind(namedBindings.name, value);
  else
    for (const { propertyName, name: local } of namedBindings?.elements ?? [])
      flow.bind(local, take(exported, (propertyName ?? local).text, local, flow));
}

function exportAgain(clause: ts.NamedExportBindings, exported: Export, flow: Flow): void {
  if (ts.isNamespaceExport(clause)) return flow.export(clause.name.text, moduleOf(exported));
  for (const { propertyName, name } of clause.elements) {
    const value = take(exported, (propertyName ?? name).text, name, flow);
    if (value) flow.export(name.text, value);
  }
}

function take(exported: Export, text: string, node: ts.Node, flow: Flow): Value | undefined {
  const module = moduleOf(exported);
  const isWhole = text === "default" && exported.key === undefined;
  return isWhole ? module : memberOf(module, { text, node }, { node, flow });
}

/** A CommonJS module is also its own default export. */
function namespacesOf(exported: Export): Value[] {
  const module = moduleOf(exported);
  if (exported.key !== undefined) return [module];
  const member: Value["member"] = (key, at) =>
    key.text === "default" ? module : memberOf(module, key, at);
  return [{ ...module, id: `*${module.id}`, member }];
}

function moduleOf(exported: Export): Value {
  const onTaken = (): void => void (exported.isTaken = true);
  if (exported.key !== undefined) return holding(exported.key, exported.value, onTaken);
  onTaken();
  return exported.value;
}
