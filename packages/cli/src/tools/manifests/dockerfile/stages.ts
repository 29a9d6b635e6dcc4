// What ENV each stage of a Dockerfile ends with.
import type { Value } from "../container.js";
import type { Warn } from "../context.js";
import { instructionsIn, type Assignment, type Dockerfile } from "./instructions.js";
import { filledIn } from "./words.js";

export interface Stage {
  /** In small letters. */
  readonly name?: string | undefined;
  readonly env: Map<string, Value>;
  /** What references see: its ENV and its ARG, which may have no value. */
  readonly known: Map<string, Value | undefined>;
  /** It starts from an image, not from `scratch`. */
  readonly hasBase: boolean;
}

const OF_PLATFORM = /^(TARGET|BUILD)(PLATFORM|OS|OSVERSION|ARCH|VARIANT)$/;

/** `args` are those of the build. */
export function stagesIn(
  dockerfile: Dockerfile,
  args: ReadonlyMap<string, Value | undefined>,
  warn: Warn,
): Stage[] {
  // What stands before the first FROM.
  const global: Stage = { env: new Map(), known: new Map(), hasBase: false };
  const stages: Stage[] = [];
  for (const instruction of instructionsIn(dockerfile, warn)) {
    const stage = stages.at(-1) ?? global;
    const written = ({ value, place }: Assignment): Value | undefined =>
      value === undefined ? undefined : filledIn(value, place, stage.known, stage.hasBase);
    if (instruction.keyword === "FROM") {
      const base = filledIn(instruction.base, "", global.known, false).text.toLowerCase();
      const parent = stages.findLast(({ name }) => name === base);
      const hasBase = parent?.hasBase ?? base !== "scratch";
      stages.push({
        name: instruction.name,
        env: new Map(parent?.env),
        known: new Map(parent?.known),
        hasBase,
      });
    } else if (instruction.keyword === "ENV") {
      // The values of one instruction do not see each other.
      const values = instruction.assignments.map((each) => [each.name, written(each)] as const);
      for (const [name, value] of values) {
        if (value) stage.env.set(name, value);
        stage.known.set(name, value);
      }
    } else {
      for (const assignment of instruction.assignments) {
        const { name } = assignment;
        const value =
          args.get(name) ??
          written(assignment) ??
          global.known.get(name) ??
          platformValue(assignment);
        stage.known.set(name, value ?? stage.known.get(name));
      }
    }
  }
  return stages;
}

function platformValue({ name, place }: Assignment): Value | undefined {
  return OF_PLATFORM.test(name)
    ? { text: "", place, unknown: "it depends on the platform of the build" }
    : undefined;
}
