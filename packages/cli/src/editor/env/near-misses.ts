import type { Fix } from "../../support/diagnostics.js";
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
  const assigned = new Set(entries.map(({ name }) => name));
  // A property whose type is half typed, or refused, is no variable yet.
  const declared = new Set(
    variables.configs.flatMap(({ origins }) =>
      [...origins.keys()].flatMap(({ env, type }) => (type.ignored ? env : [])),
    ),
  );
  return entries.flatMap(({ name, nameAt }): Placed[] => {
    if (
      variables.named(name).length ||
      declared.has(name) ||
      referred.has(name) ||
      isReadByNode(name)
    )
      return [];
    const index = /(?<=_)\d+(?=_)/.exec(name)?.[0] ?? "0";
    const guess = closest(
      name,
      known.map((each) => each.replaceAll(INDEX, index)),
    );
    if (!guess) return [];
    const message = `${name} is not a variable of this config; did you mean ${guess}?`;
    // A second assignment would override the first.
    const fixes: Fix[] = assigned.has(guess) ? [] : [{ kind: "replace", text: guess }];
    return [{ severity: "warning", message, at: nameAt, fixes }];
  });
}
