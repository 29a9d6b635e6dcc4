// The names of both revisions, and the few texts that are worth trying for each.
import { groupBy } from "../../../support/group-by.js";
import { isBoolean, valueFor } from "../../../support/runtime.js";
import { lostNames, type Match } from "../match.js";
import { namesIn, termsIn, type Property } from "../properties/property.js";
import { spellingsOf } from "../types/samples.js";
import type { Question } from "./solver.js";
import { ANY_TEXT } from "./stand-ins.js";

/** Names that the same properties read in the same way, so that it does not matter which is set. */
export interface NameGroup {
  readonly id: number;
  readonly names: string[];
  readonly olds: readonly Property[];
  readonly nexts: readonly Property[];
  /** The properties for which these are `NAME_FILE` names. */
  readonly filesFor: readonly Property[];
  /** Undefined if it is not set, and then it may yet be empty. */
  readonly text: Question<string | undefined>;
  readonly isEmpty: Question<boolean>;
  /** What a reference in its default, or the user's parser, comes to. */
  readonly guess: Question<string>;
}

/** The name groups of a property of either revision, in the order in which it tries them. */
export type NameGroups = (property: Property) => readonly NameGroup[];

export function nameGroupsOf(olds: readonly Property[], matches: readonly Match[]): NameGroups {
  // A name that is lost is reported as such. All else is judged as if the operator had renamed it.
  const readers = [
    ...olds.map((property) => readerOf(property, [], [])),
    ...matches.flatMap((match) =>
      match.nexts.map((next) => readerOf(next, lostNames(match), match.olds)),
    ),
  ].map((reader, index) => ({ ...reader, index }));
  const readersOf = groupBy(readers, ({ names }) => names);
  const terms = readers.flatMap(({ property }) => termsIn(property));
  const termsOn = groupBy(terms, ({ subjects }) => subjects);
  const namedFor = (property: Property): string[] =>
    (termsOn.get(property) ?? []).flatMap(({ values = [] }) => values);

  const newGroup = (id: number, name: string, own: typeof readers): NameGroup => {
    const among = (test: (reader: (typeof readers)[number]) => boolean): Property[] =>
      own.filter(test).map(({ property }) => property);
    const texts = [...textsFor(among(Boolean), namedFor), ANY_TEXT];
    return {
      id,
      names: [],
      olds: among(({ index }) => index < olds.length),
      nexts: among(({ index }) => index >= olds.length),
      filesFor: among(({ files }) => files.includes(name)),
      text: { answers: [undefined, ...texts] },
      guess: { answers: texts },
      isEmpty: { answers: [false, true] },
    };
  };

  const byReaders = new Map<string, NameGroup>();
  const byName = new Map<string, NameGroup>();
  for (const [name, own] of readersOf) {
    const key = own.map(({ index, files }) => `${index} ${files.includes(name)}`).join();
    const group = byReaders.get(key) ?? newGroup(byReaders.size, name, own);
    group.names.push(name);
    byReaders.set(key, group);
    byName.set(name, group);
  }
  const groups = new Map(
    readers.map(({ property, names }) => [
      property,
      [...new Set(names.flatMap((name) => byName.get(name) ?? []))],
    ]),
  );
  return (property) => groups.get(property) ?? [];
}

/** A property with all the names that it is taken to read. */
function readerOf(property: Property, lost: readonly string[], formers: readonly Property[]) {
  const lostFiles = namesIn(formers, "fileNames").filter((name) => lost.includes(name));
  const names = property.isFamily ? [] : [...property.names, ...lost];
  return { property, names, files: [...property.fileNames, ...lostFiles] };
}

/** Every choice and every value that a condition names, but only one of `yes`, `on` and `1`. */
function textsFor(
  properties: readonly Property[],
  namedFor: (one: Property) => string[],
): string[] {
  const texts = properties.flatMap((each) => [
    ...(spellingsOf(each.grammar) ?? (isBoolean(each.field.type) ? ["true", "false"] : [])),
    ...namedFor(each),
    ...(each.field.type.nullable ? ["null"] : []),
  ]);
  const meaningOf = (text: string): string =>
    properties.map(({ slot }) => String(valueFor(text, slot))).join("\0");
  return [
    ...new Map([...new Set(texts)].filter(Boolean).map((text) => [meaningOf(text), text])).values(),
  ];
}
