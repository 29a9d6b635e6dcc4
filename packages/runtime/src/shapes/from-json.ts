// Checks decoded JSON against a type, and builds the value.
import { asProblem, Problem, type IssueCode } from "../core/errors.js";
import {
  formOf,
  itemAt,
  type EitherForm,
  type FamilyForm,
  type Form,
  type KeyedForm,
  type ListForm,
  type TupleForm,
} from "../core/forms.js";
import { aliasesOf } from "../core/names.js";
import { fieldsFor, store } from "../core/properties.js";
import type { Reading } from "../core/reading.js";
import { hasTag, type AnyField, type Shape } from "../core/schema.js";
import { isSecret, maskKeys } from "../core/secrets.js";
import { mayShow, parseText } from "../core/text.js";
import type { AnyType } from "../core/type.js";
import { fromEntries, type Entry } from "../parse/maps.js";
import type { ItemType } from "../parse/split.js";
import { isDictionary, pick, put, type Dictionary } from "../support/objects.js";

export interface DataType extends ItemType {
  /** Replaces the reading of an object. */
  readonly fromData?: (data: Dictionary, path: string, reading: Reading) => unknown;
}

/** `path` is the place of `data` in the variable's value, for messages. */
export function fromJson(type: DataType, data: unknown, path: string, reading: Reading): unknown {
  if (type.fromData && isDictionary(data)) return type.fromData(data, path, reading);
  const value = uncheckedFromJson(type, data, path, reading);
  located(path, () => type.check?.(value, reading));
  return value;
}

function uncheckedFromJson(type: AnyType, data: unknown, path: string, reading: Reading): unknown {
  if (type.kind === "unknown" || (data === null && type.nullable)) return data;
  const form = formOf(type);
  if (form.kind === "either") return fromAlternatives(form, data, path, reading);
  if (typeof data === "string" && form.kind !== "group") {
    // The string is what was refused, so it is what a message may show.
    return located(path, () => parseText(type, data, { ...reading, text: data }));
  }
  const value = convert(form, data, path, reading);
  if (value === undefined || type.admits?.(value as never) === false) {
    throw problemAt(path, `expected ${type.expected}`);
  }
  return value;
}

function convert(form: Form, data: unknown, path: string, reading: Reading): unknown {
  switch (form.kind) {
    case "json":
      return fromJson(form.item, data, path, reading);
    case "group":
      if (!isDictionary(data)) return undefined;
      return withMask(fillFromJson({}, form.shape, data, path, reading), form.shape, reading);
    case "record":
    case "map":
    case "family":
      return fromObject(form, data, path, reading);
    case "list":
    case "set":
    case "objects":
    case "tuple":
      return fromArray(form, data, path, reading);
    default:
      return fromScalar(form, data, path, reading);
  }
}

function fromObject(
  { kind, key, item }: KeyedForm | FamilyForm,
  data: unknown,
  path: string,
  reading: Reading,
): unknown {
  if (!isDictionary(data)) throw problemAt(path, "expected an object");
  const entries = Object.entries(data).map(([name, part], index): Entry => {
    const place = join(path, mayShow(name, reading) ? name : `<key ${index + 1}>`);
    return [fromJson(key, name, place, reading), fromJson(item, part, place, reading)];
  });
  return fromEntries(kind, entries);
}

function fromArray(
  form: ListForm | TupleForm,
  data: unknown,
  path: string,
  reading: Reading,
): unknown {
  if (!Array.isArray(data)) throw problemAt(path, "expected an array");
  if (form.kind === "tuple" && !form.admits?.(data as never))
    throw problemAt(path, `expected ${form.label}`);
  const items = data.map((part, index) =>
    fromJson(itemAt(form, index), part, `${path}[${index}]`, reading),
  );
  return form.kind === "set" ? new Set(items) : items;
}

/** Numbers and booleans are final: 5000 is a duration in milliseconds, and is not a string. */
function fromScalar(type: Form, data: unknown, path: string, reading: Reading): unknown {
  switch (type.kind) {
    case "number":
    case "duration":
    case "size":
      // In this range the number was probably written in digits, and the decoder has rounded it.
      if (typeof data === "number" && Math.abs(data) >= 2 ** 53 && Math.abs(data) < 1e21)
        throw problemAt(path, "too large to be exact");
      return typeof data === "number" && !Number.isNaN(data) ? data : undefined;
    case "bigint":
      return Number.isSafeInteger(data) || typeof data === "bigint"
        ? BigInt(data as number)
        : undefined;
    case "boolean":
      return typeof data === "boolean" ? data : undefined;
    case "literal":
      return type.values.find((value) => value === data);
    case "date":
      return data instanceof Date ? data : undefined;
    case "custom":
      if (data === null) return undefined;
      return fromJson(type, JSON.stringify(data), path, reading);
    default:
      return undefined;
  }
}

