import { walk } from "../../generator/model/build/expression.js";
import type { Generated } from "../../generator/pipeline/generate.js";
import { everyName } from "../../support/runtime.js";
import type { ClientConfig } from "../messages.js";

export function clientsOf({ configs, modules }: Generated): ClientConfig[] {
  return configs
    .filter(({ config }) => config.client)
    .map(({ config, slots }) => ({
      config: withoutSource(config),
      names: slots.flatMap(everyName),
      tsconfig: modules.find(({ file }) => file === config.source)?.tsconfig,
      runsUserCode: [...walk(config.root)].some(({ kind }) => kind === "parser"),
    }));
}

/** Each position holds its whole file, which a copy for the cache would repeat for every tag. */
function withoutSource<T>(value: T): T {
  if (typeof value !== "object" || !value) return value;
  if (Array.isArray(value)) return value.map(withoutSource) as T;
  if ("text" in value && "start" in value && "file" in value) return { ...value, text: "" };
  return Object.fromEntries(
    Object.entries(value).map(([key, part]) => [key, withoutSource(part)]),
  ) as T;
}
