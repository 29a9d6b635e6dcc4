// Finds the schemas in a file, and takes the one with the most variables.
import { ts } from "ts-morph";
import type { Inputs } from "../../../generator/disk/inputs.js";
import { evaluate, topScope } from "../evaluate/evaluate.js";
import { Modules } from "../evaluate/modules.js";
import { is, Thrown, type Reader } from "../evaluate/values.js";
import { envalidSchema } from "./envalid.js";
import { preparationsIn } from "./preparations.js";
import type { Schema } from "./schema.js";
import { t3Schema } from "./t3-env.js";
import { simplifyZod } from "./zod-data.js";

import { zodSchema } from "./zod.js";

export interface Found {
  readonly schema: Schema;
  /** How many schemas the file has, of which none is a part of another. */
  readonly count: number;
  readonly modules: Modules;
}

export function findSchema(file: string, inputs: Inputs): Found | undefined {
  const modules = new Modules(inputs);
  const reader: Reader = {
    modules,
    constants: new Map(),
    simplify: simplifyZod,
    isProbing: false,
    depth: 0,
    calls: 0,
  };
  const source = modules.source(file);
  const all = callsIn(source).flatMap((node) => schemaAt(node, reader) ?? []);
  const outer = all.filter(
    ({ node }) =>
      !all.some(({ entries }) => entries.some(({ member }) => isInside(node, member.code.node))),
  );
  // A file that reads variables one by one may have a zod object for something else, such as a request.
  const likely = outer.filter(isAboutEnvironment);
  const schemas = (likely.length || /\benv(\.\w|\[)/.test(source.text) ? likely : outer).sort(
    (a, b) =>
      b.entries.length - a.entries.length ||
      weightOf(b) - weightOf(a) ||
      Number(isWrittenOut(b)) - Number(isWrittenOut(a)) ||
      b.node.pos - a.node.pos,
  );
  const [schema] = schemas;
  if (!schema?.entries.length && !schema?.omissions.length) return undefined;
  const distinct = schemas.filter(
    (each, index) => !schemas.slice(0, index).some((larger) => isPartOf(each, larger)),
  );
  const omissions = [...schema.omissions, ...preparationsIn(source)];
  return { schema: { ...schema, omissions }, count: distinct.length, modules };
}

/** The calls that end a chain. */
function callsIn(source: ts.SourceFile): ts.CallExpression[] {
  const calls: ts.CallExpression[] = [];
  const visit = (node: ts.Node): void => {
    const isContinued =
      ts.isPropertyAccessExpression(node.parent) &&
      ts.isCallExpression(node.parent.parent) &&
      node.parent.parent.expression === node.parent;
    if (ts.isCallExpression(node) && !isContinued) calls.push(node);
    ts.forEachChild(node, visit);
  };
  ts.forEachChild(source, visit);
  return calls;
}

function schemaAt(node: ts.CallExpression, reader: Reader): Schema | undefined {
  try {
    const value = evaluate(node, topScope(reader));
    if (!is(value, "external")) return undefined;
    return zodSchema(value, node) ?? t3Schema(value, node) ?? envalidSchema(value, node);
  } catch (error) {
    if (error instanceof Thrown) return undefined;
    throw error;
  }
}

function isAboutEnvironment({ library, entries, node }: Schema): boolean {
  const readsIt = (code: ts.Node | undefined): boolean => /\benv\b/i.test(code?.getText() ?? "");
  const given =
    ts.isCallExpression(node) && node.arguments.find((each) => !ts.isObjectLiteralExpression(each));
  return (
    library !== "zod" ||
    readsIt(given || undefined) ||
    entries.some(({ key, input }) => /^[A-Z][A-Z\d_]*$/.test(key) || readsIt(input?.node))
  );
}

/** Of two with the same variables, the one that says more: `schema.refine(…).parse(…)`, not `schema`. */
function weightOf({ entries, omissions }: Schema): number {
  return omissions.length + entries.filter(({ input, dropsEmpty }) => input ?? dropsEmpty).length;
}

/** Not the call of a function that holds it, whose locals would have to be copied into each use. */
function isWrittenOut({ entries }: Schema): boolean {
  return entries.some(({ member }) => !member.code.scope.parent);
}

function isInside(node: ts.Node, outer: ts.Node): boolean {
  return (
    node.getSourceFile() === outer.getSourceFile() && node.pos >= outer.pos && node.end <= outer.end
  );
}

function isPartOf(part: Schema, whole: Schema): boolean {
  const keys = new Set(whole.entries.map(({ key }) => key));
  return part.entries.every(({ key }) => keys.has(key));
}
