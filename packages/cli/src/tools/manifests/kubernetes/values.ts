// Text as the API takes it: in a container's `value`, a ConfigMap or a Secret.
import { refused, type Value } from "../container.js";
import type { Context } from "../context.js";
import { warnOfKeys } from "../misspelt-keys.js";
import { unlessInjected } from "../placeholders.js";
import { helmActionIn, UNRENDERED } from "../yaml/faults.js";
import { entriesOf, errorIn, isNull, nodeAt, type Node } from "../yaml/nodes.js";
import { numberTextOf, oldBooleanOf } from "../yaml/scalars.js";
import type { KubernetesObject } from "./objects.js";
import { unlessUnfinished } from "./unfinished.js";

const NOT_BASE64 = "is not base64, as a Secret's data must be; encode it, or use stringData";

export function stringIn(node: Node): Value {
  const { place } = node;
  if (isNull(node)) return { text: "", place };
  if (node.kind !== "scalar") return notString(place, node.kind);
  if (oldBooleanOf(node) !== undefined) return notString(place, "boolean");
  if (numberTextOf(node) !== undefined) return notString(place, "number");
  if (!node.repeats) return { text: node.text, place };
  const message = `is given twice; the value at ${node.repeats} is lost`;
  return { text: node.text, place, warnings: [{ place, message }] };
}

function notString(place: string, type: string): Value {
  return refused(place, `is a YAML ${type}, and Kubernetes takes only a string; quote it`);
}

/** A template whose actions all stand in quotes is valid YAML. */
export function refuseTemplate(name: string, place: string): void {
  if (helmActionIn(name) >= 0) throw errorIn({ place }, UNRENDERED);
}

/** The keys of a ConfigMap or a Secret. A ConfigMap's `binaryData` never becomes variables. */
export function dataOf(
  { kind, name, node }: KubernetesObject,
  context: Context,
): Map<string, Value> {
  const isSecret = kind === "Secret";
  const isEncrypted = !!nodeAt(node, "sops");
  const values = new Map<string, Value>();
  const fields = isSecret ? ["data", "stringData"] : ["data"];
  warnOfKeys(node, `a ${kind}`, fields, context.warn);
  for (const field of fields) {
    for (const [key, given] of entriesOf(nodeAt(node, field), `${field} of ${kind} ${name}`)) {
      let value = unlessUnfinished(stringIn(given), context);
      if (isEncrypted && value.text.startsWith("ENC["))
        value = { ...value, unknown: `${kind} ${name} is encrypted` };
      else if (isSecret && field === "data" && !value.unknown)
        value = unlessInjected(decoded(value));
      values.set(key, { ...value, isSecret });
    }
  }
  return values;
}

function decoded(value: Value): Value {
  const text = value.text.replace(/[\r\n]/g, "");
  return text.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(text)
    ? { ...value, text: Buffer.from(text, "base64").toString() }
    : { ...value, ...refused(value.place, NOT_BASE64) };
}
