// zod's strings, numbers and booleans.
import { callMethod, sure } from "../evaluate/methods.js";
import { toNumber, truthOf, typeOf } from "../evaluate/operators.js";
import {
  is,
  isPrimitive,
  Opaque,
  optionOf,
  type Reader,
  type Step,
  type Value,
} from "../evaluate/values.js";
import { demand } from "./formats.js";
import { Refused } from "./schema.js";
import { argumentOf, choicesOf } from "./zod-chain.js";
import { check, FORMATS } from "./zod-checks.js";
import type { Zod } from "./zod-parse.js";

const TRUTHY = ["true", "1", "yes", "on", "y", "enabled"];
const FALSY = ["false", "0", "no", "off", "n", "disabled"];

/** What these make of a text is not known here. */
const NEEDS_VALUE =
  /^((strict|loose)?[oO]bject|record|tuple|(coerce\.)?(date|bigint)|iso\.\w+|u?int\d\d|ipv[46]|cidrv[46]|uuidv\d|httpUrl|hostname|hex|base64(url)?|jwt|c?uid2?|ulid|nanoid|templateLiteral)$/;

export function parsePrimitive(
  step: Step,
  input: Value,
  { reader, version, isCoercing }: Zod,
): Value {
  const options = argumentOf(step);
  const name = step.name.replace("coerce.", "");
  const coerces = name !== step.name || optionOf(options, "coerce")?.value === true;
  if (name === "any" || name === "unknown") return input;
  if (name === "undefined" || name === "null")
    return only(input, input === (name === "null" ? null : undefined));
  if (name === "stringbool") return parseStringbool(options, input, reader);
  if (name === "boolean") {
    if (coerces) return sure(truthOf(input));
    if (isCoercing && typeOf(input) === "string")
      return chooseBoolean(["true"], ["false"], input, reader);
    return only(input, typeof input === "boolean");
  }
  if (name === "number" || name === "int") {
    const value =
      coerces || (isCoercing && typeOf(input) === "string" && input !== "")
        ? toNumber(input, "Number")
        : input;
    if (is(value, "unknown")) throw new Opaque();
    const isAllowed =
      version.major === 3
        ? !Number.isNaN(value)
        : typeof value !== "number" || Number.isFinite(value);
    demand(typeOf(value) === "number" && isAllowed);
    return name === "int" ? check(step, value, reader) : value;
  }
  if (input === undefined && NEEDS_VALUE.test(step.name)) throw new Refused();
  if (name !== "string" && !FORMATS.test(name)) throw new Opaque();
  if (coerces && !isPrimitive(input) && !is(input, "text")) throw new Opaque();
  const text =
    coerces && isPrimitive(input) ? String(input) : only(input, typeOf(input) === "string");
  return name === "string" ? text : check(step, text, reader);
}

function only(input: Value, isAllowed: boolean): Value {
  demand(isAllowed);
  return input;
}

function parseStringbool(options: Value, input: Value, reader: Reader): Value {
  if (!isPrimitive(options) && !(is(options, "fields") && !options.gaps.length)) throw new Opaque();
  demand(typeOf(input) === "string");
  const folded = (text: Value): Value =>
    optionOf(options, "case")?.value === "sensitive"
      ? text
      : callMethod(text, "toLowerCase", [], reader);
  const words = (name: string, usual: readonly string[]): Value[] =>
    choicesOf(optionOf(options, name)?.value ?? usual).map(folded);
  return chooseBoolean(words("truthy", TRUTHY), words("falsy", FALSY), folded(input), reader);
}

export function chooseBoolean(
  truthy: readonly Value[],
  falsy: readonly Value[],
  input: Value,
  reader: Reader,
): boolean {
  if (sure(callMethod(truthy, "includes", [input], reader))) return true;
  if (sure(callMethod(falsy, "includes", [input], reader))) return false;
  throw new Refused();
}
