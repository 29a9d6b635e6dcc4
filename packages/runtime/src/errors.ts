import { hide } from "./objects.js";
import { table } from "./table.js";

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
  declare readonly issues: readonly Issue[];
  /** The names that are required but not set. */
  declare readonly missing: readonly string[];

  /** `descriptions` says what the variable of each issue is for. */
  constructor(issues: readonly Issue[], descriptions: readonly (string | undefined)[] = []) {
    const rows = issues.flatMap(({ name, message }, index) => [
      ["", name, message],
      ["", "", descriptions[index] ?? ""],
    ]);
    super(`Invalid environment:\n${table(rows)}`);
    // Hidden, or an uncaught error would print the whole report twice.
    hide(this, "name", "EnvError");
    hide(this, "issues", issues);
    hide(
      this,
      "missing",
      issues.flatMap(({ code, name }) => (code === "missing" ? name : [])),
    );
    hide(this, Symbol.for("envgen.error"), true);
  }

  /** A program may hold several runtimes: the ES module, the CommonJS build and copies. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === EnvError
      ? Symbol.for("envgen.error") in Object(value)
      : super[Symbol.hasInstance](value);
  }
}

/** Why one variable has no value. The loader turns it into an issue; users never catch it. */
export class Problem extends Error {
  declare readonly code: IssueCode;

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
