// What a plugin and the thread that works for it say to each other. All of it is plain data.
import type { Fact } from "../generator/disk/inputs.js";
import type { Config } from "../generator/model/build/config.js";

/** The names that a bundler inlines, for one of the objects that `@client` can name. */
export interface Inlining {
  readonly name: string;
  readonly client: string;
  readonly prefixes: readonly string[];
  readonly exempt: readonly string[];
}

export interface GenerateJob {
  readonly kind: "generate";
  readonly root: string;
  /** The plugin's argument, not yet checked. */
  readonly options: unknown;
  readonly inlinings: readonly Inlining[];
  /** The names that a next.config has Next.js inline. */
  readonly nextEnv?: readonly string[];
}

export interface Outcome {
  /** What the run read. It stands while these hold. */
  readonly facts: readonly Fact[];
  /** The facts settle it, and it may be repeated from the cache. */
  readonly isRepeatable: boolean;
  /** A line for each file that was written or removed, unless the options ask for quiet. */
  readonly changes: readonly string[];
  /** The diagnostics, as the command line prints them. */
  readonly report: string;
  readonly failure?: Failure;
  /** Under `strict`, the line with which warnings fail a build. A dev server carries on. */
  readonly strictFailure?: string | undefined;
  /** False if the options say not to. */
  readonly watches: boolean;
  readonly clients: readonly ClientConfig[];
}

export interface Failure {
  /** The options are wrong, or a file cannot be read or written. */
  readonly isUsage: boolean;
  /** Where the first error is. */
  readonly place?: { readonly file: string; readonly line: number; readonly column: number };
}

/** A `@client` config, with all that it takes to load it without reading its source again. */
export interface ClientConfig {
  readonly config: Config;
  readonly names: readonly string[];
  readonly tsconfig: string | undefined;
  readonly runsUserCode: boolean;
}

export interface CheckJob {
  readonly kind: "check";
  readonly client: ClientConfig;
  /** What the bundler will inline. */
  readonly values: Readonly<Record<string, string>>;
}

export interface Verdict {
  readonly error?: string;
  readonly warnings: readonly string[];
  /** Why the config could not be checked. */
  readonly note?: string;
}

export interface Replies {
  readonly generate: Outcome;
  readonly check: Verdict;
}

export type Job = GenerateJob | CheckJob;
