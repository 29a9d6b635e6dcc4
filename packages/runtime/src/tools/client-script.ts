import type { Given } from "../core/fields.js";
import { load } from "../core/load.js";
import { everyName } from "../core/names.js";
import type { LoadOptions, SetEvent } from "../core/options.js";
import { begin } from "../core/run.js";
import { hasTag, type Schema } from "../core/schema.js";
import { nameOf, slotsOf, type Slot } from "../core/scope.js";
import { lookUp } from "../core/sources.js";
import { find, resolve } from "../core/variable.js";
import { host } from "../support/host.js";
import { attempt, put, type Dictionary } from "../support/objects.js";

/**
 * Loads a `@client runtime` config on the server, and gives a script that hands its variables to
 * the browser. The script is safe inside a `<script>` element.
 */
export function clientScript<T>(schema: Schema<T>, options: LoadOptions<Given<T>> = {}): string {
  if (schema.client !== "runtime")
    throw new Error("clientScript needs a config type that is tagged @client runtime.");
  const source = options.source ?? host.process?.env ?? {};
  const loaded = new Set<string>();
  const onSet = (event: SetEvent): void => {
    loaded.add(event.name);
    options.onSet?.(event);
  };
  load(schema, { ...options, source, onSet });

  const slotsFrom = (from: LoadOptions<T>["source"]): Slot[] =>
    slotsOf(begin(schema, { ...options, source: from, onWarning: () => undefined }));
  const slots = slotsFrom(source);
  const variables = ownVariables(slots);
  // The browser lacks the other variables that a reference may name, so it gets the result.
  const inBrowser = slotsFrom({ ...variables });
  slots.forEach((slot, at) => {
    const text = loaded.has(nameOf(slot)) ? expandedText(slot) : undefined;
    if (text !== undefined && text !== expandedText(inBrowser[at] as Slot))
      put(variables, nameOf(slot), text.split("$").join("$$") || EMPTY_REFERENCE);
  });
  return `globalThis.__ENVGEN__ = Object.assign(globalThis.__ENVGEN__ || {}, ${inertJson(variables)});`;
}

/** Expands to nothing, where an empty variable would take its default. */
const EMPTY_REFERENCE = "${_+}";

function ownVariables(slots: readonly Slot[]): Dictionary {
  const variables: Dictionary = {};
  for (const slot of slots) {
    for (const name of everyName(slot)) {
      const text = lookUp(slot.scope.run.sources, name);
      if (text !== undefined) put(variables, name, text);
    }
  }
  return variables;
}

function expandedText(slot: Slot): string | undefined {
  if (!hasTag(slot.field, "expand")) return undefined;
  return attempt(() => {
    const reading = find(slot);
    resolve(reading);
    return reading.text;
  });
}

/** JSON in ASCII, with nothing that HTML gives a meaning, so the page's encoding does not matter. */
function inertJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[<>&\x7f-\uffff]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
