import { shown } from "../../../support/paths.js";
import { commandLine } from "../../../support/shell.js";
import { codeIn, possibleImports } from "../../code/files/text.js";

const LIBRARIES = /^(?:zod(?:\/|$)|envalid$|@t3-oss\/env)/;

/** A handler that reads one variable often imports zod too, so the whole environment must be passed. */
const WHOLE = /\b(?:createEnv|cleanEnv)\(|[pP]arse\(\s*(?:process|Bun|import\.meta)\.env\s*\)/;

/** A schema says more than the reads do, and is translated only when its file is named. */
export function schemaHint(files: Iterable<string>): string[] {
  for (const file of files) {
    const text = codeIn(file);
    if (WHOLE.test(text) && possibleImports(text).some((each) => LIBRARIES.test(each)))
      return [
        `${shown(file)} seems to hold a schema. To translate that: ${commandLine(["npx", "envgen", "init", "--from", shown(file)])}`,
      ];
  }
  return [];
}
