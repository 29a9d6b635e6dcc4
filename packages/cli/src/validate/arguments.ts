import { UsageError } from "../support/diagnostics.js";
import { isStdin } from "../env-files/read.js";

const TYPESCRIPT = /\.([cm]?ts|tsx)$/;

/** Tells the file with the config type from the env files, which keep the order of `args`. */
export function sortFiles(
  operands: readonly string[],
  flagged: readonly string[],
  args: readonly string[],
): { sources: string[]; envFiles: string[] } {
  const [first = ""] = operands;
  const sources = TYPESCRIPT.test(first) || /[*?{[(]/.test(first) ? [first] : [];
  const others = operands.slice(sources.length);
  const stray = others.find((file) => TYPESCRIPT.test(file));
  if (stray)
    throw new UsageError(
      `${stray} is not an env file; name one TypeScript file, or a glob in quotes, and then the env files`,
    );
  const words = args.map((word) => word.replace(/^--env-file=/, ""));
  const envFiles = [...others, ...flagged].sort(
    (a, b) => words.lastIndexOf(a) - words.lastIndexOf(b),
  );
  if (envFiles.filter(isStdin).length > 1)
    throw new UsageError("standard input can be read only once; give - once");
  return { sources, envFiles };
}
