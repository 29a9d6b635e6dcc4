// The variables that the kubelet sets for each Service.
import type { Value } from "../container.js";
import { nodeAt, oneOrMore, textAt, type Node } from "../yaml/nodes.js";
import { namespacesOf, type KubernetesObject } from "./objects.js";

interface Service {
  readonly name: string;
  readonly place: string;
  readonly ports: readonly Port[];
}

interface Port {
  readonly name?: string | undefined;
  readonly number: string;
  readonly protocol: string;
}

const SOME_ADDRESS = "10.0.0.1";
const HTTPS: Port = { name: "https", number: "443", protocol: "tcp" };

/** Those of the cluster's own API, which every Pod gets. */
export function apiLinks(place: string): [string, Value][] {
  return linksOf({ name: "kubernetes", place, ports: [HTTPS] }, "");
}

export function* serviceLinks(
  objects: readonly KubernetesObject[],
  workload: KubernetesObject,
): Generator<[string, Value]> {
  const namespaces = namespacesOf(workload);
  for (const { group, kind, name, namespace, node } of objects) {
    if (group || kind !== "Service" || !namespaces.includes(namespace)) continue;
    const spec = nodeAt(node, "spec");
    if (textAt(spec, "clusterIP") === "None" || textAt(spec, "type") === "ExternalName") continue;
    const ports = oneOrMore(nodeAt(spec, "ports")).map(portOf);
    yield* linksOf({ name, place: node.place, ports }, ", or turn off enableServiceLinks");
  }
}

function portOf(node: Node | undefined): Port {
  const protocol = textAt(node, "protocol")?.toLowerCase() ?? "tcp";
  return { name: textAt(node, "name"), number: textAt(node, "port") ?? "80", protocol };
}

function linksOf(service: Service, otherCure: string): [string, Value][] {
  const { name, place } = service;
  const unknown = `Kubernetes sets it for the Service ${name}`;
  const cure = `set it yourself${otherCure}`;
  return examplesOf(service).map(([suffix, example]) => {
    const value: Value = {
      text: "",
      place,
      unknown,
      example,
      // The loader knows a tcp:// address for a link itself.
      ...(!example.startsWith("tcp:") && { hint: { place, message: `${unknown}: ${cure}` } }),
      // No program that reads NAME_PORT wants this.
      ...(suffix === "PORT" && {
        warnings: [
          {
            place,
            message: `will be a tcp:// address, which Kubernetes sets for the Service ${name}; ${cure}`,
          },
        ],
      }),
    };
    return [`${name}_${suffix}`.toUpperCase().replaceAll("-", "_"), value];
  });
}

/** What follows the Service's name in each variable, and a value that it could have. */
function examplesOf({ ports }: Service): [string, string][] {
  const [first = portOf(undefined)] = ports;
  const urlOf = ({ protocol, number }: Port): string => `${protocol}://${SOME_ADDRESS}:${number}`;
  const examples: [string, string][] = [
    ["SERVICE_HOST", SOME_ADDRESS],
    ["SERVICE_PORT", first.number],
    ["PORT", urlOf(first)],
  ];
  for (const port of ports) {
    const { name, number, protocol } = port;
    const stem = `PORT_${number}_${protocol}`;
    if (name) examples.push([`SERVICE_PORT_${name}`, number]);
    examples.push(
      [stem, urlOf(port)],
      [`${stem}_PROTO`, protocol],
      [`${stem}_PORT`, number],
      [`${stem}_ADDR`, SOME_ADDRESS],
    );
  }
  return examples;
}
