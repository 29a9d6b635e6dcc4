export type IssueCode = "missing" | "empty" | "invalid" | "file" | "expand" | "conflict";

export interface Issue {
  code: IssueCode;
  /** The variable's first name. */
  name: string;
  /** The property, such as `db.port`. */
  path: string;
  message: string;
}

/** Every problem that one load found. */
export class EnvError extends Error {
  readonly issues: readonly Issue[];
  /** The names that are required but not set. */
  readonly missing: readonly string[];

  constructor(issues: readonly Issue[], message?: string) {
    super(message);
    this.name = "EnvError";
    this.issues = issues;
    this.missing = issues.flatMap((issue) => (issue.code === "missing" ? issue.name : []));
    // Hidden, or an uncaught error would print the whole report twice.
    for (const key of Object.keys(this)) Object.defineProperty(this, key, { enumerable: false });
  }

  /** A program may hold several runtimes: the ES module, the CommonJS build and copies. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return (
      super[Symbol.hasInstance](value) ||
      (this === EnvError &&
        (value as Partial<EnvError> | undefined)?.name === "EnvError" &&
        !!(value as EnvError).missing)
    );
  }
}

/** Why one variable has no value. The loader turns it into an issue, if it has a message. */
export class Problem extends Error {
  readonly code: IssueCode;

  constructor(message: string, code: IssueCode = "invalid") {
    super(message);
    this.code = code;
  }
}

/** Lets errors that are not about a variable's value, such as a source's own, go on up. */
export function asProblem(error: unknown): Problem {
  if (error instanceof Problem) return error;
  throw error;
}
