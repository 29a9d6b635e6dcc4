import type { Type } from "../core/type.js";
import { scalar } from "./define.js";

/** `Number` also takes hexadecimal, binary and blank text. */
const DECIMAL = /^[\d.e+-]+$/i;

export function parseNumber(text: string): number | undefined {
  const value = Number(text);
  // Most numbers are small integers as JavaScript prints them, and need no pattern.
  if (text === `${value | 0}`) return value;
  if (/^[+-]?Infinity$/.test(text)) return value;
  if (!DECIMAL.test(text) || !isFinite(value)) return undefined;
  // Past 2^53, digits alone would be rounded without a word. An exponent asks for a float.
  return Math.abs(value) < 2 ** 53 || /e/i.test(text) ? value : undefined;
}

function numeric(
  label: string,
  expected: string,
  admits?: (value: number) => boolean,
): Type<number> {
  return scalar("number", label, expected, parseNumber, admits);
}

function whole(
  label: string,
  min: number,
  max: number,
  expected = `a whole number from ${min} to ${max}`,
): Type<number> {
  return numeric(
    label,
    expected,
    (value) => Number.isInteger(value) && value >= min && value <= max,
  );
}

const SAFE = 9_007_199_254_740_991;

export const number: Type<number> = /* @__PURE__ */ scalar(
  "number",
  "number",
  "a number",
  parseNumber,
);
export const port: Type<number> = /* @__PURE__ */ whole(
  "port",
  0,
  65_535,
  "a port from 0 to 65535",
);
export const int: Type<number> = /* @__PURE__ */ whole(
  "int",
  -9_007_199_254_740_991,
  SAFE,
  "a whole number",
);
export const int8: Type<number> = /* @__PURE__ */ whole("int8", -128, 127);
export const int16: Type<number> = /* @__PURE__ */ whole("int16", -32_768, 32_767);
export const int32: Type<number> = /* @__PURE__ */ whole("int32", -2_147_483_648, 2_147_483_647);
export const int64: Type<number> = /* @__PURE__ */ whole(
  "int64",
  -9_007_199_254_740_991,
  SAFE,
  "a whole number",
);
export const uint: Type<number> = /* @__PURE__ */ whole(
  "uint",
  0,
  SAFE,
  "a whole number, 0 or more",
);
export const uint8: Type<number> = /* @__PURE__ */ whole("uint8", 0, 255);
export const uint16: Type<number> = /* @__PURE__ */ whole("uint16", 0, 65_535);
export const uint32: Type<number> = /* @__PURE__ */ whole("uint32", 0, 4_294_967_295);
export const uint64: Type<number> = /* @__PURE__ */ whole(
  "uint64",
  0,
  SAFE,
  "a whole number, 0 or more",
);
export const float64: Type<number> = /* @__PURE__ */ numeric("float64", "a number");
export const float32: Type<number> = /* @__PURE__ */ numeric(
  "float32",
  "a number in the range of a 32-bit float",
  (value) => Number.isFinite(Math.fround(value)) === Number.isFinite(value),
);

function big(label: string, expected: string, admits?: (value: bigint) => boolean): Type<bigint> {
  const parse = (text: string): bigint | undefined =>
    /^[+-]?\d+$/.test(text) ? BigInt(text) : undefined;
  return scalar("bigint", label, expected, parse, admits);
}

export const bigint: Type<bigint> = /* @__PURE__ */ big("bigint", "a whole number");

export const bigInt64: Type<bigint> = /* @__PURE__ */ big(
  "int64",
  "a whole number from -2^63 to 2^63 - 1",
  (value) => BigInt.asIntN(64, value) === value,
);

export const bigUint64: Type<bigint> = /* @__PURE__ */ big(
  "uint64",
  "a whole number from 0 to 2^64 - 1",
  (value) => BigInt.asUintN(64, value) === value,
);
