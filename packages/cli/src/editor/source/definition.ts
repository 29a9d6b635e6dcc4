import { codeDefinition } from "../../generator/read/cursor/code-names.js";
import type { Position } from "../../support/diagnostics.js";
import type { Subject } from "../answers/answers.js";
import { namedAt, namesCode, variablesNamed } from "./named.js";
import { spotsAt } from "./spot.js";

export function define(subject: Subject, offset: number): Position[] {
  return spotsAt(subject, offset).flatMap((spot) => {
    const named = namedAt(spot);
    if (!named) return [];
    if (namesCode(named)) return codeDefinition(spot.view, named.name) ?? [];
    return variablesNamed(named, spot).flatMap(({ lineage }) => lineage.at(-1)?.at ?? []);
  });
}
