import { everyName, referents } from "../../support/runtime.js";
import type { Evaluated } from "../model/build/config.js";
import { defaultsOf } from "../model/build/defaults.js";
import { possibleReferencesIn } from "../model/tags/references.js";
import { memberAccess, propertyKey } from "./code.js";

/** The lines of a `@client` schema that say where its variables come from. */
export function clientSource(evaluated: Evaluated, client: string): string[] {
  return client === "runtime"
    ? ['client: "runtime",', "source: deployed,"]
    : inlinedReads(evaluated, client);
}

/** Each read is spelt out on one line, as bundlers that replace text need it. */
function inlinedReads({ slots, origins }: Evaluated, client: string): string[] {
  const outside = slots.flatMap((slot) =>
    defaultsOf(slot.field, origins.get(slot.field)?.tags)
      .flatMap(({ field }) => possibleReferencesIn(field))
      .filter((name) => referents(name, slot).next().done),
  );
  const reads = [...new Set([...slots.flatMap(everyName), ...outside])].map(
    (name) => `    // @ts-ignore\n    ${propertyKey(name)}: () => ${client}${memberAccess(name)},`,
  );
  return [
    `// The bundler replaces these reads, whether or not the project declares their types.`,
    "// prettier-ignore",
    "source: inlined({",
    ...reads,
    "  }),",
  ];
}
