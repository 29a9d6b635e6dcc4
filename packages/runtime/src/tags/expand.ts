import { conditionsOf, type Condition } from "../core/conditions.js";
import { asProblem, Problem } from "../core/errors.js";
import { once } from "../core/once.js";
import type { Reading } from "../core/reading.js";
import type { Tag } from "../core/schema.js";
import { nameOf, pathOf, type Slot } from "../core/scope.js";
import { conceal, isSecretName } from "../core/secrets.js";
import { lookUp } from "../core/sources.js";
import { substitute } from "../core/substitute.js";
import { tryText } from "../core/text.js";
import type { Literal } from "../core/type.js";
import { find, resolve } from "../core/variable.js";
import { warn } from "../core/warnings.js";
import { printText } from "../parse/print.js";
import { attempt } from "../support/objects.js";
import { expansionsIn, referents, unrestricted } from "./referents.js";

/** Far more than any real config has, and far less than the stack can hold. */
const MAX_CHAIN = 256;

/** `@expand`: references in the value or default are substituted. */
export const expand: Tag = {
  name: "expand",
  rewrite(reading) {
    if ((reading.isFinal && !reading.isDefault) || !reading.text?.includes("$")) return;
    const chain = expansionsIn(reading.scope.run);
    const start = chain.findIndex((slot) => pathOf(slot) === pathOf(reading));
    if (start >= 0) {
      const names = [...chain.slice(start), reading].map((slot) => nameOf(slot));
      throw new Problem(`references form a cycle: ${names.join(" -> ")}`, "expand");
    }
    if (chain.length >= MAX_CHAIN)
      throw new Problem(`exceeds the limit of ${MAX_CHAIN} chained references`, "expand");
    chain.push(reading);
    try {
      reading.text = expandText(reading.text, reading);
    } finally {
      chain.pop();
    }
  },
};

function expandText(text: string, reading: Reading): string {
  // In a secret, what looks like a reference may be a piece of the secret itself.
  const { secret } = reading;
  const isShown = (name: string): boolean =>
    !secret || (!!reading.isDefault && text.includes(`\${${name}`));
  const shown = (name: string): string => (isShown(name) ? name : "a variable");
  return substitute(text, {
    get: (name) => valueOf(name, reading),
    has: (name) =>
      !referents(name, reading).next().done ||
      attempt(() => lookUp(reading.scope.run.sources, name)) !== undefined,
    onUnset: (name) =>
      warn(reading.scope.run, `${nameOf(reading)} refers to ${shown(name)}, which is not set.`),
    explain: (name, message) =>
      `refers to ${shown(name)}, which is not set${message && isShown(name) ? `: ${message}` : ""}`,
  });
}

function valueOf(name: string, from: Reading): string | undefined {
  const { run } = from.scope;
  for (const slot of referents(name, from)) {
    if (!conditionsOf(slot.scope).every(holds)) continue;
    const { field, text, value, secret } = resolved(slot);
    const found =
      value == null ? (value === null ? "" : text) : (printText(field.type, value) ?? "");
    if (secret && found) conceal(from);
    return found;
  }
  // No reference resolves to the secrets of other branches, of list items or under old names.
  if (isSecretName(name, run) || run.layers?.isSecret(name)) conceal(from);
  return lookUp(run.sources, name);
}

/** A referenced variable's final text, worked out once. */
function resolved(slot: Slot): Reading {
  const result = once(slot.scope.run, `reading ${pathOf(slot)}`, () => {
    const reading = find(unrestricted(slot));
    try {
      resolve(reading);
      return reading;
    } catch (error) {
      const { code, message } = asProblem(error);
      if (code === "missing") return reading;
      // With no message, it waits on another variable's issue, and so does what refers to it.
      const isChained =
        !message || (code === "expand" && /^(references form|exceeds|needs)/.test(message));
      return new Problem(
        isChained ? message : `needs ${nameOf(slot)}, which has a problem`,
        "expand",
      );
    }
  });
  if (result instanceof Problem) throw result;
  return result;
}

/** Whether a union has taken the branch that a condition names. */
function holds({ slot, values }: Condition): boolean {
  if (!values) return true;
  const reading = resolved(slot);
  const { text, value } = reading;
  const choice =
    value ?? (text?.trim() ? attempt(() => tryText(slot.field.type, text, reading)) : undefined);
  return values.includes(choice as Literal | undefined);
}
