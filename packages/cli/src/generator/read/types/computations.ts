// Finds the constant or function that `@defaultFrom` names, and checks that it fits.
import { ts } from "ts-morph";
import type { Parser } from "../../model/tags/declared.js";
import type { Tag } from "../../model/tags/tag.js";
import type { Context } from "./context.js";
import { describeType, partsOf } from "./symbols.js";
import { keysIn } from "./takes.js";
import { bestOf, readTaggedCode, soleParameter, type Judgement } from "./user-code.js";

export interface ComputedProperty {
  readonly type: ts.Type;
  readonly holder: ts.Type;
  /** The holder's keys that have no value yet: the property's own, and the computed ones after it. */
  readonly unready: readonly string[];
}

export function readComputation(
  tag: Tag,
  property: ComputedProperty,
  context: Context,
): Parser | undefined {
  const { checker } = context.reader;
  return readTaggedCode(tag, context, (code) => {
    if (fits(code, property.type, checker)) {
      const mayBeCalled =
        property.type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown) &&
        code.getCallSignatures().length;
      if (!mayBeCalled) return { style: "constant", ...absenceOf(code) };
    }
    const judgements = code
      .getCallSignatures()
      .map((signature) => judgeFunction(signature, property, checker));
    return bestOf(judgements) ?? { problem: `is ${mismatch(code, property.type, checker)}` };
  });
}

function judgeFunction(
  signature: ts.Signature,
  property: ComputedProperty,
  checker: ts.TypeChecker,
): Judgement {
  const parameter = soleParameter(signature, checker);
  if (parameter === false)
    return { problem: "must take one argument, the object that holds the property" };
  const problem = parameter && holderProblem(parameter, property, checker);
  if (problem) return { problem };
  const result = signature.getReturnType();
  if (!signature.typeParameters && !fits(result, property.type, checker))
    return { problem: `returns ${mismatch(result, property.type, checker)}` };
  const keys = keysIn(property.holder, checker)?.filter((key) => !property.unready.includes(key));
  return {
    style: parameter ? "computation" : "call",
    ...absenceOf(result),
    ...(keys && { object: { parameter, keys } }),
  };
}

function absenceOf(result: ts.Type): Pick<Parser, "mayBeUndefined"> {
  const { Any, Unknown, VoidLike } = ts.TypeFlags;
  const mayBeUndefined = partsOf(result).some(({ flags }) => flags & (Any | Unknown | VoidLike));
  return mayBeUndefined ? { mayBeUndefined } : {};
}

function holderProblem(
  parameter: ts.Type,
  { holder, unready }: ComputedProperty,
  checker: ts.TypeChecker,
): string | undefined {
  if (!checker.isTypeAssignableTo(holder, parameter))
    return `takes ${describeType(parameter, checker)}, but is given the object that holds the property, ${describeType(holder, checker)}; change one of the two types`;
  const needs = partsOf(parameter)
    .filter((part) => checker.isTypeAssignableTo(holder, part))
    .map((part) =>
      unready.filter(
        (key) =>
          ((part.getProperty(key)?.flags ?? ts.SymbolFlags.Optional) & ts.SymbolFlags.Optional) ===
          0,
      ),
    );
  const [keys] = needs;
  if (!keys || needs.some(({ length }) => !length)) return undefined;
  const omitted = `Omit<${describeType(parameter, checker)}, ${keys.map((key) => JSON.stringify(key)).join(" | ")}>`;
  return `takes an object with ${keys.join(", ")}, which ${keys.length > 1 ? "are" : "is"} not yet computed when it runs; make it take ${omitted}, or declare the properties in another order`;
}

/** `undefined` means no default, so it always fits. */
function fits(result: ts.Type, declared: ts.Type, checker: ts.TypeChecker): boolean {
  return partsOf(result).every(
    (part) => part.flags & ts.TypeFlags.Undefined || checker.isTypeAssignableTo(part, declared),
  );
}

function mismatch(result: ts.Type, declared: ts.Type, checker: ts.TypeChecker): string {
  return `${describeType(result, checker)}, not ${describeType(declared, checker)}; change one of the two types`;
}
