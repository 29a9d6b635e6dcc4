// What the sentences of every document are made with.

/** How a document writes each kind of the user's text. */
export interface Marks {
  /** A name or a value. */
  readonly code: (value: string) => string;
  readonly text: (words: string) => string;
  /** Words from a comment, which may have code spans. */
  readonly prose: (words: string) => string;
}

export const PLAIN: Marks = { code: String, text: String, prose: String };

/** A fact about a variable. */
export interface Note {
  readonly one: string;
  /** The same of several, to stand once before them. Without it, each variable says it. */
  readonly many?: string;
}

export function sentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.!?]$/.test(text) ? "" : ".");
}

/** A description that more sentences can follow. Its first letter stays, as it may start a name. */
export function closed(description: string): string {
  return !description || /[.!?:]$/.test(description) ? description : `${description}.`;
}

/** "A, B and C" */
export function listed(parts: readonly string[]): string {
  return [parts.slice(0, -1).join(", "), ...parts.slice(-1)].filter(Boolean).join(" and ");
}
