import path from "node:path";
import { fileURLToPath } from "node:url";

/** Next.js runs a next.config.ts as next.config.compiled.js, in the same folder. */
const CONFIG_FILE = /[\\/]next\.config(\.compiled)?\.[cm]?[jt]s$/;

/**
 * The folder of the next.config file that is running. Next.js does not tell a configuration where its
 * project is, and under `next build apps/web` that is not the current folder.
 */
export function configFolder(): string | undefined {
  // The outermost, since one project's configuration may build on another's.
  const file = callers()
    .map((name) => (name.startsWith("file:") ? fileURLToPath(name) : name))
    .findLast((name) => CONFIG_FILE.test(name));
  return file && path.dirname(file);
}

function callers(): string[] {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is only put back
  const { prepareStackTrace, stackTraceLimit } = Error;
  try {
    Error.stackTraceLimit = Infinity;
    Error.prepareStackTrace = (_, sites) => sites.map((site) => site.getFileName() ?? "");
    const names: unknown = new Error().stack;
    return Array.isArray(names) ? (names as string[]) : [];
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}
