import path from "node:path";
import { UsageError } from "../../support/diagnostics.js";
import { isStdin } from "../env-files/read.js";

const TYPESCRIPT = /\.([cm]?ts|tsx)$/;
const MANIFEST = /\.(ya?ml|json)$/i;
const ENV_FILE = /(^|\.)env(\.|$)/;

/** Tells the file with the config type, the env files and the manifests apart. Each kind keeps the order of `args`. */
export function sortFiles(
  given: readonly string[],
  flags: {
    readonly envFile?: readonly string[];
    readonly manifest?: readonly string[];
    readonly composeEnvFile?: readonly string[];
  },
  args: readonly string[],
): { sources: string[]; envFiles: string[]; manifests: string[] } {
  const words = args.flatMap(
    (word) => /^(--(?:env-file|manifest))=([^]*)/.exec(word)?.slice(1) ?? word,
  );
  const inOrder = (files: readonly string[]): string[] =>
    [...files].sort((a, b) => words.lastIndexOf(a) - words.lastIndexOf(b));
  // --manifest takes every word up to the next flag.
  const listed = flags.manifest ?? [];
  const isSwept = (file: string): boolean =>
    words[words.lastIndexOf(file) - 1] !== "--manifest" &&
    !MANIFEST.test(file) &&
    (TYPESCRIPT.test(file) || ENV_FILE.test(path.basename(file)));
  const isManifest = (file: string): boolean => listed.length > 0 && MANIFEST.test(file);
  const manifests = inOrder([
    ...listed.filter((file) => !isSwept(file)),
    ...given.filter(isManifest),
  ]);
  const operands = [...given.filter((file) => !isManifest(file)), ...listed.filter(isSwept)];

  const [first = ""] = operands;
  const sources = TYPESCRIPT.test(first) || /[*?{[(]/.test(first) ? [first] : [];
  const others = operands.slice(sources.length);
  const stray = others.find((file) => TYPESCRIPT.test(file));
  if (stray)
    throw new UsageError(
      `${stray} is not an env file; name one TypeScript file, or a glob in quotes, and then the env files`,
    );
  const envFiles = inOrder([...others, ...(flags.envFile ?? [])]);
  if ([...envFiles, ...manifests, ...(flags.composeEnvFile ?? [])].filter(isStdin).length > 1)
    throw new UsageError("standard input can be read only once; give - once");
  return { sources, envFiles, manifests };
}
