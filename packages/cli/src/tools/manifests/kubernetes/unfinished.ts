// Text that is still to pass through Helm, Flux or an injector.
import type { Hint, Value } from "../container.js";
import type { Context } from "../context.js";
import { unlessInjected } from "../placeholders.js";
import { helmActionIn } from "../yaml/faults.js";

/** `${NAME}` and `${NAME:=default}`, but not `$${NAME}`. */
const FLUX = /(?<!\$)\$\{([A-Za-z_]\w*)(?=[}:=-])/g;

/** Marks what a value waits for. `mayRefer` says that `$(NAME)` would work in its place. */
export function unlessUnfinished(value: Value, { isAssumed }: Context, mayRefer = false): Value {
  const { text, place } = value;
  if (helmActionIn(text) >= 0) return { ...value, isTemplate: true, unknown: "it is a template" };
  const injected = unlessInjected(value);
  const names = Array.from(text.matchAll(FLUX), ([, name = ""]) => name);
  if (injected.unknown || !names[0]) return injected;
  return names.some(isAssumed)
    ? { ...value, unknown: "--assume leaves a reference in it to the deployment" }
    : { ...value, hint: fluxHint(names[0], place, mayRefer) };
}

function fluxHint(reference: string, place: string, mayRefer: boolean): Hint {
  const about = (name: string): string =>
    `Kubernetes ${mayRefer ? `substitutes $(${name}), not \${${name}}` : `leaves \${${name}} as it is`}; if Flux fills it in, pass --assume ${name}`;
  return { place, reference, message: about(reference), discreet: about("NAME") };
}
