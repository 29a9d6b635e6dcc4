// The last line of a report. It says "valid" only where all has been looked at.
import type { Container } from "../manifests/container.js";
import type { Inspection } from "./inspect.js";
import { ignoredName, type Remark } from "./remarks.js";

export interface Outcome {
  readonly ok: boolean;
  readonly container: Container | undefined;
  /** One for each config type. */
  readonly results: readonly Inspection[];
  readonly remarks: readonly Remark[];
}

export function verdictOf({ ok, container, results, remarks }: Outcome): string | undefined {
  const { length } = uncheckedNames(results);
  const unchecked = `${length} ${length > 1 ? "variables are" : "variable is"} unchecked`;
  if (!ok) return length ? `Also, ${unchecked}.` : undefined;
  // The platform itself refuses many a manifest that gets a warning.
  const doubts = container
    ? [...(length ? [unchecked] : []), ...absentSources(container, results), ...warningsIn(remarks)]
    : ignoredIn(remarks);
  return doubts.length
    ? `No issue was found, but ${doubts.join(", and ")}.`
    : "The environment is valid.";
}

export function uncheckedNames(results: readonly Inspection[]): string[] {
  return [...new Set(results.flatMap(({ unchecked }) => unchecked.map(({ name }) => name)))];
}

/** Even where nothing required is lacking, one may give an optional variable a bad value. */
function absentSources({ unseen, own }: Container, results: readonly Inspection[]): string[] {
  const open = results.flatMap(({ asked }) => [...asked]).filter((name) => !own.has(name));
  const names = new Set(
    unseen.flatMap(({ absent, maySet, isAlwaysNamed }) =>
      absent && (isAlwaysNamed || open.some(maySet)) ? absent : [],
    ),
  );
  if (!names.size) return [];
  return [`${new Intl.ListFormat("en").format(names)} ${names.size > 1 ? "were" : "was"} not seen`];
}

function ignoredIn(remarks: readonly Remark[]): string[] {
  const { length } = remarks.filter(({ message }) => ignoredName(message));
  if (!length) return [];
  return [length > 1 ? `${length} invalid values are ignored` : "1 invalid value is ignored"];
}

function warningsIn(remarks: readonly Remark[]): string[] {
  const { length } = remarks.filter(({ severity }) => severity === "warning");
  return length ? [length > 1 ? `there are ${length} warnings` : "there is 1 warning"] : [];
}
