import { Problem } from "../errors.js";
import { checkDepth, checkLength } from "../limits.js";
import type { AnyType, Type } from "../schema.js";
import type { Reading } from "../scope.js";
import { derive } from "./define.js";
import { fromJson } from "./from-json.js";

/** One variable of JSON, checked in depth against `item`. */
export function json<T>(item: Type<T>): Type<T> {
  const parse = (text: string, reading: Reading): unknown => {
    const data = text ? decodeJson(text, reading.scope.run.options.unmarshal) : emptyOf(item);
    return fromJson(item, data, "", reading);
  };
  const emptiable = !!item.item && !!item.emptiable;
  return { kind: "json", label: "JSON", expected: "JSON", parse, item, emptiable };
}

/** An item of a list or map that is itself one, and so may be written as a JSON array or object. */
export function nested<T>(type: Type<T>): Type<T> {
  const textOf = (part: unknown): string | undefined => {
    checkExtent(part, 2, { values: 0 });
    return part === null && !type.nullable ? undefined : JSON.stringify(part);
  };
  return derive(type, { textOf });
}

/** Any JSON value, for `unknown`. */
export function anything<T>(): Type<unknown extends T ? T : never> {
  return {
    kind: "unknown",
    label: "unknown",
    expected: "a value",
    parse: (text) => text,
    verbatim: true,
    nullable: true,
  };
}

function emptyOf({ key }: AnyType): unknown {
  return key ? {} : [];
}

export function decodeJson(text: string, unmarshal?: (text: string) => unknown): unknown {
  let data: unknown;
  try {
    data = (unmarshal ?? JSON.parse)(text);
  } catch (error) {
    // A decoder's message quotes the text, so only the position is passed on.
    const place = /at (position \d+|line \d+, column \d+)/.exec(String(error))?.[0];
    const what = unmarshal ? "the unmarshal option refused it" : "not valid JSON";
    throw new Problem(
      what +
        (place ? `, ${place}` : "") +
        (/^'[^]*'$/.test(text) ? "; the value kept its quotes" : ""),
    );
  }
  checkExtent(data, 1, { values: 0 });
  return data;
}

/** YAML's aliases can make a short text stand for a huge or endless value. */
function checkExtent(data: unknown, depth: number, count: { values: number }): void {
  checkLength(++count.values);
  if (typeof data !== "object" || data === null) return;
  checkDepth(depth);
  for (const part of Object.values(data)) checkExtent(part, depth + 1, count);
}
