// Asks each entry of a schema which variables it reads, and what it does with them.
import { ts } from "ts-morph";
import { bare, evaluate } from "../evaluate/evaluate.js";
import { variableReadBy } from "../evaluate/members.js";
import { unknown, type Code, type Value } from "../evaluate/values.js";
import {
  ABSENT,
  behaviourOf,
  isSame,
  outcomeOf,
  resultsOf,
  UNSURE,
  type Behaviour,
  type Outcome,
} from "./behaviour.js";
import { commentsOf, type Comments } from "./comments.js";

import type { Entry, Mode, Validator } from "./schema.js";

export interface Variable extends Entry, Comments, Study {
  /** The names whose text the schema is given as it stands. None, if code stands between them. */
  readonly plainNames: readonly string[];
  readonly modes: readonly (readonly [Mode, Outcome])[];
  /** The schema takes no text at all, as `z.number()` does not, and the study is of one that would. */
  readonly isCoerced: boolean;
}

interface Study {
  /** Each is tried in turn. */
  readonly names: readonly string[];
  readonly behaviour: Behaviour;
  readonly unset: Outcome;
  /** What it gives in an empty environment, where `unset` depends on other variables. */
  readonly inEmpty?: Outcome | undefined;
}

type Environment = (name: string) => Value;

export function variableOf(entry: Entry): Variable {
  const { validator, member, input, key } = entry;
  const plain = studyAll(entry, validator.parsers);
  const takesNothing = resultsOf(plain.behaviour).every(({ kind }) => kind === "refused");
  const isCoerced = takesNothing && !!validator.coercing;
  const chosen = isCoerced ? studyAll(entry, validator.coercing ?? []) : plain;
  const eased = (outcome: Outcome): Outcome =>
    member.isConditional && outcome.kind === "refused" ? ABSENT : outcome;
  return {
    ...entry,
    ...commentsOf(member.declaration),
    ...chosen,
    unset: eased(chosen.unset),
    isCoerced,
    plainNames: input && !entry.isFallback ? namesIn(input) : [key],
    validator: entry.isFallback
      ? { ...validator, standIn: undefined, defaultCode: undefined }
      : validator,
    modes: (validator.byMode ?? []).map(([mode, give]) => [
      mode,
      eased(outcomeOf(() => probing(entry, unknown, give))),
    ]),
  };
}

/** Where the versions that may be installed disagree, nothing is known. */
function studyAll(entry: Entry, parsers: Validator["parsers"]): Study {
  const [first = study(entry, unknown), ...others] = parsers.map((parser) => study(entry, parser));
  const agree = (part: (each: Study) => unknown): boolean =>
    others.every((each) => isSame(part(each), part(first)));
  return {
    names: first.names,
    inEmpty: agree(({ inEmpty }) => inEmpty) ? first.inEmpty : undefined,
    unset: agree(({ unset, names }) => [unset, names]) ? first.unset : UNSURE,
    behaviour: agree(({ behaviour }) => [behaviour, behaviour.on("")])
      ? first.behaviour
      : behaviourOf(unknown),
  };
}

function study(entry: Entry, parser: (input: Value) => Value): Study {
  const { input, isFallback, key, dropsEmpty } = entry;
  const give = (environment: Environment): Value =>
    probing(entry, environment, () => {
      const own = input && !isFallback ? undefined : environment(key);
      const value = own ?? (input && evaluate(input.node, input.scope));
      return parser(dropsEmpty && value === "" ? undefined : value);
    });
  const read = new Set<string>();
  const unset = outcomeOf(() => give((name) => void read.add(name)));
  const names = [...read];
  // A later name counts only while the earlier ones are unset, and an empty value may let it.
  const behaviours = names.map((own, index) =>
    behaviourOf((text) =>
      give((name) =>
        name === own
          ? text
          : text === "" || names.slice(0, index).includes(name)
            ? undefined
            : unknown(),
      ),
    ),
  );
  const [behaviour = behaviourOf(unknown)] = behaviours;
  const areFallbacks = behaviours.every((each) => isSame(each, behaviour));
  if (areFallbacks && unset.kind !== "unknown") return { names, behaviour, unset };
  const [first] = names;
  const alone = behaviourOf((text) => give((name) => (name === first ? text : unknown())));
  return { names: names.slice(0, 1), behaviour: alone, unset: UNSURE, inEmpty: unset };
}

function probing({ member }: Entry, environment: Environment, run: () => Value): Value {
  const { reader } = member.code.scope;

  Object.assign(reader, { isProbing: true, environment });
  try {
    return run();
  } finally {
    Object.assign(reader, { isProbing: false, environment: undefined });
  }
}

/** `A` and `B`, for `process.env.A ?? process.env.B`. */
function namesIn({ node: written, scope }: Code): string[] {
  const node = bare(written);
  if (ts.isBinaryExpression(node) && /^(\?\?|\|\|)$/.test(node.operatorToken.getText())) {
    if (node.right.getText() === "undefined") return namesIn({ node: node.left, scope });
    const sides = [node.left, node.right].map((side) => namesIn({ node: side, scope }));
    return sides.every(({ length }) => length) ? sides.flat() : [];
  }
  const name = variableReadBy(evaluate(node, scope));
  return name === undefined ? [] : [name];
}
