// The methods of strings, arrays and regular expressions that schemas use.
import { patternFlags } from "../../../support/runtime.js";
import { call } from "./calls.js";
import { equals, truthOf } from "./operators.js";
import { decide, type List, type Text } from "./symbolic.js";
import {
  is,
  isArray,
  isConstant,
  isPrimitive,
  Opaque,
  Thrown,
  UNKNOWN,
  type Reader,
  type Value,
} from "./values.js";

const PURE =
  /^(trim(Start|End)?|to(Locale)?(Lower|Upper)Case|toString|split|(starts|ends)With|includes|indexOf|slice|replace(All)?|join|concat)$/;

export function callMethod(
  owner: Value,
  name: string,
  args: readonly Value[],
  reader: Reader,
): Value {
  if (owner === undefined || owner === null) throw new Thrown();
  const [first] = args;
  if (is(owner, "pattern")) return name === "test" ? matches(owner.regexp, first) : UNKNOWN;
  if (is(owner, "text")) return args.length > 1 ? UNKNOWN : textMethod(owner, name, first);
  if (is(owner, "list")) return listMethod(owner, name, first, reader);
  if (isArray(owner) && /^(map|filter|some|every|includes)$/.test(name))
    return args.length > 1 ? UNKNOWN : arrayMethod(owner, name, first, reader);
  const plain = args.map((each) => (is(each, "pattern") ? each.regexp : each));
  const isKnown =
    PURE.test(name) &&
    isConstant(owner) &&
    args.every((each) => isConstant(each) || is(each, "pattern"));
  if (!isKnown) return UNKNOWN;
  const method: unknown = Reflect.get(Object(owner) as object, name);
  try {
    return Reflect.apply(method as () => Value, owner, plain) as Value;
  } catch {
    throw new Thrown();
  }
}

export function matches(regexp: RegExp, text: Value): Value {
  // Without these two, a pattern keeps nothing from one test to the next.
  const flags = regexp.flags.replace("g", "");
  if (isPrimitive(text)) return new RegExp(regexp.source, flags).test(String(text));
  const isWritable = is(text, "text") && flags === patternFlags(regexp.source);
  return isWritable ? decide(text, { test: "pattern", value: regexp.source }) : UNKNOWN;
}

function textMethod(text: Text, name: string, argument: Value): Value {
  if (name === "toString") return text;
  if (name === "trim") return { ...text, isTrimmed: true };
  if (/^to(Locale)?(Lower|Upper)Case$/.test(name)) return { ...text, isRecased: true };
  if (typeof argument !== "string" || !argument) return UNKNOWN;
  if (name === "split")
    return text.isRecased
      ? UNKNOWN
      : { kind: "list", text, separator: argument, each: (item) => [item] };
  const literal = argument.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const value = new Map([
    ["startsWith", `^${literal}`],
    ["endsWith", `${literal}$`],
    ["includes", literal],
  ]).get(name);
  return value === undefined ? UNKNOWN : decide(text, { test: "pattern", value });
}

function listMethod(list: List, name: string, callback: Value, reader: Reader): Value {
  // The index and the array are not known, so a callback that takes one, as `parseInt` does, is not either.
  const result = (item: Value): Value => call(callback, [item, UNKNOWN, UNKNOWN], reader);
  if (name === "map") return mapList(list, (item) => [result(item)]);
  if (name !== "filter") return UNKNOWN;
  return mapList(list, (item) => (sure(truthOf(result(item))) ? [item] : []));
}

/** A list's items are looked at only later, when what one of them throws can no longer be caught. */
export function unlessList(value: Value): Value {
  if (is(value, "list")) throw new Opaque();
  return value;
}

export function mapList(list: List, step: List["each"]): List {
  return { ...list, each: (item) => list.each(item).flatMap(step) };
}

function arrayMethod(
  items: readonly Value[],
  name: string,
  argument: Value,
  reader: Reader,
): Value {
  const results = items.map((item, index) =>
    name === "includes" ? equals(item, argument) : call(argument, [item, index, items], reader),
  );
  if (name === "map") return results;
  const truths = results.map(truthOf);
  if (truths.includes(undefined)) return UNKNOWN;
  if (name === "filter") return items.filter((_, index) => truths[index]);
  return name === "every" ? !truths.includes(false) : truths.includes(true);
}

/** For while a schema is given a value, when nothing can go on from a doubt. */
export function sure(truth: Value): boolean {
  if (typeof truth !== "boolean") throw new Opaque();
  return truth;
}
