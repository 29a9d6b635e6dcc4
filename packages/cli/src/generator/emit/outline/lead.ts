import { conditionsOf, INDEX, KEY, slotsOf } from "../../../support/runtime.js";
import type { Row } from "../rows.js";
import { sentence, type Marks } from "../words.js";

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
  const group = conditionsOf(leader.slot.scope).at(-1);
  const isWholeGroup =
    group &&
    !group.values &&
    conditionText(leader) === ` when ${group.text}` &&
    slotsOf(group.slot).length === rows.length;
  // The loader's words name the group by its key, which an operator never sees.
  return isWholeGroup
    ? "These are used only when at least one of them is set."
    : sentence(`These are used only${text(conditionText(leader))}`);
}
