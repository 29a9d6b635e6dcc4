import { everyName, INDEX, KEY } from "../../support/runtime.js";
import { closest } from "../../support/suggest.js";
import { isReadByNode } from "../../tools/validate/node-variables.js";
import type { Placed } from "../answers/answers.js";
import type { Entry } from "./env-file.js";
import type { Variables } from "./variables.js";

/** Any other unknown name is left alone: a .env file often serves other tools too. */
export function nearMisses(entries: readonly Entry[], variables: Variables): Placed[] {
  const known = variables.all
    .flatMap(({ slot }) => everyName(slot))
    .filter((name) => !name.includes(KEY));
  const referred = new Set(entries.flatMap(({ value }) => value.match(/(?<=\$\{?)\w+/g) ?? []));
  return entries.flatMap(({ name, nameAt }): Placed[] => {
    if (variables.named(name).length || referred.has(name) || isReadByNode(name)) return [];
    const index = /(?<=_)\d+(?=_)/.exec(name)?.[0] ?? "0";
    const guess = closest(
      name,
      known.map((each) => each.replaceAll(INDEX, index)),
    );
    if (!guess) return [];
    const message = `${name} is not a variable of this config; did you mean ${guess}?`;
    return [
      { severity: "warning", message, at: nameAt, fixes: [{ kind: "replace", text: guess }] },
    ];
  });
}
