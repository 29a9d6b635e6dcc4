// How zod 4 treats an unset variable. It has changed that in several minor versions.
import { isArray, Opaque } from "../evaluate/values.js";
import { argumentOf, chainOf, REMARKS, type Chain } from "./zod-chain.js";
import type { ZodVersion } from "./zod-version.js";

/** What a schema has for an absent value, from the least to the most. */
const LEVELS = ["nothing", "preprocess", "catch", "optional", "default"] as const;

type Level = (typeof LEVELS)[number];

function levelOf(chain: Chain | undefined): Level {
  const [step, inner] = [chain?.at(-1), chain?.slice(0, -1)];
  if (!step || !inner) throw new Opaque();
  const argument = argumentOf(step);
  const below = (): Level => levelOf(inner);
  const highest = (...levels: Level[]): Level =>
    LEVELS.findLast((level) => levels.includes(level)) ?? "nothing";
  if (/^(default|prefault)$/.test(step.name)) return "default";
  if (/^(optional|nullish)$/.test(step.name)) return highest(below(), "optional");
  if (step.name === "catch") return highest(below(), "catch");
  if (step.name === "or") return highest(below(), levelOf(chainOf(argument)));
  if (step.name === "union" && isArray(argument))
    return highest(...argument.map((each) => levelOf(chainOf(each))));
  if (!inner.length && /^(preprocess|transform)$/.test(step.name)) return "preprocess";
  return step.name === "array" || !inner.length ? "nothing" : below();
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

/** An object leaves out an absent key whose schema is optional, whatever a refinement says of it; 4.1 did not. */
export function skipsRefinements(chain: Chain, { major, minor }: ZodVersion): boolean {
  const last = chain.findLastIndex(
    ({ name }) => !/^(refine|superRefine|check)$/.test(name) && !REMARKS.test(name),
  );
  return (
    major === 4 &&
    minor !== 1 &&
    /^(optional|nullish)$/.test(chain[last]?.name ?? "") &&
    levelOf(chain) === "optional"
  );
}
