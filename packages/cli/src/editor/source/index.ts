// The answers in a config's TypeScript files.
import type { Language } from "../answers/answers.js";
import { complete } from "./completion.js";
import { define } from "./definition.js";
import { diagnose } from "./diagnostics.js";
import { mend } from "./fixes.js";
import { explain, hint } from "./hover.js";

export const SOURCE: Language = {
  studies: (file, workspace) => workspace.studiesOfSource(file),
  diagnose,
  mend,
  complete,
  explain,
  define,
  hint,
};
