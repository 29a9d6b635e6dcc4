// What a zod schema gives for a value.
import { call } from "../evaluate/calls.js";
import { callMethod, mapList, sure, unlessList } from "../evaluate/methods.js";
import { equals, isOpen, truthOf } from "../evaluate/operators.js";
import {
  is,
  isArray,
  Opaque,
  optionOf,
  UNKNOWN,
  type Fields,
  type Member,
  type Reader,
  type Step,
  type Value,
} from "../evaluate/values.js";
import { demand } from "./formats.js";
import { Refused } from "./schema.js";
import { argumentOf, chainOf, choicesOf, REMARKS, reread, type Chain } from "./zod-chain.js";
import { check } from "./zod-checks.js";
import { parsePrimitive } from "./zod-primitives.js";
import { letsThrough } from "./zod-unset.js";
import type { ZodVersion } from "./zod-version.js";

export interface Zod {
  readonly reader: Reader;
  readonly version: ZodVersion;
  /** Takes `z.number()` and `z.boolean()` to read text. */
  readonly isCoercing?: boolean;
}

export function parse(chain: Chain, input: Value, zod: Zod): Value {
  const [step, inner] = [chain.at(-1), chain.slice(0, -1)];
  if (!step?.args || isOpen(input)) throw new Opaque();
  if (!inner.length) return construct(step, input, zod);
  const { reader, version } = zod;
  const argument = argumentOf(step);
  const through = (): Value => parse(inner, input, zod);
  const given = (): Value => {
    const value = reread(step.args?.[0]);
    return is(value, "closure") ? call(value, [UNKNOWN], reader) : value;
  };
  switch (REMARKS.test(step.name) ? "describe" : step.name) {
    case "describe":
      return through();
    case "nullish":
    case "optional":
      if (input === null && step.name === "nullish") return null;
      if (input !== undefined) return through();
      return letsThrough(inner, version) ? orElse(through, () => undefined) : undefined;
    case "nullable":
      return input === null ? null : through();
    case "default":
    case "prefault": {
      // zod 3 parses its default, as zod 4 does a prefault. zod 4's default is final.
      if (version.major === 3 || step.name === "prefault")
        return parse(inner, input === undefined ? given() : input, zod);
      const value = input === undefined ? undefined : through();
      return value === undefined ? given() : value;
    }
    case "catch":
      return orElse(through, given);
    case "or":
      return orElse(through, () => parseWith(argument, input, zod));
    case "pipe":
      return parseWith(argument, through(), zod);
    case "transform":
      return call(argument, [through(), context(step)], reader);
    case "refine":
    case "superRefine": {
      if (optionOf(argumentOf(step, 1), "when")) throw new Opaque();
      const value = through();
      const result = call(
        argument,
        step.name === "refine" ? [value] : [value, context(step)],
        reader,
      );
      if (step.name === "refine") demand(truthOf(result));
      return value;
    }
    case "array":
      return parseArray(inner, input, zod);
    case "exclude":
    case "extract":
      demand(
        sure(callMethod(choicesOf(argument), "includes", [input], reader)) ===
          (step.name === "extract"),
      );
      return through();
    default:
      return check(step, through(), reader);
  }
}

function construct(step: Step, input: Value, zod: Zod): Value {
  const [first, second] = [argumentOf(step), argumentOf(step, 1)];
  switch (step.name) {
    case "preprocess":
      return parseWith(second, call(first, [input, context(step)], zod.reader), zod);
    case "transform":
      return call(first, [input, context(step)], zod.reader);
    case "union":
      if (!isArray(first)) throw new Opaque();
      return firstOf(first, input, zod);
    case "enum":
    case "nativeEnum":
    case "literal":
      return choose(choicesOf(first), input);
    default:
      return parsePrimitive(step, input, zod);
  }
}

function parseWith(schema: Value, input: Value, zod: Zod): Value {
  return parse(chainOf(schema) ?? [], input, zod);
}

function firstOf([option, ...others]: readonly Value[], input: Value, zod: Zod): Value {
  if (option === undefined) throw new Refused();
  return orElse(
    () => parseWith(option, input, zod),
    () => firstOf(others, input, zod),
  );
}

export function choose(choices: readonly Value[], input: Value): Value {
  demand(choices.map((choice) => sure(equals(input, choice))).includes(true));
  return input;
}

function parseArray(item: Chain, input: Value, zod: Zod): Value {
  if (is(input, "list")) return mapList(input, (each) => [parse(item, each, zod)]);
  if (!isArray(input)) throw new Refused();
  return input.map((each) => parse(item, each, zod));
}

function orElse(first: () => Value, second: () => Value): Value {
  try {
    return unlessList(first());
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    return second();
  }
}

/** The second argument of a transform, by which it refuses. */
function context({ args }: Step): Value {
  const code = args?.[0]?.code;
  if (!code) return UNKNOWN;
  const refuse = (): never => {
    throw new Refused();
  };
  const holding = (...entries: [string, Value][]): Fields => {
    const member = (value: Value): Member => ({ value, code, declaration: code.node });
    return {
      kind: "fields",
      members: new Map(entries.map(([key, value]) => [key, member(value)])),
      gaps: [member(UNKNOWN)],
    };
  };
  const native: Value = { kind: "native", call: refuse };
  return holding(["addIssue", native], ["issues", holding(["push", native])]);
}
