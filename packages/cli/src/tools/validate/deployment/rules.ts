// A rule fails no variable for the lack of another, if something unseen may set that one.
import {
  boundBy,
  everyName,
  isGiven,
  lookUp,
  nameOf,
  Problem,
  rulesOf,
  runtime,
  subjectsOf,
  termsOf,
  undecidedIn,
  verdictOnGroup,
  type Reading,
  type Slot,
  type Tag,
} from "../../../support/runtime.js";
import type { Doubt, Doubts } from "./doubts.js";

type Hook = "found" | "rewrite";

const undecided = new WeakSet<Reading>();

/** Its text is still parsed, since a bad one fails either way. */
export function mayBeForbidden(reading: Reading): boolean {
  return undecided.has(reading);
}

export function allowingUnseen(tag: Tag, doubts: Doubts): Tag {
  if (!("rules" in tag)) return tag;
  const guarded = (hook: Hook) => (reading: Reading) => {
    try {
      tag[hook]?.(reading);
    } catch (error) {
      if (!(error instanceof Problem) || !error.message) throw error;
      const conditions = rulesOf(reading.field, tag.name).map(([condition]) => condition);
      const unseen = error.code === "missing" ? doubts.trusted : doubts.unseen;
      const doubt = conditions.map((each) => doubtOf(each, reading, unseen)).find(Boolean);
      if (!doubt) throw error;
      // Any one of the other conditions is enough.
      const certain = conditions.filter((each) => !doubtOf(each, reading, unseen));
      if (tag.name === "requiredWhen" || tag.name === "forbiddenWhen")
        runtime[tag.name](...certain)[hook]?.(reading);
      doubts.note(reading, doubt);
      if (error.code !== "conflict") throw new Problem("");
      undecided.add(reading);
    }
  };
  return { ...tag, found: guarded("found"), rewrite: guarded("rewrite") };
}

/** A group, less each condition that holds only unless something unseen says otherwise. */
export function withSureRules(group: Slot, doubts: Doubts): Slot {
  const tags = (group.field.tags ?? []).map((tag) => {
    const unseen = tag.name === "requiredWhen" ? doubts.trusted : doubts.unseen;
    const rules = rulesOf(group.field, tag.name).filter(([condition]) => {
      const doubt = doubtOf(condition, group, unseen);
      if (!doubt || !verdictOnGroup(condition, group)) return true;
      // A group that is set is checked in full anyway.
      if (tag.name === "requiredWhen" && isGiven(group)) return false;
      for (const member of boundBy(group, tag.name)) {
        doubts.note(member, doubt);
        undecidedIn(group.scope.run).push(member);
      }
      return false;
    });
    return { ...tag, rules };
  });
  return { ...group, field: { ...group.field, tags } };
}

function doubtOf(condition: string, from: Slot, unseen: Doubts["unseen"]): Doubt | undefined {
  for (const subject of termsOf(condition).flatMap((term) => subjectsOf(term, from))) {
    const names = everyName(subject);
    const source = unseen.find(({ maySet }) => names.some(maySet));
    if (source && names.every((name) => lookUp(from.scope.run.sources, name) === undefined))
      return {
        reason: `its rule depends on ${nameOf(subject)}, and ${source.subject} may set that`,
        place: source.place,
      };
  }
  return undefined;
}
