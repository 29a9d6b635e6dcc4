/** Outlives this module, which a restart of Vite may load again. */
const OWN = Symbol.for("envgen.mode");

/** Has `@dotenv` on the server read the files that Vite reads for the browser, unless the user chose others. */
export function shareMode(mode: string): void {
  const state = globalThis as { [OWN]?: string };
  const current = process.env.ENVGEN_MODE;
  if (!current?.trim() || current === state[OWN]) process.env.ENVGEN_MODE = state[OWN] = mode;
}
