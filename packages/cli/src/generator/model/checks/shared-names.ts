// Warns of two properties that read one variable, unless their tags say so.
import { warningAt, type Diagnostic } from "../../../support/diagnostics.js";
import { everyName, nameOf, pathOf, type Slot } from "../../../support/runtime.js";
import type { Evaluated } from "../build/config.js";
import type { Tags } from "../tags/tag.js";
import { canCoexist } from "./dependencies.js";

export function checkSharedNames({ slots, origins }: Evaluated): Diagnostic[] {
  const readers = new Map<string, Slot[]>();
  const tagsOf = ({ field }: Slot): Tags => origins.get(field)?.tags ?? {};
  // `@env CDN_URL|URL` reads another property's variable on purpose, and a secret its file too.
  const fallsBackOn = (name: string, slot: Slot, other: Slot): boolean => {
    const { absolute, env } = tagsOf(slot);
    const own = name === nameOf(other) ? name : name.replace(/_FILE$/, "");
    const [, ...fallbacks] = (absolute?.value || env?.value || "").toUpperCase().split("|");
    return (
      own !== nameOf(slot) && fallbacks.some((each) => own.toUpperCase().endsWith(each.trim()))
    );
  };
  return slots.flatMap((slot) => {
    let clash: { name: string; other: Slot } | undefined;
    for (const name of new Set(everyName(slot))) {
      const earlier = readers.get(name) ?? [];
      const other = earlier.find(
        (each) =>
          pathOf(each) !== pathOf(slot) &&
          canCoexist(slot, each) &&
          !bothSaySo(tagsOf(slot), tagsOf(each)) &&
          !fallsBackOn(name, slot, each) &&
          !fallsBackOn(name, each, slot),
      );
      if (other) clash ??= { name, other };
      readers.set(name, [...earlier, slot]);
    }
    const [at, otherAt] = [slot, clash?.other].map((each) => each && origins.get(each.field)?.at);
    if (!clash || !at || !otherAt) return [];
    const meant = isOneEnv(tagsOf(slot), tagsOf(clash.other))
      ? `write @absolute ${clash.name}`
      : "give both an @env";
    const message = `${pathOf(slot)} and ${pathOf(clash.other)} both read ${clash.name}; give one another name or its group a @prefix, or if it is meant, ${meant}`;
    return {
      ...warningAt(at, message),
      ...(otherAt.start !== at.start && {
        related: { message: `${pathOf(clash.other)} is here`, at: otherAt },
      }),
    };
  });
}

/** Whether each has a tag that names it. One `@env` in a group that is used twice is not two. */
function bothSaySo(a: Tags, b: Tags): boolean {
  if (isOneEnv(a, b)) return !!a.absolute;
  return [a, b].every(({ env, absolute }) => env ?? absolute);
}

function isOneEnv({ env: a }: Tags, { env: b }: Tags): boolean {
  return !!a && a.at.file === b?.at.file && a.at.start === b.at.start;
}
