import { Problem } from "../core/errors.js";
import { shapeOf } from "../core/forms.js";
import type { AnyField, Shape } from "../core/schema.js";
import type { AnyType } from "../core/type.js";
import { mapParts } from "../parse/split.js";
import { put, type Dictionary } from "../support/objects.js";

/** Reads `{a,1},{b,2}` as objects of text, with values in the order of the item's properties. */
export function splitPositional(text: string, separator: string, item: AnyType): Dictionary[] {
  const rows: string[] = [];
  const between = text.replace(/^\[([^]*)\]$/, "$1").replace(/\{([^{}]*)\}/g, (_, row: string) => {
    rows.push(row);
    return "";
  });
  if (between.split(separator).join("").trim()) {
    throw new Problem(
      `expected items in braces, such as {a${separator}1}${separator}{b${separator}2}, or a JSON array`,
    );
  }
  const shape = shapeOf(item) as Shape;
  if (rows.length && shape.branch)
    throw new Problem("a list of unions must be a JSON array or indexed variables");
  const isKeyed = (row: string): boolean => {
    const [, quote, key] = /^\s*(["']?)([^"':]*)\1:/.exec(row) ?? [];
    return !!quote || shape.fields.some(([name]) => name === key);
  };
  if (rows.some(isKeyed))
    throw new Problem('looks like JSON, but is not a valid array such as [{"key": "value"}]');
  const fields = shape.fields.filter(([, field]) => !field.type.ignored);
  return mapParts(rows, "item", (row) => byPosition(row.split(separator), fields));
}

function byPosition(
  cells: readonly string[],
  fields: readonly (readonly [string, AnyField])[],
): Dictionary {
  if (cells.length > fields.length)
    throw new Problem(`expected at most ${fields.length} values, got ${cells.length}`);
  const data: Dictionary = {};
  fields.forEach(([key, field], index) => {
    const cell = cells[index]?.trim();
    const mayBeUnset = field.optional || field.default !== undefined;
    put(data, key, cell === "" && mayBeUnset && !field.allowEmpty ? undefined : cell);
  });
  return data;
}
