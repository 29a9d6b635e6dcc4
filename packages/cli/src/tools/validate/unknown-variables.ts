// Warnings for the written names that no config knows or has asked for.
import type { Evaluated } from "../../generator/model/build/config.js";
import { everyName, nameMatcher, SECRET_WORD } from "../../support/runtime.js";
import { closest } from "../../support/suggest.js";
import type { EnvFile } from "../env-files/read.js";
import { STRAY_LINE, strayLines } from "../env-files/stray-lines.js";
import type { Container } from "../manifests/container.js";
import type { Environment } from "./environment.js";
import { isReadByNode } from "./node-variables.js";
import type { Remarks } from "./remarks.js";
import { secretNames } from "./secrecy.js";

type Written = Iterable<readonly [name: string, place: string]>;

/** A container's own names must all be known. What it shares with others need only not be a slip. */
export function unknownInContainer(
  { own }: Container,
  environment: Environment,
  configs: readonly Evaluated[],
  asked: ReadonlySet<string>,
  remarks: Remarks,
): void {
  unknownVariables(own, configs, asked, remarks);
  const unset = configs
    .flatMap(({ slots }) => slots.map(everyName))
    .filter((names) => !names.some((name) => environment.has(name)))
    .flat();
  const slips = [...environment].flatMap(([name, { origin }]) => {
    const isSlip = !own.has(name) && (/\s/.test(name) || closest(name, unset));
    return isSlip ? [[name, origin.replace(/, from .*/, "")] as const] : [];
  });
  unknownVariables(slips, configs, asked, remarks, { candidates: unset });
}

interface Guessing {
  /** Places whose names may be a part of a secret. */
  readonly strays?: ReadonlySet<string>;
  /** The names to suggest, if not all. */
  readonly candidates?: readonly string[];
}

function unknownVariables(
  written: Written,
  configs: readonly Evaluated[],
  asked: ReadonlySet<string>,
  remarks: Remarks,
  { strays, candidates }: Guessing = {},
): void {
  const known = configs.flatMap(({ slots }) => slots.flatMap(everyName));
  const isKnown = nameMatcher(known);
  const names = candidates ?? known;
  for (const [name, place] of written) {
    if (isKnown(name) || asked.has(name) || isReadByNode(name)) continue;
    // In `NAME:value` and `NAME value`, which lack their `=`, the value is a part of the name.
    const [, before = "", start = "", after = ""] = /^(\s*)([^\s:]*)(\s?)/.exec(name) ?? [];
    if ((before || after) && !strays?.has(place)) {
      const cure =
        name.trim() === start ? "remove that" : "put _ between words, and = before a value";
      const where = before ? "has a space before it" : "is followed by a space";
      remarks.warn(
        `${place}: the name ${start} ${where}, which becomes a part of it; ${cure}`,
        start,
      );
      continue;
    }
    const guess = closest(start, names) ?? names.find((each) => each.endsWith(`_${start}`));
    const shown = start === name ? name : `${start}…`;
    const message =
      strays?.has(place) && !guess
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
  unknownVariables(new Map(written), configs, asked, remarks, { strays: places });
}
