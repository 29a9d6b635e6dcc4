// The global functions that schemas use.
import { attempt } from "../../../support/runtime.js";
import { globalName } from "./members.js";
import { callMethod } from "./methods.js";
import { isOpen, toNumber, truthOf } from "./operators.js";
import { decide } from "./symbolic.js";
import {
  is,
  isArray,
  isConstant,
  isPrimitive,
  Thrown,
  UNKNOWN,
  type External,
  type Known,
  type Reader,
  type Value,
} from "./values.js";

type Global = (first: Value, second: Value) => Value;

const parseWhole: Global = (text, radix) =>
  radix === undefined || radix === 10 ? toNumber(text, "parseInt") : UNKNOWN;

/** A test of a number, which a symbolic one passes or fails as `otherwise` says. */
function numberTest(test: (value: unknown) => boolean, otherwise: boolean): Global {
  return (value) =>
    isPrimitive(value)
      ? test(value)
      : is(value, "amount")
        ? otherwise
        : is(value, "text")
          ? false
          : UNKNOWN;
}

const isNotANumber = numberTest(Number.isNaN, false);
const isFiniteNumber = numberTest(Number.isFinite, true);

export const isWhole: Global = (value) => {
  if (!is(value, "amount")) return isPrimitive(value) ? Number.isInteger(value) : UNKNOWN;
  return value.by === "parseInt" || value.of !== "number" || decide(value.text, { test: "whole" });
};

export function canParseUrl(text: Value): Value {
  if (is(text, "text")) return decide(text, { test: "format", value: "url" });
  return isPrimitive(text) ? URL.canParse(String(text)) : UNKNOWN;
}

const GLOBALS = new Map<string, Global>(
  Object.entries({
    Number: (value) => toNumber(value, "Number"),
    parseInt: parseWhole,
    "Number.parseInt": parseWhole,
    parseFloat: (value) => toNumber(value, "parseFloat"),
    "Number.parseFloat": (value) => toNumber(value, "parseFloat"),
    "Number.isNaN": isNotANumber,
    isNaN: (value) => isNotANumber(toNumber(value, "Number"), undefined),
    "Number.isFinite": isFiniteNumber,
    isFinite: (value) => isFiniteNumber(toNumber(value, "Number"), undefined),
    "Number.isInteger": isWhole,
    "Number.isSafeInteger": isWhole,
    Boolean: (value) => truthOf(value) ?? UNKNOWN,
    String: (value) => (isPrimitive(value) ? String(value) : is(value, "text") ? value : UNKNOWN),
    "Array.isArray": (value) => (isOpen(value) ? UNKNOWN : isArray(value) || is(value, "list")),
    "URL.canParse": (text, base) => (base === undefined ? canParseUrl(text) : UNKNOWN),
    "Object.freeze": (value) => value,
    "Object.keys": (value) =>
      is(value, "fields") && !value.gaps.length ? [...value.members.keys()] : UNKNOWN,
    "Object.values": (value) =>
      is(value, "fields") && !value.gaps.length
        ? [...value.members.values()].map((each) => each.value)
        : UNKNOWN,
    "JSON.stringify": (value, replacer) =>
      isConstant(value) && replacer === undefined ? JSON.stringify(value) : UNKNOWN,
    "JSON.parse": (text, reviver) =>
      typeof text === "string" && reviver === undefined ? parseJson(text) : UNKNOWN,
  } satisfies Record<string, Global>),
);

function parseJson(text: string): Value {
  const value = attempt(() => JSON.parse(text) as Value);
  if (value === undefined) throw new Thrown();
  return isConstant(value) ? value : UNKNOWN;
}

/** Undefined for a function that is not one of these. */
export function callGlobal(
  callee: External,
  args: readonly Value[],
  reader: Reader,
): Known | undefined {
  const [first, second, ...others] = callee.steps;
  if (!callee.module && first?.name === "Set" && second?.name === "has" && !others.length)
    return { value: callMethod(first.args?.[0]?.value, "includes", args, reader) };
  const known = GLOBALS.get(globalName(callee) ?? "");
  // `Number()` is not `Number(undefined)`.
  return known && { value: args.length ? known(args[0], args[1]) : UNKNOWN };
}
