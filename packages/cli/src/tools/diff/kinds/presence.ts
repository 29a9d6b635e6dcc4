// `added`, `removed` and `renamed`.
import { mayFail, type Comparison } from "../environments/comparison.js";
import { isFamily, lostNames, type Match } from "../match.js";
import { names, say, type Message } from "../message.js";
import { namesIn, type Property } from "../properties/property.js";
import { conditionOf, shownValue, typeOf, type Change } from "./change.js";

export function added(match: Match, { couldBefore }: Comparison): Change[] {
  const { name, nexts } = match;
  const faults = ["missing", "empty", "forbidden", "twice"] as const;
  const breaking = faults.some((fault) => mayFail(nexts, fault, couldBefore));
  if (isFamily(nexts) && !breaking) return [];
  const fallback = !nexts[0]?.rules.length && shownValue(nexts[0]?.field.default, match);
  const facts = say`${typeOf(match)}${fallback && say`, by default ${fallback}`}`;
  return [{ name, kind: "added", breaking, message: request(match, breaking, facts) }];
}

/** Asks for a variable to be set, or offers it. */
export function request(
  match: Match,
  isNeeded: boolean,
  facts: Message,
  reason?: Message,
): Message {
  const { name, nexts } = match;
  const description = nexts.find(({ field }) => field.description)?.field.description;
  const purpose = description ? `: ${description}` : ".";
  if (isFamily(nexts)) return say`Set the variables of at least one ${{ name }}${purpose}`;
  const condition = conditionOf(match);
  const when = /^(?:required|used)( when [^;]*)$/.exec(condition)?.[1];
  const aside = !when && condition && `; ${condition}`;
  const verb = isNeeded || condition.startsWith("required") ? "Set" : "You may set";
  return say`${verb} ${{ name }} (${facts}${aside})${when}${reason}${purpose}`;
}

export function removed({ name, isFamily }: Property): Change[] {
  const message = say`Remove ${{ name }}: it is no longer read.`;
  return isFamily ? [] : [{ name, kind: "removed", breaking: false, message }];
}

export function renamed(match: Match): Change[] {
  if (isFamily(match.nexts)) return [];
  const lost = lostNames(match);
  const message = lost.length ? forLostNames(match, lost) : forKeptNames(match);
  return message ? [{ name: match.name, kind: "renamed", breaking: lost.length > 0, message }] : [];
}

function forLostNames({ name, olds, nexts, isGuess }: Match, lost: readonly string[]): Message {
  const files = lost.filter((each) => namesIn(olds, "fileNames").includes(each));
  const plain = lost.filter((each) => !files.includes(each));
  const [heir] = namesIn(nexts, "fileNames");
  const forFiles =
    files.length > 0 &&
    (heir
      ? say`Rename ${names(files)} to ${{ name: heir }}`
      : say`Set ${{ name }} itself in place of ${names(files)}`);
  if (!plain.length) return say`${forFiles}: that name is no longer read.`;
  // If the guess is wrong, the operator must still learn that there is a variable to set.
  const isRequired = isGuess && nexts.some(({ listed }) => listed.some(({ required }) => required));
  const forPlain = olds.some((old) => plain.includes(old.name))
    ? say`Rename ${names(plain)} to ${{ name }}${isGuess && " if they are the same setting"}: the old name is no longer read${isRequired && ", and the new one is required"}`
    : say`Set ${{ name }} if you rely on ${names(plain)} for it: it no longer falls back on that`;
  return say`${forPlain}.${forFiles && say` ${forFiles}.`}`;
}

function forKeptNames({ name, olds, nexts }: Match): Message | false {
  const former = [...new Set(olds.map((old) => old.name))].filter((each) => each !== name);
  if (former.length)
    return say`Rename ${names(former)} to ${{ name }} when you can: the old name is still read, but the new one wins.`;
  const gained = namesIn(nexts).filter((each) => !namesIn(olds).includes(each));
  return gained.length > 0 && say`You may now also set ${{ name }} through ${names(gained)}.`;
}
