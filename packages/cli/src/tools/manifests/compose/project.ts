// Finds each service's definitions, through several files and `include`.
import fs from "node:fs";
import path from "node:path";
import { Variables, type Target, type Value } from "../container.js";
import { ASSUMED, type Context, type Warn } from "../context.js";
import { readText } from "../files.js";
import type { Targets } from "../targets.js";
import {
  entriesOf,
  errorIn,
  itemsOf,
  nodeAt,
  oneOrMore,
  textAt,
  type Node,
} from "../yaml/nodes.js";
import { documentsAt, localPath, replaces, type Definition, type Project } from "./definitions.js";
import { addEnvFile } from "./env-file.js";
import { layersOf } from "./extends.js";
import { chain, interpolate, settingOf, type LookUp } from "./interpolate.js";
import { readService } from "./service.js";

const TOP_LEVEL = /^(version|name|networks|volumes|configs|secrets|models|x-.*)$/;

export function isCompose(document: Node): boolean {
  if (document.kind !== "mapping") return false;
  const keys = [...document.entries.keys()];
  // An override may have nothing for the services.
  return (
    keys.some((key) => key === "services" || key === "include") ||
    (keys.length > 0 && keys.every((key) => TOP_LEVEL.test(key)))
  );
}

export async function servicesIn(
  documents: readonly Node[],
  folder: string,
  context: Context,
): Promise<Targets> {
  const outside = chain(processValues(), (name) => (context.isAssumed(name) ? ASSUMED : undefined));
  const named = context.composeEnvFiles?.map((file) => ({ file, from: "--compose-env-file" }));
  const given = await withEnvFiles(outside, named ?? defaultEnvFile(folder), context.warn);
  const name = projectName(documents, folder, given);
  const lookUp = chain(given, (each) => (each === "COMPOSE_PROJECT_NAME" ? name : undefined));
  const project: Project = { ...context, folder, lookUp, including: [], followed: { count: 0 } };
  const services = await definitionsIn(documents, project);
  return function* () {
    for (const [service, definitions] of services) {
      const read: Target["read"] = async () =>
        readService(await layersOf(definitions), definitions[0]?.node.place ?? "", context);
      yield { names: [service], labels: [service], read };
    }
  };
}

function processValues(): LookUp {
  const values = new Map(
    Object.entries(process.env).map(([name, text = ""]) => [name, { text, place: "environment" }]),
  );
  return (name) => values.get(name);
}

function defaultEnvFile(folder: string): { file: string }[] {
  const file = path.join(folder, ".env");
  // A folder of that name is a Python environment.
  return fs.existsSync(file) && !fs.statSync(file).isDirectory() ? [{ file }] : [];
}

/** `outer`, and then the variables of some files. */
async function withEnvFiles(
  outer: LookUp,
  files: readonly { file: string; from?: string }[],
  warn: Warn,
): Promise<LookUp> {
  const values = new Variables();
  for (const { file, from } of files) addEnvFile(await readText(file, warn, from), values, outer);
  return chain(outer, (name) => values.get(name));
}

function projectName(documents: readonly Node[], folder: string, lookUp: LookUp): Value {
  const written = documents.flatMap((document) => textAt(document, "name") ?? []).at(-1) ?? "";
  const place = documents[0]?.place ?? "";
  const { text, unknown } = interpolate(written, place, lookUp);
  const name = (text || path.basename(folder)).toLowerCase();
  return { text: name.replace(/^[^a-z\d]+|[^\w-]/g, ""), place, unknown };
}

/** By service, the earliest first. */
async function definitionsIn(
  documents: readonly Node[],
  project: Project,
): Promise<Map<string, Definition[]>> {
  const merged = new Map<string, Definition[]>();
  for (const document of documents) {
    const siblings = new Map<string, Definition[]>();
    for (const entry of itemsOf(nodeAt(document, "include"), "include"))
      append(siblings, await included(entry, project));
    const services = nodeAt(document, "services");
    if (replaces(services)) merged.clear();
    for (const [name, node] of services?.tag === "!reset" ? [] : entriesOf(services, "services")) {
      if (node.tag === "!reset") for (const each of [merged, siblings]) each.delete(name);
      else append(siblings, [[name, [{ name, node, project, siblings }]]]);
    }
    append(merged, siblings);
  }
  return merged;
}

function append(to: Map<string, Definition[]>, more: Iterable<[string, Definition[]]>): void {
  for (const [name, definitions] of more)
    to.set(name, to.get(name)?.concat(definitions) ?? definitions);
}

/** An included file is a project of its own, with its own folder and .env file. */
async function included(entry: Node, outer: Project): Promise<Map<string, Definition[]>> {
  const files = oneOrMore(entry.kind === "mapping" ? nodeAt(entry, "path") : entry).map((node) =>
    localPath(node, "include", outer),
  );
  const [main] = files;
  if (!main) throw errorIn(entry, "include needs a path");
  if (outer.including.includes(main)) throw errorIn(entry, "include forms a cycle");
  const resolve = (node: Node, what: string): string =>
    path.resolve(outer.folder, settingOf(node, what, outer.lookUp));
  const directory = nodeAt(entry, "project_directory");
  const folder = directory ? resolve(directory, "project_directory") : path.dirname(main);
  const envFiles = oneOrMore(nodeAt(entry, "env_file")).map((node) => ({
    file: resolve(node, "env_file"),
    from: node.place,
  }));
  const lookUp = await withEnvFiles(
    outer.lookUp,
    envFiles.length ? envFiles : defaultEnvFile(folder),
    outer.warn,
  );
  const documents: Node[] = [];
  for (const file of files) documents.push(...(await documentsAt(file, entry, "include", outer)));
  const including = [...outer.including, main];
  return definitionsIn(documents, { ...outer, folder, lookUp, including });
}
