import { asProblem, Problem } from "../core/errors.js";
import { readBytes } from "../core/files.js";
import { namesOf, oldNamesOf } from "../core/names.js";
import { once } from "../core/once.js";
import { nameMatcher } from "../core/placeholders.js";
import { isBlank, type Reading } from "../core/reading.js";
import { allSlots } from "../core/run.js";
import type { Tag } from "../core/schema.js";
import type { Slot } from "../core/scope.js";
import { conceal } from "../core/secrets.js";
import { lookUp, rankOf } from "../core/sources.js";
import { warn } from "../core/warnings.js";
import { decodeText } from "../support/decode.js";

/** A file's text, less its final line break. It is read once, as it may be a pipe. */
function contentOf(path: string, { scope: { run }, name }: Reading): string {
  return once(run, `file ${path}`, () => {
    try {
      const onGuess = (): void =>
        warn(run, `The file that ${name} names is not UTF-8; it was read as Windows-1252.`);
      return decodeText(readBytes(path.trim()), onGuess).replace(/\r?\n$/, "");
    } catch (error) {
      throw new Problem(`the file it names ${asProblem(error).message}`, "file");
    }
  });
}

/** `@file`: the value is a path. */
export const file: Tag = {
  name: "file",
  secret: true,
  found: conceal,
  rewrite(reading) {
    if (typeof reading.value === "string")
      Object.assign(reading, { text: reading.value, value: undefined });
    if (reading.text) reading.text = contentOf(reading.text, reading);
  },
};

function fileNames(slot: Slot): string[] {
  return slot.field.type.ignored ? [] : namesOf(slot).map((name) => `${name}_FILE`);
}

/** `@secret`: masked, and read from the path in `NAME_FILE` when `NAME` is unset. */
export const secret: Tag = {
  name: "secret",
  secret: true,
  names: fileNames,
  found: conceal,
  rewrite: (reading) => readNamedFile(reading, fileNames(reading)),
};

/** Takes the text from the file that one of these variables names, if any is set. */
function readNamedFile(reading: Reading, names: readonly string[]): void {
  const { sources, layers } = reading.scope.run;
  const given = names.filter((each) => lookUp(sources, each)?.trim());
  const byRank = (a: string, b: string): number => rankOf(sources, a) - rankOf(sources, b);
  const [name] = layers ? given.sort(byRank) : given;
  if (!name) return;
  if (!reading.isDefault && !isBlank(reading.text, reading.field.type)) {
    const order = byRank(reading.name, name);
    if (!order) throw new Problem(`both ${reading.name} and ${name} are set; keep one`, "conflict");
    if (order < 0) return;
  }
  Object.assign(reading, {
    name,
    via: `${name}: `,
    value: undefined,
    isDefault: false,
    isFinal: true,
  });
  conceal(reading);
  layers?.trace(reading);
  reading.text = contentOf(lookUp(sources, name) ?? "", reading);
}

/** `@allowFile`: as `secret`, but masked only when it came from the file. */
export const allowFile: Tag = {
  name: "allowFile",
  names: freeFileNames,
  rewrite: (reading) => readNamedFile(reading, freeFileNames(reading)),
};

/** Leaves out a `NAME_FILE` that is another variable's own name. */
function freeFileNames(slot: Slot): string[] {
  const { run } = slot.scope;
  const isTaken = once(run, "own names", () =>
    nameMatcher(allSlots(run).flatMap((each) => [...namesOf(each), ...oldNamesOf(each)])),
  );
  return fileNames(slot).filter((name) => !isTaken(name));
}
