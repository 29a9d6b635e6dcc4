// Divides a section by the conditions under which its variables are read.
import { groupBy } from "../../../support/group-by.js";
import { conditionsOf, pathOf } from "../../../support/runtime.js";
import type { Row } from "../rows.js";
import { conditionText, placeholderOf } from "./lead.js";

/** The rows that a document shows as one, such as those of one name in a template. */
export type Entry = readonly [Row, ...Row[]];

export interface Run {
  /** An entry whose condition holds for all of them, unless they share none. */
  readonly leader: Entry | undefined;
  readonly entries: readonly Entry[];
}

/** Variables with no condition come first, so that no lead seems to be about them. */
export function runsOf(entries: readonly Entry[]): Run[] {
  const alike = [...groupBy(entries, (entry) => [keyOf(entry)]).values()];
  // A lead is no shorter than a note, so a variable that is alone joins the run round it,
  // unless its name has a placeholder to explain.
  const leaders = alike.flatMap(([first, second]) =>
    first && (second ?? placeholderOf(first[0])) ? [first] : [],
  );
  const homeOf = (entry: Entry): Entry | undefined =>
    leaders.find((leader) => keyOf(leader) === keyOf(entry)) ??
    leaders.findLast((leader) => encloses(leader, entry));
  const homes = groupBy(entries, (entry) => {
    const home = homeOf(entry);
    return [home && keyOf(home) ? home : undefined];
  });
  return [...homes]
    .sort(([a], [b]) => +!!a - +!!b)
    .map(([leader, members]) => ({ leader, entries: members }));
}

/** What must hold for an entry to be read, as " when …", if its rows agree. */
export function whenOf(entry: Entry): string {
  const whens = new Set(entry.map(conditionText));
  return whens.size === 1 ? [...whens].join() : "";
}

/** Two groups of one name have the same words. The variables of a deprecated group stand apart too. */
function keyOf(entry: Entry): string {
  const when = whenOf(entry);
  return (when && when + termsOf(entry[0]).join()) + deprecatedGroupOf(entry);
}

function termsOf({ slot }: Row): string[] {
  return conditionsOf(slot.scope).map((each) => `${pathOf(each.slot)} ${each.text}`);
}

function deprecatedGroupOf([{ lineage }]: Entry): string {
  return lineage.slice(0, -1).findLast(({ tags }) => tags.deprecated)?.key ?? "";
}

/** Whether all that a leader's run says is true of another entry. */
function encloses(leader: Entry, entry: Entry): boolean {
  return (
    !!whenOf(leader) &&
    deprecatedGroupOf(leader) === deprecatedGroupOf(entry) &&
    entry.every((row) => termsOf(leader[0]).every((term, at) => termsOf(row)[at] === term))
  );
}
