// Turns the checker's types, and the tags that are written on them, into plain data.
import { ts } from "ts-morph";
import { errorAt } from "../../../support/diagnostics.js";
import { adding } from "../../../support/fixes.js";
import type { Check, Declared, Form, Property } from "../../model/tags/declared.js";
import { allOf, mapTags, withOneDefault, type Tags } from "../../model/tags/tag.js";
import { annotationsOf, type Annotations } from "./annotations.js";
import { readChecks } from "./checks.js";
import { readCollection } from "./collections.js";
import { readComputation } from "./computations.js";
import type { Context } from "./context.js";
import { itemTags } from "./item-tags.js";
import { literalValue, unbranded } from "./literals.js";
import { classParser, taggedParser } from "./parsers.js";
import { readPrimitive, unsupported } from "./primitives.js";
import { membersIn } from "./properties.js";
import { hidesSecret } from "./secrets.js";
import { itemSites, keySites, type Site } from "./sites.js";
import { ambientName, describeType, partsOf } from "./symbols.js";
import { readUnion } from "./unions.js";
import { describeUnresolved, findUnresolved } from "./unresolved.js";

const MAX_NESTING = 32;

const BUILT_INS = new Map<string | undefined, Form>([
  ["URL", { kind: "url" }],
  ["Date", { kind: "date" }],
  ["RegExp", { kind: "regexp" }],
  ["Uint8Array", { kind: "bytes" }],
  ["Buffer", { kind: "buffer" }],
]);

/** `sites` are where the type is written, and `own` the tags of the property that has it. */
export function readType(
  type: ts.Type,
  sites: readonly Site[],
  own: Tags,
  context: Context,
): Declared {
  const { reader } = context;
  const isIgnored = (tags: Tags): boolean =>
    (!!tags.ignore || tags.env?.value === "-") && !tags.default;
  const annotations = annotationsOf(isIgnored(own) ? [] : sites, reader);
  const tags = withOneDefault({
    ...mapTags(annotations.tags, (tag) => ({ ...tag, travelled: true })),
    ...own,
  });
  const has = (flag: ts.TypeFlags): boolean => partsOf(type).some(({ flags }) => flags & flag);
  const form =
    isIgnored(tags) && context.ancestors.length
      ? { kind: "ignored" as const }
      : readForm(type, sites, tags, annotations, context);
  if (form.kind === "unsupported" || form.kind === "anything") reader.unsure = true;
  const isOpaque = form.kind === "custom" || form.kind === "ignored" || !!annotations.memberParser;
  return {
    ...form,
    tags,
    checks: form.kind === "unsupported" ? [] : checksOf(type, form, annotations, own, context),
    hidesSecret: isOpaque && hidesSecret(type, reader),
    ...(form.kind === "custom" && { itemTags: itemTags(annotations, reader) }),
    description: annotations.description,
    nullable: has(ts.TypeFlags.Null),
    undefinable: has(ts.TypeFlags.VoidLike),
  };
}

function checksOf(
  type: ts.Type,
  form: Form,
  annotations: Annotations,
  own: Tags,
  context: Context,
): Check[] {
  const members = form.kind === "mixed" ? form.members : [form as Partial<Declared>];
  const placed = members.flatMap(({ checks = [] }) => checks);
  // The union has become one type, or a parser reads it whole.
  if (!placed.length && !context.reader.unsure)
    for (const { tag } of annotations.memberChecks)
      context.reader.diagnostics.push(
        errorAt(
          tag.at,
          `${tag.spelling} is on a member of a union in which it cannot be told from the others; put it on the property`,
        ),
      );
  const sites = [...annotations.checks, ...allOf(own.checkedBy).map((tag) => ({ tag }))];
  return [...(form.kind === "variants" ? placed : []), ...readChecks(sites, type, context)];
}

function readForm(
  type: ts.Type,
  sites: readonly Site[],
  tags: Tags,
  annotations: Annotations,
  context: Context,
): Form {
  const { reader, ancestors } = context;
  if (
    !tags.parser &&
    (ancestors.length > MAX_NESTING ||
      partsOf(type).some((part) => ancestors.some((level) => level.includes(part))))
  ) {
    return {
      kind: "unsupported",
      reason: "is recursive: its type contains itself; give it a @parser, or @ignore it",
      fixes: [adding("@ignore")],
    };
  }
  const unresolved = sites.map(({ node }) => findUnresolved(node, reader)).find(Boolean);
  if (unresolved) return describeUnresolved(unresolved, reader);
  if (tags.parser) return taggedParser(tags.parser, type, context);
  return readResolved(type, annotations, context);
}

