// Decides which values get `@expand`. In doubt a dollar sign is text, as in a password.
import { bracedNames, expander, mergeFiles } from "../../support/runtime.js";
import type { Entry } from "./entries.js";
import { isLikelySecret } from "./secrets.js";

const OF_THE_SHELL = ["HOME", "PWD", "USER", "PATH"];

export function expandedEntries(
  entries: readonly Entry[],
  onWarning: (message: string) => void,
): Set<Entry> {
  const assigned = new Set([
    ...OF_THE_SHELL,
    ...entries.flatMap(({ active }) => active?.name ?? []),
  ]);
  const assignments = entries.flatMap(({ active, seen }) => active ?? seen[0] ?? []);
  const referring = assignments.filter((assignment) => {
    const bare = assignment.quote === "'" ? [] : assignment.value.matchAll(/[$\\]\$|\$(\w+)/g);
    return (
      bracedNames(assignment).length > 0 || [...bare].some(([, name = ""]) => assigned.has(name))
    );
  });
  const candidates = new Set(referring.map(({ name }) => name));

  // The loader says which of them it could not expand, as in a cycle.
  const secrets = new Set(entries.filter(isLikelySecret).map(({ name }) => name));
  const merged = mergeFiles(
    [assignments.map((each) => ({ ...each, place: "" }))],
    {},
    {
      expander,
      isExpanded: (name) => candidates.has(name),
      isSecret: (name) => secrets.has(name),
      onWarning: () => undefined,
    },
  );
  return new Set(
    entries.filter(({ name, active }) => {
      const fails = !!merged.get(name)?.problem;
      if (fails && active)
        onWarning(
          `the references in ${name} cannot be substituted from this file alone, so it is read as it is written; if they should be, give it @expand`,
        );
      return candidates.has(name) && !fails;
    }),
  );
}
