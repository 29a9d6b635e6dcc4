// A library's schema of an environment, in terms that are the same for each library.
import type { ts } from "ts-morph";
import type { Position } from "../../../support/diagnostics.js";
import type { Code, Member, Value } from "../evaluate/values.js";

/** The schema finds fault with the value. The user's own `catch` never sees this. */
export class Refused extends Error {}

/** What a library does with one variable. */
export interface Validator {
  /** "standard" is any other Standard Schema. */
  readonly library: "zod" | "envalid" | "standard";
  /** One function for each version that may be installed. It throws `Refused`, `Thrown` or `Opaque`. */
  readonly parsers: readonly ((input: Value) => Value)[];
  /** The same, if a schema of numbers or booleans had been told to read text. */
  readonly coercing?: Validator["parsers"];
  /** What an unset variable gives under some values of NODE_ENV. The first that applies wins. */
  readonly byMode?: readonly (readonly [mode: Mode, give: () => Value])[];
  /** The text that an unset variable is parsed as. */
  readonly standIn?: string | undefined;
  /** An expression that is the default as it stands. */
  readonly defaultCode?: Code | undefined;
  /** The TypeScript enum whose values it takes. */
  readonly enumeration?: { readonly code: Code; readonly values: readonly Value[] } | undefined;
  readonly description?: string | undefined;
  readonly example?: string | undefined;
  /** `z.coerce.boolean()`, for which "false" is true. */
  readonly isTruthiness?: boolean;
  readonly hasChoices?: boolean;
}

/** "development" is any mode that is set and is not production. */
export type Mode = "test" | "development";

export interface SchemaMember extends Member {
  /** Goes after its code, as `.optional()` does for a member of `.partial()`. */
  readonly suffix?: string | undefined;
  /** The schema has it only in some environments, so it is never required. */
  readonly isConditional?: boolean;
  /** Its value is made of several schemas, and its code is only one of them. */
  readonly isPatchwork?: boolean;
}

export interface Entry {
  readonly key: string;
  /** The keys of the objects that it stands in. */
  readonly groups?: readonly string[];
  readonly member: SchemaMember;
  readonly validator: Validator;
  /** What the schema is given, where that is not the variable of the key's name. */
  readonly input?: Code | undefined;
  /** The variable wins over `input`, as in `{ PORT: "80", ...process.env }`. */
  readonly isFallback?: boolean | undefined;
  readonly dropsEmpty?: boolean;
  readonly isPublic?: boolean;
}

/** Something of the schema's that the config does not have. */
export interface Omission {
  readonly at: Position;
  readonly what: string;
}

export interface Schema {
  readonly library: "zod" | "t3-env" | "envalid";
  readonly node: ts.Node;
  readonly entries: readonly Entry[];
  readonly omissions: readonly Omission[];
  /** Where the browser's variables come from. */
  readonly client?: "process.env" | "import.meta.env" | undefined;
}
