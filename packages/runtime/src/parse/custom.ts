import { Problem } from "../core/errors.js";
import type { Given } from "../core/fields.js";
import type { Reading } from "../core/reading.js";
import type { AnyType, Type } from "../core/type.js";
import type { ItemType } from "./split.js";

/** What the declared type is underneath: it decides about trimming and about empty values. */
export type Underlying = "string" | "collection";

/** A type that the user's function parses. To return undefined is to refuse the text. */
export function custom<T>(
  label: string,
  parser: (text: string) => Given<T> | null | undefined,
  underlying?: Underlying,
): Type<T> {
  const expected = `a valid ${label}`;
  function parse(this: AnyType, text: string, reading: Reading): unknown {
    try {
      const value = parser(text);
      return value === null && !this.nullable ? undefined : value;
    } catch (error) {
      // A problem is envgen's own, and so quotes nothing.
      if (error instanceof Problem) throw error;
      if (reading.secret) return undefined;
      const reason = (error as Partial<Error> | undefined)?.message ?? String(error);
      throw new Problem(`expected ${expected}: ${reason}`);
    }
  }
  const type: ItemType = {
    kind: "custom",
    label,
    expected,
    parse,
    verbatim: underlying === "string",
    emptiable: !!underlying,
    hasOwnSyntax: true,
  };
  return type;
}

/** The part of https://standardschema.dev that is used here. */
export interface StandardSchema<T> {
  readonly "~standard": {
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly output: T } | undefined;
  };
}

interface StandardIssue {
  message: string;
  path?: readonly (PropertyKey | { key: PropertyKey })[];
}

interface StandardResult {
  value?: unknown;
  issues?: readonly StandardIssue[];
}

/** A type that a Standard Schema parses. The schema is fetched late, as its module may not have run. */
export function standard<T>(
  label: string,
  schema: () => StandardSchema<Given<T> | null | undefined>,
  underlying?: Underlying,
): Type<T> {
  const parser = (text: string): never => {
    const result = schema()["~standard"].validate(text);
    if (result instanceof Promise) {
      result.catch(() => undefined);
      rethrowZodError(schema(), text);
      throw new Problem(
        "its schema is asynchronous, and loading is not; give @parser a synchronous schema or function",
      );
    }
    const { value, issues } = result as StandardResult;
    if (issues) throw new Error(issues.map(describeStandardIssue).join("; "));
    return value as never;
  };
  return custom<T>(label, parser, underlying);
}

/** zod answers with a promise when a transform throws, too. Its own `parse` tells the two apart. */
function rethrowZodError(schema: object, text: string): void {
  const zod = schema as { "~standard": { vendor?: string }; parse?: (text: string) => unknown };
  try {
    if (zod["~standard"].vendor === "zod") zod.parse?.(text);
  } catch (error) {
    if (!/synchronous parse/i.test(String(error))) throw error;
  }
}

function describeStandardIssue({ message, path = [] }: StandardIssue): string {
  const place = path
    .map((step) => (typeof step === "object" ? step.key : step))
    .map((key, index) => (typeof key === "number" ? `[${key}]` : (index ? "." : "") + String(key)))
    .join("");
  return place ? `at ${place}: ${message}` : message;
}
