// The answers in a package's .env files.
import { replacing, type Language } from "../answers/answers.js";
import { complete } from "./completion.js";
import { diagnose } from "./diagnostics.js";
import { define, explain } from "./hover.js";

export const ENV: Language = {
  studies: (file, workspace) => workspace.studiesOfPackage(file),
  diagnose,
  mend: (_, { at }, fix) => (fix.kind === "replace" ? replacing(at, fix.text) : undefined),
  complete,
  explain,
  define,
  hint: () => [],
};
