// The built-in objects among the manifests.
import { nodeAt, oneOrMore, textAt, type Node } from "../yaml/nodes.js";

/** A custom resource may share a kind's name, as Knative's Service does. */
const BUILT_IN = /^((apps|batch|extensions)\/)?v\d\w*$/;

export interface KubernetesObject {
  readonly kind: string;
  readonly name: string;
  readonly namespace: string | undefined;
  readonly node: Node;
}

export type Objects = ReadonlyMap<string, KubernetesObject>;

export function isKubernetes(document: Node): boolean {
  return textAt(document, "kind") !== undefined;
}

/** A later object replaces an earlier one of its name, as it would in the cluster. */
export function objectsIn(documents: readonly Node[]): Objects {
  const objects = documents.flatMap((document) => unlisted(document, ""));
  return new Map(objects.map((each) => [keyOf(each.kind, each.namespace, each.name), each]));
}

function unlisted(node: Node, impliedKind: string): KubernetesObject[] {
  if (!BUILT_IN.test(textAt(node, "apiVersion") ?? "v1")) return [];
  const kind = textAt(node, "kind") ?? impliedKind;
  if (kind.endsWith("List"))
    return oneOrMore(nodeAt(node, "items")).flatMap((item) => unlisted(item, kind.slice(0, -4)));
  const metadata = nodeAt(node, "metadata");
  const name = textAt(metadata, "name") ?? textAt(metadata, "generateName") ?? kind.toLowerCase();
  return [{ kind, name, namespace: textAt(metadata, "namespace") || undefined, node }];
}

function keyOf(kind: string, namespace: string | undefined, name: string): string {
  return `${kind}/${namespace ?? ""}/${name}`;
}

/** The namespaces whose objects a workload sees, nearest first. One with none goes where the rest go. */
export function namespacesOf({ namespace }: KubernetesObject): (string | undefined)[] {
  return namespace ? [namespace, undefined] : [undefined, "default"];
}

export function findObject(
  objects: Objects,
  kind: string,
  name: string,
  workload: KubernetesObject,
): KubernetesObject | undefined {
  return namespacesOf(workload)
    .map((namespace) => objects.get(keyOf(kind, namespace, name)))
    .find(Boolean);
}
