// Finds the user's parser for a type, and checks that it fits.
import { ts } from "ts-morph";
import { warningAt, type Fix } from "../../../support/diagnostics.js";
import { QUOTE } from "../../../support/fixes.js";
import type { Form, Parser, Underlying } from "../../model/tags/declared.js";
import type { Tag } from "../../model/tags/tag.js";
import type { Context } from "./context.js";
import { exportFixes, importOf } from "./imports.js";
import { unbranded } from "./literals.js";
import { isYup, mayCoerce, YUP_PROBLEM } from "./schema-libraries.js";
import { ambientName, describeType, partsOf } from "./symbols.js";
import {
  isDottedName,
  localName,
  NOT_IN_SCOPE,
  propertyType,
  resolveTagged,
  type Candidate,
} from "./user-code.js";

/** The parser that a `@parser` tag names. `parts` narrows it to some members of a union. */
export function taggedParser(
  tag: Tag,
  type: ts.Type,
  context: Context,
  parts = partsOf(type),
): Form {
  const { value: title, at } = tag;
  const fail = (reason: string): Form => ({ kind: "unsupported", reason, at });
  if (tag.rival)
    return fail(
      `is made of types with different parsers, ${title} and ${tag.rival.value}; give it a @parser of its own`,
    );
  if (!isDottedName(title))
    return fail(
      `needs the name of a function or schema after ${tag.spelling}, as in @parser parseValue`,
    );
  const candidate = resolveTagged(tag, context.reader);
  if (!candidate) return fail(`has the parser ${title}, which ${NOT_IN_SCOPE}`);
  const form = readParser({ ...candidate, isQuoted: tag.quoted }, type, parts, context);
  return form.kind === "custom" ? { ...form, tag } : form;
}

/** The `static fromEnv` or `static parse` of a class. */
export function classParser(type: ts.Type, context: Context): Form | undefined {
  const { checker } = context.reader;
  const symbol = type.getSymbol();
  if (!symbol || !(symbol.flags & ts.SymbolFlags.Class)) return undefined;
  const isPublic = (name: string): boolean => {
    const declaration = checker.getTypeOfSymbol(symbol).getProperty(name)?.valueDeclaration;
    return (
      !!declaration &&
      !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier)
    );
  };
  const method = ["fromEnv", "parse"].find(isPublic);
  if (!method) return undefined;
  return readParser(
    { symbol, members: [method], title: `${localName(symbol)}.${method}`, at: context.at },
    type,
    [type],
    context,
  );
}

function readParser(
  { symbol, members, title, at, isQuoted }: Candidate & { isQuoted?: boolean },
  type: ts.Type,
  parts: readonly ts.Type[],
  context: Context,
): Form {
  const { checker } = context.reader;
  const fail = (reason: string, fixes: Fix[] = []): Form => ({
    kind: "unsupported",
    reason: `has the parser ${title}, which ${reason}`,
    at,
    fixes,
  });
  const value = propertyType(checker.getTypeOfSymbol(symbol), members, checker);
  if (!value) return fail("does not exist");
  const standard = propertyType(value, ["~standard"], checker);
  const problem = standard
    ? schemaProblem(value, symbol, type, checker)
    : functionProblem(value, type, checker);
  if (problem) return fail(problem);
  const imported = importOf(symbol, context);
  if (!imported)
    return fail(`the loader cannot import; export ${localName(symbol)}`, exportFixes(symbol));
  if (isYup(value) && !isQuoted)
    context.reader.diagnostics.push(
      warningAt(
        at,
        `the parser ${title} ${YUP_PROBLEM}, or if it is meant, put its name in quotes`,
        QUOTE,
      ),
    );

  const parser: Parser = {
    ...imported,
    style: standard ? "schema" : "function",
    local: localName(symbol),
    members,
  };
  const values = parts.filter(
    ({ flags }) => !(flags & (ts.TypeFlags.Null | ts.TypeFlags.VoidLike)),
  );
  const underlying = underlyingOf(values, checker);
  return {
    kind: "custom",
    label: labelOf(values, underlying),
    parser,
    ...(underlying && { underlying }),
  };
}

function functionProblem(
  value: ts.Type,
  declared: ts.Type,
  checker: ts.TypeChecker,
): string | undefined {
  const problems = value.getCallSignatures().map((signature) => {
    const [first, ...others] = signature.parameters.map(
      ({ valueDeclaration }) => valueDeclaration as ts.ParameterDeclaration | undefined,
    );
    const isNeeded = (parameter?: ts.ParameterDeclaration): boolean =>
      !!parameter && !parameter.dotDotDotToken && !checker.isOptionalParameter(parameter);
    // What a generic function returns depends on its call, which `tsc` checks in the loader.
    if (signature.typeParameters) return undefined;
    const takesText =
      first &&
      checker.isTypeAssignableTo(checker.getStringType(), signature.getTypeParameterAtPosition(0));
    if (!takesText || others.some(isNeeded))
      return "must take one string, as in (text: string) => T";
    return outputProblem(signature.getReturnType(), declared, checker);
  });
  if (problems.includes(undefined)) return undefined;
  return problems[0] ?? "is neither a function nor a Standard Schema";
}

function schemaProblem(
  schema: ts.Type,
  symbol: ts.Symbol,
  declared: ts.Type,
  checker: ts.TypeChecker,
): string | undefined {
  const [input, output] = ["input", "output"].map((side) =>
    propertyType(schema, ["~standard", "types", side], checker),
  );
  const takesText = (part: ts.Type): boolean =>
    !!(unbranded(part).flags & (ts.TypeFlags.StringLike | ts.TypeFlags.Any | ts.TypeFlags.Unknown));
  if (input && !partsOf(input).some(takesText) && !mayCoerce(schema, input, symbol, checker)) {
    return isYup(schema)
      ? YUP_PROBLEM
      : `takes ${describeType(input, checker)}, but is given text; make it coerce a string`;
  }
  return output && outputProblem(output, declared, checker);
}

function outputProblem(
  output: ts.Type,
  declared: ts.Type,
  checker: ts.TypeChecker,
): string | undefined {
  if (checker.isTypeAssignableTo(output, declared)) return undefined;
  return `returns ${describeType(output, checker)}, not ${describeType(declared, checker)}; change one of the two types`;
}

function underlyingOf(types: readonly ts.Type[], checker: ts.TypeChecker): Underlying | undefined {
  if (types.every((type) => unbranded(type).flags & (ts.TypeFlags.Number | ts.TypeFlags.BigInt)))
    return "number";
  if (types.every((type) => unbranded(type).flags & ts.TypeFlags.String)) return "string";
  const isCollection = (type: ts.Type): boolean =>
    checker.isArrayType(type) ||
    /^(Readonly)?(Set|Map)$/.test(ambientName(type.getSymbol()) ?? "") ||
    (!type.getProperties().length && !!type.getStringIndexType());
  return types.every(isCollection) ? "collection" : undefined;
}

/** A name for tables and messages that is the same on every machine. */
function labelOf([type, ...others]: readonly ts.Type[], underlying: string | undefined): string {
  if (type && [type, ...others].every(({ flags }) => flags & ts.TypeFlags.BooleanLike))
    return "boolean";
  if (!type || others.length) return "value";
  if (underlying) return underlying === "collection" ? "list" : underlying;
  const symbol = type.aliasSymbol ?? type.getSymbol();
  const name = symbol ? localName(symbol) : "value";
  return name.startsWith("__") ? "value" : name;
}
