// The variables that a container gets though no manifest writes them.
import type { Value } from "../container.js";
import { nodeAt, oneOrMore, textAt, type Node } from "../yaml/nodes.js";
import { oldBooleanOf } from "../yaml/scalars.js";
import { KNATIVE, type KubernetesObject } from "./objects.js";
import { apiLinks, serviceLinks } from "./service-links.js";

export interface Pod {
  readonly objects: readonly KubernetesObject[];
  readonly workload: KubernetesObject;
  readonly spec: Node;
}

export function impliedFor(
  container: Node,
  { objects, workload, spec }: Pod,
  isWanted: (name: string) => boolean,
): Map<string, Value> {
  const isKnative = workload.group === KNATIVE;
  const setting = nodeAt(spec, "enableServiceLinks");
  const hasLinks = (setting?.kind === "scalar" ? oldBooleanOf(setting) : undefined) ?? !isKnative;
  const implied = new Map<string, Value>();
  const add = (variables: Iterable<[string, Value]>): void => {
    for (const [name, value] of variables) if (isWanted(name)) implied.set(name, value);
  };
  add(apiLinks(spec.place));
  if (hasLinks) add(serviceLinks(objects, workload));
  if (isKnative) add(knativeVariables(container, spec));
  return implied;
}

function knativeVariables(container: Node, spec: Node): [string, Value][] {
  const { place } = container;
  const value: Value = { text: "", place, unknown: "Knative sets it" };
  const variables = ["K_SERVICE", "K_CONFIGURATION", "K_REVISION"].map((name): [string, Value] => [
    name,
    value,
  ]);
  const [port] = oneOrMore(nodeAt(container, "ports"));
  // Of several containers, the one with a port serves.
  if (port || oneOrMore(nodeAt(spec, "containers")).length === 1)
    variables.push([
      "PORT",
      { text: textAt(port, "containerPort") ?? "8080", place: port?.place ?? place },
    ]);
  return variables;
}
