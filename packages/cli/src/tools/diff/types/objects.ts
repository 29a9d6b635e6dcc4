// Objects that stand in one variable: as JSON, or by position in a list.
import { aliasesOf, hasTag, mayHaveDefault } from "../../../support/runtime.js";
import { say } from "../message.js";
import { breaks, inside, widens, type Finding } from "./finding.js";
import type { Grammar, Key, Variant } from "./grammar.js";

type Compare = (old: Grammar, next: Grammar) => Finding[];

/** Each old variant is held against those that its objects can now be taken for. */
export function compareObjects(
  old: readonly Variant[],
  next: readonly Variant[],
  compare: Compare,
): Finding[] {
  return old.flatMap((variant) => {
    const heirs = next.filter((heir) => mayBecome(variant, heir));
    // With no heir a choice has gone, or a discriminant has come, and the keys will say which.
    const [fallback] = next as [Variant];
    if (heirs.length) return heirs.flatMap((heir) => compareVariants(variant, heir, compare));
    return compareVariants(variant, fallback, compare).filter(
      ({ path, breaking }) => breaking && fallback.choices.has(path?.[0] ?? ""),
    );
  });
}

function mayBecome(old: Variant, next: Variant): boolean {
  return next.keys.every((key) => {
    if (!next.choices.has(key.key)) return true;
    const former = formerOf(key, old);
    const choice = next.choices.get(key.key);
    if (!former)
      return (
        choice?.toLowerCase() === key.field.default?.toLowerCase() ||
        key.grammar.type.kind === "boolean"
      );
    return !old.choices.has(former.key) || old.choices.get(former.key) === choice;
  });
}

function compareVariants(old: Variant, next: Variant, compare: Compare): Finding[] {
  const kept = next.keys.map((key) => formerOf(key, old));
  return [
    ...next.keys.flatMap((key, index) => {
      const former = kept[index];
      const isChoice = next.choices.has(key.key);
      return inside(key.key, former ? compareKeys(former, key, isChoice, compare) : [added(key)]);
    }),
    ...old.keys
      .filter((key) => !kept.includes(key))
      .flatMap(({ key }) => inside(key, [widens(say`the key is no longer read`)])),
  ];
}

function added(key: Key): Finding {
  const type = { name: key.grammar.type.label };
  return isNeeded(key)
    ? breaks(say`add the new key (${type})`)
    : widens(say`there is a new optional key (${type})`);
}

function compareKeys(old: Key, next: Key, isChoice: boolean, compare: Compare): Finding[] {
  const [before, after] = [old.field, next.field];
  const lost = namesOf(old).filter((name) => !namesOf(next).includes(name));
  // Beside a default or a `?`, null and "" stand for a key that is left out.
  const refusesEmpty = ({ field }: Key): boolean => !!field.notEmpty && field.default === undefined;
  return [
    ...lost.map((name) => breaks(say`the key is no longer read as ${{ name }}`)),
    !isNeeded(old) && isNeeded(next) && breaks(say`the key is now required`),
    isNeeded(old) && !isNeeded(next) && widens(say`the key is now optional`),
    !refusesEmpty(old) && refusesEmpty(next) && breaks(say`the value may no longer be empty`),
    ["file", "expand"].some((tag) => hasTag(before, tag) !== hasTag(after, tag)) &&
      breaks(say`the value is now read in another way`),
    before.default !== after.default &&
      !isNeeded(old) &&
      !isNeeded(next) && {
        breaking: isChoice,
        text: say`the default has changed`,
        isDefault: true,
      },
    ...compare(old.grammar, next.grammar),
  ].filter((finding) => !!finding);
}

/** A group that is left out may still be whole, from its defaults. */
function isNeeded({ field, grammar }: Key): boolean {
  if (field.optional || mayHaveDefault(field)) return false;
  return grammar.kind !== "object" || grammar.variants.some(({ keys }) => keys.some(isNeeded));
}

function namesOf({ key, field }: Key): string[] {
  return [...new Set([key, field.env ?? key, ...aliasesOf(field)])];
}

function formerOf(key: Key, old: Variant): Key | undefined {
  return namesOf(key)
    .map((name) => old.keys.find((each) => namesOf(each).includes(name)))
    .find(Boolean);
}

/** `{a,1},{b,2}` gives values by position, so the old properties must still come first. */
export function compareOrder(old: Grammar, next: Grammar): Finding[] {
  const [before, after] = [old, next].map((item) =>
    item.kind === "object" && !item.variants[0]?.choices.size ? item.variants[0] : undefined,
  );
  if (!before) return [];
  if (!after) return [breaks(say`items can no longer be written by position`)];
  const isKept = before.keys.every(
    (key, index) => after.keys[index] && formerOf(after.keys[index], before) === key,
  );
  const order = `{${after.keys.map(({ key }) => key).join(",")}}`;
  return isKept ? [] : [breaks(say`an item that is written by position is now ${{ name: order }}`)];
}
