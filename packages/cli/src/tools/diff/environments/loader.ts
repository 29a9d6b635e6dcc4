// Asks the real loader about one property or one term at a time, so that each answer rests on few
// variables. Ten rules of two terms, taken whole, would have a million combinations.
import { CONDITIONS } from "../../../generator/model/build/rules.js";
import {
  isGiven,
  loadSlot,
  needsValue,
  pathOf,
  rulesOf,
  runtime,
} from "../../../support/runtime.js";
import type { AnyField, Reading, Run, Tag } from "../../../support/runtime.js";
import {
  withDeciders,
  type Property,
  type Rule,
  type Ruled,
  type RuleTerm,
} from "../properties/property.js";
import type { NameGroup, NameGroups } from "./name-groups.js";
import type { Ask, Question } from "./solver.js";
import { CandidateSource } from "./source.js";
import { ANY_TEXT, standInFor, UNREAL } from "./stand-ins.js";

/** An issue's code. A conflict is `forbidden` by a rule, or has `NAME` and `NAME_FILE` set `twice`. */
export type Fault = runtime.Issue["code"] | "forbidden" | "twice";

export interface Outcome {
  readonly fault: Fault | undefined;
  readonly value: unknown;
  /** The name group whose text it takes. */
  readonly source: NameGroup | undefined;
  /** The text of the `@default` or `@defaultWhen` that applies. */
  readonly fallback: string | undefined;
}

/** A condition that always holds: that no variable of an impossible name is set. */
const ALWAYS = `!${UNREAL}`;

/** The keys under which a run caches what it lists of its schema. That is costly, and never changes. */
const LISTINGS = /^(variables |own names|claims)/;

/** The loader of one config type. */
export class Loader {
  readonly #source: CandidateSource;
  readonly #nameGroups: NameGroups;

  constructor(properties: readonly Property[], nameGroups: NameGroups) {
    this.#source = new CandidateSource(properties, nameGroups);
    this.#nameGroups = nameGroups;
    for (const property of properties) install(property, []);
  }

  isSet({ slot }: Property, ask: Ask): boolean {
    restart(
      slot.scope.run,
      this.#source.answeredBy(ask, () => false),
    );
    return isGiven(slot);
  }

  /** A term holds if a `@defaultWhen` with that term alone gives its default. */
  holds(
    term: RuleTerm,
    { slot }: Ruled,
    defaultRuleOf: (one: Property) => Rule[],
    ask: Ask,
  ): boolean {
    for (const subject of term.subjects.filter((each) => needsValue(term, each.slot)))
      for (const each of withDeciders(subject)) install(each, defaultRuleOf(each));
    const allowsEmpty = ({ olds, nexts }: NameGroup): boolean =>
      [...olds, ...nexts].some(({ field }) => field.allowEmpty);
    const narrowed = term.subjects.map(this.#nameGroups).reduce(withOneEmpty, ask);
    // Under `partial`, a variable that is missing equals nothing. Else the term would stay open.
    restart(slot.scope.run, this.#source.answeredBy(narrowed, allowsEmpty), { partial: true });
    const tags = [runtime.defaultWhen([term.written, "yes"])];
    return !!loadSlot({
      ...slot,
      field: { env: UNREAL, type: runtime.string, optional: true, tags },
    });
  }

  /** Loads a property as if just these of its rules held. */
  load(property: Property, rules: readonly Rule[], ask: Ask): Outcome {
    const { slot } = property;
    const { run, path, prefix } = slot.scope;
    const own = this.#nameGroups(property);
    const isOwnValue = (group: NameGroup): boolean =>
      own.includes(group) && !group.filesFor.includes(property);
    restart(run, this.#source.answeredBy(withOneMember(withOneEmpty(ask, own), own), isOwnValue));
    let reading = undefined as Reading | undefined;
    const witness: Tag = { name: "witness", found: (found) => void (reading = found) };
    // Without the objects round it, which the loader would list for every rule.
    const scope = { run, path, prefix, defaults: undefined, when: undefined };
    const value = loadSlot({ key: slot.key, field: fieldUnder(property, rules, witness), scope });

    let fault: Fault | undefined = run.issues.find((issue) => issue.path === pathOf(slot))?.code;
    if (fault === "conflict" && rules.some(({ tag }) => tag === "forbiddenWhen"))
      fault = "forbidden";
    else if (fault === "conflict" && reading) fault = "twice";
    const fallback = reading?.field.default === ANY_TEXT ? undefined : reading?.field.default;
    return { fault, value, fallback, source: reading && this.#source.groupFor(reading.name, ask) };
  }
}

function restart(run: Run, source: runtime.Source, options: { partial?: true } = {}): void {
  Object.assign(run, { sources: [source], plain: undefined, issues: [], rows: [], gaps: [] });
  run.options = { ...options, onWarning: () => undefined };
  for (const key of run.cache?.keys() ?? []) if (!LISTINGS.test(key)) run.cache?.delete(key);
}

/** Changes a property in the schema. The marker keeps a listing from merging branches that look alike. */
function install(property: Property, rules: readonly Rule[]): void {
  const marker = { name: JSON.stringify(rulesOf(property.field)) };
  Object.assign(property.slot.field, fieldUnder(property, rules, marker));
}

function fieldUnder({ field }: Property, rules: readonly Rule[], first: Tag): AnyField {
  const tags = (field.tags ?? []).flatMap((tag) => applying(rules, tag));
  return standInFor({ ...field, tags: [first, ...tags] });
}

/** A tag of conditions becomes one that always applies its rule among `rules`, or goes. */
function applying(rules: readonly Rule[], tag: Tag): Tag | Tag[] {
  if (!CONDITIONS.some((name) => name === tag.name)) return tag;
  return rules
    .filter((rule) => rule.tag === tag.name)
    .map(({ tag, text }) =>
      tag === "defaultWhen"
        ? runtime[tag](text === undefined ? [ALWAYS] : [ALWAYS, text])
        : runtime[tag](ALWAYS),
    );
}

/** One variable inside a list or family is enough to set it, so the rest are not asked about. */
function withOneMember(ask: Ask, own: readonly NameGroup[]): Ask {
  const ownQuestions = own.flatMap(({ text, isEmpty, guess }): unknown[] => [text, isEmpty, guess]);
  return withOneOf(ask, (question) => !ownQuestions.includes(question));
}

/** Of a variable's names, only the first that is empty counts, so the rest are taken as unset. */
function withOneEmpty(ask: Ask, own: readonly NameGroup[]): Ask {
  return withOneOf(ask, (question) => own.some(({ isEmpty }) => isEmpty === question));
}

/** Once one of some questions has a truthy answer, the others get their first without being asked. */
function withOneOf(ask: Ask, isAmong: (question: Question) => boolean): Ask {
  let given: Question | undefined;
  return (question) => {
    if (!isAmong(question)) return ask(question);
    if (given && given !== question) return question.answers[0] as never;
    const answer = ask(question);
    if (answer) given = question;
    return answer;
  };
}
