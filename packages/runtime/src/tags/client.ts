import { lookUp } from "../core/sources.js";
import { host } from "../support/host.js";
import { attempt, pick } from "../support/objects.js";

/**
 * The source of a `@client` config, whose reads a bundler has replaced with their values. A read
 * that it left alone throws in a browser, and counts as unset.
 */
export function inlined(
  reads: Readonly<Record<string, () => unknown>>,
): (name: string) => string | undefined {
  return (name) => attempt(pick(reads, name) as () => string | undefined);
}

/** The source of a `@client runtime` config: what `clientScript` gave the page, or else `process.env`. */
export function deployed(name: string): string | undefined {
  const { __ENVGEN__: given } = host as { __ENVGEN__?: object };
  return lookUp([given ?? host.process?.env ?? {}], name);
}
