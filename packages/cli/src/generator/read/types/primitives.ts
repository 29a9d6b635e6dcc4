import { ts } from "ts-morph";
import { adding } from "../../../support/fixes.js";
import type { Form, TemplatePart } from "../../model/tags/declared.js";
import { describeType } from "./symbols.js";

const PRIMITIVES = [
  [ts.TypeFlags.String, "string"],
  [ts.TypeFlags.Number, "number"],
  [ts.TypeFlags.BigInt, "bigint"],
] as const;

function primitiveName({ flags }: ts.Type): "string" | "number" | "bigint" | undefined {
  return PRIMITIVES.find(([flag]) => flags & flag)?.[1];
}

/** Reads any type that is not an object, a literal or a union. */
export function readPrimitive(
  type: ts.Type,
  branded: boolean,
  checker: ts.TypeChecker,
): Form | undefined {
  const kind = primitiveName(type);
  if (kind) return { kind, branded };
  if (type.flags & ts.TypeFlags.Any) return { kind: "anything", name: "any" };
  if (type.flags & ts.TypeFlags.Unknown) return { kind: "anything", name: "unknown" };
  if (type.flags & ts.TypeFlags.Enum)
    return {
      kind: "unsupported",
      reason:
        "is an enum with computed members; give each member a literal value, or add a @parser",
    };
  if (type.flags & ts.TypeFlags.TemplateLiteral)
    return readTemplate(type as ts.TemplateLiteralType, checker);
  return type.flags & ts.TypeFlags.StructuredType
    ? undefined
    : unsupported(describeType(type, checker));
}

function readTemplate(type: ts.TemplateLiteralType, checker: ts.TypeChecker): Form {
  const parts: TemplatePart[] = [type.texts[0] ?? ""];
  for (const [index, filling] of type.types.entries()) {
    const hole = primitiveName(filling);
    if (!hole) return unsupported(describeType(type, checker));
    parts.push({ hole }, type.texts[index + 1] ?? "");
  }
  return { kind: "template", templates: [parts.filter(Boolean)] };
}

export function unsupported(name: string): Form {
  return {
    kind: "unsupported",
    reason: `has the type ${name}, which envgen cannot load; give it a @parser, or @ignore it`,
    fixes: [adding("@ignore")],
  };
}
