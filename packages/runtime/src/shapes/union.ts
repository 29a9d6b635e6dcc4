import { andIf, conditionsOf, under, type Condition } from "../core/conditions.js";
import { watchFaults } from "../core/faults.js";
import type { Branch, BranchWithout, Choice, Given } from "../core/fields.js";
import { choicesOf, shapeOf } from "../core/forms.js";
import { defaultsFor, store } from "../core/properties.js";
import type { AnyField, Shape } from "../core/schema.js";
import { nameOf, pathOf, slotsOf, type Scope, type Slot } from "../core/scope.js";
import { isSecret, maskedKeys, maskKeys } from "../core/secrets.js";
import type { AnyType, Literal, Type } from "../core/type.js";
import { loadSlot } from "../core/variable.js";
import { pick } from "../support/objects.js";
import { shaped } from "./group.js";

export interface Union<T, K extends keyof T> {
  readonly discriminant: AnyField & { readonly type: Type<Exclude<T[K], undefined>> };
  /** The other properties, by the text of the discriminant's value. */
  readonly branches: { readonly [C in Choice<T, K>]: Type<Branch<T, K, C>> };
  /** The other properties when an optional discriminant is unset. */
  readonly otherwise?: Type<BranchWithout<T, K>>;
}

type Value = Literal | undefined;

/**
 * A discriminated union: the discriminant is read first, and then only its branch. The key has a
 * call of its own, since before 5.9 TypeScript cannot otherwise infer the types inside a branch.
 */
export function union<K extends string>(
  key: K,
): <T>(parts: Union<Given<T>, K & keyof Given<T>>, prefixes?: readonly string[]) => Type<T> {
  return (parts, prefixes) => unionOn(key, parts, prefixes);
}

function unionOn(
  key: string,
  parts: { discriminant: AnyField; branches: object; otherwise?: AnyType },
  prefixes: readonly string[] | undefined,
): AnyType {
  const { discriminant: field, otherwise } = parts;
  const branch = (value: unknown): Shape | undefined => {
    const type = value === undefined ? otherwise : pick(parts.branches, `${value as Literal}`);
    return type ? shapeOf(type as AnyType) : undefined;
  };
  const values: Value[] = [...(choicesOf(field.type) ?? []), ...(otherwise ? [undefined] : [])];
  return shaped({
    fields: [[key, field]],
    prefixes,
    branch,
    build(scope) {
      const slot = { field, key, scope };
      const isSound = watchFaults(scope.run);
      const value = loadSlot(slot) as Value;
      const isChosen = isSound() && (value !== undefined || field.optional);
      const taken = isChosen && branch(value);
      const meant = pick(scope.defaults, key);
      const defaults =
        taken &&
        defaultsFor(taken, meant === undefined ? undefined : branch(meant), scope.defaults);
      let common: Set<string> | undefined;
      const spares = (member: Slot): boolean =>
        (common ??= requiredInAll(slot, values, branch)).has(nameOf(member));
      const rest = taken ? taken.build({ ...chosen(slot, [value], spares), defaults }) : {};
      const target = { [key]: value, ...rest };
      store(target, key, field, value);
      const secrets = maskedKeys(rest) ?? scope.mask?.keys;
      if (secrets) maskKeys(target, secrets);
      return target;
    },
    list(scope) {
      const slot = { field, key, scope };
      return [...slotsOf(slot), ...listBranches(slot, values, branch)];
    },
  });
}

/** The scope of the branches that these values of a discriminant select. */
function chosen(slot: Slot, values: readonly Value[], spares?: Condition["spares"]): Scope {
  const { scope } = slot;
  const choices = values.map((value) => (value === undefined ? "unset" : `${value}`)).join(" or ");
  const text = `${nameOf(slot)} ${isSecret(slot.field) || scope.mask?.keys.has(slot.key) ? "selects it" : `is ${choices}`}`;
  return andIf(scope, { text, slot, values, ...(spares && { spares }) });
}

/** The names that every branch requires, with no further discriminant to meet. */
function requiredInAll(
  slot: Slot,
  values: readonly Value[],
  branch: (value: Value) => Shape | undefined,
): Set<string> {
  const isRequired = ({ field, scope }: Slot): boolean =>
    !field.optional &&
    field.default === undefined &&
    !conditionsOf(scope).some(({ values }) => values);
  const [first = [], ...others] = values.map(
    (value) =>
      branch(value)
        ?.list(under(slot.scope, []))
        .filter(isRequired)
        .map((member) => nameOf(member)) ?? [],
  );
  const sets = others.map((names) => new Set(names));
  return new Set(first.filter((name) => sets.every((names) => names.has(name))));
}

/** Lists a variable that several branches share once, and with no condition if all do. */
function listBranches(
  slot: Slot,
  values: readonly Value[],
  branch: (value: Value) => Shape | undefined,
): Slot[] {
  const depth = conditionsOf(slot.scope).length;
  const found = new Map<string, { member: Slot; values: Value[] }>();
  for (const value of values) {
    for (const member of branch(value)?.list(chosen(slot, [value])) ?? []) {
      const { field, scope } = member;
      const inner = conditionsOf(scope)
        .slice(depth + 1)
        .map(({ text }) => text);
      const traits = [
        field.type.expected,
        field.type.label,
        field.optional,
        field.default,
        field.tags?.map((tag) => [tag.name, "rules" in tag && tag.rules]),
      ];
      const identity = JSON.stringify([nameOf(member), pathOf(member), traits, inner]);
      const entry = found.get(identity) ?? { member, values: [] };
      entry.values.push(value);
      found.set(identity, entry);
    }
  }
  return [...found.values()].map(({ member, values: own }) => {
    const outer = own.length === values.length ? slot.scope : chosen(slot, own);
    const conditions = [...conditionsOf(outer), ...conditionsOf(member.scope).slice(depth + 1)];
    return { ...member, scope: under(member.scope, conditions) };
  });
}
