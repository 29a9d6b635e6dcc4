import path from "node:path";
import { messageOf, type Diagnostic } from "../../support/diagnostics.js";

/** What is broken in a project's prettier set-up. Each kind of fault is told once. */
export class Faults {
  readonly #found = new Map<string, { message: string; files: Set<string> }>();

  /** `file` is the output that was being formatted. */
  add(file: string, what: string, error: unknown): void {
    const [line = ""] = messageOf(error).split("\n");
    const message = `${what}: ${line.replaceAll(process.cwd() + path.sep, "")}`;
    const fault = this.#found.get(what) ?? { message, files: new Set<string>() };
    fault.files.add(file);
    this.#found.set(what, fault);
  }

  get warnings(): Diagnostic[] {
    return [...this.#found.values()].map(({ message }) => ({ severity: "warning", message }));
  }

  /** The style of outputs that prettier ignores does not matter, so a fault with those is only a note. */
  async weighed(ignores: (file: string) => Promise<boolean>): Promise<Diagnostic[]> {
    const diagnostics: Diagnostic[] = [];
    for (const { message, files } of this.#found.values()) {
      let matters = false;
      for (const file of files) matters ||= !(await ignores(file));
      const meant = "if that is fine, list envgen's output in .prettierignore";
      diagnostics.push(
        matters
          ? { severity: "warning", message: `${message}; ${meant}` }
          : { severity: "note", message },
      );
    }
    return diagnostics;
  }
}
