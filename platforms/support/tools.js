import path from "node:path";

export const PLATFORMS = path.join(import.meta.dirname, "..");
export const REPOSITORY = path.join(PLATFORMS, "..");

/** A file of an installed package. Aliases share the names of their commands, so `.bin` will not do. */
export const tool = (file) => path.join(PLATFORMS, "node_modules", file);

/** Node 20 is 20.16.0, the oldest that envgen supports. */
export const NODES = [20, 22, 24];
export const node = (major) => tool(`node-${major}/bin/node`);

export const TYPESCRIPTS = {
  "5.0": tool("typescript-5.0/bin/tsc"),
  5.9: tool("typescript-5.9/bin/tsc"),
  6: tool("typescript/bin/tsc"),
  7: tool("typescript-7/bin/tsc"),
};
export const TSC = TYPESCRIPTS[6];

/** The runtime modes. */
export const MODES = ["package", "copy"];

/** Slim is what a call asks for, so only the tests that pass `--runtime` take it. */
export const ALL_MODES = [...MODES, "slim"];
