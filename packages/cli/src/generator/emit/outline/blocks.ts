// What the variables of a run all share is said once, in a lead before them.
import { describeSlot } from "../../../support/runtime.js";
import type { Row } from "../rows.js";
import type { Marks, Note } from "../words.js";
import { leadFor } from "./lead.js";
import { runsOf, whenOf, type Entry, type Run } from "./runs.js";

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

export function blocksOf(entries: readonly Entry[], notesOn: NotesOn, marks: Marks): Block[] {
  return runsOf(entries).map((run) => blockOf(run, notesOn, marks));
}

function blockOf({ leader, entries }: Run, notesOn: NotesOn, marks: Marks): Block {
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
