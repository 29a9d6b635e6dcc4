/** A place in a source file. It carries the text, so that a code frame needs no second read. */
export interface Position {
  readonly file: string;
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** A change that a message names, for an editor to make. Without `at`, it is about the diagnostic's place. */
export type Fix =
  /** Puts a text in place of the marked one, of the tag there with its value, or of that value. */
  | { readonly kind: "replace" | "tag" | "value"; readonly text: string; readonly at?: Position }
  /** Puts a condition in place of the words that follow the tag. */
  | { readonly kind: "condition"; readonly text: string; readonly words: number }
  /** Gives the property another tag. */
  | { readonly kind: "add"; readonly text: string }
  /** Removes a tag, or exports a declaration. */
  | { readonly kind: "remove" | "export"; readonly at: Position }
  /** Quotes the tag's value, puts the word in backticks, adds a `?`, or makes the comment JSDoc. */
  | { readonly kind: "quote" | "backticks" | "optional" | "jsdoc" };

export interface Diagnostic {
  /** `--strict` fails on a warning, so each names a way to say that it is meant. It ignores a note. */
  readonly severity: "error" | "warning" | "note";
  readonly message: string;
  /** A place, or the path of a file as a whole. */
  readonly at?: Position | string;
  /** The other site of a conflict. */
  readonly related?: { readonly message: string; readonly at: Position };
  /** The likeliest first. */
  readonly fixes?: readonly Fix[];
  /** The tags that cannot stand there, whatever their values. Editors do not offer such a tag. */
  readonly misplaced?: readonly Position[];
}

export function errorAt(at: Position | string, message: string, ...fixes: Fix[]): Diagnostic {
  return { severity: "error", message, at, ...(fixes.length > 0 && { fixes }) };
}

export function warningAt(at: Position | string, message: string, ...fixes: Fix[]): Diagnostic {
  return { severity: "warning", message, at, ...(fixes.length > 0 && { fixes }) };
}

/** For what could not be checked, or is not the user's to change. */
export function noteAt(at: Position | string, message: string): Diagnostic {
  return { severity: "note", message, at };
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === "error");
}

/** What a strict run fails with, if there are warnings. `option` is its name where it was given. */
export function strictFailure(
  diagnostics: readonly Pick<Diagnostic, "severity">[],
  option: string,
): string | undefined {
  const { length } = diagnostics.filter(({ severity }) => severity === "warning");
  if (!length) return undefined;
  return `error: ${length} ${length === 1 ? "warning" : "warnings"}, and ${option} allows none`;
}

export function fileOf({ at }: Diagnostic): string {
  return typeof at === "object" ? at.file : (at ?? "");
}

/** Sorts by place, and says once what a reused type would make it say several times. */
export function tidy(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const startOf = ({ at }: Diagnostic): number => (typeof at === "object" ? at.start : -1);
  const unique = new Map(
    diagnostics.map((each) => [`${fileOf(each)}:${startOf(each)}:${each.message}`, each]),
  );
  return [...unique.values()].sort(
    (a, b) => compareText(fileOf(a), fileOf(b)) || startOf(a) - startOf(b),
  );
}

/** An order that no locale changes. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** A wrong call or an unreadable file: exit status 2. */
export class UsageError extends Error {
  readonly isUsageError = true;

  /** Each bundle has its own copy of this class, and one catches what another throws. */
  static override [Symbol.hasInstance](error: unknown): boolean {
    return error instanceof Error && "isUsageError" in error;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
