// The types that make `tsc` refuse a loader which no longer matches its config type.
import type { AnyField } from "./schema.js";
import type { Literal, Type } from "./type.js";

/** One field for each property of `T` that can hold a value. */
export type Fields<T> = {
  readonly [K in keyof T & keyof Named<T>]: AnyField & {
    readonly type: Type<Exclude<T[K], undefined>>;
  } & Presence<T, K>;
};

/** Only its keys are used, so that a field does not take on its property's `@deprecated`. */
type Named<T> = { [K in keyof T as PropertyName<T, K>]: 0 };

/** Leaves out symbols, index signatures and `?: never`. */
type PropertyName<T, K extends keyof T> = K extends symbol
  ? never
  : Record<never, never> extends Record<K, 0>
    ? never
    : [Exclude<T[K], undefined>] extends [never]
      ? never
      : K;

type Presence<T, K extends keyof T> = undefined extends string
  ? unknown // Without strictNullChecks, a type does not say whether it may be absent.
  : unknown extends T[K]
    ? unknown
    : IsOptional<T, K> extends true
      ? { readonly optional: boolean }
      : null extends T[K]
        ? { readonly optional: "null" | false }
        : undefined extends T[K]
          ? { readonly optional: "undefined" | false }
          : { readonly optional?: false };

/** `unknown`, unless `T` is a union. */
export type Single<T, Whole = T> = T extends unknown
  ? [Whole] extends [T]
    ? unknown
    : never
  : never;

/**
 * `NoInfer`, which TypeScript has only from 5.4 on. Put it round a mapped type, not inside it, or
 * TypeScript 5.0 does not tell the calls in an argument which type they must return.
 */
export type Given<T> = [T][T extends unknown ? 0 : never];

/** `unknown` if the two types have the same members, else `never`. */
export type Same<A, B> = [A] extends [B] ? ([B] extends [A] ? unknown : never) : never;

/** A string enum's members as plain strings. */
export type Plain<T> = T extends string ? `${T}` : T;

/** The text of each value that the discriminant `K` can take. */
export type Choice<T, K extends keyof T> = `${T[K] & Literal}`;

/** The members of the union `T` that a discriminant's value selects, less the discriminant. */
export type Branch<T, K extends keyof T, C> = T extends unknown
  ? C extends Choice<T, K>
    ? Omit<T, K>
    : never
  : never;

/** The members of the union `T` in which the discriminant may be absent, less the discriminant. */
export type BranchWithout<T, K extends keyof T> = T extends unknown
  ? IsOptional<T, K> extends true
    ? Omit<T, K>
    : undefined extends string
      ? never
      : undefined extends T[K]
        ? Omit<T, K>
        : never
  : never;

type IsOptional<T, K extends keyof T> = Pick<T, K> extends Required<Pick<T, K>> ? false : true;
