import { emitWarning } from "../core/warnings.js";
import { host } from "../support/host.js";
import { put } from "../support/objects.js";
import { expander } from "./chains.js";
import { readFolder } from "./folder.js";
import { mergeFiles } from "./merge.js";

export interface ReadEnvFilesOptions {
  /** By default, the current one. */
  folder?: string | undefined;
  /** By default `ENVGEN_MODE`, else `NODE_ENV`, else `development`. */
  mode?: string | undefined;
  /** With `false`, dollar signs stay as they are written. */
  expand?: boolean | undefined;
  /** By default, `console.warn`. */
  onWarning?: ((message: string) => void) | undefined;
}

/** The variables of `.env.MODE.local`, `.env.local`, `.env.MODE` and `.env`, with references expanded. */
export function readEnvFiles(options: ReadEnvFilesOptions = {}): Record<string, string> {
  const onWarning = (message: string): void => emitWarning(options, message);
  const {
    found,
    unreadable: [fault],
  } = readFolder(onWarning, options);
  if (fault) throw new Error(`The file ${fault.path} ${fault.message}.`);
  const files = found.map(({ assignments }) => assignments);
  const rules = { onWarning, expander: options.expand === false ? undefined : expander };
  const variables: Record<string, string> = {};
  for (const [name, { value, problem }] of mergeFiles(files, host.process?.env ?? {}, rules)) {
    if (problem) throw new Error(problem.message);
    put(variables, name, value);
  }
  return variables;
}
