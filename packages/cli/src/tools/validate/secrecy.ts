import type { Evaluated } from "../../generator/model/build/config.js";
import {
  everyName,
  hasTag,
  holdsSecret,
  holdsSecretAssignment,
  isSecret,
  nameMatcher,
  type Reading,
} from "../../support/runtime.js";

/** Tests for the names that can set a secret of any of the configs. */
export function secretNames(configs: readonly Evaluated[]): (name: string) => boolean {
  const secrets = configs.flatMap(({ slots }) => slots.filter(({ field }) => isSecret(field)));
  return nameMatcher(secrets.flatMap(everyName));
}

/** Tests for the other variables whose text holds a secret: a copy of it, or its assignment. */
export function secretHolders(
  texts: ReadonlyMap<string, string>,
  isDeclared: (name: string) => boolean,
): (name: string) => boolean {
  const secrets = [...texts].flatMap(([name, text]) =>
    isDeclared(name) && !name.endsWith("_FILE") ? text : [],
  );
  return (name) => {
    const text = texts.get(name) ?? "";
    return (
      !isDeclared(name) && (holdsSecret(text, secrets) || holdsSecretAssignment(text, isDeclared))
    );
  };
}

/** The secrets that a load has read from files, which cannot be known before it. */
export function secretsFromFiles(readings: readonly Reading[]): string[] {
  return readings.flatMap(({ field, via, text = "" }) =>
    isSecret(field) && (via || hasTag(field, "file")) ? text : [],
  );
}
