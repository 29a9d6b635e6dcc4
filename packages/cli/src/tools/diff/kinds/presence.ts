// `added`, `removed` and `renamed`.
import { isFamily, lostNames, type Match, type Variable } from "../match.js";
import { names, say, type Phrase } from "../phrase.js";
import {
  conditionOf,
  hasFault,
  isSecretIn,
  purposeOf,
  typeOf,
  type Change,
  type Comparison,
} from "./change.js";

export function added(match: Match, { couldBefore }: Comparison): Change[] {
  const { next } = match;
  const { name, readers } = next;
  const breaking = (["missing", "empty", "forbidden", "twice"] as const).some((fault) =>
    hasFault(readers, fault, couldBefore),
  );
  if (isFamily(next) && !breaking) return [];
  const fallback = readers[0]?.field.default;
  const isShown = fallback !== undefined && !isSecretIn(match) && !readers[0]?.rules.length;
  const facts = say`${typeOf(next)}${isShown && say`, by default ${{ value: fallback }}`}`;
  return [{ name, kind: "added", breaking, message: request(match, breaking, facts) }];
}

/** Asks for a variable to be set, or offers it. */
export function request(match: Match, isNeeded: boolean, facts: Phrase, reason?: Phrase): Phrase {
  const variable = match.next;
  const name = { name: variable.name };
  if (isFamily(variable))
    return say`Set the variables of at least one ${name}${purposeOf(variable)}`;
  const condition = conditionOf(match);
  const when = /^(?:required|used)( when [^;]*)$/.exec(condition)?.[1];
  const aside = !when && condition && `; ${condition}`;
  const verb = isNeeded || condition.startsWith("required") ? "Set" : "You may set";
  return say`${verb} ${name} (${facts}${aside})${when}${reason}${purposeOf(variable)}`;
}

export function removed(variable: Variable): Change[] {
  if (isFamily(variable)) return [];
  const { name } = variable;
  return [
    {
      name,
      kind: "removed",
      breaking: false,
      message: say`Remove ${{ name }}: it is no longer read.`,
    },
  ];
}

export function renamed(match: Match): Change[] {
  const { next, olds } = match;
  if (isFamily(next)) return [];
  const lost = lostNames(match);
  const message = lost.length ? forLost(match, lost) : forKept(next, olds);
  return message ? [{ name: next.name, kind: "renamed", breaking: lost.length > 0, message }] : [];
}

function forLost({ next, olds }: Match, lost: readonly string[]): Phrase {
  const name = { name: next.name };
  const isFile = (each: string, variables: readonly Variable[]): boolean =>
    variables.some(({ readers }) => readers.some(({ fileNames }) => fileNames.includes(each)));
  const files = lost.filter((each) => isFile(each, olds));
  const plain = lost.filter((each) => !files.includes(each));
  const heir = next.names.find((each) => isFile(each, [next]));
  const forFiles =
    files.length > 0 &&
    (heir
      ? say`Rename ${names(files)} to ${{ name: heir }}`
      : say`Set ${name} itself in place of ${names(files)}`);
  if (!plain.length) return say`${forFiles}: that name is no longer read.`;
  const wasFirst = olds.some((old) => plain.includes(old.name));
  const action = wasFirst
    ? say`Rename ${names(plain)} to ${name}`
    : say`Set ${name} if you rely on ${names(plain)} for it`;
  return say`${action}: ${wasFirst ? "the old name is no longer read" : "it no longer falls back on that"}.${forFiles && say` ${forFiles}.`}`;
}

function forKept(next: Variable, olds: readonly Variable[]): Phrase | undefined {
  const name = { name: next.name };
  const former = olds.map((old) => old.name).filter((each) => each !== next.name);
  if (former.length)
    return say`Rename ${names(former)} to ${name} when you can: the old name is still read, but the new one wins.`;
  const gained = next.names.filter((each) => !olds.some((old) => old.names.includes(each)));
  return gained.length ? say`You may now also set ${name} through ${names(gained)}.` : undefined;
}
