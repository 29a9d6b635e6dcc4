// The names and values that a condition can have. The generator's own check chooses among them.
import { problemWith } from "../../generator/model/checks/conditions.js";
import { escapeEnd } from "../../generator/model/tags/comment-text.js";
import type { TagName } from "../../generator/model/tags/table.js";
import {
  isPattern,
  objectsRound,
  pathOf,
  runtime,
  subjectsOf,
  termsOf,
  type Term,
} from "../../support/runtime.js";
import { wordsOf } from "../answers/choices.js";
import { choiceOffer, variableOffer, type Offer } from "../answers/items.js";
import { variablesOf } from "../workspace/study.js";
import type { Spot } from "./spot.js";
import { Trials, type Standing } from "./trials.js";
import type { Offers } from "./values.js";

/** `condition` is as far as it has been typed. */
export function conditionOffers(spot: Spot, tag: TagName, condition: string): Offers | undefined {
  const own = new Trials(spot).standings();
  const standings = own.length ? own : atTop(spot);
  const [first] = standings;
  const term = termsOf(condition).at(-1);
  if (!first || !term) return undefined;
  // In a group that is used twice, it must hold up in both places.
  const fits = (tried: Term): boolean =>
    standings.every(
      ({ slot, evaluated }) => !problemWith(tried, { name: tag }, slot, evaluated.slots),
    );
  if (!term.values) {
    const offers = nameOffers(first, standings.length > 1);
    return {
      typed: term.name,
      offers: offers.filter(({ label }) => fits({ ...term, name: label })),
    };
  }
  const given = term.values.slice(0, -1);
  const offers = subjectsOf(term, first.slot)
    .flatMap(({ field }) => wordsOf(field.type))
    .filter(
      (word) => !given.includes(word) && !/[\s&|]/.test(word) && fits({ ...term, values: [word] }),
    )
    .map((label) => choiceOffer(label, escapeEnd(label)));
  return { typed: term.values.at(-1) ?? "", offers };
}

/** For a comment whose property is not typed yet, or has no type: it can name any variable in full. */
function atTop({ study }: Spot): Standing[] {
  return study.configs.slice(0, 1).flatMap((evaluated) => {
    const scope = evaluated.slots.flatMap(objectsRound).find(({ path }) => !path);
    return scope ? { evaluated, slot: { field: { type: runtime.string }, key: "", scope } } : [];
  });
}

/** Full names, except that in a reused group or a list's item, `HOST` means that object's own. */
function nameOffers({ slot: from, evaluated }: Standing, isReused: boolean): Offer[] {
  const scopes = objectsRound(from);
  return variablesOf(evaluated).flatMap((row) => {
    const { name } = row;
    const scope = scopes.find(({ path }) => path && row.path.startsWith(`${path}.`));
    const prefixes = [...(scope?.shape?.prefixes ?? []), ""].map(
      (each) => (scope?.prefix ?? "") + each,
    );
    const prefix =
      scope && (isReused || isPattern(name)) && prefixes.find((each) => name.startsWith(each));
    const label = prefix ? name.slice(prefix.length) : name;
    if (isPattern(label) || row.path === pathOf(from)) return [];
    return variableOffer(label, row);
  });
}
