// A rule fails no variable for the lack of another, if something unseen may set that one.
import {
  everyName,
  lookUp,
  nameOf,
  Problem,
  rulesOf,
  runtime,
  subjectsOf,
  termsOf,
  type Reading,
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

function doubtOf(condition: string, reading: Reading, unseen: Doubts["unseen"]): Doubt | undefined {
  for (const subject of termsOf(condition).flatMap((term) => subjectsOf(term, reading))) {
    const names = everyName(subject);
    const source = unseen.find(({ maySet }) => names.some(maySet));
    if (source && names.every((name) => lookUp(reading.scope.run.sources, name) === undefined))
      return {
        reason: `its rule depends on ${nameOf(subject)}, and ${source.subject} may set that`,
        place: source.place,
      };
  }
  return undefined;
}
