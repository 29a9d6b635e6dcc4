import type { Slot } from "../../../support/runtime.js";
import type { Unseen } from "../../manifests/container.js";
import { ASSUMED } from "../../manifests/context.js";

export interface Doubt {
  readonly reason: string;
  readonly place?: string | undefined;
}

export const BY_ASSUMPTION: Doubt = { reason: ASSUMED.unknown, place: ASSUMED.place };

export interface Doubts {
  readonly unseen: readonly Unseen[];
  /** Those of them that may stand in for a required variable. Under `--strict`, no absent one does. */
  readonly trusted: readonly Unseen[];
  readonly isAssumed: (name: string) => boolean;
  /** What the unknown value of a name will look like, if that is known. */
  readonly exampleOf: (name: string) => string | undefined;
  /** Hears why a variable is unknown, where its own value does not say. */
  readonly note: (slot: Slot, doubt: Doubt) => void;
}

/** The first Secret, ConfigMap or file that is not here and may set a name. */
export function absentSourceOf(name: string, sources: readonly Unseen[]): Unseen | undefined {
  return sources.find(({ absent, maySet }) => absent && maySet(name));
}

/** Whether nothing but the environment can give a variable its value. */
export function isRequired({ field }: Slot): boolean {
  return !field.optional && field.default === undefined;
}
