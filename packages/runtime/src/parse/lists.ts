import { Problem } from "../core/errors.js";
import type { Given } from "../core/fields.js";
import { itemAt, type ListForm, type TupleForm } from "../core/forms.js";
import type { Reading } from "../core/reading.js";
import type { AnyType, Type } from "../core/type.js";
import { derive } from "./define.js";
import { mapParts, parsePart, split, splitList } from "./split.js";
import { string } from "./strings.js";

/** Arrays of no fixed length. */
type Unbounded<L extends readonly unknown[]> = Given<L>[number][] extends L ? unknown : never;

export function list<L extends readonly unknown[]>(
  item: Type<Exclude<Given<L>[number], undefined>> & Unbounded<L>,
  separator = ",",
): Type<L> {
  return listOf(item, separator);
}

/** `list`, for the runtime's own use, where no declared type gives the item's. */
export function listOf(item: AnyType, separator: string): ListForm {
  const parse = (text: string, reading: Reading): unknown[] =>
    mapParts(splitList(text, separator, reading, item), "item", (part) =>
      parsePart(item, part, reading),
    );
  // A bracket or a quote at the start may be JSON's, or a mistake.
  const quick = (text: string): string[] | undefined =>
    `["'`.includes(text.trim().charAt(0)) ? undefined : split(text, separator);
  return {
    kind: "list",
    label: item.label.includes(" ") ? `(${item.label})[]` : `${item.label}[]`,
    expected: `a list separated by "${separator}"`,
    parse,
    quick: item === string ? quick : undefined,
    item,
    separator,
    emptiable: true,
  };
}

export function set<S extends ReadonlySet<unknown>>(
  item: Type<Given<S> extends ReadonlySet<infer Item> ? Exclude<Item, undefined> : never>,
  separator = ",",
): Type<S> {
  const type = listOf(item, separator);
  return derive(type, {
    kind: "set",
    parse: (text, reading) => new Set(type.parse?.(text, reading) as unknown[]),
  });
}

type Members<L> = { readonly [I in keyof L]-?: Type<Exclude<L[I], undefined>> };

export interface TupleOptions {
  readonly separator?: string;
  /** How many items must be given; by default, one for each member. */
  readonly required?: number;
  /** The last member repeats. */
  readonly rest?: boolean;
}

export function tuple<L extends readonly unknown[]>(
  members: Members<Given<L>>,
  options: TupleOptions = {},
): Type<L> {
  const types = members as object as readonly AnyType[];
  const { separator = ",", required = types.length, rest } = options;
  const labels = types.map(({ label }, index) =>
    rest && index === types.length - 1 ? `...${label}` : index < required ? label : `${label}?`,
  );
  const label = `[${labels.join(", ")}]`;
  const expected = `${label}, separated by ${JSON.stringify(separator)}`;
  const admits = ({ length }: readonly unknown[]): boolean =>
    length >= required && (!!rest || length <= types.length);
  const type: TupleForm = {
    kind: "tuple",
    label,
    expected,
    parse,
    admits,
    members: types,
    separator,
    emptiable: !required,
  };
  function parse(text: string, reading: Reading): unknown[] {
    const parts = splitList(text, separator, reading);
    if (!admits(parts))
      throw new Problem(
        `expected ${expected}, got ${parts.length} item${parts.length === 1 ? "" : "s"}`,
      );
    return mapParts(parts, "item", (part, index) => parsePart(itemAt(type, index), part, reading));
  }
  return type;
}
