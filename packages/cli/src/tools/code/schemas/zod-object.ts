// The members of a zod object, through `extend`, `merge`, `pick` and the like.
import { ts } from "ts-morph";
import {
  is,
  isArray,
  UNKNOWN,
  type External,
  type Known,
  type Member,
  type Step,
  type Value,
} from "../evaluate/values.js";
import { omissionAt } from "./omissions.js";
import type { Omission, SchemaMember } from "./schema.js";
import { argumentOf, chainOf, REMARKS } from "./zod-chain.js";

export interface ZodObject {
  readonly members: ReadonlyMap<string, SchemaMember>;
  /** Code that may add more members, and could not be followed. */
  readonly gaps: readonly Member[];
  readonly omissions: readonly Omission[];
  /** What it is given to parse. */
  readonly input?: Known | undefined;
}

const EXTENDS = /^(extend|safeExtend|merge)$/;
const PARSES = /^(parse|safeParse|parseAsync|safeParseAsync|spa)$/;

const LOST: readonly (readonly [RegExp, string])[] = [
  [
    /^(refine|superRefine|check)$/,
    "a refinement of the whole object; write it as a rule, or as @checkedBy on Config",
  ],
  [
    /^(transform|pipe|overwrite)$/,
    "a transform of the whole object; apply it to the loaded config, or use @defaultFrom",
  ],
  [
    /^(passthrough|loose|looseObject|catchall)$/,
    "passing on variables that the schema does not name",
  ],
  [/^(strict|strictObject)$/, "refusing variables that the schema does not name"],
];

export function objectOf(value: Value): ZodObject | undefined {
  const chain = chainOf(value);
  const [first, ...steps] = chain ?? [];
  if (chain) return followed(first && construct(first), steps);
  return is(value, "external") ? onUnknownBase(value) : undefined;
}

/** `base.extend({ … })`, where the base comes from an import that cannot be followed. */
function onUnknownBase(external: External): ZodObject | undefined {
  const at = external.steps.findIndex(({ name, args }) => EXTENDS.test(name) && args);
  const { args: [added] = [], call } = external.steps[at] ?? {};
  const isZod = [...partOf(added).members.values()].some(({ value }) => chainOf(value));
  if (!isZod || !added?.code || !call) return undefined;
  const node = ts.isPropertyAccessExpression(call.expression) ? call.expression.expression : call;
  const gap = { value: UNKNOWN, code: { ...added.code, node }, declaration: node };
  return followed({ members: new Map(), gaps: [gap], omissions: [] }, external.steps.slice(at));
}

function followed(base: ZodObject | undefined, steps: readonly Step[]): ZodObject | undefined {
  let object = base;
  for (const step of steps) {
    if (!object || !step.args) return undefined;
    if (PARSES.test(step.name)) return { ...object, input: step.args[0] };
    object = change(object, step);
  }
  return object;
}

function construct(step: Step): ZodObject | undefined {
  const [first, second] = step.args ?? [];
  if (step.name === "intersection") return joined(partOf(first), partOf(second));
  if (first?.code && step.call && optionsIn(step)) {
    const value: Value = { kind: "external", module: "zod", steps: [step] };
    const gap = {
      value,
      code: { node: step.call, scope: first.code.scope },
      declaration: step.call,
    };
    return { members: new Map(), gaps: [gap], omissions: [] };
  }
  if (step.name === "preprocess") {
    const object = objectOf(second?.value);
    return object && losing(object, step, "the function that prepares the whole environment");
  }
  if (!/^(object|strictObject|looseObject)$/.test(step.name)) return undefined;
  return losing(partOf(first), step, LOST.find(([names]) => names.test(step.name))?.[1]);
}

/** The objects of a bare union of them. */
export function optionsOf(value: Value): readonly Value[] | undefined {
  const [step, another] = chainOf(value) ?? [];
  return step && !another ? optionsIn(step) : undefined;
}

function optionsIn(step: Step): readonly Value[] | undefined {
  const options =
    /^(union|discriminatedUnion)$/.test(step.name) &&
    argumentOf(step, step.name === "union" ? 0 : 1);
  return isArray(options) && options.every(objectOf) ? options : undefined;
}

/** A shape or another object, as an argument. */
function partOf(known: Known | undefined): ZodObject {
  const { value, code } = known ?? { value: undefined };
  if (is(value, "fields")) return { members: value.members, gaps: value.gaps, omissions: [] };
  const gaps = code ? [{ value, code, declaration: code.node }] : [];
  return objectOf(value) ?? { members: new Map(), gaps, omissions: [] };
}

function joined(a: ZodObject, b: ZodObject): ZodObject {
  return {
    members: new Map([...a.members, ...b.members]),
    gaps: [...a.gaps, ...b.gaps],
    omissions: [...a.omissions, ...b.omissions],
  };
}

function change(object: ZodObject, step: Step): ZodObject {
  const { name, args } = step;
  if (EXTENDS.test(name)) return joined(object, partOf(args?.[0]));
  if (name === "and") {
    const other = partOf(args?.[0]);
    const twice = [...other.members.keys()].filter((key) => object.members.has(key));
    return losing(
      joined(object, other),
      step,
      twice.length ? `the first of the two schemas for ${twice.join(", ")}` : undefined,
    );
  }
  const mask = argumentOf(step);
  const isMasked = (key: string): boolean => !is(mask, "fields") || !!mask.members.get(key)?.value;
  const members = [...object.members];
  if (mask === undefined || (is(mask, "fields") && !mask.gaps.length)) {
    if (name === "pick" || name === "omit")
      return {
        ...object,
        members: new Map(members.filter(([key]) => isMasked(key) === (name === "pick"))),
      };
    if (name === "partial")
      return {
        ...object,
        members: new Map(
          members.map(([key, each]) => [key, isMasked(key) ? optional(each) : each]),
        ),
      };
  }
  if (REMARKS.test(name) || /^(strip|brand|optional|default|prefault)$/.test(name)) return object;
  return losing(
    object,
    step,
    LOST.find(([names]) => names.test(name))?.[1] ?? `.${name}() on the whole object`,
  );
}

function optional(member: SchemaMember): SchemaMember {
  const { value, suffix = "" } = member;
  const steps = [{ name: "optional", args: [] }];
  return {
    ...member,
    value: is(value, "external") ? { ...value, steps: [...value.steps, ...steps] } : value,
    suffix: `${suffix}.optional()`,
  };
}

function losing(object: ZodObject, { call }: Step, what: string | undefined): ZodObject {
  return call && what
    ? { ...object, omissions: [...object.omissions, omissionAt(call, what)] }
    : object;
}
