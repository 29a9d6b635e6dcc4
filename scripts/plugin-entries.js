// The plugins' declarations, and the ES modules that lead to their CommonJS bundles.
import path from "node:path";
import { importSource } from "./import-source.js";

const VITE = `/** Generates at start and after each edit, and checks what a build gives to the browser. */
declare function envgen(options?: EnvgenOptions): { name: string };`;

const NEXT = `// @ts-ignore: Next.js is an optional peer, and without it a config is not checked.
import type { NextConfig } from "next";
import type { EnvgenOptions } from "./plugin-options.cjs";

type Configure<Result> = (phase: string, context: { defaultConfig: NextConfig }) => Result;

/**
 * Generates at start and, under \`next dev\`, after each edit, and checks what a build gives to the
 * browser. Put it round any other wrappers.
 */
export declare function withEnvgen(
  nextConfig: Configure<NextConfig | Promise<NextConfig>>,
  options?: EnvgenOptions,
): Configure<Promise<NextConfig>>;
export declare function withEnvgen(
  nextConfig?: NextConfig | Promise<NextConfig>,
  options?: EnvgenOptions,
): Configure<Promise<NextConfig>>;

export type { EnvgenOptions };
`;

/**
 * The text of each file, by its name in dist/.
 * @param {string} cli
 */
export async function pluginEntries(cli) {
  return {
    "plugin-options.d.cts": await optionsType(cli),
    "vite.js": 'export { default } from "./vite.cjs";\n',
    "vite.d.ts": `import type { EnvgenOptions } from "./plugin-options.cjs";

${VITE}

export default envgen;
export type { EnvgenOptions };
`,
    "vite.d.cts": `import type { EnvgenOptions } from "./plugin-options.cjs";

${VITE}
declare namespace envgen {
  export { envgen as default, EnvgenOptions };
}

export = envgen;
`,
    "next.js": 'export { withEnvgen } from "./next.cjs";\n',
    "next.d.ts": 'export { withEnvgen, EnvgenOptions } from "./next.cjs";\n',
    "next.d.cts": NEXT,
  };
}

/**
 * From the command line's own table, so that a new option cannot be forgotten.
 * @param {string} cli
 */
async function optionsType(cli) {
  /** @type {typeof import("../packages/cli/src/generator/settings/options.js")} */
  const { OPTIONS } = await importSource(path.join(cli, "src/generator/settings/options.ts"));
  const files = { value: "file", help: "the TypeScript files or globs with the config types" };
  /** @type {Record<string, import("../packages/cli/src/generator/settings/options.js").OptionRule>} */
  const rules = { files: { ...files, repeats: true }, ...OPTIONS };
  const members = Object.entries(rules).map(([name, { value, choices, repeats, help }]) => {
    const one = !value ? "boolean" : (choices?.map((each) => `"${each}"`).join(" | ") ?? "string");
    const list = repeats ? ` | readonly ${choices ? `(${one})` : one}[]` : "";
    const table = name === "tag" ? " | Readonly<Record<string, string>>" : "";
    return `  /** ${help} */\n  ${name}?: ${one}${list}${table} | undefined;\n`;
  });
  return `/** The options of "envgen" in package.json, over which these win. */
export interface EnvgenOptions {\n${members.join("")}}\n`;
}
