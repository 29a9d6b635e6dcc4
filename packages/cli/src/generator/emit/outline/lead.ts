import { conditionsOf, INDEX, KEY, slotsOf } from "../../../support/runtime.js";
import type { Row } from "../rows.js";
import { sentence, type Marks } from "../words.js";

const ANY_IS_SET = "any of its variables is set";

/** What must hold for a variable to be read, as " when …", or "". */
export function conditionText({ slot }: Row): string {
  return slot.scope.when?.(slot) ?? "";
}

/** What stands for the index or key, if all that a variable waits for is its item or entry. */
export function placeholderOf({ slot }: Row): string | undefined {
  const [only, ...others] = conditionsOf(slot.scope);
  return [INDEX, KEY].find((key) => key === only?.slot.key && !others.length);
}

/** The leader's condition, as it is said before a run of variables. */
export function leadFor(leader: Row, rows: readonly Row[], { code, text }: Marks): string {
  const key = placeholderOf(leader);
  if (key === INDEX)
    return "These make one item. Repeat them for each, with 0, 1, 2 and so on for the index in their names.";
  if (key === KEY)
    return `These make one entry. Repeat them for each, with a name of your own in place of ${code(KEY)}.`;
  const words = wordsFor(leader, rows);
  const own = ` when ${ANY_IS_SET}`;
  return words.startsWith(own) && !words.startsWith(`${own} `)
    ? sentence(
        `This part is optional: setting any of its variables turns it on${text(words.slice(own.length))}`,
      )
    : sentence(`This part is used only${text(words)}`);
}

/** The loader names a group by its key, which an operator never sees. Before all of it, "its" will do. */
function wordsFor(leader: Row, rows: readonly Row[]): string {
  const words = conditionText(leader);
  const group = conditionsOf(leader.slot.scope).at(-1);
  if (!group || group.values || slotsOf(group.slot).length !== rows.length) return words;
  const { key } = group.slot;
  const isSet = `any ${key} variable is set`;
  const at = words.lastIndexOf(isSet);
  if (at < 0) return words;
  const rest = words.slice(at + isSet.length);
  const ban = ` (no ${key} variable is allowed`;
  const isOwnBan = rest.startsWith(ban) && rest === group.aside?.();
  const ending = isOwnBan ? `. None of them is allowed${rest.slice(ban.length, -1)}` : rest;
  return `${words.slice(0, at)}${ANY_IS_SET}${ending}`;
}
