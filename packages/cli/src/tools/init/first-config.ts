import type { Diagnostic } from "../../support/diagnostics.js";

/** What `init` makes of a .env file, a schema or plain reads. */
export interface FirstConfig {
  /** Not formatted yet. */
  readonly code: string;
  /** Ends the line "wrote src/config.ts …". */
  readonly summary: string;
  /** What the user must know about the result, as paragraphs. */
  readonly report?: readonly string[];
  /** It has a `ClientConfig` beside `Config`. */
  readonly hasClient?: boolean;
  readonly isFromCode?: boolean;
  readonly diagnostics?: readonly Diagnostic[];
}

export function variableCount({ length }: readonly unknown[]): string {
  return `${length} variable${length === 1 ? "" : "s"}`;
}
