// How zod 4 treats an unset variable. It has changed that in several minor versions.
import { isArray, Opaque } from "../evaluate/values.js";
import { argumentOf, chainOf, type Chain } from "./zod-chain.js";
import type { ZodVersion } from "./zod-version.js";

/** What a schema has for an absent value, from the least to the most. */
const LEVELS = ["nothing", "preprocess", "catch", "optional", "default"] as const;

type Level = (typeof LEVELS)[number];

function levelOf(chain: Chain | undefined): Level {
  const [step, inner] = [chain?.at(-1), chain?.slice(0, -1)];
  if (!step || !inner) throw new Opaque();
  const argument = argumentOf(step);
  const below = (): Level => levelOf(inner.length ? inner : chainOf(argument));
  const highest = (...levels: Level[]): Level =>
    LEVELS.findLast((level) => levels.includes(level)) ?? "nothing";
  if (/^(default|prefault)$/.test(step.name)) return "default";
  if (/^(optional|nullish)$/.test(step.name)) return highest(below(), "optional");
  if (step.name === "catch") return highest(below(), "catch");
  if (step.name === "or") return highest(below(), levelOf(chainOf(argument)));
  if (step.name === "union" && isArray(argument))
    return highest(...argument.map((each) => levelOf(chainOf(each))));
  if (!inner.length && /^(preprocess|transform)$/.test(step.name)) return "preprocess";
  return step.name === "array" || (!inner.length && step.name !== "nullable") ? "nothing" : below();
}

/** Whether `.optional()` asks the schema inside it about an unset variable. */
export function letsThrough(inner: Chain, { major, minor }: ZodVersion): boolean {
  if (major === 3) return false;
  const level = levelOf(inner);
  if (level === "catch") return minor === 0;
  if (level === "optional") return minor < 4;
  if (
    level === "default" &&
    minor === 4 &&
    inner.some(({ name }) => /^(transform|pipe|catch|or|union)$/.test(name))
  )
    throw new Opaque();
  return level === "default";
}

/** From 4.4 on, an object refuses an absent key unless its schema has something for that. */
export function demandsKey(chain: Chain, { major, minor }: ZodVersion): boolean {
  return major === 4 && minor >= 4 && levelOf(chain) === "nothing";
}

/** In some versions an object overlooks what a refinement says of an absent key, and in others not. */
export function isRefinedOptional(chain: Chain, { major }: ZodVersion): boolean {
  const last = chain.findLastIndex(({ name }) => /^(optional|nullish)$/.test(name));
  const after = chain.slice(last + 1).map(({ name }) => name);
  return (
    major === 4 &&
    last >= 0 &&
    after.some((name) => /efine$|^check$/.test(name)) &&
    !after.some((name) => /^(transform|default|prefault)$/.test(name))
  );
}
