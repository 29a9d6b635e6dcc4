// The parser for the text of one variable.
import { LENGTH, withBounds } from "./bounds.js";
import { buildCollection } from "./collections.js";
import type { Declared, LiteralForm } from "./declared.js";
import { array, call, options, use, type Expression } from "./expression.js";
import { formatParser, PLAIN } from "./formats.js";
import { buildObject } from "./groups.js";
import { isRefused, refuse, type Setting } from "./context.js";
import type { TagSheet } from "./pending-tags.js";
import { TAGS } from "./tags.js";

const NEEDS_JSON = "add @format json to read it as JSON, or a @parser";

export function buildValue(type: Declared, sheet: TagSheet, setting: Setting): Expression {
  const isJson =
    type.kind !== "custom" && sheet.peek("format")?.value === "json" && sheet.take("format");
  const inner = buildPresent(type, sheet, isJson ? { ...setting, inJson: true } : setting);
  if (isRefused(inner)) {
    sheet.excuse(() => true);
    return inner;
  }
  const value = isJson ? call("json", inner) : inner;
  return type.nullable ? call("nullable", value) : value;
}

/** The parser of a type, `null` aside. */
function buildPresent(type: Declared, sheet: TagSheet, setting: Setting): Expression {
  switch (type.kind) {
    case "unsupported":
      return refuse(setting, type.reason, type.at);
    case "never":
    case "ignored":
      return refuse(setting, "has items that cannot hold a value; change its type, or @ignore it");
    case "anything":
      return setting.inJson
        ? call("anything")
        : refuse(
            setting,
            `has the type ${type.name}, which cannot be checked; declare its real type, or add @format json, a @parser or @ignore`,
          );
    case "object":
    case "variants":
      return setting.inJson
        ? buildObject(type, sheet, setting)
        : refuse(setting, `holds objects where no variable can name them; ${NEEDS_JSON}`);
    case "custom":
      return buildCustom(type, sheet);
    case "mixed":
      return buildMixed(type.members, sheet, setting);
    case "list":
    case "set":
    case "tuple":
    case "record":
    case "map":
      return withBounds(buildCollection(type, sheet, setting), sheet, LENGTH);
    default:
      return isNarrowed(type) ? call("narrow", buildScalar(type, sheet)) : buildScalar(type, sheet);
  }
}

function isNarrowed(type: Declared): boolean {
  return type.kind === "template" || ("branded" in type && type.branded);
}

function buildScalar(type: Declared, sheet: TagSheet): Expression {
  if (type.kind === "literal") return buildLiteral(type);
  if (type.kind === "template") {
    const templates = type.templates.map((parts) =>
      array(parts.map((part) => (typeof part === "string" ? part : (options(part) as Expression)))),
    );
    return withBounds(call("template", ...templates), sheet, LENGTH, true);
  }
  const formatted = formatParser(sheet.peek("format")?.value ?? "", type.kind);
  if (formatted) sheet.take("format");
  const parser = (formatted ?? PLAIN[type.kind]) as Expression;
  if (type.kind === "string") return withBounds(parser, sheet, LENGTH, true);
  return type.kind === "number" || type.kind === "bigint"
    ? withBounds(parser, sheet, parser)
    : parser;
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

function buildCustom(
  { label, parser, underlying }: Declared & { kind: "custom" },
  sheet: TagSheet,
): Expression {
  sheet.take("parser");
  const text = underlying === "number" ? undefined : underlying;
  const custom = call(
    parser.style === "schema" ? "standard" : "custom",
    label,
    { kind: "parser", parser },
    text,
  );
  const bounded = underlying
    ? withBounds(custom, sheet, text ? LENGTH : use("number"), text === "string")
    : custom;
  // The parser replaces what the type's own tags say about its text.
  sheet.excuse(({ name, travelled }) => !!travelled && !!TAGS[name].ofValue);
  return bounded;
}

function buildMixed(members: readonly Declared[], sheet: TagSheet, setting: Setting): Expression {
  const primitives = members.filter(({ kind }) =>
    /^(literal|number|bigint|boolean|template|string)$/.test(kind),
  );
  const others = members.filter((member) => !primitives.includes(member));
  const part = (some: readonly Declared[]): Expression =>
    some.length > 1
      ? buildMixed(some, sheet, setting)
      : buildPresent(some[0] as Declared, sheet, setting);
  if (!others.length) {
    const union = call("either", ...primitives.map((member) => buildScalar(member, sheet)));
    return primitives.some(
      (member) => isNarrowed(member) || (member.kind === "literal" && member.isEnum),
    )
      ? call("narrow", union)
      : union;
  }
  const lists = others.filter(({ kind }) => kind === "list" || kind === "tuple");
  if (setting.inJson && lists.length === 1)
    return call("orList", part(members.filter((member) => member !== lists[0])), part(lists));
  if (others.length > 1 || (!setting.inJson && primitives.some(({ kind }) => kind === "string"))) {
    return refuse(
      setting,
      `is a union whose members cannot be told apart by their text; ${setting.inJson ? "add a @parser" : NEEDS_JSON}`,
    );
  }
  return others[0]?.kind === "custom"
    ? call("anyOf", part(primitives), part(others))
    : call("orElse", part(primitives), part(others));
}
