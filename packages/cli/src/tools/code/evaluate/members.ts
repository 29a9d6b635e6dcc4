// A member of a value.
import path from "node:path";
import { exportOf } from "./imports.js";
import { is, isArray, Thrown, UNKNOWN, type External, type Reader, type Value } from "./values.js";

const CONSTANTS = new Map([
  ["Number.MAX_SAFE_INTEGER", Number.MAX_SAFE_INTEGER],
  ["Number.MIN_SAFE_INTEGER", Number.MIN_SAFE_INTEGER],
  ["Number.POSITIVE_INFINITY", Infinity],
  ["Number.NaN", NaN],
]);

export function memberOf(owner: Value, name: string, reader: Reader): Value {
  if (owner === undefined || owner === null) throw new Thrown();
  if (is(owner, "fields")) {
    const member = owner.members.get(name);
    if (member) return member.isDoubtful ? UNKNOWN : member.value;
    return owner.gaps.length || name in {} ? UNKNOWN : undefined;
  }
  if (is(owner, "external")) return externalMember(owner, name, reader);
  if (typeof owner === "string" || isArray(owner))
    return name === "length" ? owner.length : /^\d+$/.test(name) ? owner[+name] : UNKNOWN;
  if (name !== "length") return UNKNOWN;
  if (is(owner, "text")) return { kind: "amount", of: "length", text: owner };
  return is(owner, "list") ? { kind: "amount", of: "items", text: owner.text } : UNKNOWN;
}

function externalMember(owner: External, name: string, reader: Reader): Value {
  // `import * as shared` of the user's own file has that file's path as its module.
  if (path.isAbsolute(owner.module) && reader.modules.inputs.isFile(owner.module)) {
    const source = reader.modules.source(owner.module);
    return (exportOf(source, name, reader, new Set()) ?? { value: UNKNOWN }).value;
  }
  const member = { ...owner, steps: [...owner.steps, { name }] };
  return CONSTANTS.get(globalName(member) ?? "") ?? reader.simplify(member);
}

/** Such as `Number.parseInt`, for a global that has not been called. */
export function globalName({ module, steps }: External): string | undefined {
  if (steps.some(({ args }) => args) || !/^((node:)?process)?$/.test(module)) return undefined;
  return [...(module ? ["process"] : []), ...steps.map(({ name }) => name)].join(".");
}

export function isEnvironment(value: Value): boolean {
  if (is(value, "external") && value.module === "std-env")
    return value.steps.length === 1 && value.steps[0]?.name === "env";
  return (
    is(value, "external") &&
    /^(globalThis\.)?(process|Bun|import\.meta)\.env$/.test(globalName(value) ?? "")
  );
}

/** `PORT`, for `process.env.PORT`. */
export function variableReadBy(value: Value): string | undefined {
  if (!is(value, "external")) return undefined;
  const last = value.steps.at(-1);
  return !last?.args && isEnvironment({ ...value, steps: value.steps.slice(0, -1) })
    ? last?.name
    : undefined;
}
