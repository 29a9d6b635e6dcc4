// `default`: what a variable is when it is not set.
import { hasTag, printText } from "../../../support/runtime.js";
import type { Match } from "../match.js";
import { say, type Phrase } from "../phrase.js";
import { defaultOf, faultOf, isGiven, isRead } from "../search/environment.js";
import { needOf } from "../search/signature.js";
import type { Reader } from "../side.js";
import { compareTypes } from "../types/compare.js";
import { isBreaking } from "../types/finding.js";
import { keyOf } from "../types/grammar.js";
import { parse } from "../types/samples.js";
import {
  areAlike,
  conditionOf,
  hasDefault,
  isSecretIn,
  textsOf,
  oldReaders,
  type Change,
  type Comparison,
} from "./change.js";

export function changedDefault(
  match: Match,
  { deciders, nameGroups, couldBefore }: Comparison,
): Change[] {
  const { next } = match;
  const olds = oldReaders(match);
  const isDecider = next.readers.some((reader) => deciders.has(reader));
  const isAlike = (key: (reader: Reader) => string): boolean => areAlike(olds, next.readers, key);
  const hasRules = [...olds, ...next.readers].some((reader) => textsOf(reader).length > 1);
  const isSameText = isAlike((reader) =>
    keyOf(textsOf(reader).map((text) => written(text, reader))),
  );
  const isSameValue =
    isSameText || isAlike((reader) => keyOf(textsOf(reader).map((text) => meant(text, reader))));
  const isSameCode = isAlike(({ computedBy }) => computedBy?.identity ?? "");
  const isSameRule = !isDecider || !hasRules || isAlike((reader) => needOf(reader, nameGroups));
  if (isSameValue && isSameCode && isSameRule) return [];
  if (hasRules && isSameCode && !givesAnother(match, isDecider, couldBefore)) return [];
  // That a default came or went is a matter of `required`, unless it changes what others do.
  const isSwap = [olds, next.readers].every((readers) => readers.some(hasDefault));
  const matters = (): boolean =>
    next.readers.some((reader) => hasDefault(reader) || reader.field.optional) &&
    next.readers.some((reader) =>
      couldBefore((env) => !isGiven(reader, env) && isRead(reader, env)),
    );
  if (!isSwap && !(isDecider && matters())) return [];
  const consequence = isDecider ? ", and other variables depend on it" : "";
  return [
    {
      name: next.name,
      kind: "default",
      breaking: isDecider,
      message: say`${advice(match, hasRules)}${consequence}.`,
    },
  ];
}

/** Whether an environment that loaded before gets another default. Rules may change and give none. */
function givesAnother(
  match: Match,
  isDecider: boolean,
  couldBefore: Comparison["couldBefore"],
): boolean {
  const differs = (old: Reader, next: Reader): boolean =>
    couldBefore((env) => {
      if (isGiven(next, env) || !isRead(old, env) || !isRead(next, env)) return false;
      const [before, after] = [defaultOf(old, env), defaultOf(next, env)];
      const cameOrWent = (before === undefined || after === undefined) && !next.computedBy;
      if (cameOrWent && (!isDecider || faultOf(next, env))) return false;
      return [written, meant].every((as) => keyOf([as(before, old)]) !== keyOf([as(after, next)]));
    });
  return oldReaders(match).some((old) => match.next.readers.some((next) => differs(old, next)));
}

function advice(match: Match, hasRules: boolean): Phrase {
  const name = { name: match.next.name };
  const only = (readers: readonly Reader[]): { value: string } | false => {
    const [text, ...others] = new Set(readers.map(({ field }) => field.default));
    return text !== undefined && !others.length && !isSecretIn(match) && { value: text };
  };
  const [before, after] = [only(oldReaders(match)), only(match.next.readers)];
  const isComputed = match.next.readers.some(({ computedBy }) => computedBy);
  const rules = hasRules && !isSecretIn(match) && conditionOf(match);
  const news = rules
    ? say`its defaults have changed (${rules})`
    : after
      ? say`its default is now ${after}`
      : !match.next.readers.some(hasDefault)
        ? say`it no longer has a default`
        : say`its ${isComputed && "computed "}default has changed`;
  // Under another unit or type, the old text would not give the old value.
  const isRetyped = oldReaders(match).some((old) =>
    match.next.readers.some((next) => isBreaking(compareTypes(old.grammar, next.grammar))),
  );
  return before && !hasRules && !isRetyped
    ? say`Set ${name} to ${before} to keep things as they were: ${news}`
    : say`If you leave ${name} out, check that you still can: ${news}`;
}

function written(text: string | undefined, { field }: Reader): unknown {
  return [text, !!text?.includes("$") && hasTag(field, "expand")];
}

/** `60m` is `1h`. A path, a reference and the text for a parser can be compared only as written. */
function meant(text: string | undefined, reader: Reader): unknown {
  const { field, grammar } = reader;
  const isLiteral = !hasTag(field, "file") && !text?.includes("$") && grammar.kind !== "objects";
  const value = text !== undefined && isLiteral ? parse(grammar.type, text) : undefined;
  if (value === undefined) return written(text, reader);
  return typeof value === "object" ? (printText(grammar.type, value) ?? text) : value;
}
