// The user's code that a tag can name.
import { ts } from "ts-morph";
import type { Position } from "../../../support/diagnostics.js";
import type { ValuePart } from "../../model/tags/table.js";
import { positionOf } from "../program/positions.js";
import { exportsOf } from "../types/imports.js";
import { unaliased } from "../types/symbols.js";
import { memberAt, resolveTagged } from "../types/user-code.js";
import { wholeOf, type View } from "./view.js";

export interface CodeName {
  readonly name: string;
  readonly isFunction: boolean;
}

/** What the file exports or imports, or else the members of `owner`, as in `Version.`. */
export function codeNames(view: View, owner: string | undefined, part: ValuePart): CodeName[] {
  const { checker } = view.reader;
  const holder = owner === undefined ? undefined : symbolOf(view, owner);
  const symbols =
    owner === undefined
      ? [
          ...exportsOf(view.file, checker),
          ...checker.getSymbolsInScope(view.file, ts.SymbolFlags.Alias),
        ]
      : holder
        ? checker.getTypeOfSymbol(holder).getProperties()
        : [];
  return [...new Map(symbols.map((symbol) => [symbol.name, symbol]))].flatMap(([name, symbol]) => {
    const target = unaliased(symbol, checker);
    if (name === "default" || !target.valueDeclaration) return [];
    const type = checker.getTypeOfSymbol(target);
    const isFunction = type.getCallSignatures().length > 0;
    // A value is `any` if it is built from a package that the config has not needed yet.
    const mayFit =
      !!(type.flags & ts.TypeFlags.Any) ||
      (part === "parser" && !!type.getProperty("~standard")) ||
      (part === "export" && !(target.flags & NO_CONSTANT));
    return isFunction || mayFit ? { name, isFunction } : [];
  });
}

const NO_CONSTANT = ts.SymbolFlags.Class | ts.SymbolFlags.Enum | ts.SymbolFlags.ValueModule;

/** Where a name, which may have dots, is declared. */
export function codeDefinition(view: View, name: string): Position | undefined {
  const declaration = symbolOf(view, name)?.valueDeclaration;
  // The compiler's own libraries are not on the disk.
  if (!declaration || view.reader.program.isSourceFileDefaultLibrary(declaration.getSourceFile()))
    return undefined;
  return positionOf(ts.getNameOfDeclaration(declaration) ?? declaration);
}

function symbolOf(view: View, value: string): ts.Symbol | undefined {
  const { checker } = view.reader;
  const { symbol, members = [] } = resolveTagged({ value, at: wholeOf(view) }, view.reader) ?? {};
  const member = memberAt(symbol, members, checker);
  return member && unaliased(member, checker);
}
