// A service's `environment`, over its `env_file`.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setByRuntime, type Container, type Value } from "../container.js";
import { assumedBy, type Context } from "../context.js";
import { readText } from "../files.js";
import { SERVICE, warnOfEnvKeys } from "../misspelt-keys.js";
import { unlessInjected } from "../placeholders.js";
import { errorIn, isNull, nodeAt, oneOrMore, type Node } from "../yaml/nodes.js";
import { booleanOf, numberTextOf } from "../yaml/scalars.js";
import { attributeOf, replaces, type Definition, type Project } from "./definitions.js";
import { addEnvFile, addRawEnvFile, inherited } from "./env-file.js";
import { chain, interpolate, NEEDS_VALUE, settingOf, type LookUp } from "./interpolate.js";

/** With no value, it takes the variable out of the container. */
interface Entry {
  readonly place: string;
  readonly value: Value | undefined;
}

export async function readService(
  layers: readonly Definition[],
  place: string,
  context: Context,
): Promise<Omit<Container, "name">> {
  const entries = new Map<string, Entry>();
  let envFiles: { node: Node; project: Project }[] = [];
  for (const layer of layers) {
    const { project } = layer;
    warnOfEnvKeys(layer.node, SERVICE, context.warn);
    addEnvironment(attributeOf(layer, "environment"), entries, project.lookUp);
    const listed = attributeOf(layer, "env_file");
    if (replaces(listed)) envFiles = [];
    if (listed?.tag !== "!reset")
      envFiles = envFiles.concat(oneOrMore(listed).map((node) => ({ node, project })));
  }

  const variables = new Map<string, Value>();
  for (const { node, project } of envFiles) {
    const lookUp = chain(project.lookUp, (name) => entries.get(name)?.value);
    await addListedFile(node, variables, project, lookUp);
  }
  for (const [name, { value }] of entries) {
    if (value) variables.set(name, value);
    else variables.delete(name);
  }
  for (const [name, value] of variables) variables.set(name, unlessInjected(value));
  const own = new Map([...entries].map(([name, entry]) => [name, entry.place]));
  const removed = new Set([...entries.keys()].filter((name) => !variables.has(name)));
  const unseen = [assumedBy(context), setByRuntime(place)];
  return { place, variables, own, removed, unseen, implied: new Map() };
}

function addEnvironment(node: Node | undefined, entries: Map<string, Entry>, lookUp: LookUp): void {
  if (replaces(node)) entries.clear();
  if (!node || isNull(node) || node.tag === "!reset") return;
  if (node.kind === "scalar") throw errorIn(node, "environment must be a mapping or a list");
  if (node.kind === "list") {
    for (const item of node.items) entries.set(...listEntry(item, lookUp));
    return;
  }
  for (const [name, given] of node.entries) {
    if (given.tag === "!reset") entries.delete(name);
    else entries.set(name, { place: given.place, value: mappedValue(name, given, lookUp) });
  }
}

function listEntry(item: Node, lookUp: LookUp): [string, Entry] {
  const { place } = item;
  if (item.kind !== "scalar" || isNull(item))
    throw errorIn(item, 'an item of environment must be NAME=value; quote one that holds ": "');
  const [, plainName, written = ""] = /^([^=$]*)=([^]*)$/.exec(item.text) ?? [];
  if (plainName) return [plainName, { place, value: interpolate(written, place, lookUp) }];
  // The name itself may come from a reference.
  const whole = interpolate(item.text, place, lookUp, false);
  if (whole.refusal)
    throw errorIn(item, `environment: ${whole.refusal.discreet ?? whole.refusal.message}`);
  if (whole.unknown) throw errorIn(item, `the name of this variable ${NEEDS_VALUE}`);
  const [, name = "", text] = /^([^=]*)(?:=([^]*))?$/.exec(whole.text) ?? [];
  const value = text === undefined ? inherited(name, place, lookUp) : { ...whole, text };
  return [name, { place, value }];
}

function mappedValue(name: string, node: Node, lookUp: LookUp): Value | undefined {
  const { place } = node;
  const refused = (message: string): Value => ({
    text: "",
    place,
    refusal: { place, code: "invalid", message },
  });
  if (node.repeats) return refused(`is already given at ${node.repeats}, which Compose refuses`);
  if (node.kind !== "scalar")
    return refused(`is a YAML ${node.kind}, which Compose refuses; quote it`);
  if (isNull(node)) return inherited(name, place, lookUp);
  const number = numberTextOf(node);
  if (number === undefined || number === node.text)
    return interpolate(booleanOf(node)?.toString() ?? node.text, place, lookUp);
  const message = "is a YAML number, which Compose writes in another way; quote it";
  return { text: number, place, warnings: [{ place, message }] };
}

/** `forValues` is what the references inside the file see. */
async function addListedFile(
  entry: Node,
  variables: Map<string, Value>,
  { folder, lookUp, warn }: Project,
  forValues: LookUp,
): Promise<void> {
  const option = (key: string): string | undefined => {
    const node = nodeAt(entry, key);
    return node && settingOf(node, `the ${key} of env_file`, lookUp);
  };
  const written = entry.kind === "mapping" ? option("path") : settingOf(entry, "env_file", lookUp);
  if (!written) throw errorIn(entry, "env_file needs a path");
  const file = path.resolve(folder, written.replace(/^~(?=\/)/, os.homedir()));
  if (/^(false|no|n|off)$/i.test(option("required") ?? "") && !fs.existsSync(file)) return;
  const format = option("format");
  if (format && format !== "raw") throw errorIn(entry, "the format of env_file can only be raw");
  const add = format ? addRawEnvFile : addEnvFile;
  add(await readText(file, warn, `${entry.place}: env_file`), variables, forValues);
}
