import { Problem } from "../core/errors.js";
import { shapeOf, type JsonForm } from "../core/forms.js";
import { checkExtent } from "../core/limits.js";
import { fieldsFor } from "../core/properties.js";
import type { Reading } from "../core/reading.js";
import { codeDefault, type Slot } from "../core/scope.js";
import type { AnyType, Type } from "../core/type.js";
import { loadVariable, report } from "../core/variable.js";
import { derive } from "../parse/define.js";
import type { ItemType } from "../parse/split.js";
import { attempt, pick } from "../support/objects.js";
import { fromJson } from "./from-json.js";

/** One variable of JSON, checked in depth against `item`. */
export function json<T>(item: Type<T>): Type<T> {
  const parse = (text: string, reading: Reading): unknown => {
    const data = text ? decodeJson(text, reading.scope.run.options.unmarshal) : emptyOf(item);
    return fromJson(item, data, "", reading);
  };
  const emptiable = "item" in item && !!item.emptiable;
  const load = (slot: Slot): unknown => {
    const value = loadVariable(slot);
    // `DeepPartial` lets the defaults option leave keys out, and nothing else would fill them.
    const lacking =
      value === codeDefault(slot) && !slot.scope.run.options.partial && lackingKey(item, value);
    if (lacking) report(slot, "invalid", `its value in the defaults option has no ${lacking}`);
    return value;
  };
  const type: JsonForm = {
    kind: "json",
    label: "JSON",
    expected: "JSON",
    parse,
    item,
    emptiable,
    load,
  };
  return type;
}

function lackingKey(type: AnyType, value: unknown): string | undefined {
  const shape = shapeOf(type);
  for (const [key, field] of shape && value ? fieldsFor(shape, value) : []) {
    const part = pick(value, key);
    if (part === undefined && !field.optional) return key;
    const inner = lackingKey(field.type, part);
    if (inner) return `${key}.${inner}`;
  }
  return undefined;
}

/** An item of a list or map that is itself one, and so may be written as a JSON array or object. */
export function nested<T>(type: Type<T>): Type<T> {
  const textOf = (part: unknown): string | undefined =>
    part === null && !type.nullable ? undefined : JSON.stringify(part);
  // In JSON proper, numbers are final, so they must not be turned into text on the way.
  const decode = (text: string): unknown => attempt<unknown>(() => JSON.parse(text));
  const item: ItemType = {
    ...derive(type, {}),
    textOf,
    ...(type.kind === "json" && { decode, hasOwnSyntax: true }),
  };
  return item;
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

function emptyOf(type: AnyType): unknown {
  return "key" in type ? {} : [];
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
  checkExtent(data, 1);
  return data;
}
