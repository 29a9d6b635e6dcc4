// The objects among the manifests.
import { nodeAt, oneOrMore, textAt, type Node } from "../yaml/nodes.js";

const BUILT_IN = ["apps", "batch", "extensions"];

/** An API group. Cloud Run's Service is in it too. */
export const KNATIVE = "serving.knative.dev";

export interface KubernetesObject {
  /** Empty for a built-in kind. A custom one may share its name, as Knative's Service does. */
  readonly group: string;
  readonly kind: string;
  readonly name: string;
  readonly namespace: string | undefined;
  readonly node: Node;
}

export function isKubernetes(document: Node): boolean {
  return textAt(document, "kind") !== undefined;
}

/** A later object replaces an earlier one of its name, as it would in the cluster. */
export function objectsIn(documents: readonly Node[]): KubernetesObject[] {
  const objects = new Map<string, KubernetesObject>();
  for (const each of documents.flatMap((document) => unlisted(document, "")))
    objects.set([each.group, each.kind, each.namespace, each.name].join("/"), each);
  return [...objects.values()];
}

function unlisted(node: Node, impliedKind: string): KubernetesObject[] {
  const kind = textAt(node, "kind") ?? impliedKind;
  if (kind.endsWith("List"))
    return oneOrMore(nodeAt(node, "items")).flatMap((item) => unlisted(item, kind.slice(0, -4)));
  const [, written = ""] = /^(.*)\//.exec(textAt(node, "apiVersion") ?? "") ?? [];
  const group = BUILT_IN.includes(written) ? "" : written;
  const metadata = nodeAt(node, "metadata");
  const name = textAt(metadata, "name") ?? textAt(metadata, "generateName") ?? kind.toLowerCase();
  return [{ group, kind, name, namespace: textAt(metadata, "namespace") || undefined, node }];
}

/** The namespaces whose objects a workload sees, nearest first. One with none goes where the rest go. */
export function namespacesOf({ namespace }: KubernetesObject): (string | undefined)[] {
  return namespace ? [namespace, undefined] : [undefined, "default"];
}
