// zod's checks of strings, numbers and arrays.
import { isWhole } from "../evaluate/globals.js";
import { memberOf } from "../evaluate/members.js";
import { callMethod, matches, sure } from "../evaluate/methods.js";
import { ordered, typeOf, type Order } from "../evaluate/operators.js";
import { is, Opaque, type Reader, type Step, type Value } from "../evaluate/values.js";
import { demand, hasFormat } from "./formats.js";
import { argumentOf, isMessage } from "./zod-chain.js";

/** A bound that is not given here is the call's argument. */
const BOUNDS = new Map<string, readonly (readonly [Order, number?])[]>([
  ["min", [[">="]]],
  ["gte", [[">="]]],
  ["max", [["<="]]],
  ["lte", [["<="]]],
  ["gt", [[">"]]],
  ["lt", [["<"]]],
  ["length", [[">="], ["<="]]],
  ["nonempty", [[">=", 1]]],
  ["positive", [[">", 0]]],
  ["nonnegative", [[">=", 0]]],
  ["negative", [["<", 0]]],
  ["nonpositive", [["<=", 0]]],
]);

export const FORMATS = /^(url|email|uuid|guid|ip)$/;

/** The value after the check, which some of them change. */
export function check(step: Step, value: Value, reader: Reader): Value {
  const { name } = step;
  const argument = argumentOf(step);
  if (/^(trim|to(Lower|Upper)Case)$/.test(name)) return callMethod(value, name, [], reader);
  const bounds = BOUNDS.get(name);
  if (bounds) {
    const amount = typeOf(value) === "number" ? value : memberOf(value, "length", reader);
    demand(bounds.every(([order, bound = argument]) => sure(ordered(amount, order, bound))));
  } else if (name === "int") demand(isWhole(value, undefined));
  else if (name === "finite") demand(typeof value !== "number" || Number.isFinite(value));
  else if (name === "regex" && is(argument, "pattern")) demand(matches(argument.regexp, value));
  else if (/^((starts|ends)With|includes)$/.test(name) && isMessage(argumentOf(step, 1)))
    demand(callMethod(value, name, [argument], reader));
  else if (FORMATS.test(name) && isMessage(argument))
    demand(hasFormat(name === "guid" ? "uuid" : name, value));
  else throw new Opaque();
  return value;
}
