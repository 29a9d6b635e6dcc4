// The places in a file where reads may go unseen.
import { noteAt, warningAt, type Diagnostic } from "../../../support/diagnostics.js";
import type { Unreadable } from "../files/walk.js";
import { placeIn, positionOfPlace, type Place } from "../syntax/places.js";
import type { Script } from "../syntax/script.js";
import { allowedReads } from "./allowed.js";

export type Gap = Diagnostic & { readonly place: Place };

/** After an open brace, so that prose is left alone. */
const IN_MARKUP = /\b(process|import\.meta)\.env\b(?<=\{[^{}]{0,200})(?:\.(\w+))?/g;

const needsNoProperty = allowedReads([]);

export function gapsIn(script: Script): Gap[] {
  const gaps = [...script.markup.matchAll(IN_MARKUP)].flatMap(
    ({ 1: object, 2: name = "*", index }) => {
      const place = placeIn(index, script);
      if (needsNoProperty({ name, isInlined: object !== "process", place })) return [];
      return gap(
        noteAt,
        place,
        "only scripts are read, so this read in markup is not; move it into the script",
      );
    },
  );
  if (!script.fault) return gaps;
  const cause = script.fault.message.replace(/\.$/, "");
  const message = `this file does not parse, so reads may be missed (${cause}); if that is meant, add // envgen-ignore`;
  return [...gaps, gap(warningAt, placeIn(script.fault.start, script), message)];
}

export function unreadableAt({ file, cause }: Unreadable): Diagnostic {
  return warningAt(
    file,
    `this cannot be read (${cause}), so reads may be missed; if it holds none of your code, add it to .gitignore`,
  );
}

export function passedOnAt(place: Place): Gap {
  return gap(
    noteAt,
    place,
    "the whole environment is passed on here, so what is read of it is not known",
  );
}

function gap(make: typeof noteAt, place: Place, message: string): Gap {
  return { ...make(positionOfPlace(place), message), place };
}
