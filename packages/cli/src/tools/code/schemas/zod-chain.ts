// A zod schema as the calls that made it.
import { evaluate } from "../evaluate/evaluate.js";
import {
  is,
  isArray,
  isConstant,
  isPrimitive,
  Opaque,
  type Known,
  type Primitive,
  type Step,
  type Value,
} from "../evaluate/values.js";
import { ZOD_MODULE } from "./zod-version.js";

/** `z.coerce.number().int()` is `coerce.number` and `int`. */
export type Chain = readonly Step[];

/** `z.optional(schema)` is `schema.optional()`. zod/mini has only the first form. */
const WRAPPERS =
  /^(optional|nullable|nullish|array|_default|prefault|catch|pipe|readonly|extend|merge|pick|omit|partial)$/;

export function chainOf(value: Value): Chain | undefined {
  if (!is(value, "external") || !ZOD_MODULE.test(value.module)) return undefined;
  const [first, ...others] = value.steps.slice(value.steps[0]?.name === "z" ? 1 : 0);
  if (!first) return undefined;
  const [second, ...rest] = others;
  if (!first.args) return second && [{ ...second, name: `${first.name}.${second.name}` }, ...rest];
  const inner = WRAPPERS.test(first.name) && chainOf(argumentOf(first));
  if (!inner) return [first, ...others];
  return [
    ...inner,
    { ...first, name: first.name.replace("_", ""), args: first.args.slice(1) },
    ...others,
  ];
}

export function argumentOf({ args }: Step, index = 0): Value {
  return args?.[index]?.value;
}

/** An argument once more, as it may read a variable whose value is now being supposed. */
export function reread(known: Known | undefined): Value {
  if (!known?.code || isConstant(known.value)) return known?.value;
  return evaluate(known.code.node, known.code.scope);
}

/** Parameters that only word the message. */
export function isMessage(value: Value): boolean {
  if (!is(value, "fields")) return value === undefined || typeof value === "string";
  const words =
    /^(message|error|errorMap|required_error|invalid_type_error|description|abort|path|coerce)$/;
  return !value.gaps.length && [...value.members.keys()].every((key) => words.test(key));
}

/** The values of an enum or a literal. */
export function choicesOf(value: Value): readonly Primitive[] {
  const isWhole = is(value, "fields") && !value.gaps.length;
  const items = isWhole
    ? [...value.members.values()].map((each) => each.value)
    : isArray(value)
      ? value
      : [value];
  if (!items.every(isPrimitive)) throw new Opaque();
  return items;
}

/** They say something about a schema, and change nothing that it does. */
export const REMARKS = /^(describe|meta|register|readonly)$/;
