// The reverse of the parsers: a value as a variable's text.
import { fieldsFor } from "../core/properties.js";
import type { AnyType } from "../core/type.js";
import { host } from "../support/host.js";
import { attempt, pick, put, type Dictionary } from "../support/objects.js";
import { itemAt } from "./lists.js";
import { entriesOf } from "./maps.js";

/** The plainest text for a value, or undefined if it has none. */
export function printText(type: AnyType, value: unknown): string | undefined {
  return attempt(() => plainText(type, value));
}

/** A value as JSON, which can hold separators and white space. */
export function printJson(
  type: AnyType,
  value: unknown,
  numbersAsText: boolean,
): string | undefined {
  return attempt(() => JSON.stringify(toJson(type, value, numbersAsText)));
}

function plainText(type: AnyType, value: unknown): string {
  if (value === null) return "null";
  const { kind, key, item, separator = "," } = type;
  if (kind === "json" || kind === "objects") return JSON.stringify(toJson(type, value, false));
  if (kind === "either") return plainText(memberFor(type, value), value);
  if (key && item) {
    const pairs = entriesOf(value).map(([name, part]) => [
      plainText(key, name),
      plainText(item, part),
    ]);
    return pairs.map((pair) => pair.join(type.keyValueSeparator)).join(separator);
  }
  if (type.separator)
    return itemsOf(value)
      .map((part, index) => plainText(itemAt(type, index), part))
      .join(separator);
  return scalarText(type, value);
}

function scalarText({ kind }: AnyType, value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  if (value instanceof RegExp) return value.source;
  if (value instanceof Uint8Array) {
    if (kind === "hex")
      return Array.from(value, (byte) => byte.toString(16).padStart(2, "0")).join("");
    return host.btoa(Array.from(value, (byte) => String.fromCharCode(byte)).join(""));
  }
  if (typeof value === "number")
    return kind === "duration" ? durationText(value) : numberText(value);
  const { toEnv } = Object(value) as { toEnv?: unknown };
  return String(typeof toEnv === "function" ? toEnv.call(value) : value);
}

function numberText(value: number): string {
  if (Object.is(value, -0)) return "-0";
  // Digits alone are refused beyond the exact range.
  return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : `${value}`;
}

function durationText(value: number): string {
  const units = { d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000 };
  const [unit, length] = Object.entries(units).find(([, each]) => value % each === 0) ?? ["ms", 1];
  // A duration has no exponent, so a tiny one is written out.
  const text = `${value / length}`.replace(
    /(\d)\.?(\d*)e-(\d+)/,
    (_, first: string, rest: string, zeros: string) => `0.${"0".repeat(+zeros - 1)}${first}${rest}`,
  );
  return value ? text + unit : "0";
}

function toJson(type: AnyType, value: unknown, numbersAsText: boolean): unknown {
  const { kind, key, item, shape } = type;
  if (value === null || value === undefined || kind === "unknown") return value;
  if (kind === "json") return toJson(item as AnyType, value, numbersAsText);
  if (kind === "either") return toJson(memberFor(type, value), value, numbersAsText);
  const data: Dictionary = {};
  if (shape) {
    for (const [name, field] of fieldsFor(shape, value)) {
      if (!field.type.ignored)
        put(data, name, toJson(field.type, pick(value, name), numbersAsText));
    }
    return data;
  }
  if (key && item) {
    for (const [name, part] of entriesOf(value))
      put(data, plainText(key, name), toJson(item, part, numbersAsText));
    return data;
  }
  if (type.separator)
    return itemsOf(value).map((part, index) => toJson(itemAt(type, index), part, numbersAsText));
  const isFinal =
    typeof value === "boolean" ||
    (!numbersAsText &&
      typeof value === "number" &&
      Math.abs(value) < 2 ** 53 &&
      !Object.is(value, -0));
  return isFinal && kind !== "custom" ? value : scalarText(type, value);
}

function itemsOf(value: unknown): unknown[] {
  return [...(value as Iterable<unknown>)];
}

/** The member of a mixed union that a value belongs to. */
function memberFor({ members = [] }: AnyType, value: unknown): AnyType {
  const isList = Array.isArray(value) || value instanceof Set;
  const suits = (member: AnyType): boolean => {
    if (member.kind === "either") return !!attempt(() => memberFor(member, value));
    if (member.values) return member.values.includes(value as string);
    if (typeof value === "number") return /number|duration|size/.test(member.kind);
    if (typeof value !== "object") return member.kind === typeof value;
    if (member.shape)
      return (
        !isList &&
        member.shape.fields.every(
          ([key, field]) => field.optional || pick(value, key) !== undefined,
        )
      );
    return member.separator
      ? isList === !member.key
      : !/number|duration|size|string|bigint|boolean/.test(member.kind);
  };
  const member = members.find(suits);
  if (!member) throw new TypeError("The value is not of the declared type.");
  return member;
}
