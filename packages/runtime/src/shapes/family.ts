import type { Given } from "../core/fields.js";
import type { FamilyForm } from "../core/forms.js";
import { KEY, namePattern } from "../core/placeholders.js";
import { codeDefault, type Slot } from "../core/scope.js";
import { lookUp } from "../core/sources.js";
import type { AnyType, Type } from "../core/type.js";
import { loadSlot, report, reportMissing } from "../core/variable.js";
import { string } from "../parse/strings.js";
import { isDictionary, put, type Dictionary } from "../support/objects.js";
import { basesOf, endingsOf, entryPrefix, memberOf, templateOf } from "./members.js";
import { warnIfUnlisted } from "./permissions.js";
import { isClaimed, isVoid, mayNotCount, namesUnder } from "./presence.js";

/** A record of objects, with one entry for each key that the names hold. */
export function family<R extends object>(
  item: Type<Exclude<Given<R>[keyof Given<R>], undefined>>,
): Type<R> {
  const type: FamilyForm = {
    kind: "family",
    label: "family",
    expected: "at least one entry, with its key in the variables' names",
    key: string,
    item,
    load: (slot) => loadFamily(slot, item),
    slots: (slot) => templateOf(slot, item, KEY),
  };
  return type;
}

function loadFamily(slot: Slot, item: AnyType): unknown {
  const prefixes: Map<string, string | undefined> = prefixesByKey(slot, item);
  const defaults = codeDefault(slot);
  for (const key of isDictionary(defaults) ? Object.keys(defaults) : []) {
    if (!prefixes.has(key)) prefixes.set(key, undefined);
  }
  if (!prefixes.size && slot.field.notEmpty) reportMissing(slot);
  const entries: Dictionary = {};
  for (const [key, prefix] of prefixes)
    put(entries, key, loadSlot(memberOf(slot, item, key, prefix)));
  return entries;
}

function prefixesByKey(slot: Slot, item: AnyType): Map<string, string> {
  const { run } = slot.scope;
  // The key is as short as it can be, so that the longest property name wins.
  const pattern = new RegExp(`^(.+?)_(?:${endingsOf(slot, item).map(namePattern).join("|")})$`);
  const prefixes = new Map<string, string>();
  warnIfUnlisted(run, basesOf(slot)[0] ?? "");
  for (const base of basesOf(slot)) {
    for (const name of namesUnder(run, base)) {
      const written = pattern.exec(name.slice(base.length))?.[1];
      if (!written || !lookUp(run.sources, name)?.trim()) continue;
      if (isClaimed(run, name, name.length - written.length)) continue;
      const prefix = entryPrefix(slot, written, base);
      const earlier = prefixes.get(written.toLowerCase()) ?? prefix;
      if (earlier !== prefix)
        report(slot, "conflict", `${name} and the names under ${earlier} give the same key`);
      prefixes.set(written.toLowerCase(), earlier);
    }
  }
  const mayBeVoid = prefixes.size > 0 && templateOf(slot, item, KEY).some(mayNotCount);
  for (const [key, prefix] of mayBeVoid ? prefixes : [])
    if (isVoid(memberOf(slot, item, key, prefix))) prefixes.delete(key);
  return prefixes;
}
