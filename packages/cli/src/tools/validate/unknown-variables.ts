// Warnings for the written names that no config knows or has asked for.
import type { Evaluated } from "../../generator/model/build/config.js";
import { everyName, nameMatcher, SECRET_WORD } from "../../support/runtime.js";
import { closest } from "../../support/suggest.js";
import type { EnvFile } from "../env-files/read.js";
import { STRAY_LINE, strayLines } from "../env-files/stray-lines.js";
import type { Remarks } from "./remarks.js";
import { secretNames } from "./secrecy.js";

/** `strays` are places whose names may be a part of a secret. */
export function unknownVariables(
  written: Iterable<readonly [name: string, place: string]>,
  configs: readonly Evaluated[],
  asked: ReadonlySet<string>,
  remarks: Remarks,
  strays: ReadonlySet<string> = new Set(),
): void {
  const names = configs.flatMap(({ slots }) => slots.flatMap(everyName));
  const isKnown = nameMatcher(names);
  for (const [name, place] of written) {
    if (isKnown(name) || asked.has(name)) continue;
    // In `NAME:value`, which lacks its `=`, the value is a part of the name.
    const [start = ""] = name.split(/[\s:]/, 1);
    const guess = closest(start, names) ?? names.find((known) => known.endsWith(`_${start}`));
    const shown = start === name ? name : `${start}…`;
    const message =
      strays.has(place) && !guess
        ? STRAY_LINE
        : `${shown} is not a variable of this config${guess ? `; did you mean ${guess}?` : ""}`;
    remarks.warn(`${place}: ${message}`, name);
  }
}

/** The last file wins. */
export function unknownInFiles(
  files: readonly Pick<EnvFile, "assignments">[],
  configs: readonly Evaluated[],
  asked: ReadonlySet<string>,
  remarks: Remarks,
): void {
  const isSecret = secretNames(configs);
  const strays = files.flatMap(({ assignments }) => [
    ...strayLines(assignments, ({ name }) => isSecret(name) || SECRET_WORD.test(name)),
  ]);
  // The loader has warned of the loose lines of a key already.
  const written = files.flatMap(({ assignments }) =>
    assignments.flatMap(({ name, place, isLoose }) => (isLoose ? [] : [[name, place] as const])),
  );
  const places = new Set(strays.map(({ place }) => place));
  unknownVariables(new Map(written), configs, asked, remarks, places);
}
