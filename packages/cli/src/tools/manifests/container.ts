// What manifests say of one container's environment, whatever their kind.
import type { runtime } from "../../support/runtime.js";
import { errorIn } from "./yaml/nodes.js";

export interface Container {
  /** As `--target` names it. */
  readonly name: string;
  readonly place: string;
  readonly variables: ReadonlyMap<string, Value>;
  /** The names in its own `env` or `environment`, each with its place. One may have no value. */
  readonly own: ReadonlyMap<string, string>;
  /** Names that it takes out of the image's variables. */
  readonly removed: ReadonlySet<string>;
  /** What may set more variables. */
  readonly unseen: readonly Unseen[];
  /** The ENV of its Dockerfile: the lowest layer. */
  readonly image: ReadonlyMap<string, Value>;
  /** What the platform sets itself: below `variables`, and over the image's. There may be very many. */
  readonly implied: (isWanted: (name: string) => boolean) => ReadonlyMap<string, Value>;
}

export interface Value {
  readonly text: string;
  /** `file:line` */
  readonly place: string;
  /** It is from a Secret, or an env file has built it from a secret. */
  readonly isSecret?: boolean;
  /** Why its text cannot be known. */
  readonly unknown?: string | undefined;
  /** It is only taken to be set, so any real value of its name comes first. */
  readonly isGuess?: boolean;
  /** An unknown text will look like this. */
  readonly example?: string;
  /** Why the container would not start. */
  readonly refusal?: Refusal | undefined;
  /** The values that it was built from, by name. */
  readonly parts?: ReadonlyMap<string, Value>;
  readonly warnings?: readonly Remark[];
  /** The likely cause, if the config cannot load it. */
  readonly hint?: Hint;
  /** It holds Helm's own words, so the manifests have not been rendered, or it is not for the config. */
  readonly isTemplate?: boolean;
}

/** Goes on from a variable's name. It never quotes a value. */
export interface Remark {
  readonly place: string;
  readonly message: string;
  /** For a secret, in which what looks like a reference may be a piece of the secret itself. */
  readonly discreet?: string;
}

export interface Hint extends Remark {
  /** The name in a `${NAME}` that the platform does not substitute. */
  readonly reference?: string;
}

export interface Refusal extends Remark {
  readonly code: runtime.Issue["code"];
}

export interface Unseen {
  readonly place: string;
  /** Stands before "may set it". */
  readonly subject: string;
  /** The name of a Secret, ConfigMap or file that is not here, and so may set nothing at all. */
  readonly absent?: string;
  /** The last line names it, even if it is not taken to set anything. */
  readonly isAlwaysNamed?: boolean;
  readonly maySet: (name: string) => boolean;
}

/** A container that `--target` can choose. Only the chosen one is read, so the others may be faulty. */
export interface Target {
  /** What chooses it, from the shortest name to the fullest. */
  readonly names: readonly string[];
  /** The names that a list of targets may show, of which it takes the first that is unique. */
  readonly labels: readonly string[];
  /** The name of an init container, which only a `--target` that ends in it chooses. */
  readonly init?: string | undefined;
  readonly read: () => Omit<Container, "name"> | Promise<Omit<Container, "name">>;
}

/** Values by name, though no more than Linux would start a process with. */
export class Variables extends Map<string, Value> {
  override set(name: string, value: Value): this {
    if (this.size >= 100_000 && !this.has(name))
      throw errorIn(value, "exceeds the limit of 100,000 variables");
    return super.set(name, value);
  }
}

export function refused(place: string, message: string, code: Refusal["code"] = "invalid"): Value {
  return { text: "", place, refusal: { place, code, message } };
}

/** What a value gets from those that it is built from. */
export interface Built {
  readonly parts: Map<string, Value>;
  unknown?: string | undefined;
  refusal?: Refusal | undefined;
}

/** Notes that a reference has found `part`, if anything, and gives its text. */
export function usePart(built: Built, name: string, part: Value | undefined): string | undefined {
  if (part) built.parts.set(name, part);
  built.unknown ??= part?.unknown;
  built.refusal ??= part?.refusal;
  return part?.text;
}

/** Container runtimes set these themselves. */
export function setByRuntime(place: string): Unseen {
  return {
    place,
    subject: "the container runtime",
    maySet: (name) => ["HOME", "HOSTNAME", "PATH"].includes(name),
  };
}

/** A value, and every value that went into it, each with the name that it was used by. */
export function withParts(name: string, value: Value): Map<Value, string> {
  const found = new Map([[value, name]]);
  for (const { parts } of found.keys())
    for (const [partName, part] of parts ?? []) found.set(part, partName);
  return found;
}
