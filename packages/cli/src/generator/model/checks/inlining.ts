import { warningAt, type Diagnostic } from "../../../support/diagnostics.js";
import { adding } from "../../../support/fixes.js";
import { everyName, nameOf } from "../../../support/runtime.js";
import { oneOf } from "../../../support/suggest.js";
import type { Evaluated } from "../build/config.js";
import { hasQuotedName } from "../tags/tag.js";

/** Warns of each `@client` variable whose names all lack the prefix that a bundler asks for. */
export function checkInlined(
  { slots, origins }: Evaluated,
  bundler: { name: string; prefixes: readonly string[]; exempt: readonly string[] },
): Diagnostic[] {
  const isInlined = (name: string): boolean =>
    bundler.exempt.includes(name) || bundler.prefixes.some((prefix) => name.startsWith(prefix));
  const remedy = bundler.prefixes.length
    ? `start its name with ${oneOf(bundler.prefixes)}`
    : "use @client import.meta.env";
  return slots.flatMap((slot) => {
    const { at, tags = {} } = origins.get(slot.field) ?? {};
    if (!at || hasQuotedName(tags) || everyName(slot).some(isInlined)) return [];
    return warningAt(
      at,
      `${bundler.name} will not inline ${nameOf(slot)}, so the browser will find it unset; ${remedy}, or use @client runtime; if something else inlines it, write @absolute "${nameOf(slot)}"`,
      adding(`@absolute "${nameOf(slot)}"`),
    );
  });
}
