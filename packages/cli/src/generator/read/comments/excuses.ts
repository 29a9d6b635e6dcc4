// Drops or softens the warnings about a comment that its declaration, or its place, explains.
import type { ts } from "ts-morph";
import { fileOf, type Diagnostic } from "../../../support/diagnostics.js";
import { isInstalled } from "../../../support/paths.js";
import type { Tag } from "../../model/tags/tag.js";
import type { Comment } from "./comment.js";

export function problemsOf({ problems, tags }: Comment, node: ts.Node): Diagnostic[] {
  return problems.filter((problem) => !isTrueAlready(problem, node, tags)).map(softened);
}

/** `@optional` and `@nullable` need no warning where they only repeat what the declaration says. */
function isTrueAlready({ at }: Diagnostic, node: ts.Node, tags: readonly Tag[]): boolean {
  const word = typeof at === "object" ? at.text.slice(at.start, at.end) : "";
  const { questionToken, type } = node as Partial<ts.PropertySignature>;
  if (/^@(is)?null(able|ish)$/i.test(word)) return /\bnull\b/.test(type?.getText() ?? "");
  if (!/^@(is)?optional$/i.test(word)) return false;
  return (
    !!questionToken ||
    /\b(undefined|null)\b/.test(type?.getText() ?? "") ||
    tags.some(({ name }) => name === "default" || name === "defaultFrom")
  );
}

/** The user cannot edit an installed package's comment to say that it is meant. */
function softened(problem: Diagnostic): Diagnostic {
  const isTheirs = problem.severity === "warning" && isInstalled(fileOf(problem));
  return isTheirs ? { ...problem, severity: "note" } : problem;
}
