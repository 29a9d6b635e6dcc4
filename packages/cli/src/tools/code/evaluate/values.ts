// What an expression of the user's is known to be. Nothing here runs their code: it is read.
import type { ts } from "ts-morph";
import type { Modules } from "./modules.js";
import type { Symbolic } from "./symbolic.js";

export type Primitive = string | number | boolean | null | undefined;

export type Constant = Primitive | readonly Constant[];

export type Value =
  | Primitive
  | readonly Value[]
  | Fields
  | Closure
  | Native
  | External
  | Pattern
  | Symbolic
  | Unknown;

/** An expression, with the arguments of the functions that it stands in. */
export interface Code {
  readonly node: ts.Expression;
  readonly scope: Scope;
}

export interface Known {
  readonly value: Value;
  readonly code?: Code | undefined;
}

export interface Member extends Known {
  readonly code: Code;
  /** The whole property, round which its comments stand. */
  readonly declaration: ts.Node;
  /** Code that could not be followed comes after it, and may replace it. */
  readonly isDoubtful?: boolean;
}

/** An object literal, or an enum. */
export interface Fields {
  readonly kind: "fields";
  readonly members: ReadonlyMap<string, Member>;
  /** Spreads and keys that could not be followed, and may add more members. */
  readonly gaps: readonly Member[];
  readonly isEnum?: boolean;
}

export interface Closure {
  readonly kind: "closure";
  readonly node:
    ts.ArrowFunction | ts.FunctionExpression | ts.FunctionDeclaration | ts.MethodDeclaration;
  readonly scope: Scope;
}

/** A function that a library hands to the user's. Its arguments are not looked at. */
export interface Native {
  readonly kind: "native";
  readonly call: () => Value;
}

/** A global or a package's export, and what was done with it: `z.string().min(1)` has three steps. */
export interface External {
  readonly kind: "external";
  /** Empty for a global. */
  readonly module: string;
  readonly steps: readonly Step[];
}

export interface Step {
  readonly name: string;
  /** Absent where the member is not called. */
  readonly args?: readonly Known[];
  readonly call?: ts.CallExpression;
}

export interface Pattern {
  readonly kind: "pattern";
  readonly regexp: RegExp;
}

export interface Unknown {
  readonly kind: "unknown";
}

export const UNKNOWN: Unknown = { kind: "unknown" };

export interface Scope {
  readonly reader: Reader;
  /** The parameters and locals of a call, by their declarations. */
  readonly bound: Map<ts.Node, Known>;
  readonly parent?: Scope;
}

/** The state of one reading of a project. */
export interface Reader {
  readonly modules: Modules;
  readonly constants: Map<ts.Node, Value>;
  /** Lets a library give a member that is plain data, such as a zod object's `shape`. */
  readonly simplify: (external: External) => Value;
  /** Set while a schema is given a value. Then whatever is not understood might refuse it, and ends the reading. */
  isProbing: boolean;
  /** What a read of `process.env` gives, while that is being asked. */
  environment?: ((name: string) => Value) | undefined;
  /** How many of the user's functions are being followed, and how many calls the outermost has led to. */
  depth: number;
  calls: number;
}

/** The user's code would throw. */
export class Thrown extends Error {}

/** What the user's code would do is not known. */
export class Opaque extends Error {}

/** Stands in for a function of which nothing is known. */
export function unknown(): never {
  throw new Opaque();
}

type Tagged = Extract<Value, { kind: string }>;

export function is<K extends Tagged["kind"]>(
  value: Value,
  kind: K,
): value is Extract<Tagged, { kind: K }> {
  return !isPrimitive(value) && !isArray(value) && value.kind === kind;
}

export function isPrimitive(value: Value): value is Primitive {
  return value === null || typeof value !== "object";
}

export function isArray(value: Value): value is readonly Value[] {
  return Array.isArray(value);
}

export function isConstant(value: Value): value is Constant {
  return isPrimitive(value) || (isArray(value) && value.every(isConstant));
}

/** A member of an object literal, where that is what the value is. */
export function optionOf(value: Value, name: string): Member | undefined {
  return is(value, "fields") ? value.members.get(name) : undefined;
}
