import { Problem, substitute } from "../../../support/runtime.js";
import { usePart, type Built, type Remark, type Value } from "../container.js";
import { errorIn, isNull, type Node } from "../yaml/nodes.js";

/** The variables that references can name. */
export type LookUp = (name: string) => Value | undefined;

export const NEEDS_VALUE =
  "depends on a variable that is only assumed; set that in the environment of this command";

const MALFORMED =
  "has a malformed reference; write ${NAME}, ${NAME:-fallback} or ${NAME:?message}, or $$ for a dollar sign";

/** `first`, and then `second`. A guess comes after both. */
export function chain(first: LookUp, second: LookUp): LookUp {
  return (name) => {
    const found = first(name);
    if (found && !found.isGuess) return found;
    const other = second(name);
    return other && !other.isGuess ? other : (found ?? other);
  };
}

/** Substitutes references as Compose does. Without `mayAssume`, an unknown value would be of no use. */
export function interpolate(
  written: string,
  place: string,
  lookUp: LookUp,
  mayAssume = true,
): Value {
  const built: Built = { parts: new Map() };
  const warnings: Remark[] = [];
  const unset = (name: string, say: (subject: string, isNamed: boolean) => string): Remark => {
    // A `$` inside a password makes a name of what follows it.
    const isBraced = written.includes(`\${${name}`);
    const isWhole = written.startsWith(`\${${name}`) && written.endsWith("}");
    const said = (isNamed: boolean): string =>
      isNamed
        ? say(name, true) + (mayAssume ? `; if the deployment sets it, pass --assume ${name}` : "")
        : say("a variable", false);
    return { place, message: said(isBraced || written === `$${name}`), discreet: said(isWhole) };
  };
  try {
    const text = substitute(written, {
      get(name) {
        // The runtime's grammar allows dots and hyphens too.
        if (/\W/.test(name)) throw new Problem(MALFORMED, "expand");
        return usePart(built, name, lookUp(name));
      },
      onUnset(name) {
        const effect = "which is not set, so Compose puts in nothing ($$ is a dollar sign)";
        warnings.push(unset(name, (subject) => `refers to ${subject}, ${effect}`));
      },
      explain(name, reason) {
        const say = (subject: string, isNamed: boolean): string =>
          `Compose needs ${subject} to be set${reason && isNamed ? `: ${reason}` : ""}`;
        built.refusal ??= { ...unset(name, say), code: "expand" };
        return "";
      },
    });
    return { ...built, text, place, warnings };
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const { parts, refusal = { place, code: "expand", message: error.message } } = built;
    return { text: written, place, parts, refusal };
  }
}

/** The text of a setting that says which files to read, without which nothing can be checked. */
export function settingOf(node: Node, what: string, lookUp: LookUp): string {
  if (node.kind !== "scalar" || isNull(node)) throw errorIn(node, `${what} must be text`);
  const { text, refusal, unknown } = interpolate(node.text, node.place, lookUp, false);
  if (refusal) throw errorIn(refusal, `${what}: ${refusal.message}`);
  if (unknown) throw errorIn(node, `${what} ${NEEDS_VALUE}`);
  return text;
}
