// Several .env files as one set of variables, expanded after they are merged.
import { asProblem, type Problem } from "../core/errors.js";
import type { Source } from "../core/options.js";
import { lookUp } from "../core/sources.js";
import { attempt } from "../support/objects.js";
import {
  aboutValue,
  asWritten,
  type FileRules,
  type FileValue,
  type PlacedAssignment,
  type Resolver,
} from "./values.js";

/** The value that a name has in the files. */
export interface MergedValue extends FileValue {
  /** `file:line` */
  readonly place: string;
  /** The position of its file. */
  readonly rank: number;
  /** Why it cannot be expanded. Its value is then as it was written. */
  readonly problem?: Problem;
  /** Gives the value as it is written, with a warning if that leaves a reference in it. */
  readonly literal?: () => string;
}

/**
 * The variables of some files, of which the first wins. A reference sees the value that wins, `real`
 * first; a name in its own value means the assignment that it overrides. `keep` chooses the names.
 */
export function mergeFiles(
  files: readonly (readonly PlacedAssignment[])[],
  real: Source,
  rules: FileRules,
  keep: (name: string) => boolean = () => true,
): Map<string, MergedValue> {
  const winners = new Map<string, { assignment: PlacedAssignment; rank: number }>();
  const overridden = new Map<PlacedAssignment, PlacedAssignment | undefined>();
  for (let rank = files.length - 1; rank >= 0; rank--) {
    for (const assignment of files[rank] ?? []) {
      overridden.set(assignment, winners.get(assignment.name)?.assignment);
      winners.set(assignment.name, { assignment, rank });
    }
  }
  const isSet = (name: string): boolean =>
    winners.has(name) || attempt(() => lookUp([real], name)) !== undefined;
  const examined = new Set<PlacedAssignment>();
  const literal = (assignment: PlacedAssignment): string => {
    if (!examined.has(assignment) && bracedNames(assignment).some(isSet))
      rules.onWarning(aboutValue(assignment, KEPT_REFERENCE));
    examined.add(assignment);
    return assignment.value;
  };
  const resolver: Resolver = (name, from) => {
    const referent =
      name === from.name
        ? (overridden.get(from) ?? lookUp([real], name))
        : (lookUp([real], name) ?? winners.get(name)?.assignment);
    if (typeof referent === "object" && rules.isExpanded?.(name) === false) literal(referent);
    return referent;
  };
  const expandOne = rules.expander?.(resolver, rules);
  const merged = new Map<string, MergedValue>();
  for (const [name, { assignment, rank }] of winners) {
    if (!keep(name)) continue;
    const origin = { place: assignment.place, rank, literal: () => literal(assignment) };
    try {
      merged.set(name, { ...(expandOne?.(assignment) ?? asWritten(assignment, rules)), ...origin });
    } catch (error) {
      merged.set(name, { ...asWritten(assignment, rules), ...origin, problem: asProblem(error) });
    }
  }
  return merged;
}

const KEPT_REFERENCE =
  "holds a reference, which stays as it is written; give its property @expand, or put the value in single quotes if that is meant";

/** The names in `${NAME}` and `${NAME:-fallback}`, outside single quotes. */
export function bracedNames({ value, quote }: Pick<PlacedAssignment, "value" | "quote">): string[] {
  if (quote === "'") return [];
  return [...value.matchAll(/\$\{([A-Za-z_][\w.]*)(-[\w.-]*|(?=[}:+?]))/g)].flatMap(
    // `${db-host}` is a name, or `db` with a fallback.
    ([, head = "", rest = ""]) => [head, head + rest],
  );
}
