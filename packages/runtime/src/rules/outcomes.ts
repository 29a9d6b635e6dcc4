// The value of a variable that a condition names, which may be declared later and have rules itself.
import { conditionsOf } from "../core/conditions.js";
import { Problem } from "../core/errors.js";
import { once } from "../core/once.js";
import type { Run } from "../core/run.js";
import type { AnyField } from "../core/schema.js";
import { nameOf, pathOf, type Slot } from "../core/scope.js";
import type { Literal } from "../core/type.js";
import { loadSlot } from "../core/variable.js";
import { setName } from "../shapes/presence.js";
import { attempt } from "../support/objects.js";
import { expansionsIn, unrestricted } from "../tags/referents.js";
import { rehearse } from "./rehearse.js";
import { needsValue, rulesOf, settersOf, subjectsOf, termsOf, type Term } from "./terms.js";

/** Undefined stands for a variable that has an issue. */
export type Outcome = { readonly value: unknown } | undefined;

type Outcomes = Map<AnyField, Map<string, Outcome | Problem | "pending">>;

interface Trials {
  readonly isPartial: boolean;
  /** With every rule, and with defaults alone. Rules that refuse may depend on each other in a circle. */
  readonly strict: Outcomes;
  readonly loose: Outcomes;
  isLoose: boolean;
}

function trialsIn(run: Run): Trials {
  return once<Trials>(run, "outcomes", () => ({
    isPartial: !!run.options.partial,
    strict: new Map(),
    loose: new Map(),
    isLoose: false,
  }));
}

/** The value that a term compares: that of the first of its variables whose object exists. */
export function outcomeFor(term: Term, from: Slot): Outcome {
  for (const subject of subjectsOf(term, from)) {
    const isThere = exists(subject);
    if (isThere !== false) return isThere && outcomeOf(subject);
  }
  return { value: undefined };
}

/** Whether the branches and optional groups round a variable are taken. Undefined if that has an issue. */
function exists({ scope }: Slot): boolean | undefined {
  for (const { slot, values, isRequired } of conditionsOf(scope)) {
    if (values) {
      const outcome = outcomeOf(slot);
      if (!outcome) return undefined;
      if (!values.includes(outcome.value as Literal | undefined)) return false;
    } else if (!isGiven(slot)) {
      const verdict = isRequired ? isRequired() : false;
      if (!verdict) return verdict;
    }
  }
  return true;
}

/** Whether a variable, or any in a group or list, is not empty under one of its names. */
export function isGiven(slot: Slot): boolean {
  return once(slot.scope.run, `given ${pathOf(slot)} ${nameOf(slot)}`, () =>
    settersOf(slot).some((each) => setName(each)),
  );
}

function outcomeOf(slot: Slot): Outcome {
  const { run } = slot.scope;
  const trials = trialsIn(run);
  const { isLoose } = trials;
  const known = isLoose ? trials.loose : trials.strict;
  const isBusy = known.get(slot.field)?.get(pathOf(slot)) === "pending";
  if (!isLoose && (isBusy || expansionsIn(run).length)) {
    trials.isLoose = true;
    try {
      return outcomeOf(slot);
    } finally {
      trials.isLoose = false;
    }
  }
  settle(slot, known, trials);
  const outcome = known.get(slot.field)?.get(pathOf(slot));
  if (outcome === "pending") throw new Problem("references form a cycle with conditions", "expand");
  if (outcome instanceof Problem) throw outcome;
  return outcome;
}

/** Tries a variable after all that it waits on. A chain may be longer than the call stack is deep. */
function settle(start: Slot, known: Outcomes, trials: Trials): void {
  const stack: { slot: Slot; waitsOn: Slot[] }[] = [];
  const open = (given: Slot): void => {
    const paths = known.get(given.field) ?? new Map<string, "pending">();
    if (paths.has(pathOf(given))) return;
    known.set(given.field, paths.set(pathOf(given), "pending"));
    stack.push({
      slot: given,
      waitsOn: dependenciesOf(trials.isLoose ? unrestricted(given) : given),
    });
  };
  open(start);
  for (let top; (top = stack[stack.length - 1]);) {
    const next = top.waitsOn.pop();
    if (next) open(next);
    else {
      stack.pop();
      known.get(top.slot.field)?.set(pathOf(top.slot), tryLoading(top.slot, trials));
    }
  }
}

function dependenciesOf(slot: Slot): Slot[] {
  return rulesOf(slot.field)
    .flatMap(([condition]) => termsOf(condition))
    .flatMap((term) => {
      const subject = subjectsOf(term, slot).find(
        (each) => needsValue(term, each) && attempt(() => exists(each)),
      );
      return subject ?? [];
    });
}

function tryLoading(slot: Slot, { isLoose, isPartial }: Trials): Outcome | Problem {
  const load = (): unknown => loadSlot(isLoose ? unrestricted(slot) : slot);
  const { value, issues, hasGap } = rehearse(slot.scope.run, load);
  const [issue] = issues;
  const isMissing = hasGap && !isPartial;
  // In a cycle each variable waits on the next, so none would be reported.
  if (issue?.message.includes("references form a cycle"))
    return new Problem(issue.message, issue.code);
  return issue || isMissing ? undefined : { value };
}
