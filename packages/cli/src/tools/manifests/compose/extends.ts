import path from "node:path";
import { entriesOf, errorIn, nodeAt, type Node } from "../yaml/nodes.js";
import {
  attributeOf,
  documentsAt,
  follow,
  isGiven,
  localPath,
  type Definition,
} from "./definitions.js";
import { settingOf } from "./interpolate.js";

/** The definitions, each after those that it extends. `chain` is what led to them. */
export async function layersOf(
  definitions: readonly Definition[],
  chain: readonly Definition[] = [],
): Promise<Definition[]> {
  let layers: Definition[] = [];
  for (const definition of definitions) {
    const { name, node } = definition;
    if (node.repeats)
      throw errorIn(node, `the service ${name} is already given at ${node.repeats}`);
    entriesOf(node, `the service ${name}`);
    if (node.tag === "!override") layers = [];
    const reference = attributeOf(definition, "extends");
    if (isGiven(reference)) {
      const longer = [...chain, definition];
      if (chain.some((each) => each.name === name && each.node.place === node.place))
        throw errorIn(
          reference,
          `extends forms a cycle: ${longer.map((each) => each.name).join(" -> ")}`,
        );
      layers.push(...(await layersOf(await basesOf(reference, definition), longer)));
    }
    layers.push(definition);
  }
  return layers;
}

async function basesOf(reference: Node, from: Definition): Promise<readonly Definition[]> {
  const service = reference.kind === "mapping" ? nodeAt(reference, "service") : reference;
  if (!service) throw errorIn(reference, "extends needs a service");
  const name = settingOf(service, "the service of extends", from.project.lookUp);
  const file = nodeAt(reference, "file");
  if (!file) follow(reference, from.project);
  const bases = (file ? await definitionsAt(file, from) : from.siblings).get(name);
  if (bases) return bases;
  throw errorIn(
    reference,
    `extends names ${name}, which is no service of ${file ? "that" : "this"} file`,
  );
}

/** That file's paths start at its own folder, but its references see the same variables. */
async function definitionsAt(from: Node, outer: Definition): Promise<Definition["siblings"]> {
  const file = localPath(from, "extends", outer.project);
  const project = { ...outer.project, folder: path.dirname(file) };
  const siblings = new Map<string, Definition[]>();
  for (const document of await documentsAt(file, from, "extends", project)) {
    for (const [name, node] of entriesOf(nodeAt(document, "services"), "services"))
      siblings.set(name, [...(siblings.get(name) ?? []), { name, node, project, siblings }]);
  }
  return siblings;
}
