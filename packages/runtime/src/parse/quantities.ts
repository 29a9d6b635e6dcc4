import { Problem } from "../core/errors.js";
import type { Type } from "../core/type.js";
import { scalar } from "./define.js";

/** Each unit's spellings, and its length in milliseconds as a whole number and a power of ten. */
const TIME_UNITS: readonly (readonly [RegExp, number, number])[] = [
  [/^(ns|nanoseconds?)$/, 1, -6],
  [/^([u\u00b5\u03bc]s|microseconds?)$/, 1, -3],
  [/^(ms|msecs?|milliseconds?)$/, 1, 0],
  [/^(s|secs?|seconds?)$/, 1, 3],
  [/^(m|mins?|minutes?)$/, 6, 4],
  [/^(h|hrs?|hours?)$/, 36, 5],
  [/^(d|days?)$/, 864, 5],
  [/^(w|weeks?)$/, 6048, 5],
];

function refuseComma(text: string): void {
  if (/^-?\d+,\d+ *[a-z]+$/i.test(text)) throw new Problem("expected a decimal point, not a comma");
}

export function parseDuration(text: string): number | undefined {
  refuseComma(text);
  if (/^[+-]?0+$/.test(text)) return 0;
  const term = /(\d+(?:\.\d*)?|\.\d+) *([a-z\u00b5\u03bc]+) */y;
  term.lastIndex = /^[+-]/.test(text) ? 1 : 0;
  let total = 0;
  do {
    const [, amount = "", name = ""] = term.exec(text) ?? [];
    const unit = TIME_UNITS.find(([spellings]) => spellings.test(name));
    if (!unit) {
      if (!/^[+-]?\d+(\.\d+)?$/.test(text)) return undefined;
      throw new Problem("expected a duration such as 30s or 1h30m, but this number has no unit");
    }
    // Shifting the point in the text keeps 1.1s at 1100, where multiplying gives 1100.0000000000002.
    total += Number(`${amount}e${unit[2]}`) * unit[1];
  } while (term.lastIndex < text.length);
  return text.startsWith("-") ? 0 - total : total;
}

/** Milliseconds. */
export const duration: Type<number> = /* @__PURE__ */ scalar(
  "duration",
  "duration",
  "a duration such as 30s or 1h30m",
  parseDuration,
  (value: number) => Math.abs(value) <= Number.MAX_SAFE_INTEGER,
);

/** A size in bytes, which may not be whole, and whether it was given in a larger unit. */
export function measureSize(text: string): { bytes: number; isScaled: boolean } | undefined {
  refuseComma(text);
  const [, amount, unit] =
    /^\+?(\d+(?:\.\d*)?|\.\d+) *(?:([kmgt])(?:i?b|i)?|b)?$/i.exec(text) ?? [];
  if (!amount) return undefined;
  const power = unit ? "kmgt".indexOf(unit.toLowerCase()) + 1 : 0;
  return { bytes: +amount * 1024 ** power, isScaled: power > 0 };
}

function parseSize(text: string): number | undefined {
  const measured = measureSize(text);
  return measured?.isScaled ? Math.round(measured.bytes) : measured?.bytes;
}

/** Bytes. */
export const size: Type<number> = /* @__PURE__ */ scalar(
  "size",
  "size",
  "a size such as 512, 50mb or 1.5 GiB",
  parseSize,
  (value: number) => Number.isSafeInteger(value) && value >= 0,
);
