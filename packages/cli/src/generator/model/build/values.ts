// The parser for the text of one variable.
import { adding } from "../../../support/fixes.js";
import type { Declared, LiteralForm } from "../tags/declared.js";
import { withLength, withPattern, withRange } from "./bounds.js";
import { buildCollection } from "./collections.js";
import { AS_JSON, isRefused, refuse, type FieldContext } from "./context.js";
import { buildCustom } from "./custom.js";
import { array, call, options, type Expression } from "./expression.js";
import { formatParser, PLAIN } from "./formats.js";
import { buildObject } from "./groups.js";
import type { PendingTags } from "./pending-tags.js";
import { withChecks } from "./rules.js";

const NEEDS_JSON = "add @format json to read it as JSON, or a @parser";

export function buildValue(
  type: Declared,
  pending: PendingTags,
  context: FieldContext,
): Expression {
  const isJson =
    type.kind !== "custom" && pending.peek("format")?.value === "json" && pending.take("format");
  const inner = buildPresent(type, pending, isJson ? { ...context, inJson: true } : context);
  if (isRefused(inner)) {
    pending.excuse(() => true);
    return inner;
  }
  const value = isJson ? call("json", inner) : inner;
  return type.nullable ? call("nullable", value) : value;
}

/** The parser of a type, `null` aside. */
function buildPresent(type: Declared, pending: PendingTags, context: FieldContext): Expression {
  switch (type.kind) {
    case "unsupported":
      return refuse(context, type.reason, type);
    case "never":
    case "ignored":
      return refuse(context, "has items that cannot hold a value; change its type, or @ignore it");
    case "anything":
      return context.inJson
        ? call("anything")
        : refuse(
            context,
            `has the type ${type.name}, which cannot be checked; declare its real type, or add @format json, a @parser or @ignore`,
            { fixes: [...AS_JSON.fixes, adding("@ignore")] },
          );
    case "object":
    case "variants":
      return context.inJson
        ? buildObject(type, pending, context)
        : refuse(context, `holds objects where no variable can name them; ${NEEDS_JSON}`, AS_JSON);
    case "custom":
      return buildCustom(type, pending, context);
    case "mixed":
      return buildMixed(type.members, pending, context);
    case "list":
    case "set":
    case "tuple":
    case "record":
    case "map":
      return withLength(buildCollection(type, pending, context), pending);
    default:
      return isNarrowed(type)
        ? call("narrow", buildScalar(type, pending))
        : buildScalar(type, pending);
  }
}

function isNarrowed(type: Declared): boolean {
  return type.kind === "template" || ("branded" in type && type.branded);
}

function buildScalar(type: Declared, pending: PendingTags): Expression {
  if (type.kind === "literal") return buildLiteral(type);
  if (type.kind === "template") {
    const templates = type.templates.map((parts) =>
      array(parts.map((part) => (typeof part === "string" ? part : (options(part) as Expression)))),
    );
    return withLength(call("template", ...templates), pending, true);
  }
  const formatted = formatParser(pending.peek("format")?.value ?? "", type.kind);
  if (formatted) pending.take("format");
  const parser = (formatted ?? PLAIN[type.kind]) as Expression;
  if (type.kind === "string") return withLength(parser, pending, true);
  if (type.kind === "url") return withPattern(parser, pending);
  return type.kind === "number" || type.kind === "bigint" ? withRange(parser, pending) : parser;
}

function buildLiteral({ values, names }: LiteralForm): Expression {
  const areWords =
    values.every((value) => typeof value === "string" && value && value === value.trim()) &&
    new Set(values.map((value) => `${value}`.toLowerCase())).size === values.length;
  return call(
    areWords ? "oneOf" : "literals",
    array(values),
    names.length ? { kind: "object", entries: names } : undefined,
  );
}

function buildMixed(
  members: readonly Declared[],
  pending: PendingTags,
  context: FieldContext,
): Expression {
  const primitives = members.filter(({ kind }) =>
    /^(literal|number|bigint|boolean|template|string)$/.test(kind),
  );
  const others = members.filter((member) => !primitives.includes(member));
  const part = (some: readonly Declared[]): Expression =>
    some.length > 1
      ? buildMixed(some, pending, context)
      : withChecks(buildPresent(some[0] as Declared, pending, context), some[0] as Declared);
  if (!others.length) {
    const union = call(
      "either",
      ...primitives.map((member) => withChecks(buildScalar(member, pending), member)),
    );
    return primitives.some(
      (member) => isNarrowed(member) || (member.kind === "literal" && member.isEnum),
    )
      ? call("narrow", union)
      : union;
  }
  const lists = others.filter(({ kind }) => kind === "list" || kind === "tuple");
  if (context.inJson && lists.length === 1)
    return call("orList", part(members.filter((member) => member !== lists[0])), part(lists));
  if (others.length > 1 || (!context.inJson && primitives.some(({ kind }) => kind === "string"))) {
    return refuse(
      context,
      `is a union whose members cannot be told apart by their text; ${context.inJson ? "add a @parser" : NEEDS_JSON}`,
      context.inJson ? {} : AS_JSON,
    );
  }
  return others[0]?.kind === "custom"
    ? call("anyOf", part(primitives), part(others))
    : call("orElse", part(primitives), part(others));
}
