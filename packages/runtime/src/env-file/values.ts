// An assignment in a .env file, and what its value comes to.
import { holdsSecretAssignment } from "./run-ons.js";
import type { Assignment } from "./scan.js";

export interface PlacedAssignment extends Assignment {
  /** `file:line` */
  readonly place: string;
}

export interface FileValue {
  readonly value: string;
  /** The names that it refers to itself, each with its value if that is from a file. */
  readonly references?: ReadonlyMap<string, FileValue | undefined>;
  /** It was built from a secret, or has run into one. */
  readonly isSecret: boolean;
}

/** What a name in an assignment's value means: another assignment, a final text, or nothing. */
export type Resolver = (
  name: string,
  from: PlacedAssignment,
) => PlacedAssignment | string | undefined;

/** Makes a function that gives an assignment's value, or throws a `Problem` that starts with a place. */
export type Expander = (
  resolver: Resolver,
  rules: FileRules,
) => (assignment: PlacedAssignment) => FileValue;

/** How the files of one config are read. */
export interface FileRules {
  readonly onWarning: (message: string) => void;
  /** Whether a name sets one of the config's secrets. Absent where there is no config. */
  readonly isSecret?: (name: string) => boolean;
  /** Without it, every value is as it is written. */
  readonly expander?: Expander | undefined;
  /** Set under `@dotenv literal`: whether a name sets a property that has `@expand`. */
  readonly isExpanded?: ((name: string) => boolean) | undefined;
}

export function asWritten({ value }: Assignment, { isSecret }: FileRules): FileValue {
  return { value, isSecret: !!isSecret && holdsSecretAssignment(value, isSecret) };
}

/** The names that went into some values, through any number of others. It skips what it has `seen`. */
export function namesBehind(values: readonly FileValue[], seen = new Set<FileValue>()): string[] {
  const names: string[] = [];
  const unseen = [...values];
  for (let next; (next = unseen.pop());) {
    if (seen.has(next)) continue;
    seen.add(next);
    for (const [name, inner] of next.references ?? []) {
      names.push(name);
      if (inner) unseen.push(inner);
    }
  }
  return names;
}

export function aboutValue({ place, name }: PlacedAssignment, message: string): string {
  return `${place}: the value of ${name} ${message}`;
}
