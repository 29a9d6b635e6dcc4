// Custom resources from which an operator makes a Secret. They show its keys, but not its values.
import { entriesOf, itemsOf, nodeAt, oneOrMore, textAt, type Node } from "../yaml/nodes.js";
import type { KubernetesObject } from "./objects.js";

export interface Made {
  /** Each with its place. */
  readonly keys: readonly (readonly [string, string])[];
  /** The operator may add keys that are not listed. */
  readonly isOpen: boolean;
  /** It adds to a Secret that something else makes. */
  readonly isPatch: boolean;
}

interface Maker {
  readonly kind: string;
  /** Where it may name its Secret, which otherwise has its own name. */
  readonly target?: readonly string[];
  readonly read: (node: Node) => Made;
}

/** By API group. */
export const MAKERS: ReadonlyMap<string, Maker> = new Map([
  [
    "external-secrets.io",
    { kind: "ExternalSecret", target: ["spec", "target", "name"], read: external },
  ],
  ["bitnami.com", { kind: "SealedSecret", read: sealed }],
]);

/** The name of the Secret that an object stands for, if it does. */
export function secretMadeBy({ group, kind, name, node }: KubernetesObject): string | undefined {
  const maker = MAKERS.get(group);
  if (maker?.kind !== kind) return undefined;
  return (maker.target && textAt(node, ...maker.target)) || name;
}

function external(node: Node): Made {
  const spec = nodeAt(node, "spec");
  const template = nodeAt(spec, "target", "template");
  const templated = keysOf(nodeAt(template, "data"), "the data of a template");
  const hasHiddenTemplate = oneOrMore(nodeAt(template, "templateFrom")).length > 0;
  // What is fetched only feeds a template, unless that says to merge.
  const keepsFetched =
    !(templated.length || hasHiddenTemplate) || textAt(template, "mergePolicy") === "Merge";
  const fetched = itemsOf(nodeAt(spec, "data"), "the data of an ExternalSecret").map(
    (item) => [textAt(item, "secretKey") ?? "", item.place] as const,
  );
  return {
    keys: [...(keepsFetched ? fetched : []), ...templated],
    isOpen: hasHiddenTemplate || (keepsFetched && oneOrMore(nodeAt(spec, "dataFrom")).length > 0),
    isPatch: /^(Merge|None)$/.test(textAt(spec, "target", "creationPolicy") ?? ""),
  };
}

function sealed(node: Node): Made {
  const spec = nodeAt(node, "spec");
  return {
    keys: [
      ...keysOf(nodeAt(spec, "encryptedData"), "encryptedData"),
      ...keysOf(nodeAt(spec, "template", "data"), "the data of a template"),
    ],
    // The older form encrypts the whole Secret.
    isOpen: !!textAt(spec, "data"),
    isPatch: textAt(node, "metadata", "annotations", "sealedsecrets.bitnami.com/patch") === "true",
  };
}

function keysOf(node: Node | undefined, what: string): Made["keys"] {
  return Array.from(entriesOf(node, what), ([key, { place }]) => [key, place]);
}
