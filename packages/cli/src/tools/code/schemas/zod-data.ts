// The members of a zod schema that are plain data: an object's `shape`, an enum's `options` and `enum`.
import { isArray, type External, type Value } from "../evaluate/values.js";
import { argumentOf, chainOf } from "./zod-chain.js";
import { objectOf } from "./zod-object.js";

export function simplifyZod(external: External): Value {
  const name = external.steps.at(-1)?.name;
  const owner: External = { ...external, steps: external.steps.slice(0, -1) };
  const object = name === "shape" ? objectOf(owner) : undefined;
  if (object) return { kind: "fields", members: object.members, gaps: object.gaps };
  const [first, ...others] = chainOf(owner) ?? [];
  const choices = first?.name === "enum" ? argumentOf(first) : undefined;
  if (!isArray(choices)) return external;
  if (name === "options" && !others.length) return choices;
  // `schema.enum.debug` is "debug".
  const isMember = others.length === 1 && others[0]?.name === "enum" && choices.includes(name);
  return isMember ? name : external;
}
