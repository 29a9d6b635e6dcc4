// The places in a file where reads may go unseen.
import { noteAt, warningAt, type Diagnostic } from "../../../support/diagnostics.js";
import type { Unreadable } from "../files/walk.js";
import { placeIn, positionOfPlace, type Place } from "../syntax/places.js";
import type { Script } from "../syntax/script.js";

export type Gap = Diagnostic & { readonly place: Place };

export function gapsIn(script: Script): Gap[] {
  const gaps = script.unread.map((at) =>
    gap(
      noteAt,
      placeIn(at, script),
      "this markup is not understood, so its reads are not known; move them into the script",
    ),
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
