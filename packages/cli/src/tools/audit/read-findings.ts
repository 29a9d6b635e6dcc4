// What is wrong with a read of the environment.
import { errorAt, warningAt } from "../../support/diagnostics.js";
import { commandLine } from "../../support/shell.js";
import { oneOf } from "../../support/suggest.js";
import type { Read } from "../code/reads/read.js";
import { positionOfPlace } from "../code/syntax/places.js";
import type { DeclaredNames } from "./declared-names.js";
import { IF_MEANT, type Finding } from "./finding.js";

export function findingOf({ name, isDynamic, place }: Read, declared: DeclaredNames): Finding {
  const finding = (kind: Finding["kind"], message: string): Finding => ({
    kind,
    name,
    file: place.file,
    line: place.line,
    diagnostic: (kind === "undeclared" ? errorAt : warningAt)(positionOfPlace(place), message),
  });
  const allow = commandLine(["--allow", name]);
  if (isDynamic) {
    const which = name === "*" ? "the name that is read here" : `the full name of ${name}`;
    return finding("dynamic", `${which} cannot be known; write it out, or ${IF_MEANT}`);
  }
  const properties = new Set(declared.slotsFor(name).map((slot) => declared.propertyFor(slot)));
  if (properties.size)
    return finding(
      "bypass",
      `this read of ${name} goes round the loader; use ${oneOf([...properties])}, or ${IF_MEANT}`,
    );
  const guess = declared.suggestionFor(name);
  const cure = guess ? `did you mean ${guess}? If not, add a property` : "add a property";
  return finding("undeclared", `${name} is not in the config; ${cure}, or use ${allow}`);
}
