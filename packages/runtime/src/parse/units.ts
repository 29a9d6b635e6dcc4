// Numbers in a unit. A bare number is in that unit already, and a duration or size is converted.
import type { Type } from "../core/type.js";
import { scalar } from "./define.js";
import { parseNumber } from "./numbers.js";
import { measureSize, parseDuration } from "./quantities.js";

/** `length` is the unit in milliseconds. */
function timeIn(unit: string, length: number): Type<number> {
  const parse = (text: string): number | undefined =>
    /[a-zµμ]/.test(text)
      ? (parseNumber(text) ?? inUnit(parseDuration(text), length))
      : parseNumber(text);
  const admits = (value: number): boolean => Math.abs(value * length) <= Number.MAX_SAFE_INTEGER;
  return scalar("number", unit, `a number of ${unit}, or a duration such as 1h30m`, parse, admits);
}

/** `length` is the unit in bytes. */
function sizeIn(unit: string, length: number): Type<number> {
  const parse = (text: string): number | undefined =>
    /[a-z]$/i.test(text) ? inUnit(measureSize(text)?.bytes, length) : parseNumber(text);
  const admits = (value: number): boolean =>
    value >= 0 && value * length <= Number.MAX_SAFE_INTEGER;
  return scalar("number", unit, `a number of ${unit}, or a size such as 50mb`, parse, admits);
}

function inUnit(amount: number | undefined, length: number): number | undefined {
  return amount === undefined ? undefined : amount / length;
}

export const milliseconds: Type<number> = /* @__PURE__ */ timeIn("milliseconds", 1);
export const seconds: Type<number> = /* @__PURE__ */ timeIn("seconds", 1000);
export const minutes: Type<number> = /* @__PURE__ */ timeIn("minutes", 60_000);
export const hours: Type<number> = /* @__PURE__ */ timeIn("hours", 3_600_000);
export const days: Type<number> = /* @__PURE__ */ timeIn("days", 86_400_000);
export const kilobytes: Type<number> = /* @__PURE__ */ sizeIn("kilobytes", 1024);
export const megabytes: Type<number> = /* @__PURE__ */ sizeIn("megabytes", 1_048_576);
export const gigabytes: Type<number> = /* @__PURE__ */ sizeIn("gigabytes", 1_073_741_824);
