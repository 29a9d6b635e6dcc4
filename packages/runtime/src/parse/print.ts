// The reverse of the parsers: a value as a variable's text.
import { formOf, itemAt, type EitherForm, type Form } from "../core/forms.js";
import { fieldsFor } from "../core/properties.js";
import type { AnyType } from "../core/type.js";
import { host } from "../support/host.js";
import { attempt, pick } from "../support/objects.js";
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
  const form = formOf(type);
  switch (form.kind) {
    case "json":
    case "objects":
      return JSON.stringify(toJson(form, value, false));
    case "either":
      return plainText(memberFor(form, value), value);
    case "record":
    case "map":
      return entriesOf(value)
        .map(
          ([key, part]) =>
            plainText(form.key, key) + form.keyValueSeparator + plainText(form.item, part),
        )
        .join(form.separator);
    case "list":
    case "set":
    case "tuple":
      return itemsOf(value)
        .map((part, index) => plainText(itemAt(form, index), part))
        .join(form.separator);
    default:
      return scalarText(form, value);
  }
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
  if (value === null || value === undefined) return value;
  const form = formOf(type);
  const inner = (part: AnyType, partValue: unknown): unknown =>
    toJson(part, partValue, numbersAsText);
  switch (form.kind) {
    case "unknown":
      return value;
    case "json":
      return inner(form.item, value);
    case "either":
      return inner(memberFor(form, value), value);
    case "group":
      return Object.fromEntries(
        fieldsFor(form.shape, value)
          .filter(([, field]) => !field.type.ignored)
          .map(([key, field]) => [key, inner(field.type, pick(value, key))]),
      );
    case "record":
    case "map":
    case "family":
      return Object.fromEntries(
        entriesOf(value).map(([key, part]) => [plainText(form.key, key), inner(form.item, part)]),
      );
    case "list":
    case "set":
    case "objects":
    case "tuple":
      return itemsOf(value).map((part, index) => inner(itemAt(form, index), part));
    default:
      return scalarJson(form, value, numbersAsText);
  }
}

function scalarJson(type: AnyType, value: unknown, numbersAsText: boolean): unknown {
  const isFinal =
    typeof value === "boolean" ||
    (!numbersAsText &&
      typeof value === "number" &&
      Math.abs(value) < 2 ** 53 &&
      !Object.is(value, -0));
  return isFinal && type.kind !== "custom" ? value : scalarText(type, value);
}

function itemsOf(value: unknown): unknown[] {
  return [...(value as Iterable<unknown>)];
}

/** The member of a mixed union that a value belongs to. */
function memberFor({ members }: EitherForm, value: unknown): AnyType {
  const isList = Array.isArray(value) || value instanceof Set;
  const suits = (member: Form): boolean => {
    if (member.kind === "either") return !!attempt(() => memberFor(member, value));
    if (member.kind === "literal") return member.values.includes(value as string);
    if (typeof value === "number") return /number|duration|size/.test(member.kind);
    if (typeof value !== "object") return member.kind === typeof value;
    if (member.kind === "group")
      return (
        !isList &&
        member.shape.fields.every(
          ([key, field]) => field.optional || pick(value, key) !== undefined,
        )
      );
    return "separator" in member
      ? isList !== "key" in member
      : !/number|duration|size|string|bigint|boolean/.test(member.kind);
  };
  const member = members.map(formOf).find(suits);
  if (!member) throw new TypeError("The value is not of the declared type.");
  return member;
}
