import { once } from "../cache.js";
import { allSlots, type Run } from "../scope.js";
import { everyName, nameMatcher } from "../shapes/presence.js";
import { isSecret } from "../usage.js";

/** Whether a name can set one of the config's secrets. */
export function isSecretName(name: string, run: Run): boolean {
  const matches = once(run, "secret names", () =>
    nameMatcher(
      allSlots(run)
        .filter(({ field }) => isSecret(field))
        .flatMap(everyName),
    ),
  );
  return matches(name);
}
