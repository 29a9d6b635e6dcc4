// Whether every text that one type took means the same to another. In doubt, it does not.
import { formOf, runtime } from "../../../support/runtime.js";
import { say } from "../message.js";
import { ENDS } from "./ends.js";
import { breaks, isBreaking, mayBreak, widens, type Finding } from "./finding.js";
import { keyOf, type Code, type Grammar } from "./grammar.js";
import { compareNumbers } from "./numbers.js";
import { compareObjects, compareOrder } from "./objects.js";
import { compareChoices, hasUnits, isNumeric, spellingsOf, triedOut } from "./samples.js";

/** Besides `string`, the formats that take all that another does. */
const WIDER_FORMATS = ["ip hostOrIp", "url urlString"];

export function compareTypes(old: Grammar, next: Grammar, inJson = false): Finding[] {
  if (keyOf(old) === keyOf(next)) return [];
  const losesNull = old.nullable && !next.type.nullable;
  return [
    ...(losesNull ? [breaks(say`${{ value: "null" }} no longer stands for no value`)] : []),
    ...compareChecks(old.checks, next.checks),
    ...compareValues(old, next, inJson),
  ];
}

export function compareChecks(old: readonly Code[] = [], next: readonly Code[] = []): Finding[] {
  const isIn = (list: readonly Code[], code: Code): boolean =>
    list.some(({ identity }) => identity === code.identity);
  return next
    .filter((check) => !isIn(old, check))
    .map(({ name }) =>
      mayBreak(
        old.some((check) => check.name === name)
          ? say`the code of the check ${{ name }} has changed`
          : say`it must now pass the check ${{ name }}`,
        "code",
      ),
    );
}

function compareValues(old: Grammar, next: Grammar, inJson: boolean): Finding[] {
  const compare = (a: Grammar, b: Grammar): Finding[] => compareTypes(a, b, inJson);
  const another = (): Finding[] => [
    triedOut(
      say`it was ${{ name: old.type.label }}, and must now be ${next.type.expected}`,
      old,
      next,
      inJson,
    ),
  ];
  if (next.kind === "anything") return [];
  if (next.kind === "custom" || (old.kind === "custom" && next.kind !== "either"))
    return [
      ...compareParsers(old, next),
      ...compareScreens(old, next),
      ...compareLimits(old, next, inJson),
    ];
  if (spellingsOf(old)) {
    const checks = next.kind === "either" ? next.members.flatMap((each) => each.checks ?? []) : [];
    return [...compareChoices(old, next, inJson), ...compareChecks(old.checks, checks)];
  }
  if (old.kind === "either")
    return old.members.flatMap((member) => compare(member, { ...next, checks: [] }));
  if (next.kind === "either") {
    const results = next.members.map((member) => compare({ ...old, nullable: false }, member));
    return results.find((findings) => !isBreaking(findings)) ?? results.at(-1) ?? another();
  }
  if (isNumeric(old) && isNumeric(next)) return compareNumbers(old, next, inJson);
  if (old.kind === "object" && next.kind === "object")
    return compareObjects(old.variants, next.variants, (a, b) => compareTypes(a, b, true));
  const parts = compareParts(old, next, inJson);
  return parts ? [...parts, ...compareLimits(old, next, inJson)] : another();
}

/** Undefined where the two are not of one kind. */
function compareParts(old: Grammar, next: Grammar, inJson: boolean): Finding[] | undefined {
  const compare = (a: Grammar, b: Grammar): Finding[] => compareTypes(a, b, inJson);
  if (old.kind === "scalar" && next.kind === "scalar")
    return isWiderScalar(old, next, inJson) ? [] : undefined;
  if (old.kind === "json" && next.kind === "json") return compareTypes(old.item, next.item, true);
  const separators = compareSeparators(old, next);
  if (old.kind === "objects" && next.kind === "objects")
    return [
      ...separators,
      ...compareOrder(old.item, next.item),
      ...compareTypes(old.item, next.item, true),
    ];
  if (old.kind === "keyed" && next.kind === "keyed")
    return [...separators, ...compare(old.key, next.key), ...compare(old.item, next.item)];
  if (old.kind === "list" && next.kind === "list")
    return [...separators, ...compare(old.item, next.item)];
  if (old.kind === "tuple" && next.kind === "list")
    return [...separators, ...old.members.flatMap((member) => compare(member, next.item))];
  if (old.kind !== "tuple" || next.kind !== "tuple") return undefined;
  const lengths = Array.from(
    { length: old.members.length + next.members.length + 2 },
    (_, length) => length,
  );
  const admits = ({ type }: Grammar, length: number): boolean =>
    !!type.admits?.(Array(length).fill(0) as never);
  const taken = lengths.filter((length) => admits(old, length));
  if (!taken.every((length) => admits(next, length))) return undefined;
  const at = (members: readonly Grammar[], index: number): Grammar =>
    members[Math.min(index, members.length - 1)] as Grammar;
  return [
    ...separators,
    ...lengths
      .slice(0, taken.at(-1))
      .flatMap((index) => compare(at(old.members, index), at(next.members, index))),
  ];
}

