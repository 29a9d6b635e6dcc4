// Divides a section into runs of variables, each after a lead that says what all of them share.
import { groupBy } from "../../../support/group-by.js";
import { conditionsOf, describeSlot } from "../../../support/runtime.js";
import type { Row } from "../rows.js";
import type { Marks, Note } from "../words.js";
import { conditionText, leadFor, placeholderOf } from "./lead.js";

/** The rows that a document shows as one, such as those of one name in a template. */
export type Entry = readonly [Row, ...Row[]];

export interface Block {
  readonly lead: string;
  readonly entries: readonly (readonly Told[])[];
}

/** A row, less what the lead has said. */
export interface Told {
  readonly row: Row;
  /** It is required while the lead's condition holds. */
  readonly isRequiredHere: boolean;
  readonly notes: readonly string[];
}

type NotesOn = (row: Row) => Note[];

/** Variables with no condition come first, so that no lead seems to be about them. */
export function blocksOf(entries: readonly Entry[], notesOn: NotesOn, marks: Marks): Block[] {
  const runs = [...groupBy(entries, (entry) => [keyOf(entry)]).values()];
  // A lead is no shorter than a note, so a variable that is alone joins the run round it,
  // unless its name has a placeholder to explain.
  const leaders = runs.flatMap(([first, second]) =>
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
    .map(([leader, members]) => blockOf(leader, members, notesOn, marks));
}

function blockOf(
  leader: Entry | undefined,
  entries: readonly Entry[],
  notesOn: NotesOn,
  marks: Marks,
): Block {
  const when = leader ? whenOf(leader) : "";
  const told = entries.map((entry) =>
    entry.map((row) => {
      if (!when || whenOf(entry) !== when) return { row, isRequiredHere: false, all: notesOn(row) };
      // The loader's own words for it, as if its group were always there.
      const free = describeSlot({ ...row.slot, scope: { ...row.slot.scope, when: undefined } });
      const rest = { ...row, condition: free.condition ?? "" };
      return { row: rest, isRequiredHere: free.required, all: notesOn(rest) };
    }),
  );
  const isShared = ({ many }: Note): boolean =>
    !!many &&
    told.length > 1 &&
    told.flat().every(({ all }) => all.some((note) => note.many === many));
  const shared = (told[0]?.[0]?.all ?? []).filter(isShared).map(({ many }) => many);
  return {
    lead: [leader && when && leadFor(leader[0], entries.flat(), marks), ...shared]
      .filter(Boolean)
      .join(" "),
    entries: told.map((rows) =>
      rows.map(({ all, ...rest }) => ({
        ...rest,
        notes: all.filter(({ many }) => !shared.includes(many)).map(({ one }) => one),
      })),
    ),
  };
}

/** What must hold for an entry to be read, as " when …", if its rows agree. */
function whenOf(entry: Entry): string {
  const whens = new Set(entry.map(conditionText));
  return whens.size === 1 ? [...whens].join() : "";
}

/** The variables of a deprecated group stand apart too. */
function keyOf(entry: Entry): string {
  return whenOf(entry) + deprecatedGroupOf(entry);
}

function deprecatedGroupOf([{ lineage }]: Entry): string {
  return lineage.slice(0, -1).findLast(({ tags }) => tags.deprecated)?.key ?? "";
}

/** Whether all that a leader's run says is true of another entry. */
function encloses(leader: Entry, entry: Entry): boolean {
  const textsOf = ({ slot }: Row): string[] => conditionsOf(slot.scope).map(({ text }) => text);
  return (
    !!whenOf(leader) &&
    deprecatedGroupOf(leader) === deprecatedGroupOf(entry) &&
    entry.every((row) => textsOf(leader[0]).every((text, at) => textsOf(row)[at] === text))
  );
}
