import type { Diagnostic } from "../../support/diagnostics.js";
import type { Provenance } from "../../support/provenance.js";

export interface GeneratedFile {
  readonly path: string;
  readonly content: Buffer;
  /** What the header of a file that is already there must say, for it to be envgen's to replace. */
  readonly owner: Provenance | "marked" | "unmarked";
  /** More that such a file must hold, so that a renamed copy is not taken for it. */
  readonly signature?: string;
  /** The .env template. Many projects have one of their own, which must not hold up the loader. */
  readonly isTemplate?: true;
}

/** A file whose content on disk is not what it should be. */
export interface Change {
  readonly path: string;
  readonly before: Buffer | undefined;
  /** Undefined for a loader that has lost its type. */
  readonly after: Buffer | undefined;
}

export interface Generation {
  readonly files: readonly GeneratedFile[];
  /** Loaders that should no longer exist. */
  readonly orphans: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

/** For a full copy that nobody chose. */
export interface SlimSaving {
  readonly file: string;
  readonly lines: number;
  readonly slimLines: number;
}
