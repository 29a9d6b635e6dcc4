// Looks for an environment that one revision loads, and in which something else holds.
import type { Reader, Side } from "../side.js";
import { faultOf, OTHER, type Environment, type Text } from "./environment.js";
import type { NameGroup, NameGroups } from "./name-groups.js";

export type Goal = (env: Environment) => boolean;

/** Far more than a real config takes. After that many, there is taken to be such an environment. */
const MAX_STEPS = 200_000;

/** One thing to decide: whether a name group is set, or else what its text is. */
interface Question {
  readonly key: string;
  readonly nameGroup: NameGroup;
  readonly answers: readonly (boolean | Text)[];
}

/** The environments are those that `side` loads, and that have only the `known` name groups. */
export function searcher(
  side: Side,
  nameGroups: NameGroups,
  known: ReadonlySet<NameGroup>,
): (goal: Goal) => boolean {
  const concerned = new Map<NameGroup, Reader[]>();
  for (const reader of side.readers) {
    for (const nameGroup of [reader, ...reader.members].flatMap(
      (each) => nameGroups.get(each) ?? [],
    ))
      concerned.set(nameGroup, [...(concerned.get(nameGroup) ?? []), reader]);
  }

  return (goal) => {
    const answers = new Map<string, boolean | Text>();
    let steps = 0;

    /** A test's result, or the first question that it needs an answer to. */
    const attempt = (test: Goal): boolean | Question => {
      let open: Question | undefined;
      const ask = (question: Question): boolean | Text => {
        steps++;
        if (answers.has(question.key)) return answers.get(question.key);
        open ??= question;
        return question.answers[0];
      };
      const isSet = (nameGroup: NameGroup): boolean =>
        known.has(nameGroup) &&
        !!ask({ key: `set ${nameGroup.id}`, nameGroup, answers: [false, true] });
      const textOf = (nameGroup: NameGroup): Text => {
        if (!known.has(nameGroup)) return undefined;
        const texts: Text[] = isSet(nameGroup) ? [...nameGroup.texts, OTHER] : [undefined, ""];
        return ask({ key: `text ${nameGroup.id}`, nameGroup, answers: texts }) as Text;
      };
      const result = test({ nameGroups, isSet, textOf });
      return open ?? result;
    };

    // A reader about whose own names nothing is decided is taken to have what it needs.
    const search = (tests: readonly Goal[], checked: ReadonlySet<Reader>): boolean => {
      if (steps > MAX_STEPS) return true;
      const pending: Goal[] = [];
      let open: Question | undefined;
      for (const test of tests) {
        const result = attempt(test);
        if (result === false) return false;
        if (result === true) continue;
        pending.push(test);
        open ??= result;
      }
      if (!open) return true;
      const { key, nameGroup } = open;
      const readers = (concerned.get(nameGroup) ?? []).filter((reader) => !checked.has(reader));
      const more = [...pending, ...readers.map(loads)];
      const all = new Set([...checked, ...readers]);
      const isFound = open.answers.some((answer) => answers.set(key, answer) && search(more, all));
      answers.delete(key);
      return isFound;
    };
    return search([goal], new Set());
  };
}

function loads(reader: Reader): Goal {
  return (env) => !faultOf(reader, env);
}
