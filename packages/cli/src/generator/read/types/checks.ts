// Finds the functions that `@checkedBy` names, and checks that they fit.
import { ts } from "ts-morph";
import type { Check } from "../../model/tags/declared.js";
import type { Tag } from "../../model/tags/tag.js";
import type { Context } from "./context.js";
import { describeType, partsOf } from "./symbols.js";
import { keysIn } from "./takes.js";
import {
  bestOf,
  propertyType,
  readTaggedCode,
  soleParameter,
  type Judgement,
} from "./user-code.js";

/** A `@checkedBy`, with the type declaration that it stands on. */
export interface CheckSite {
  readonly tag: Tag;
  readonly owner?: ts.Node;
}

export function readChecks(sites: readonly CheckSite[], type: ts.Type, context: Context): Check[] {
  // A base that is reached along two ways is checked once.
  const unique = new Map(sites.map(({ tag }) => [`${tag.at.file} ${tag.at.start}`, tag]));
  return [...unique.values()].flatMap((tag) => {
    const code = readTaggedCode(tag, context, (check) =>
      judge(check, type.getNonNullableType(), context.reader.checker),
    );
    return code ? { code } : [];
  });
}

/** The checks, among those on a union's members, that stand on this member's type. */
export function sitesFor(
  member: ts.Type,
  sites: readonly CheckSite[],
  checker: ts.TypeChecker,
): CheckSite[] {
  return sites.filter(({ owner }) => {
    const declared = owner && checker.getTypeAtLocation(owner);
    const symbol = declared?.aliasSymbol ?? declared?.getSymbol();
    // An instance of a generic type is not assignable to the type as it is declared.
    return (
      !!declared &&
      (checker.isTypeAssignableTo(member, declared) ||
        (!!symbol && symbol === (member.aliasSymbol ?? member.getSymbol())))
    );
  });
}

function judge(check: ts.Type, value: ts.Type, checker: ts.TypeChecker): Judgement {
  if (check.flags & ts.TypeFlags.Any) return { style: "check" };
  const judgements = check.getCallSignatures().map((signature): Judgement => {
    const parameter = soleParameter(signature, checker);
    if (parameter === false) return { problem: "must take one argument, the loaded value" };
    if (parameter && !checker.isTypeAssignableTo(value, parameter))
      return {
        problem: `takes ${describeType(parameter, checker)}, but is given ${describeType(value, checker)}; change one of the two types`,
      };
    const result = signature.getReturnType();
    if (!signature.typeParameters && !isCheckResult(result, checker))
      return {
        problem: `returns ${describeType(result, checker)}; a check is synchronous, and returns nothing, a message, or a list of messages and { path, message }`,
      };
    const keys = keysIn(value, checker);
    return { style: parameter ? "check" : "call", ...(keys && { object: { parameter, keys } }) };
  });
  return bestOf(judgements) ?? { problem: "is not a function" };
}

function isCheckResult(type: ts.Type, checker: ts.TypeChecker, isItem = false): boolean {
  const { Any, Never, Null, VoidLike } = ts.TypeFlags;
  const isText = (text: ts.Type | undefined): boolean =>
    !!text && checker.isTypeAssignableTo(text, checker.getStringType());
  return partsOf(type).every((part) => {
    if (part.flags & (Any | Never | Null | VoidLike) || isText(part)) return true;
    const item = checker.isArrayLikeType(part) && part.getNumberIndexType();
    if (item) return !isItem && isCheckResult(item, checker, true);
    const path = propertyType(part, ["path"], checker)?.getNonNullableType();
    return isText(propertyType(part, ["message"], checker)) && (!path || isText(path));
  });
}
