import type { Diagnostic } from "../../support/diagnostics.js";

export interface Finding {
  readonly kind: "undeclared" | "bypass" | "dynamic" | "unused";
  /** The variable. In a dynamic one, `*` stands for what cannot be known. */
  readonly name: string;
  readonly file: string;
  readonly line: number;
  readonly diagnostic: Diagnostic;
}

export const IF_MEANT = "if that is meant, add // envgen-ignore";
