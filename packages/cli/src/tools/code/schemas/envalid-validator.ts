// One variable's envalid spec.
import { call } from "../evaluate/calls.js";
import { isWhole } from "../evaluate/globals.js";
import { ordered, toNumber, typeOf } from "../evaluate/operators.js";
import {
  is,
  Opaque,
  optionOf,
  unknown,
  type Known,
  type Member,
  type Reader,
  type Value,
} from "../evaluate/values.js";
import { demand, hasFormat } from "./formats.js";
import { Refused, type Mode, type Validator } from "./schema.js";
import { argumentOf, choicesOf, reread } from "./zod-chain.js";
import { choose } from "./zod-parse.js";
import { chooseBoolean } from "./zod-primitives.js";

const TRUTHY = ["true", "t", "yes", "on", "1"];
const FALSY = ["false", "f", "no", "off", "0"];

interface Spec {
  readonly name: string;
  /** The function that was given to `makeValidator`. */
  readonly parser?: Value;
  readonly options: Value;
}

export function specOf(value: Value): Spec | undefined {
  if (!is(value, "external") || value.module !== "envalid") return undefined;
  const [first, second, ...others] = value.steps;
  if (!first?.args || others.length) return undefined;
  if (!second) return { name: first.name, options: argumentOf(first) };
  const isMade = /^make(Exact|Structured)?Validator$/.test(first.name) && !second.name;
  return isMade ? { name: "", parser: argumentOf(first), options: argumentOf(second) } : undefined;
}

export function envalidValidator({ value, code }: Member): Validator {
  const spec = specOf(value);
  const options = spec?.options;
  if (!spec || (options !== undefined && (!is(options, "fields") || options.gaps.length)))
    return {
      library: "envalid",
      parsers: [],
      byMode: [["development", unknown]],
      hasChoices: true,
    };
  const option = (name: string): Member | undefined => optionOf(options, name);
  const text = (name: string): string | undefined => {
    const { value } = option(name) ?? {};
    return typeof value === "string" ? value : undefined;
  };
  const choices = option("choices");
  const parser = (input: Value): Value => {
    if (input === undefined) return defaultOf(option("default"));
    const result = parseText(spec, input, code.scope.reader);
    demand(result !== undefined && result !== null);
    return choices ? choose(choicesOf(choices.value), result) : result;
  };
  const byMode = modesOf(option("testDefault"), option("devDefault"));
  return {
    library: "envalid",
    parsers: [parser],
    byMode,
    defaultCode: byMode.length ? undefined : option("default")?.code,
    description: [text("desc"), text("docs") && `See ${text("docs")}`].filter(Boolean).join(" "),
    example: text("example"),
    hasChoices: !!choices,
  };
}

function defaultOf(known: Known | undefined): Value {
  if (!known) throw new Refused();
  return reread(known);
}

function modesOf(
  test: Known | undefined,
  development: Known | undefined,
): NonNullable<Validator["byMode"]> {
  const wrapped =
    development && is(development.value, "external") && development.value.module === "envalid"
      ? development.value.steps[0]
      : undefined;
  const onlyInTests = wrapped?.name === "testOnly" ? wrapped.args?.[0] : undefined;
  const row = (mode: Mode, known: Known | undefined) => [mode, () => defaultOf(known)] as const;
  return [
    ...((test ?? onlyInTests) ? [row("test", test ?? onlyInTests)] : []),
    ...(development ? [row("development", onlyInTests ? undefined : development)] : []),
  ];
}

function parseText({ name, parser }: Spec, input: Value, reader: Reader): Value {
  if (!name) return call(parser, [input], reader);
  if (name === "bool")
    return typeof input === "boolean" ? input : chooseBoolean(TRUTHY, FALSY, input, reader);
  if (name === "num" || name === "port") {
    const number = toNumber(input, name === "num" ? "parseFloat" : "Number");
    demand(!Number.isNaN(number));
    if (name === "num") return number;
    demand(typeof input !== "string" || input === String(Number(input)));
    demand(isWhole(number, undefined));
    demand(ordered(number, ">=", 1));
    demand(ordered(number, "<=", 65_535));
    return number;
  }
  if (!/^(str|url|email|host)$/.test(name)) throw new Opaque();
  demand(typeOf(input) === "string");
  if (name !== "str") demand(hasFormat(name, input));
  return input;
}