function fromAlternatives(
  type: EitherForm,
  data: unknown,
  path: string,
  reading: Reading,
): unknown {
  const { members } = type;
  const composites = members.filter((member) => member.kind === "group" || "separator" in member);
  // JSON has said that this is a string, so a member that keeps it one goes before a number.
  const rank = (member: AnyType): number =>
    member.kind === "literal" ? 0 : member.verbatim ? 1 : 2;
  for (const member of [...members].sort((a, b) => rank(a) - rank(b))) {
    try {
      return fromJson(member, data, path, reading);
    } catch (error) {
      const problem = asProblem(error);
      const isOnlyComposite = composites.length === 1 && composites[0] === member;
      if (data && typeof data === "object" && isOnlyComposite) throw problem;
    }
  }
  throw problemAt(path, `expected ${type.expected}`);
}

function fillFromJson(
  target: Dictionary,
  shape: Shape,
  data: Dictionary,
  path: string,
  reading: Reading,
): Dictionary {
  for (const [key, field] of shape.fields) {
    const value = fromProperty(field, givenFor(key, field, data), join(path, key), reading);
    put(target, key, value);
    store(target, key, field, value);
    const branch = shape.branch?.(value);
    if (branch) fillFromJson(target, branch, data, path, reading);
  }
  return target;
}

/** A property's data, under its own name or one of its variable's. */
export function givenFor(key: string, field: AnyField, data: Dictionary): unknown {
  const names = field.type.ignored ? [] : [key, field.env ?? key, ...aliasesOf(field)];
  return names.map((name) => pick(data, name)).find((part) => part !== undefined);
}

/** An object from one variable hides its secrets when it is logged by itself, as a group does. */
function withMask(target: Dictionary, shape: Shape, reading: Reading): Dictionary {
  const secrets = fieldsFor(shape, target).filter(
    ([, field]) => isSecret(field) || (isWhollySecret(reading) && field.type.kind !== "group"),
  );
  if (secrets.length) maskKeys(target, new Set(secrets.map(([key]) => key)));
  return target;
}

/** A `masked` variable only holds secrets, unless expansion or its origin puts one in an unknown place. */
export function isWhollySecret({ secret, field, name, via, scope: { run } }: Reading): boolean {
  if (!secret) return false;
  if (!hasTag(field, "masked") || hasTag(field, "expand")) return true;
  const isFromFile = !!via && name.endsWith("_FILE");
  return isFromFile || !!run.layers?.isSecret(name);
}

/** One property, under the rules of a variable: defaults apply, and null or "" may mean unset. */
function fromProperty(field: AnyField, given: unknown, path: string, reading: Reading): unknown {
  const { type, optional } = field;
  const isEmpty =
    given === "" ||
    ("item" in type && typeof given === "object" && !!given && !Object.keys(given).length);
  if (isEmpty && field.notEmpty && field.default === undefined)
    throw problemAt(path, `empty; expected ${type.expected}`);
  const isUnset =
    given === undefined ||
    (given === null && !type.nullable) ||
    (isEmpty && field.notEmpty) ||
    (given === "" && !type.emptiable);
  let data = isUnset ? field.default : given;
  if (data === undefined) {
    if (optional) return undefined;
    // A group that is left out may still be whole, from its defaults.
    if (type.kind !== "group") throw problemAt(path, `missing, expected ${type.expected}`);
    data = {};
  }
  const wasExpanded = !isUnset && hasTag(reading.field, "expand");
  if (typeof data === "string" && data.includes("$") && hasTag(field, "expand") && !wasExpanded) {
    throw problemAt(
      path,
      "references are expanded only when the list is given as indexed variables",
    );
  }
  const file = field.tags?.find(({ name }) => name === "file");
  if (file && typeof data === "string") {
    const inner = { ...reading, field, text: data };
    located(path, () => file.rewrite?.(inner));
    data = inner.text;
  }
  return fromJson(type, data, path, isUnset ? { ...reading, isWritten: true } : reading);
}

function located<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { message, code } = asProblem(error);
    throw problemAt(path, message, code);
  }
}

function problemAt(path: string, message: string, code?: IssueCode): Problem {
  return new Problem(path ? `at ${path}: ${message}` : message, code);
}

function join(path: string, key: string): string {
  return path ? `${path}.${key}` : key;
}
