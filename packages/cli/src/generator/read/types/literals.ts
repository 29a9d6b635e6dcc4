import { ts } from "ts-morph";
import { compareText } from "../../../support/diagnostics.js";
import type { Literal } from "../../../support/runtime.js";
import type { LiteralForm } from "../../model/tags/declared.js";
import type { Reader } from "../comments/reader.js";
import type { Site } from "./sites.js";
import { declarationsOf } from "./symbols.js";

/** The primitive under a brand such as `string & { brand: "token" }`, or the type itself. */
export function unbranded(type: ts.Type): ts.Type {
  const isPrimitive = ({ flags }: ts.Type): boolean =>
    !!(
      flags &
      (ts.TypeFlags.StringLike |
        ts.TypeFlags.NumberLike |
        ts.TypeFlags.BigIntLike |
        ts.TypeFlags.BooleanLike)
    );
  return (type.isIntersection() && type.types.find(isPrimitive)) || type;
}

export function literalValue(branded: ts.Type, checker: ts.TypeChecker): Literal | undefined {
  const type = unbranded(branded);
  if (type.flags & ts.TypeFlags.BooleanLiteral)
    return checker.isTypeAssignableTo(type, checker.getTrueType());
  if (!type.isLiteral()) return undefined;
  const { value } = type;
  return typeof value === "object"
    ? BigInt((value.negative ? "-" : "") + value.base10Value)
    : value;
}

/** Literal types, in the order of the source. The checker's order depends on what it saw first. */
export function readLiterals(
  types: readonly ts.Type[],
  terminals: readonly Site[],
  reader: Reader,
): LiteralForm {
  const written = writtenOrder(terminals, reader);
  const members = types
    .map((type) => {
      const value = literalValue(type, reader.checker) as Literal;
      const member = type.flags & ts.TypeFlags.EnumLiteral ? enumMemberOf(type) : undefined;
      return { value, member, rank: written.get(value) ?? written.size + (member?.pos ?? 0) };
    })
    .sort((a, b) => a.rank - b.rank || compareLiterals(a.value, b.value));
  const names = members.flatMap(({ value, member }) =>
    typeof value === "number" && member ? namesOf(member, reader) : [],
  );
  return {
    kind: "literal",
    values: [...new Set(members.map(({ value }) => value))],
    names,
    branded: types.some((type) => type.isIntersection()),
    isEnum: members.some(({ member }) => member),
  };
}

/** The type of a one-member enum has the enum's symbol, not the member's. */
function enumMemberOf({ symbol }: ts.Type): ts.EnumMember | undefined {
  const declaration = symbol.valueDeclaration;
  if (declaration && ts.isEnumDeclaration(declaration)) return declaration.members[0];
  return declaration && ts.isEnumMember(declaration) ? declaration : undefined;
}

/** Every name that an enum gives to one member's value. */
function namesOf(member: ts.EnumMember, { checker }: Reader): [string, number][] {
  const value = checker.getConstantValue(member) as number;
  return member.parent.members
    .filter((other) => checker.getConstantValue(other) === value)
    .map(({ name }) => [(name as ts.Identifier).text, value]);
}

export function writtenOrder(
  terminals: readonly Site[],
  { checker }: Reader,
): Map<Literal, number> {
  const types = terminals.flatMap(({ node }): readonly ts.Type[] => {
    if (ts.isLiteralTypeNode(node)) return [checker.getTypeAtLocation(node)];
    const constant =
      ts.isTypeQueryNode(node) &&
      declarationsOf(node, checker).length &&
      checker.getTypeAtLocation(node);
    return constant && checker.isTupleType(constant)
      ? checker.getTypeArguments(constant as ts.TypeReference)
      : [];
  });
  const values = new Set(types.flatMap((type) => literalValue(type, checker) ?? []));
  return new Map([...values].map((value, index) => [value, index]));
}

function compareLiterals(a: Literal, b: Literal): number {
  if (typeof a !== typeof b) return compareText(typeof a, typeof b);
  return a < b ? -1 : a > b ? 1 : 0;
}