/** Reads a type whose references are known to resolve. */
function readResolved(type: ts.Type, annotations: Annotations, outer: Context): Form {
  const parts = partsOf(type).filter(
    ({ flags }) => !(flags & (ts.TypeFlags.Null | ts.TypeFlags.VoidLike | ts.TypeFlags.Never)),
  );
  const [only] = parts;
  if (!only)
    return partsOf(type).some(({ flags }) => flags & ts.TypeFlags.Null)
      ? unsupported("null")
      : { kind: "never" };
  const objects = parts.filter((part) => unbranded(part).flags & ts.TypeFlags.StructuredType);
  const context = objects.length ? { ...outer, ancestors: [...outer.ancestors, objects] } : outer;
  const isLiteral = (part: ts.Type): boolean =>
    literalValue(part, outer.reader.checker) !== undefined;
  if (parts.length > 1 || isLiteral(only))
    return readUnion(
      type,
      parts.filter(isLiteral),
      parts.filter((part) => !isLiteral(part)),
      annotations,
      context,
    );
  return readSingle(only, annotations, context);
}

export function readSingle(type: ts.Type, annotations: Annotations, context: Context): Form {
  const { reader } = context;
  const { checker } = reader;
  const primitive = readPrimitive(unbranded(type), type.isIntersection(), checker);
  if (primitive) return primitive;
  const frozen =
    ambientName(type.aliasSymbol) === "Readonly" ? type.aliasTypeArguments?.[0] : undefined;
  const subject =
    frozen && ambientName(frozen.getSymbol()) && !checker.isArrayType(frozen) ? frozen : type;
  const name = ambientName(subject.getSymbol());
  return (
    BUILT_INS.get(name) ??
    readCollection(subject, name, annotations, context) ??
    classParser(type, context) ??
    readObject(type, annotations, context)
  );
}

function readObject(type: ts.Type, annotations: Annotations, context: Context): Form {
  const { reader } = context;
  const { checker, program } = reader;
  const name = (): string => describeType(type, checker);
  if (type.getCallSignatures().length || type.getConstructSignatures().length) {
    return {
      kind: "unsupported",
      reason: "is a function; give it a @parser, or @ignore it and pass it in the defaults option",
      fixes: [adding("@ignore")],
    };
  }
  if (type.isClass() || (type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class) {
    return {
      kind: "unsupported",
      reason: `is of the class ${name()}; give the class a static fromEnv(text) method, add a @parser, or @ignore it`,
      fixes: [adding("@ignore")],
    };
  }
  const isFromLibrary = ({ declarations }: ts.Symbol): boolean =>
    !!declarations?.some((each) => program.isSourceFileDefaultLibrary(each.getSourceFile()));
  if (!(type.flags & ts.TypeFlags.StructuredType) || type.getProperties().some(isFromLibrary))
    return unsupported(name());

  const properties = readProperties(type, annotations, context);
  if (properties.length) return { kind: "object", properties };
  const [index, ...others] = checker.getIndexInfosOfType(type);
  if (!index || others.length)
    return {
      kind: "unsupported",
      reason: `has the type ${name()}, which has no properties to read; add some, or @ignore it`,
      fixes: [adding("@ignore")],
    };
  const key = readType(index.keyType, keySites(annotations.terminals), {}, context);
  return {
    kind: "record",
    key,
    item: readType(index.type, itemSites(annotations.terminals, reader), {}, context),
  };
}

export function readProperties(
  type: ts.Type,
  annotations: Annotations,
  context: Context,
): Property[] {
  const { reader } = context;
  const properties = membersIn(type, annotations, reader).map(
    ({ symbol, tags, sites, description, declaredIn, at = context.at }) => {
      const declared = readType(reader.checker.getTypeOfSymbol(symbol), sites, tags, {
        ...context,
        at,
      });
      const optional = !!(symbol.flags & ts.SymbolFlags.Optional);
      const property = {
        key: symbol.name,
        at,
        optional,
        declaredIn,
        type: { ...declared, description: description || declared.description },
      };
      return { symbol, property };
    },
  );
  const computed = properties.flatMap(({ property }) =>
    property.type.tags.defaultFrom ? property.key : [],
  );
  return properties.map(({ symbol, property }) => {
    const tag = property.type.tags.defaultFrom;
    const computedBy =
      tag &&
      readComputation(
        tag,
        {
          type: reader.checker.getTypeOfSymbol(symbol),
          holder: type,
          unready: computed.slice(computed.indexOf(property.key)),
        },
        context,
      );
    return computedBy ? { ...property, computedBy } : property;
  });
}
