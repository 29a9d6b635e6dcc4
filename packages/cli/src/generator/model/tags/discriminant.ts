import { errorAt, type Diagnostic } from "../../../support/diagnostics.js";
import { misplacement, removing } from "../../../support/fixes.js";
import type { Literal } from "../../../support/runtime.js";
import type { Declared, Form, Property } from "./declared.js";
import { joinTags, mapTags } from "./tag.js";

type Member = readonly Property[];

export interface Discriminant {
  /** One property that takes the values of every member. */
  readonly property: Property;
  /** For each value, the members that have it, less the discriminant. */
  readonly branches: readonly (readonly [Literal, readonly Member[]])[];
  /** The members in which it may be absent. */
  readonly otherwise: readonly Member[];
}

/** The first literal property that tells the members apart, best if no two of them share a value. */
export function discriminantOf(
  members: readonly Member[],
  diagnostics: Diagnostic[],
): Discriminant | undefined {
  const candidates = (members[0] ?? []).flatMap(({ key }) => {
    const properties = members.map((member) => member.find((property) => property.key === key));
    const choices = properties.map((property) => property && possibleValues(property));
    if (choices.includes(undefined)) return [];
    const owners = (value: Literal | undefined): Member[] =>
      members
        .filter((_, index) => choices[index]?.includes(value))
        .map((member) => member.filter((property) => property.key !== key));
    const values = [...new Set(choices.flat())];
    const sizes = values.map((value) => owners(value).length);
    if (sizes.includes(members.length)) return [];
    return {
      properties: properties as Property[],
      values,
      owners,
      isExact: sizes.every((size) => size === 1),
    };
  });
  const best = candidates.find(({ isExact }) => isExact) ?? candidates[0];
  if (!best) return undefined;
  const values = best.values.filter((value) => value !== undefined);
  return {
    property: merged(best.properties, values, diagnostics),
    branches: values.map((value) => [value, best.owners(value)]),
    otherwise: best.owners(undefined),
  };
}

/** The values that a property can have, if they are few. */
export function possibleValues({ type, optional }: Property): (Literal | undefined)[] | undefined {
  const values =
    type.kind === "literal"
      ? type.values
      : type.kind === "boolean"
        ? [true, false]
        : type.kind === "never"
          ? []
          : undefined;
  if (!values || type.nullable) return undefined;
  return optional || type.undefinable ? [...values, undefined] : [...values];
}

function merged(
  properties: readonly Property[],
  values: readonly Literal[],
  diagnostics: Diagnostic[],
): Property {
  const [first] = properties as [Property];
  const types = properties.map(({ type }) => type);
  const literals = types.filter((type) => type.kind === "literal");
  const tags = mapTags(joinTags(types.map((type) => type.tags)), ({ rival, ...tag }) => {
    if (!rival) return tag;
    const message = `${tag.spelling} on ${first.key} differs between the members of its union; write it on one of them`;
    diagnostics.push({
      ...errorAt(rival.at, message, removing(rival)),
      related: { message: "the other one is here", at: tag.at },
    });
    return tag;
  });
  for (const tag of [tags.defaultFrom, tags.checkedBy].filter((each) => each !== undefined))
    diagnostics.push(
      misplacement(
        [tag],
        `${tag.spelling} does not apply to ${first.key}, which chooses its union's member before any code runs; ${tag.name === "checkedBy" ? "put it on the union" : "write @default or @defaultWhen"}`,
      ),
    );
  const form: Form =
    values.length === 2 && values.every((value) => typeof value === "boolean")
      ? { kind: "boolean" }
      : {
          kind: "literal",
          values,
          names: literals.flatMap(({ names }) => names),
          branded: false,
          isEnum: literals.some(({ isEnum }) => isEnum),
        };
  const type: Declared = {
    ...form,
    tags,
    description: types.find(({ description }) => description)?.description ?? "",
    nullable: false,
    undefinable: types.some(({ undefinable }) => undefinable),
  };
  const twins = properties.slice(1).map(({ at }) => at);
  return { ...first, twins, optional: properties.some(({ optional }) => optional), type };
}
