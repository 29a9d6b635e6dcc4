// The build-time checks that need the whole config.
import { errorAt, messageOf, warningAt, type Diagnostic, type Position } from "../diagnostics.js";
import {
  attempt,
  conditionsOf,
  everyName,
  hasTag,
  nameOf,
  pathOf,
  referents,
  runtime,
  substitute,
  type AnyField,
  type Slot,
} from "../runtime.js";
import type { Evaluated } from "./config.js";
import { walk } from "./expression.js";
import { isRefused } from "./setting.js";
import { trial } from "./trial.js";

export function checkConfig(evaluated: Evaluated): Diagnostic[] {
  return [...checkDefaults(evaluated), ...checkCycles(evaluated), ...checkSharedNames(evaluated)];
}

function checkDefaults({ origins }: Evaluated): Diagnostic[] {
  return [...origins].flatMap(([field, { key, tags, expression }]) => {
    if (field.default === undefined || !tags.default) return [];
    const secret = !!field.tags?.some((tag) => tag.secret);
    const at = secret ? withoutRestOfLine(tags.default.at) : tags.default.at;
    const fail = (problem: string): Diagnostic =>
      errorAt(at, `the default of ${key} is invalid: ${problem}`);
    let text = field.default;
    try {
      if (referencesIn(field).length) return [];
      if (hasTag(field, "expand")) text = substitute(text, NO_REFERENCES);
    } catch (error) {
      return fail(`it ${messageOf(error)}`);
    }
    const needsMore = [...walk(expression)].some(
      (part) =>
        part.kind === "parser" ||
        (part.kind === "runtime" && (part.name === "file" || isRefused(part))),
    );
    // A file, the user's code, or a type that has already been refused.
    if (needsMore) return [];
    if (tags.notEmpty && field.notEmpty && !text)
      return fail(`it is empty, which ${tags.notEmpty.spelling} forbids`);
    const { problem } = trial({
      ...field,
      default: text,
      tags: secret ? [runtime.masked] : [],
    });
    const hint =
      !hasTag(field, "expand") && /\$[{A-Z]/.test(text)
        ? "; add @expand to substitute its references"
        : "";
    return problem ? fail(problem + hint) : [];
  });
}

/** Keeps a secret's default out of the code frame, which may end up in a CI log. */
function withoutRestOfLine(at: Position): Position {
  return { ...at, text: `${at.text.slice(0, at.end)} …` };
}

const NO_REFERENCES = { get: () => "set", onUnset: () => undefined, explain: () => "" };

/** The names that a field's default always refers to. Throws if a reference is malformed. */
export function referencesIn(field: AnyField): string[] {
  const names: string[] = [];
  const get = (name: string): string => (names.push(name), "set");
  if (hasTag(field, "expand")) substitute(field.default ?? "", { ...NO_REFERENCES, get });
  return names;
}

function checkCycles({ slots, origins }: Evaluated): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const done = new Set<AnyField>();
  const visit = (slot: Slot, chain: readonly Slot[]): void => {
    const start = chain.findIndex(({ field }) => field === slot.field);
    const at = origins.get(slot.field)?.tags.default?.at;
    if (start >= 0 && at) {
      const names = [...chain.slice(start), slot].map((each) => nameOf(each));
      diagnostics.push(
        errorAt(
          at,
          `defaults refer to each other in a cycle: ${names.join(" -> ")}; remove one of the references`,
        ),
      );
    }
    if (done.has(slot.field)) return;
    done.add(slot.field);
    for (const name of attempt(() => referencesIn(slot.field)) ?? []) {
      const target = [...referents(name, slot)].find((other) => canCoexist(slot, other));
      if (target) visit(target, [...chain, slot]);
    }
  };
  for (const slot of slots) visit(slot, []);
  return diagnostics;
}

function checkSharedNames({ slots, origins }: Evaluated): Diagnostic[] {
  const readers = new Map<string, Slot[]>();
  return slots.flatMap((slot) => {
    let clash: { name: string; other: Slot } | undefined;
    for (const name of new Set(everyName(slot))) {
      const earlier = readers.get(name) ?? [];
      const other = earlier.find((each) => pathOf(each) !== pathOf(slot) && canCoexist(slot, each));
      if (other) clash ??= { name, other };
      readers.set(name, [...earlier, slot]);
    }
    const [at, otherAt] = [slot, clash?.other].map((each) => each && origins.get(each.field)?.at);
    if (!clash || !at || !otherAt) return [];
    const message = `${pathOf(slot)} and ${pathOf(clash.other)} both read ${clash.name}; if that is not meant, give one an @env or its group a @prefix`;
    return {
      ...warningAt(at, message),
      ...(otherAt.start !== at.start && {
        related: { message: `${pathOf(clash.other)} is here`, at: otherAt },
      }),
    };
  });
}

/** False for variables in different branches of one union. */
function canCoexist(a: Slot, b: Slot): boolean {
  return conditionsOf(a.scope).every(({ slot, values }) =>
    conditionsOf(b.scope).every(
      (other) =>
        !values ||
        !other.values ||
        pathOf(other.slot) !== pathOf(slot) ||
        values.some((value) => other.values?.includes(value)),
    ),
  );
}
