// Keys that look like those which set variables, but set none.
import { closest } from "../../support/suggest.js";
import type { Warn } from "./context.js";
import type { Node } from "./yaml/nodes.js";

/** What a platform calls the owner of variables, its own ones, and those from elsewhere. */
interface Spelling {
  readonly owner: string;
  readonly own: string;
  readonly shared: string;
}

export const SERVICE: Spelling = { owner: "a service", own: "environment", shared: "env_file" };
export const CONTAINER: Spelling = { owner: "a container", own: "env", shared: "envFrom" };

export function warnOfEnvKeys(node: Node, { owner, own, shared }: Spelling, warn: Warn): void {
  // No other key of either platform starts so, and each one's words stray into the other's files.
  const byStart = (key: string): string | undefined =>
    /^env/i.test(key) ? (/fi?le|fro?m/i.test(key) ? shared : own) : undefined;
  warnOfKeys(node, owner, [own, shared], warn, byStart);
}

/** Warns of each near miss of the `known` keys. */
export function warnOfKeys(
  node: Node,
  owner: string,
  known: readonly string[],
  warn: Warn,
  otherGuess?: (key: string) => string | undefined,
): void {
  for (const [key, { place }] of node.kind === "mapping" ? node.entries : []) {
    if (known.includes(key) || !/^[\w-]+$/.test(key)) continue;
    const guess = closest(key, known) ?? otherGuess?.(key);
    if (guess) warn(`${place}: ${key} is not a key of ${owner}; did you mean ${guess}?`, key);
  }
}
