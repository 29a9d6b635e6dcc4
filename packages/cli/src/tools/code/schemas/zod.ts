// An environment's schema that is a zod object.
import type { ts } from "ts-morph";
import { is, optionOf, type Known, type Value } from "../evaluate/values.js";
import { fed, type Fed } from "./input.js";
import { allMembers } from "./alternatives.js";
import type { Schema } from "./schema.js";
import { objectOf, type ZodObject } from "./zod-object.js";
import { zodValidator } from "./zod-validator.js";

export function zodSchema(value: Value, node: ts.Node): Schema | undefined {
  const object = objectOf(value);
  if (!object) return undefined;
  return { library: "zod", node, ...entriesOf(object, object.input, []) };
}

function entriesOf(object: ZodObject, input: Known | undefined, groups: readonly string[]): Fed {
  const { members, omissions } = allMembers(object);
  const own = fed(
    members.map(([key, member]) => ({
      key,
      groups,
      member,
      validator: zodValidator(member, true),
    })),
    input,
  );
  // An object in the schema that is given an object of reads is a group.
  const parts = own.entries.map((entry): Fed => {
    const { key, member } = entry;
    const [inner, given] = [objectOf(member.value), optionOf(input?.value, key)];
    const isGroup =
      inner?.members.size &&
      !inner.omissions.length &&
      !inner.gaps.length &&
      !member.suffix &&
      given &&
      is(given.value, "fields");
    return isGroup
      ? entriesOf(inner, given, [...groups, key])
      : { entries: [entry], omissions: [] };
  });
  return {
    entries: parts.flatMap(({ entries }) => entries),
    omissions: [...omissions, ...[object, own, ...parts].flatMap(({ omissions }) => omissions)],
  };
}
