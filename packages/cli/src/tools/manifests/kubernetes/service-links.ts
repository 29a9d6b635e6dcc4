// The variables that the kubelet sets for each Service, below the container's own.
import type { Remark, Unseen } from "../container.js";
import { nodeAt, textAt, type Node } from "../yaml/nodes.js";
import { oldBooleanOf } from "../yaml/scalars.js";
import { namespacesOf, type KubernetesObject } from "./objects.js";

const LINK = /^(SERVICE_HOST|SERVICE_PORT(_\w+)?|PORT_\d+_(TCP|UDP|SCTP)(_PROTO|_PORT|_ADDR)?)$/;

export function serviceLinks(
  objects: readonly KubernetesObject[],
  workload: KubernetesObject,
  spec: Node,
): { unseen: Unseen[]; traps: Map<string, Remark> } {
  const unseen = [linksOf("kubernetes", spec.place)];
  const traps = new Map<string, Remark>();
  const setting = nodeAt(spec, "enableServiceLinks");
  if (setting?.kind === "scalar" && oldBooleanOf(setting) === false) return { unseen, traps };
  for (const { group, kind, name, namespace, node } of objects) {
    if (
      group ||
      kind !== "Service" ||
      !namespacesOf(workload).includes(namespace) ||
      !hasAddress(node)
    )
      continue;
    unseen.push(linksOf(name, node.place));
    traps.set(`${prefixOf(name)}PORT`, {
      place: node.place,
      message: `will be a tcp:// address, which Kubernetes sets for the Service ${name}; set it yourself, or turn off enableServiceLinks`,
    });
  }
  return { unseen, traps };
}

function hasAddress(service: Node): boolean {
  const spec = nodeAt(service, "spec");
  return textAt(spec, "clusterIP") !== "None" && textAt(spec, "type") !== "ExternalName";
}

function prefixOf(service: string): string {
  return `${service.toUpperCase().replaceAll("-", "_")}_`;
}

function linksOf(service: string, place: string): Unseen {
  const prefix = prefixOf(service);
  return {
    place,
    subject: `the Service ${service}`,
    maySet: (name) => name.startsWith(prefix) && LINK.test(name.slice(prefix.length)),
  };
}
