import path from "node:path";
import { TYPESCRIPT } from "../generator/settings/sources.js";
import type { Language, Subject } from "./answers/answers.js";
import { ENV } from "./env/index.js";
import { SOURCE } from "./source/index.js";
import type { OpenFile } from "./workspace/open-files.js";
import type { Workspace } from "./workspace/workspace.js";

/** `.env`, `.env.local` and `production.env`. Editors give these many language ids, so the name decides. */
const ENV_FILE = /\.env(\.|$)/;
/** `app.env.js` and `.env.json` are no .env files. */
const OTHER_FILE = /\.([cm]?[jt]sx?|json[c5]?|ya?ml|toml|md)$/;

export interface Served extends Subject {
  readonly language: Language;
}

/** Undefined for a file of a kind that is never served. With no studies, it is not served now. */
export function served(file: OpenFile, workspace: Workspace): Served | undefined {
  const language = languageOf(path.basename(file.path));
  return language && { language, file, workspace, studies: language.studies(file, workspace) };
}

function languageOf(name: string): Language | undefined {
  if (TYPESCRIPT.test(name)) return SOURCE;
  return ENV_FILE.test(name) && !OTHER_FILE.test(name) ? ENV : undefined;
}
