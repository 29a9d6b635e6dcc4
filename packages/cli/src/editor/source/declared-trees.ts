// Changed copies of a declared type, for trying a tag on one of its properties.
import {
  isObjectLike,
  type Declared,
  type DeclaredConfig,
  type Property,
} from "../../generator/model/tags/declared.js";
import { possibleValues } from "../../generator/model/tags/discriminant.js";
import type { Position } from "../../support/diagnostics.js";
import { isSamePlace } from "../answers/ranges.js";

export function isDeclaredAt(
  { at, twins = [] }: { at: Position; twins?: readonly Position[] | undefined },
  name: Position,
): boolean {
  return [at, ...twins].some((each) => isSamePlace(each, name));
}

/** Replaces the properties of the nearest objects in a type: its own, or those of its items. */
export function mapProperties(
  type: Declared,
  change: (property: Property) => Property[],
): Declared {
  const inner = (part: Declared): Declared => mapProperties(part, change);
  switch (type.kind) {
    case "object":
      return { ...type, properties: type.properties.flatMap(change) };
    case "variants":
      return { ...type, members: type.members.map((member) => member.flatMap(change)) };
    case "mixed":
      return { ...type, members: type.members.map(inner) };
    case "tuple":
      return { ...type, items: type.items.map(inner) };
    default:
      return "item" in type ? { ...type, item: inner(type.item) } : type;
  }
}

/** A type with only the properties that lead to the one at `name`. Undefined if none does. */
export function cutTo(type: Declared, name: Position): Declared | undefined {
  let isFound = false as boolean;
  const cut = mapProperties(type, (property) => {
    const inner = isSamePlace(property.at, name) ? property.type : cutTo(property.type, name);
    isFound ||= !!inner;
    if (inner) return [{ ...property, type: inner }];
    return possibleValues(property) && !isPlainObject(type) ? [property] : [];
  });
  return isFound ? cut : undefined;
}

/** Any other type may be a union or hold one, which needs its discriminant. */
function isPlainObject({ kind }: Declared): boolean {
  return kind === "object";
}

export function emptied(type: Declared): Declared {
  return isPlainObject(type) ? mapProperties(type, () => []) : type;
}

/** A config round a type that is in none. For the type's own comment, its one property stands at `name`. */
export function standIn(type: Declared, name: Position, isOwnComment: boolean): DeclaredConfig {
  const nowhere = { ...name, file: "" };
  const property = { key: "value", at: isOwnComment ? name : nowhere, optional: true, type };
  const plain = { tags: {}, description: "", nullable: false, undefinable: false };
  const holder: Declared = { ...plain, kind: "object", properties: [property] };
  const root = isObjectLike(type) && !isOwnComment ? type : holder;
  return {
    name: "Config",
    exportName: "Config",
    source: name.file,
    at: nowhere,
    byFlag: false,
    type: root,
  };
}
