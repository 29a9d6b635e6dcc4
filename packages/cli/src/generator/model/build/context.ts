import { errorAt, type Diagnostic, type Fix, type Position } from "../../../support/diagnostics.js";
import { adding } from "../../../support/fixes.js";
import type { Naming, Step } from "../tags/names.js";
import type { Tag, Tags } from "../tags/tag.js";
import { call, type Expression } from "./expression.js";

/** What a property takes from the groups round it. */
export interface FieldContext {
  readonly diagnostics: Diagnostic[];
  /** The property that is being built, for messages. */
  readonly subject: { readonly path: string; readonly at: Position; readonly isRoot?: boolean };
  readonly naming: Naming;
  readonly steps: readonly Step[];
  readonly separator: string | undefined;
  readonly keyValueSeparator: string | undefined;
  readonly notEmpty: boolean;
  readonly secret: Tag | undefined;
  /** The tags that cover all that is inside a group or config type. */
  readonly covering: Tags;
  readonly deprecated: Tag | undefined;
  /** The tags of a list of objects, which its indexed variables have too. */
  readonly ofList?: { readonly expand: Tag | undefined; readonly unset: Tag | undefined };
  /** Properties here are keys of JSON, not variables. */
  readonly inJson: boolean;
  readonly isClient: boolean;
  /** The config has an `@expand` or a condition, so its groups must say what their prefixes are. */
  readonly hasReferences: boolean;
}

export const NOT_FOR_CLIENTS =
  "cannot be used under @client, whose values end up in a browser bundle; move it to a server config";

export const AS_JSON = { fixes: [adding("@format json")] };

const REFUSED = call("ignored");

/** Reports the property, and gives a stand-in so that building can go on to the next mistake. */
export function refuse(
  { diagnostics, subject }: FieldContext,
  reason: string,
  { at = subject.at, fixes = [] }: { at?: Position; fixes?: readonly Fix[] } = {},
): Expression {
  diagnostics.push(errorAt(at, `${subject.path} ${reason}`, ...fixes));
  return REFUSED;
}

export function isRefused(expression: Expression): boolean {
  return expression === REFUSED;
}
