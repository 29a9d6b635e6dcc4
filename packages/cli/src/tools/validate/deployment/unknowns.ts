// Changes the fields of a schema in memory, so that what cannot be known is neither read nor failed.
import {
  attempt,
  conditionsOf,
  everyName,
  isBlank,
  lookUp,
  nameOf,
  parseText,
  Problem,
  referents,
  substitute,
  type AnyField,
  type AnyType,
  type Reading,
  type Slot,
  type Tag,
} from "../../../support/runtime.js";
import { BY_ASSUMPTION, isRequired, type Doubts } from "./doubts.js";
import { allowingUnseen, mayBeForbidden, withSureRules } from "./rules.js";
import { UNKNOWN } from "./source.js";

export function allowUnknowns(field: AnyField, doubts: Doubts): void {
  const tags = (field.tags ?? []).map((tag) => {
    const rewrite = rewriteOf(tag, doubts);
    return allowingUnseen(rewrite ? { ...tag, rewrite } : tag, doubts);
  });
  const unseen: Tag = { name: "unseen", rewrite: (reading) => fillIn(reading, doubts) };
  Object.assign(field, { type: typeOf(field.type, doubts), tags: [unseen, ...tags] });
}

function typeOf(type: AnyType, doubts: Doubts): AnyType {
  if (type.kind === "family") return { ...type, load: (slot) => loadFamily(type, slot, doubts) };
  if (type.kind === "group")
    return { ...type, load: (slot) => type.load?.(withSureRules(slot, doubts)) };
  if (!type.parse) return type;
  const parse = (text: string, reading: Reading): unknown => {
    const example = text === UNKNOWN && doubts.exampleOf(reading.name);
    if (example) parseText(type, example, reading);
    // A problem with no message leaves a gap, and the runtime skips all that waits on a gap.
    if (text.includes(UNKNOWN)) throw new Problem("");
    const value = type.parse?.(text, reading);
    if (value !== undefined && mayBeForbidden(reading)) throw new Problem("");
    return value;
  };
  return { ...type, parse, quick: undefined };
}

function rewriteOf(tag: Tag, doubts: Doubts): Tag["rewrite"] {
  const { name, names, rewrite } = tag;
  if (!rewrite) return undefined;
  if (name === "file") return (reading) => void (reading.text && inContainer(reading, doubts));
  if (names) return (reading) => namedFile(reading, names(reading), doubts);
  return (reading) => {
    if (name === "expand" && refersToUnseen(reading, doubts)) reading.text = UNKNOWN;
    try {
      rewrite(reading);
    } catch (error) {
      const isMissing = error instanceof Problem && error.code === "missing";
      if (!isMissing || !assumeSet(reading, doubts)) throw error;
    }
  };
}

function inContainer(reading: Reading, { note }: Doubts): void {
  if (reading.text?.includes(UNKNOWN) && reading.name === nameOf(reading)) return;
  const place = reading.scope.run.layers?.placeOf(reading.name);
  note(reading, { reason: `${reading.name} names a file inside the container`, place });
  reading.text = UNKNOWN;
}

/** In place of reading `NAME_FILE`. */
function namedFile(reading: Reading, names: readonly string[], doubts: Doubts): void {
  const { sources, layers } = reading.scope.run;
  const name = names.find((each) => lookUp(sources, each)?.trim());
  if (!name) return;
  if (!reading.isDefault && !isBlank(reading.text, reading.field.type))
    throw new Problem(`both ${reading.name} and ${name} are set; keep one`, "conflict");
  Object.assign(reading, { name, via: `${name}: `, value: undefined, isDefault: false });
  layers?.trace(reading);
  inContainer(reading, doubts);
}

/** Gives an unknown value to a variable that is assumed, or that is required and may be set unseen. */
function fillIn(reading: Reading, doubts: Doubts): void {
  if (isUnset(reading) && everyName(reading).some(doubts.isAssumed)) {
    doubts.note(reading, BY_ASSUMPTION);
    Object.assign(reading, { text: UNKNOWN, value: undefined, isDefault: false });
  } else if (isWanting(reading)) assumeSet(reading, doubts);
}

function isUnset(slot: Slot): boolean {
  const { sources } = slot.scope.run;
  return (
    !slot.field.type.ignored && everyName(slot).every((name) => lookUp(sources, name) === undefined)
  );
}

/** Whether a variable is required, and has no default and no value under any name. */
function isWanting(slot: Slot): boolean {
  return isRequired(slot) && isUnset(slot);
}

/** Whether something unseen may set one of the names, which is then noted for the slot. */
function maySet(names: readonly string[], slot: Slot, { trusted, note }: Doubts): boolean {
  const source = trusted.find((each) => names.some(each.maySet));
  if (source) note(slot, { reason: `${source.subject} may set it`, place: source.place });
  return !!source;
}

function assumeSet(reading: Reading, doubts: Doubts): boolean {
  if (!maySet(everyName(reading), reading, doubts)) return false;
  reading.text = UNKNOWN;
  return true;
}

/** Whether a reference has no value here, but may have one in the container. */
function refersToUnseen(reading: Reading, { unseen }: Doubts): boolean {
  const { sources } = reading.scope.run;
  const isUnseen = (name: string): boolean => unseen.some((each) => each.maySet(name));
  const isUnknown = (slot: Slot): boolean =>
    everyName(slot).some(
      (name) => lookUp(sources, name) === UNKNOWN || (isUnseen(name) && isWanting(slot)),
    );
  let found = false;
  const onUnset = (name: string): string => {
    found ||= isUnseen(name);
    return "";
  };
  const get = (name: string): string | undefined => {
    const slots = [...referents(name, reading)];
    // Which branch of a union it means is not known either.
    const conditions = slots.flatMap(({ scope }) => conditionsOf(scope));
    found ||= conditions.some(({ slot, values }) => values && isUnknown(slot));
    return slots.length ? name : lookUp(sources, name);
  };
  if (!reading.isFinal || reading.isDefault)
    attempt(() => substitute(reading.text ?? "", { get, onUnset, explain: onUnset }));
  return found;
}

/** A family that must have an entry may get it from what is unseen. */
function loadFamily(type: AnyType, slot: Slot, doubts: Doubts): unknown {
  const { field, scope } = slot;
  if (!field.notEmpty || !maySet([nameOf(slot), `${nameOf(slot)}_`], slot, doubts))
    return type.load?.(slot);
  const entries = type.load?.({ ...slot, field: { ...field, notEmpty: false } });
  if (Object.keys(entries ?? {}).length) return entries;
  scope.run.gaps.push(slot);
  return undefined;
}
