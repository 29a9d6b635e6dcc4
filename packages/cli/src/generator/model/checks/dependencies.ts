// What each default needs of other variables, through references and conditions.
import { errorAt, type Diagnostic } from "../../../support/diagnostics.js";
import {
  attempt,
  conditionsOf,
  hasTag,
  nameOf,
  needsValue,
  pathOf,
  referents,
  subjectsOf,
  termsOf,
  type AnyField,
  type Slot,
} from "../../../support/runtime.js";
import type { Evaluated } from "../build/config.js";
import { defaultsOf } from "../build/defaults.js";
import { isInside, ruledGroupsRound } from "../build/ruled-groups.js";
import { soundTags } from "../build/rules.js";
import { conditionIn } from "../tags/condition-syntax.js";
import { referencesIn } from "../tags/references.js";
import type { Tag, Tags } from "../tags/tag.js";

interface Dependency {
  readonly target: Slot;
  readonly tag: Tag;
  readonly isCondition: boolean;
}

export function checkDependencies({ slots, origins }: Evaluated): Diagnostic[] {
  const tagsOf = ({ field }: Slot): Tags => origins.get(field)?.tags ?? {};
  const dependenciesOf = (slot: Slot): Dependency[] => [
    ...referencesOf(slot, tagsOf(slot)),
    ...comparisonsOf(slot, tagsOf(slot).defaultWhen),
    // A variable has its default only while its group exists.
    ...ruledGroupsRound(slot).flatMap((group) =>
      comparisonsOf(group, tagsOf(group).requiredWhen).filter(
        ({ target }) => !isInside(target, group),
      ),
    ),
  ];
  const computed = slots
    .flatMap(dependenciesOf)
    .flatMap(({ target, tag, isCondition }) =>
      !isCondition && hasTag(target.field, "computed")
        ? errorAt(
            tag.at,
            `this default refers to ${nameOf(target)}, whose @defaultFrom is computed after references are expanded; give this property a @defaultFrom too`,
          )
        : [],
    );
  return [...computed, ...findCycles(slots, dependenciesOf)];
}

function firstBeside(slot: Slot, candidates: Iterable<Slot>): Slot[] {
  return [...candidates].filter((other) => canCoexist(slot, other)).slice(0, 1);
}

function referencesOf(slot: Slot, tags: Tags): Dependency[] {
  return defaultsOf(slot.field, tags).flatMap(({ field, tag }) =>
    (attempt(() => referencesIn(field)) ?? [])
      .flatMap((name) => firstBeside(slot, referents(name, slot)))
      .map((target) => ({ target, tag, isCondition: false })),
  );
}

/** The variables whose values the conditions of a tag need. */
function comparisonsOf(slot: Slot, conditional: Tag | undefined): Dependency[] {
  return soundTags(conditional).flatMap((tag) =>
    termsOf(conditionIn(tag))
      .flatMap((term) =>
        firstBeside(slot, subjectsOf(term, slot)).filter((subject) => needsValue(term, subject)),
      )
      // A variable in a branch has a value only once its discriminant has.
      .flatMap((subject) => [
        subject,
        ...conditionsOf(subject.scope).flatMap(({ slot: chooser, values }) =>
          values ? chooser : [],
        ),
      ])
      .map((target) => ({ target, tag, isCondition: true })),
  );
}

/** Walks with a stack of its own, as a chain may be longer than the call stack is deep. */
function findCycles(
  slots: readonly Slot[],
  dependenciesOf: (slot: Slot) => Dependency[],
): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const seen = new Set<AnyField>();
  const depths = new Map<AnyField, number>();
  const chain: { slot: Slot; rest: Dependency[]; taken?: Dependency | undefined }[] = [];
  const visit = (slot: Slot): void => {
    const cycle = chain.slice(depths.get(slot.field) ?? chain.length);
    const tag = cycle[0]?.taken?.tag;
    if (tag) {
      const names = [...cycle.map((link) => link.slot), slot].map((each) => nameOf(each));
      const what = cycle.some(({ taken }) => taken?.isCondition) ? "conditions" : "references";
      diagnostics.push(
        errorAt(
          tag.at,
          `${cycle.some(({ taken }) => taken?.tag.name === "requiredWhen") ? "conditions" : "defaults"} refer to each other in a cycle: ${names.join(" -> ")}; remove one of the ${what}`,
        ),
      );
    }
    if (seen.has(slot.field)) return;
    seen.add(slot.field);
    depths.set(slot.field, chain.length);
    chain.push({ slot, rest: dependenciesOf(slot) });
  };
  for (const slot of slots) {
    visit(slot);
    for (let top; (top = chain.at(-1));) {
      top.taken = top.rest.shift();
      if (top.taken) visit(top.taken.target);
      else depths.delete((chain.pop() ?? top).slot.field);
    }
  }
  return diagnostics;
}

/** False for variables in different branches of one union. */
export function canCoexist(a: Slot, b: Slot): boolean {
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
