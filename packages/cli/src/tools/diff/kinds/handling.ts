// What happens to a text besides its parsing: files, references and emptiness.
import {
  begin,
  FORMAT,
  hasTag,
  isLenient,
  loadVariable,
  type AnyField,
} from "../../../support/runtime.js";
import type { NameGroup } from "../environments/name-groups.js";
import { say } from "../message.js";
import { hasDefault, type Property } from "../properties/property.js";
import { compareTypes } from "../types/compare.js";
import { breaks, type Finding } from "../types/finding.js";
import { isPlainString } from "../types/grammar.js";
import { isNumeric, spellingsOf } from "../types/samples.js";

/** How the text under one group of names fares, from an old property to a new one. */
export function compareHandling(old: Property, next: Property, group: NameGroup): Finding[] {
  const [before, after] = [old.field, next.field];
  const name = group.names[0] ?? "";
  const wasPath = isPath(old, group);
  if (wasPath !== isPath(next, group)) {
    return wasPath
      ? [breaks(say`${{ name }} must now be the value itself, not the path of a file`)]
      : [breaks(say`${{ name }} must now be the path of a file that holds the value`)];
  }
  const [expanded, expands] = [hasTag(before, "expand"), hasTag(after, "expand")];
  const couldHoldDollar = !isNumeric(old.grammar) && !spellingsOf(old.grammar);
  const refusesBlank = hasDefault(next) && takesBlank(before) && !takesBlank(after);
  const wasUnset = emptyTextIs(before) === "unset" || old.rules.length > 0 || !!old.computedBy;
  const isUnset = emptyTextIs({ ...after, notEmpty: false }) !== "a value" || next.rules.length > 0;
  const harms = [
    refusesBlank &&
      (wasPath || expanded) &&
      say`${wasPath ? "its file" : "what it expands to"} may no longer be empty`,
    expanded &&
      !expands &&
      say`references such as ${{ value: "${HOME}" }} are no longer substituted`,
    !expanded &&
      expands &&
      couldHoldDollar &&
      say`${{ value: "$" }} now starts a reference, so write ${{ value: "$$" }} for the sign itself`,
    !before.allowEmpty &&
      after.allowEmpty &&
      wasUnset &&
      say`an empty value no longer counts as unset`,
    before.allowEmpty && !after.allowEmpty && isUnset && say`an empty value now counts as unset`,
    ignoresInvalid(old) &&
      !isLenient(after) &&
      !takesAnyText(next, group) &&
      say`an invalid value is now refused, where it counted as unset`,
  ];
  return [
    ...compareTypes(old.grammar, next.grammar),
    ...harms.filter((harm) => !!harm).map(breaks),
  ];
}

/** Under `@lenient`. No text is an invalid plain string. */
export function ignoresInvalid({ field, grammar }: Property): boolean {
  return isLenient(field) && !isPlainString(grammar);
}

export function takesAnyText(property: Property, group: NameGroup): boolean {
  const { grammar, field } = property;
  return isPlainString(grammar) && !isPath(property, group) && !hasTag(field, "expand");
}

function isPath(property: Property, group: NameGroup): boolean {
  return hasTag(property.field, "file") || group.filesFor.includes(property);
}

/** Whether a text that turns out empty, when it is too late for a default, is accepted. */
export function takesBlank(field: AnyField): boolean {
  const withoutDefault = { ...field };
  delete withoutDefault.default;
  return emptyTextIs(withoutDefault) !== "refused";
}

/** What the loader makes of a variable that is empty, leaving aside its tags and its parser. */
function emptyTextIs(field: AnyField): "refused" | "unset" | "a value" {
  const type = { ...field.type, admits: undefined, parse: () => true };
  const { scope } = begin({ format: FORMAT, root: type }, { source: {} });
  const slot = { field: { ...field, type, tags: [] }, key: "", scope };
  const reading = { ...slot, name: "", text: "", isDefault: false };
  const value = loadVariable(slot, reading);
  if (scope.run.issues.length) return "refused";
  return value && !reading.isDefault ? "a value" : "unset";
}
