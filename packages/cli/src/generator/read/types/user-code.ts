// Finds the user's value that a tag names.
import { ts } from "ts-morph";
import { errorAt, type Fix, type Position } from "../../../support/diagnostics.js";
import type { Parser } from "../../model/tags/declared.js";
import { TAGS } from "../../model/tags/table.js";
import type { Tag } from "../../model/tags/tag.js";
import type { Reader } from "../comments/reader.js";
import type { Context } from "./context.js";
import { exportFixes, exportsOf, importOf } from "./imports.js";
import { unaliased } from "./symbols.js";
import { takenBy } from "./takes.js";

export interface Candidate {
  readonly symbol: ts.Symbol;
  readonly members: readonly string[];
  /** As the user knows it: `parsePoint` or `Version.fromEnv`. */
  readonly title: string;
  readonly at: Position;
}

export const NOT_IN_SCOPE = "is not in scope there; declare or import it in that file";

export function isDottedName(text: string): boolean {
  return text.split(".").every((name) => /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name));
}

export function resolveTagged(
  { value: title, at }: Pick<Tag, "value" | "at">,
  { checker, program }: Reader,
): Candidate | undefined {
  const [head = "", ...members] = title.split(".");
  const file = program.getSourceFile(at.file) as ts.SourceFile;
  // `export { parse } from "…"` counts too, since `noUnusedLocals` refuses an import that only a tag uses.
  const found =
    exportsOf(file, checker).find(
      (each) => each.name === head && unaliased(each, checker).flags & ts.SymbolFlags.Value,
    ) ?? checker.resolveName(head, file, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, false);
  let symbol = found && unaliased(checker.getExportSymbolOfSymbol(found), checker);
  // Through `import * as parsers`, the loader imports the parser itself.
  while (symbol?.declarations?.some(ts.isSourceFile) && members.length) {
    const exported = checker.tryGetMemberInModuleExports(members.shift() ?? "", symbol);
    symbol = exported && unaliased(exported, checker);
  }
  return symbol?.declarations?.length ? { symbol, members, title, at } : undefined;
}

export function propertyType(
  type: ts.Type,
  path: readonly string[],
  checker: ts.TypeChecker,
): ts.Type | undefined {
  const [name, ...rest] = path;
  if (name === undefined) return type;
  const property = checker.getPropertyOfType(
    checker.getApparentType(type.getNonNullableType()),
    name,
  );
  return property && propertyType(checker.getTypeOfSymbol(property), rest, checker);
}

export function localName(symbol: ts.Symbol): string {
  if (symbol.name !== "default") return symbol.name;
  const name = ts.getNameOfDeclaration(symbol.declarations?.[0]);
  return name && ts.isIdentifier(name) ? name.text : "parser";
}

/** The type of a signature's one argument: undefined if it takes none, and false if it needs more. */
export function soleParameter(
  signature: ts.Signature,
  checker: ts.TypeChecker,
): ts.Type | undefined | false {
  const needsMore = signature.parameters
    .slice(1)
    .some(
      ({ valueDeclaration: node }) =>
        node && ts.isParameter(node) && !node.dotDotDotToken && !checker.isOptionalParameter(node),
    );
  if (needsMore) return false;
  if (!signature.parameters.length) return undefined;
  const type = signature.getTypeParameterAtPosition(0);
  return type.isTypeParameter()
    ? (checker.getBaseConstraintOfType(type) ?? checker.getUnknownType())
    : type;
}

/** Why code of this type does not fit, or else how a loader uses it. */
export type Judgement = { readonly problem: string } | Usage;

interface Usage extends Pick<Parser, "style" | "mayBeUndefined"> {
  /** For a function of an object: the type of its parameter, and the properties that it is given. */
  readonly object?: { readonly parameter: ts.Type | undefined; readonly keys: readonly string[] };
}

/** The export that a tag names, if `judge` accepts its type. Otherwise the tag gets an error. */
export function readTaggedCode(
  tag: Tag,
  context: Context,
  judge: (type: ts.Type) => Judgement,
): Parser | undefined {
  const { reader } = context;
  const fail = (problem: string, ...fixes: Fix[]): undefined => {
    // What is unknown or `any` here may come from a package that has not been read yet.
    reader.unsure = true;
    reader.diagnostics.push(errorAt(tag.at, `${tag.spelling} ${problem}`, ...fixes));
    return undefined;
  };
  if (!isDottedName(tag.value))
    return fail(`takes the name of an export, as in ${TAGS[tag.name].usage}`);
  const candidate = resolveTagged(tag, reader);
  if (!candidate) return fail(`names ${tag.value}, which ${NOT_IN_SCOPE}`);
  const { symbol, members } = candidate;
  const type = propertyType(reader.checker.getTypeOfSymbol(symbol), members, reader.checker);
  if (!type) return fail(`names ${tag.value}, which does not exist`);
  if (type.flags & ts.TypeFlags.Any) reader.unsure = true;
  const judgement = judge(type);
  if ("problem" in judgement) return fail(`names ${tag.value}, which ${judgement.problem}`);
  const imported = importOf(symbol, context);
  if (!imported)
    return fail(
      `names ${tag.value}, which the loader cannot import; export ${localName(symbol)}`,
      ...exportFixes(symbol),
    );
  const { object, ...usage } = judgement;
  const taken =
    object && takenBy(memberAt(symbol, members, reader.checker), object.parameter, reader.checker);
  const takes = taken && object.keys.filter((key) => taken.includes(key));
  const isPart = !!takes && takes.length < (object?.keys.length ?? 0);
  return { ...imported, ...usage, ...(isPart && { takes }), local: localName(symbol), members };
}

export function memberAt(
  owner: ts.Symbol | undefined,
  [name, ...rest]: readonly string[],
  checker: ts.TypeChecker,
): ts.Symbol | undefined {
  if (!owner || name === undefined) return owner;
  return memberAt(checker.getTypeOfSymbol(owner).getProperty(name), rest, checker);
}

/** The judgement of the first overload that fits, or else of the first. */
export function bestOf(judgements: readonly Judgement[]): Judgement | undefined {
  return judgements.find((each) => "style" in each) ?? judgements[0];
}
