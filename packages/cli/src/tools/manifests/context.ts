// What the readers of manifests are told, and where they report what stops nothing.
import type { Unseen, Value } from "./container.js";

/** `subject` is what `--allow` takes to drop the warning. */
export type Warn = (message: string, subject?: string) => void;

export interface Context {
  readonly warn: Warn;
  /** For what could not be checked. */
  readonly note: (message: string) => void;
  /** Whether `--assume` says that the deployment supplies a name. */
  readonly isAssumed: (name: string) => boolean;
  /** `--compose-env-file` */
  readonly composeEnvFiles?: readonly string[] | undefined;
}

/** The value of such a name. Its text is not empty, so that `${NAME:?}` passes. */
export const ASSUMED = {
  text: "?",
  place: "--assume",
  unknown: "--assume leaves its value to the deployment",
  isGuess: true,
} satisfies Value;

export function assumedBy({ isAssumed }: Context): Unseen {
  return { place: ASSUMED.place, subject: "the deployment", maySet: isAssumed };
}
