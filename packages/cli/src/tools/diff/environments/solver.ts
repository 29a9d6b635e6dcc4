// Looks for answers to a set of questions that pass a set of tests. It knows nothing of configs.

export interface Question<Answer = unknown> {
  readonly answers: readonly Answer[];
  /** Tests that must pass once it has been asked. */
  readonly tests?: readonly Test[];
}

export type Ask = <Answer>(question: Question<Answer>) => Answer;

/**
 * It may depend on nothing but the answers that it asks for. If it fails, the last of those is the
 * first to be changed, so it should ask last for the one that costs least to change.
 */
export type Test = (ask: Ask) => boolean;

export interface Setting {
  /** The last answer that was tried for each question, which is the first to try next time. */
  readonly guesses: Map<Question, unknown>;
  /** The questions that always get their first answer. */
  readonly pinned: ReadonlySet<Question>;
  /** More tests that must pass once a question has been asked. */
  readonly testsOn?: ReadonlyMap<Question, readonly Test[]>;
  /** A test that asks one of these fails, whatever the answer. */
  readonly avoided?: ReadonlySet<Question>;
}

// Far more than a real config takes. A search that passes either limit gives up.
const MAX_STEPS = 50_000;
const MAX_DEPTH = 3_000;

/** Starts from the guesses, and mends one failing test after another. */
export function solve(
  goals: readonly Test[],
  { guesses, pinned, testsOn, avoided }: Setting,
): "solved" | "impossible" | "given up" {
  const pending = new Set(goals);
  /** The tests to run again when a question's answer changes. */
  const watchers = new Map<Question, Set<Test>>();
  const fixed = new Set<Question>();
  let steps = 0;

  const answerFor = (test: Test, question: Question): unknown => {
    if (!watchers.has(question)) {
      watchers.set(question, new Set());
      if (!guesses.has(question)) guesses.set(question, question.answers[0]);
      for (const more of [...(question.tests ?? []), ...(testsOn?.get(question) ?? [])])
        pending.add(more);
    }
    watchers.get(question)?.add(test);
    return guesses.get(question);
  };

  /** The questions that the next failing test asks. */
  const nextFailure = (): Set<Question> | undefined => {
    for (const test of pending) {
      const asked = new Set<Question>();
      const ask = (question: Question): unknown => {
        if (pinned.has(question)) return question.answers[0];
        asked.add(question);
        return answerFor(test, question);
      };
      if (!test(ask as Ask) || (avoided && [...asked].some((each) => avoided.has(each))))
        return asked;
      pending.delete(test);
    }
    return undefined;
  };

  /** How it ends, or else the fixed questions whose answers cannot stand together. */
  const search = (): "solved" | "given up" | Set<Question> => {
    if (++steps > MAX_STEPS || fixed.size > MAX_DEPTH) return "given up";
    const asked = nextFailure();
    if (!asked) return "solved";
    const open = [...asked].find((question) => !fixed.has(question));
    if (!open) return asked;
    const culprits = new Set<Question>();
    for (const answer of new Set([guesses.get(open), ...open.answers])) {
      if (answer !== guesses.get(open))
        for (const test of watchers.get(open) ?? []) pending.add(test);
      guesses.set(open, answer);
      fixed.add(open);
      const result = search();
      fixed.delete(open);
      // If this question had no part in the conflict, its other answers would meet the same one.
      if (typeof result === "string" || !result.delete(open)) return result;
      for (const culprit of result) culprits.add(culprit);
    }
    return culprits;
  };

  const result = search();
  return typeof result === "string" ? result : "impossible";
}
