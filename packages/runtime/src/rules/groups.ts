// `@requiredWhen` and `@forbiddenWhen` on an optional group.
import { andIf, conditionsOf, type Condition } from "../core/conditions.js";
import { asProblem } from "../core/errors.js";
import type { Given } from "../core/fields.js";
import { isPattern } from "../core/placeholders.js";
import { hasTag } from "../core/schema.js";
import { nameOf, slotsOf, type Slot } from "../core/scope.js";
import type { AnyType, Type } from "../core/type.js";
import { report } from "../core/variable.js";
import { counts, filledName, setName } from "../shapes/presence.js";
import { undecidedIn, verdictOn } from "./conditions.js";
import { withPlace } from "./places.js";
import { inWords, rulesOf } from "./terms.js";

/** As `whenSet`, for a group whose field has those tags. */
export function ruledGroup<T>(type: Type<Exclude<Given<T>, null>>): Type<T> {
  const inner: AnyType = type;
  const within = (slot: Slot, condition: Omit<Condition, "slot">): Slot => {
    const { field, key, scope } = slot;
    return { field: { ...field, type: inner }, key, scope: andIf(scope, { ...condition, slot }) };
  };
  const load = (slot: Slot): unknown => {
    const first = slotsOf(slot).find(setName);
    const rule = first ? "forbiddenWhen" : "requiredWhen";
    const reason = reasonFor(slot, rule);
    if (reason === undefined) undecidedIn(slot.scope.run).push(...boundBy(slot, rule));
    const loadAs = (text: string): unknown => inner.load?.(within(slot, { text }));
    if (!first) return reason ? loadAs(inWords(reason, slot)) : undefined;
    if (!reason) return loadAs(`${setName(first)} is set`);
    const message = `set, but not allowed when ${inWords(reason, slot)}`;
    for (const member of boundBy(slot, rule))
      report(member, "conflict", withPlace(message, member));
    return undefined;
  };
  return { ...inner, load, slots: (slot) => slotsOf(within(slot, listedCondition(slot))) };
}

/** The first condition of a rule that holds. Undefined if none does, and one cannot be decided. */
function reasonFor(group: Slot, rule: string): string | false | undefined {
  const conditions = rulesOf(group.field, rule).map(([condition]) => condition);
  const verdicts = conditions.map((condition) => verdictOnGroup(condition, group));
  return conditions[verdicts.indexOf(true)] ?? (verdicts.includes(undefined) ? undefined : false);
}

export function verdictOnGroup(condition: string, group: Slot): boolean | undefined {
  try {
    return verdictOn(condition, group);
  } catch (error) {
    // A cycle of references, which its own variables report.
    asProblem(error);
    return undefined;
  }
}

/** The variables that a group's rule would forbid, which are those that are set, or would require. */
export function boundBy(group: Slot, rule: string): Slot[] {
  const depth = conditionsOf(group.scope).length + 1;
  const members = slotsOf(group).flatMap((member): Slot[] => {
    if (rule === "requiredWhen") return conditionsOf(member.scope).length > depth ? [] : [member];
    if (!isPattern(nameOf(member))) return setName(member) ? [member] : [];
    const names: string[] = [];
    // None is wanted, so that the search goes through them all.
    filledName(member, (name) => (names.push(name), false));
    return names
      .filter((name) => counts(member, name))
      .map((env) => ({ ...member, field: { ...member.field, env, absolute: true } }));
  });
  // Two branches of a union may read one name.
  return [...new Map(members.map((member) => [nameOf(member), member])).values()];
}

/** Its words come late, since to find a condition's variables is to list this group again. */
function listedCondition(group: Slot): Omit<Condition, "slot"> {
  const isSet = `any ${group.key} variable is set`;
  return {
    // A union compares this, to list once what its branches share.
    text: JSON.stringify([isSet, group.field.tags]),
    isRequired() {
      const reason = reasonFor(group, "requiredWhen");
      return reason === undefined ? undefined : !!reason;
    },
    words(member) {
      // A rule runs only while the object round the group exists.
      const [outer] = conditionsOf(group.scope)
        .filter(({ values }) => !values)
        .slice(-1);
      const lead = outer ? `${outer.words?.() ?? outer.text} and ` : "";
      const cases = [...conditionsInWords(group, "requiredWhen").map((each) => lead + each), isSet];
      return cases.length > 1 && !(member && standsAlone(member))
        ? `(${cases.join(", or ")})`
        : cases.join(", or ");
    },
    aside() {
      const ban = banInWords(group);
      return ban && ` (${ban})`;
    },
  };
}

/** Whether no "and" will join its group's words: that of a branch, or of a rule of its own. */
function standsAlone({ field, scope }: Slot): boolean {
  return !hasTag(field, "requiredWhen") && !conditionsOf(scope).some(({ values }) => values);
}

/** What a group's `@forbiddenWhen` says, or "". */
export function banInWords(group: Slot): string {
  const bans = conditionsInWords(group, "forbiddenWhen").join(", or ");
  return bans && `no ${group.key} variable is allowed when ${bans}`;
}

function conditionsInWords(group: Slot, rule: string): string[] {
  return rulesOf(group.field, rule).map(([condition]) => inWords(condition, group));
}
