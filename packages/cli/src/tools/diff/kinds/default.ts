// `default`: what a variable is when it is not set.
import { hasTag, printText } from "../../../support/runtime.js";
import type { Comparison, Search } from "../environments/comparison.js";
import { areAlike, type Match } from "../match.js";
import { say, type Message } from "../message.js";
import { defaultsOf, hasDefault, type Property } from "../properties/property.js";
import { compareTypes } from "../types/compare.js";
import { isBreaking } from "../types/finding.js";
import { keyOf } from "../types/grammar.js";
import { parse } from "../types/samples.js";
import { conditionOf, isSecretIn, shownValue, type Change } from "./change.js";
import { signatureOf } from "./signature.js";

export function changedDefault(
  match: Match,
  { deciders, nameGroups, couldBefore }: Comparison,
): Change[] {
  const { name, olds, nexts } = match;
  const isDecider = nexts.some((next) => deciders.has(next));
  const hasRules = [...olds, ...nexts].some((property) => defaultsOf(property).length > 1);
  const isSameValue = [asWritten, asMeant].some((as) =>
    areAlike(match, (property) => keyOf(defaultsOf(property).map((text) => as(text, property)))),
  );
  const isSameCode = areAlike(match, ({ computedBy }) => computedBy?.identity ?? "");
  const isSameRule =
    !isDecider || !hasRules || areAlike(match, (one) => signatureOf(one, nameGroups));
  if (isSameValue && isSameCode && isSameRule) return [];
  if (hasRules && isSameCode && !givesAnother(match, isDecider, couldBefore)) return [];
  // That a default came or went is a matter of `required`, unless it changes what others do.
  const isSwap = olds.some(hasDefault) && nexts.some(hasDefault);
  const matters = (): boolean =>
    nexts.some((next) => hasDefault(next) || next.field.optional) &&
    nexts.some((next) => couldBefore((env) => !env.isSet(next) && env.isRead(next)));
  if (!isSwap && !(isDecider && matters())) return [];
  const message = say`${advice(match, hasRules)}${isDecider && ", and other variables depend on it"}.`;
  return [{ name, kind: "default", breaking: isDecider, message }];
}

/** Whether an environment that loaded before gets another default. Rules may change and give none. */
function givesAnother({ olds, nexts }: Match, isDecider: boolean, couldBefore: Search): boolean {
  const differs = (old: Property, next: Property): boolean =>
    !!couldBefore((env) => {
      if (env.isSet(next) || !env.isRead(old) || !env.isRead(next)) return false;
      const [before, after] = [old, next].map((each) => env.outcomeOf(each).fallback);
      const cameOrWent = (before === undefined || after === undefined) && !next.computedBy;
      if (cameOrWent && (!isDecider || env.faultOf(next))) return false;
      return [asWritten, asMeant].every(
        (as) => keyOf([as(before, old)]) !== keyOf([as(after, next)]),
      );
    });
  return olds.some((old) => nexts.some((next) => differs(old, next)));
}

function advice(match: Match, hasRules: boolean): Message {
  const { name, olds, nexts } = match;
  const [before, after] = [olds, nexts].map((properties) => {
    const [text, ...others] = new Set(properties.map(({ field }) => field.default));
    return !others.length && shownValue(text, match);
  });
  const rules = hasRules && !isSecretIn(match) && conditionOf(match);
  const news = rules
    ? say`its defaults have changed (${rules})`
    : after
      ? say`its default is now ${after}`
      : !nexts.some(hasDefault)
        ? say`it no longer has a default`
        : say`its ${nexts.some(({ computedBy }) => computedBy) && "computed "}default has changed`;
  // Under another unit or type, the old text would not give the old value.
  const isRetyped = olds.some((old) =>
    nexts.some((next) => isBreaking(compareTypes(old.grammar, next.grammar))),
  );
  return before && !hasRules && !isRetyped
    ? say`Set ${{ name }} to ${before} to keep things as they were: ${news}`
    : say`If you leave ${{ name }} out, check that you still can: ${news}`;
}

function asWritten(text: string | undefined, { field }: Property): unknown {
  return [text, !!text?.includes("$") && hasTag(field, "expand")];
}

/** `60m` is `1h`. A path, a reference and the text for a parser can be compared only as written. */
function asMeant(text: string | undefined, property: Property): unknown {
  const { field, grammar } = property;
  const isLiteral = !hasTag(field, "file") && !text?.includes("$") && grammar.kind !== "objects";
  const value = text !== undefined && isLiteral ? parse(grammar.type, text) : undefined;
  if (value === undefined) return asWritten(text, property);
  return typeof value === "object" ? (printText(grammar.type, value) ?? text) : value;
}