function isWiderScalar(
  old: Grammar & { name: string; args: string[] },
  next: Grammar & { name: string; args: string[] },
  inJson: boolean,
): boolean {
  if (next.name === "string") {
    // A number or URL is still what it says. The bounds of a number are no lengths, though.
    const isNumber = isNumeric(old) && !hasUnits(old);
    const isUnbounded = next.min === undefined && next.max === undefined;
    return (
      old.type.kind === "string" ||
      (isUnbounded && (old.type.kind === "url" || (isNumber && !inJson)))
    );
  }
  const isSameParser =
    old.name === next.name || /^(bytes buffer|buffer bytes)$/.test(`${old.name} ${next.name}`);
  if (isSameParser) return old.args.every((each) => next.args.includes(each));
  return WIDER_FORMATS.includes(`${old.name} ${next.name}`);
}

function compareParsers(old: Grammar, next: Grammar): Finding[] {
  const [before, after] = [old, next].map((each) =>
    each.kind === "custom" ? each.code : undefined,
  );
  if (before?.identity === after?.identity) return [];
  if (!after)
    return [
      mayBreak(say`it is no longer read by the parser ${{ name: before?.name ?? "" }}`, "code"),
    ];
  const { name } = after;
  return [
    mayBreak(
      before?.name === name
        ? say`the code of the parser ${{ name }} has changed`
        : say`it is now read by the parser ${{ name }}`,
      "code",
    ),
  ];
}

/** The format and pattern that a text must pass before a parser gets it. */
function compareScreens(old: Grammar, next: Grammar): Finding[] {
  if (next.kind !== "custom" || !next.screen) return [];
  const anyText: Grammar = { kind: "scalar", type: runtime.string, name: "string", args: [] };
  return compareTypes(old.kind === "custom" ? (old.screen ?? anyText) : old, next.screen);
}

function compareSeparators(old: Grammar, next: Grammar): Finding[] {
  const [before, after] = [old, next].map(
    ({ type }) => formOf(type) as { separator?: string; keyValueSeparator?: string },
  );
  return (["separator", "keyValueSeparator"] as const).flatMap((name) => {
    const [from, to] = [before?.[name], after?.[name]];
    if (!from || !to || from === to) return [];
    const what =
      name === "separator" ? "items are now separated" : "a key is now separated from its value";
    return breaks(say`${what} by ${{ value: to }}, not ${{ value: from }}`);
  });
}

function compareLimits(old: Grammar, next: Grammar, inJson: boolean): Finding[] {
  // Equal items count once in a set, and so one list of them has two lengths.
  const isCountedAlike = (old.type.kind === "set") === (next.type.kind === "set");
  const isLength = next.type.kind !== "custom" || !!next.type.emptiable;
  const [above, below] = [Number(old.above ?? -Infinity), Number(old.below ?? Infinity)];
  const least = Math.max(Number(old.min ?? (old.filled ? 1 : isLength ? 0 : -Infinity)), above);
  const most = Math.min(Number(old.max ?? Infinity), below);
  const [min, max] = [Number(next.min ?? -Infinity), Number(next.max ?? Infinity)];
  const unit = next.type.verbatim ? " characters" : isLength ? " items" : "";
  const hasOtherPattern = next.pattern !== undefined && next.pattern !== old.pattern;
  return [
    (min > least || (min > 1 && !isCountedAlike)) &&
      breaks(say`the minimum is now ${next.min}${unit}`),
    (max < most || (max < Infinity && !isCountedAlike)) &&
      breaks(say`the maximum is now ${next.max}${unit}`),
    // Only a parser's number comes here with these.
    ...ENDS.filter(
      ({ key, refuses }) =>
        (key === "above" && Number(next.above) !== above && refuses(least, Number(next.above))) ||
        (key === "below" && Number(next.below) !== below && refuses(most, Number(next.below))),
    ).map(({ key, news }) => breaks(news(next[key]))),
    next.filled && least < 1 && breaks(say`it must now hold at least one item`),
    hasOtherPattern &&
      triedOut(say`it must now match ${{ value: next.pattern }}`, old, next, inJson),
    old.pattern !== undefined &&
      next.pattern === undefined &&
      widens(say`it need no longer match a pattern`),
  ].filter((finding) => !!finding);
}
