import { asProblem, Problem } from "../core/errors.js";
import type { Given } from "../core/fields.js";
import { shapeOf, type ListForm } from "../core/forms.js";
import { MAX_ITEMS } from "../core/limits.js";
import { namesOf } from "../core/names.js";
import { INDEX, nameMatcher } from "../core/placeholders.js";
import type { Reading } from "../core/reading.js";
import { asPrefix } from "../core/run.js";
import { nameOf, slotsOf, type Slot } from "../core/scope.js";
import { lookUp, rankOf } from "../core/sources.js";
import type { AnyType, Type } from "../core/type.js";
import { find, loadSlot, loadVariable, report } from "../core/variable.js";
import { warn } from "../core/warnings.js";
import { listOf } from "../parse/lists.js";
import { fromJson } from "./from-json.js";
import { decodeJson } from "./json.js";
import { basesOf, endingsOf, entryPrefix, memberOf, templateOf } from "./members.js";
import { permissionFor, unlessRefused } from "./permissions.js";
import { splitPositional } from "./positional.js";
import { filledName, isVoid, namesUnder, setName } from "./presence.js";

/** A list of objects: one variable, positional or JSON, or indexed variables. */
export function objects<L extends readonly unknown[]>(
  item: Type<NonNullable<Given<L>[number]>>,
  separator = ",",
): Type<L> {
  const plain = listOf(item, separator);
  const order =
    shapeOf(item)?.fields.flatMap(([key, field]) => (field.type.ignored ? [] : [key])) ?? [];
  const parse = (text: string, reading: Reading): unknown => {
    const isJson = /^\[\s*(\]|\{\s*("[^"]*"\s*:|\}))/.test(text);
    const data = isJson ? decodeJson(text) : splitPositional(text, separator, item);

    return fromJson(plain, data, "", reading);
  };
  const type: ListForm = {
    ...plain,
    kind: "objects",
    label: `{${order.join(separator)}}[]`,
    expected: `a list of {${order.join(separator)}}, a JSON array or indexed variables`,
    parse,
    load: (slot) => loadObjects(slot, item),
    slots: (slot) => [slot, ...templateOf(slot, item, INDEX)],
  };
  return type;
}

function loadObjects(slot: Slot, item: AnyType): unknown {
  try {
    for (const base of basesOf(slot)) {
      const names = indexedNames(slot, item, base);
      const [first] = names;
      if (!first) continue;
      const whole = setName(slot);
      if (whole) {
        const { sources } = slot.scope.run;
        const earliest = names.reduce(
          (rank, name) => Math.min(rank, rankOf(sources, name)),
          Infinity,
        );
        if (rankOf(sources, whole) < earliest) break;
        if (rankOf(sources, whole) === earliest)
          throw new Problem(`both ${whole} and ${first} are set; keep one form`, "conflict");
      }
      if (!namesOf(slot).map(asPrefix).includes(base))
        warn(slot.scope.run, `${base}<n> has been renamed to ${asPrefix(nameOf(slot))}<n>.`);
      slot.field.tags?.find(({ name }) => name === "forbiddenWhen")?.found?.(find(slot));
      return loadIndexed(slot, item, base, names);
    }
  } catch (error) {
    const { code, message } = asProblem(error);
    report(slot, code, message);
    return undefined;
  }
  return loadVariable(slot);
}

function loadIndexed(slot: Slot, item: AnyType, base: string, names: readonly string[]): unknown[] {
  const items = names.map((_, index) =>
    loadSlot(memberOf(slot, item, `${index}`, entryPrefix(slot, `${index}`, base))),
  );
  const { admits, expected } = slot.field.type;
  if (admits && !admits(items as never)) throw new Problem(`expected ${expected}`);
  return items;
}

/** One name that is set for each index, from 0 up. */
function indexedNames(slot: Slot, item: AnyType, base: string): string[] {
  const { run } = slot.scope;
  const isEnding = nameMatcher(endingsOf(slot, item));
  const listed = new Map<number, string>();
  for (const name of namesUnder(run, base)) {
    const [, index, ending = ""] = /^(\d+)_(.*)$/.exec(name.slice(base.length)) ?? [];
    if (!index || !isEnding(ending) || !lookUp(run.sources, name)?.trim()) continue;
    if (/^0./.test(index)) throw new Problem(`${name} has a zero before its index; remove it`);
    listed.set(+index, name);
  }
  // A function lists no names, so each further index is asked for.
  const probe = (index: number): string | undefined => {
    const prefix = entryPrefix(slot, `${index}`, base);
    const members = slotsOf(memberOf(slot, item, "", prefix));
    return unlessRefused(
      () =>
        members
          .map((member) => (member.field.absolute ? undefined : filledName(member)))
          .find(Boolean),
      () => {
        if (!setName(slot))
          warn(run, `${prefix} and later items may not be read; ${permissionFor(base)}.`);
        return undefined;
      },
    );
  };
  const names: string[] = [];
  for (
    let name;
    names.length <= MAX_ITEMS && (name = listed.get(names.length) ?? probe(names.length));
  ) {
    listed.delete(names.length);
    names.push(name);
  }
  if (names.length > MAX_ITEMS || [...listed.keys()].some((index) => index >= MAX_ITEMS)) {
    throw new Problem("exceeds the limit of 10,000 indexed items");
  }
  const [stray] = listed.values();
  if (stray)
    throw new Problem(
      `${stray} is set, but nothing under ${entryPrefix(slot, `${names.length}`, base)} is; indexes start at 0 and have no gaps`,
    );
  // A void item before another stays, as to drop it would leave a gap.
  const at = (index: string): Slot => memberOf(slot, item, index, entryPrefix(slot, index, base));
  while (names.length && isVoid(at(`${names.length - 1}`))) names.pop();
  return names;
}
