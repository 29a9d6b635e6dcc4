// What is followed through the code, such as `process.env` or a loaded config.
import type { ts } from "ts-morph";
import type { Script } from "../syntax/script.js";

/** A value says what each kind of use means for it. A use that it has no method for loses it. */
export interface Value {
  /** Equal values have equal ids. */
  readonly id: string;
  /** How many objects and functions are round the value that matters. */
  readonly depth?: number;
  /** It counts as lost once it is put into an object, as a framework may read it there. */
  readonly isLostInObjects?: boolean;
  /** `value.key`, `value[key]` and `const { key } = value`. Gives what is found there, if it matters. */
  member?(key: Key, at: Site): Value | undefined;
  /** The same where there is no syntax tree. The key `()` is a call. */
  peek?(key: string): Value | undefined;
  /** `value(…)` */
  call?(call: Call, flow: Flow): Value | undefined;
  /** `other(value)`. Gives whether it has dealt with that. */
  passed?(call: Call, argument: Site): boolean;
  /** `"key" in value` */
  has?(key: Key, at: Site): void;
  /** `if (value)` */
  tested?(): void;
  /** `parameter: Value` */
  annotates?(at: Site): void;
  /** It goes where it cannot be followed. `key` is the property that it is in. */
  lost(at?: Site, key?: string): void;
}

export type Call = ts.CallExpression | ts.NewExpression;

export interface Key {
  /** Undefined if it is computed. */
  readonly text: string | undefined;
  readonly node: ts.Node;
}

export interface Site {
  readonly node: ts.Node;
  readonly flow: Flow;
}

/** The following of values through one file. */
export interface Flow {
  readonly script: Script;
  /** Says that an expression has a value, and follows it from there. */
  follow(node: ts.Node, value: Value | undefined): void;
  /** Likewise for what is declared or assigned to: a name or a pattern. */
  bind(target: ts.Node, value: Value | undefined): void;
  /** With no key, the value is the whole module, as in `module.exports = value`. */
  export(key: string | undefined, value: Value): void;
  /** Parses the file that an import in `from` means. */
  open(specifier: string, from: Script): Script | undefined;
}

/** An object with a value in one of its properties. */
export function holding(name: string, inner: Value, onTaken?: () => void): Value {
  return {
    ...round(inner),
    id: `{${name}:${inner.id}}`,
    member({ text }, at) {
      if (text === undefined) return void inner.lost(at, name);
      if (text !== name) return undefined;
      onTaken?.();
      return inner;
    },
    // A class with a static member is called too.
    call: () => undefined,
    lost: (at) => inner.lost(at, name),
  };
}

/** A function whose result is a value, or a class whose instances are. */
export function returning(inner: Value): Value {
  return {
    ...round(inner),
    id: `()=>${inner.id}`,
    call: () => inner,
    member: (key, at) => (callsIndirectly(key) ? void inner.lost(at) : undefined),
    peek: (key) => (key === "()" ? inner : void inner.lost()),
    lost: (at) => inner.lost(at),
  };
}

/** Whether a member of a function may be a way to call it. */
export function callsIndirectly({ text }: Key): boolean {
  return text === undefined || /^(?:call|apply|bind|prototype)$/.test(text);
}

function round({ depth = 0, isLostInObjects = false }: Value): Partial<Value> {
  return { depth: depth + 1, isLostInObjects };
}

export function memberOf(value: Value, key: Key, at: Site): Value | undefined {
  return value.member ? value.member(key, at) : void value.lost(at);
}

/** `const a = { a }`, or a module that exports itself, would wrap a value for ever. */
export function isTooDeep({ depth = 0 }: Value): boolean {
  return depth > 5;
}
