// The members of a zod object, through `extend`, `merge`, `pick` and the like.
import {
  is,
  isArray,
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
  const [first, ...steps] = chainOf(value) ?? [];
  let object = first && construct(first);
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
  if (/^(extend|safeExtend|merge)$/.test(name)) return joined(object, partOf(args?.[0]));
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

/** An object's `shape` and an enum's `options` and `enum` are plain data. */
export function simplifyZod(external: External): Value {
  const name = external.steps.at(-1)?.name;
  const owner: External = { ...external, steps: external.steps.slice(0, -1) };
  const before = owner.steps.at(-1);
  if (before?.name === "enum" && !before.args && owner.steps.at(-2)?.args && chainOf(owner))
    return name;
  if (
    name === "options" &&
    before?.name === "enum" &&
    chainOf(owner) &&
    isArray(argumentOf(before))
  )
    return argumentOf(before);
  const object = name === "shape" ? objectOf(owner) : undefined;
  return object ? { kind: "fields", members: object.members, gaps: object.gaps } : external;
}
