/** Outlives this module, which a restart of Vite may load again. */
const OWN = Symbol.for("envgen.mode");

/** Has `@dotenv` on the server read the files that Vite reads for the browser, unless the user chose others. */
export function shareMode(mode: string, isPreview: boolean): void {
  const state = globalThis as { [OWN]?: string };
  const current = process.env.ENVGEN_MODE;
  // A build may start a preview server to prerender with, and the build's mode must stay.
  const isStale = current === state[OWN] && !isPreview;
  if (!current?.trim() || isStale) process.env.ENVGEN_MODE = state[OWN] = mode;
}
