// What the plugins add to a framework's start when nothing has changed.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { interfaceSource } from "./config.js";
import { CLI, node, printTable, quietTimes, scratch, target } from "./measure.js";

const CLIENT = (object, prefix) => `/** @client ${object} @prefix ${prefix} */
export interface ClientConfig {
  apiUrl: URL;
  /** @default 20 @format uint */
  pageSize: number;
}
`;

/** Each prints the time from before its plugin's import until the hooks of a start have run. */
const PROGRAMS = {
  "vite.js": `import { resolveConfig } from "vite";
    const command = process.argv[2];
    const config = await resolveConfig({ configFile: false }, command);
    const start = performance.now();
    const plugin = (await import("envgen/vite")).default();
    await plugin.configResolved(config);
    await plugin.buildStart.call({});
    console.log(performance.now() - start);`,
  "next.js": `const start = performance.now();
    const { withEnvgen } = await import("envgen/next");
    await withEnvgen({})(process.argv[2], {});
    console.log(performance.now() - start);`,
};

function project(name, client, variable) {
  const folder = scratch(`plugin-${name}`, {
    "package.json": '{ "type": "module", "envgen": { "files": ["src/*.ts"], "quiet": true } }',
    "tsconfig.json": '{ "compilerOptions": { "strict": true }, "include": ["src"] }',
    ".prettierrc": '{ "singleQuote": true }',
    "src/config.ts": interfaceSource(50),
    "src/client-config.ts": client,
    "start.js": `process.env.${variable} = "https://example.com";\n${PROGRAMS[`${name}.js`]}`,
  });
  fs.mkdirSync(path.join(folder, "node_modules"));
  fs.symlinkSync(path.join(CLI, "../.."), path.join(folder, "node_modules/envgen"), "junction");
  const start = (argument) => () => Number(node(["start.js", argument], folder));
  return { folder, start };
}

export function benchPlugins() {
  const vite = project("vite", CLIENT("import.meta.env", "VITE"), "VITE_API_URL");
  const next = project("next", CLIENT("process.env", "NEXT_PUBLIC"), "NEXT_PUBLIC_API_URL");
  const runs = {
    "`vite`": vite.start("serve"),
    "`vite build`, with its check": vite.start("build"),
    "`next dev`": next.start("phase-development-server"),
    "`next build`, with its check": next.start("phase-production-build"),
  };
  for (const run of Object.values(runs)) run();
  for (const { folder } of [vite, next])
    assert.ok(fs.existsSync(path.join(folder, "src/client-config.gen.ts")));

  const times = quietTimes(runs, 15);
  printTable(
    ["Plugin, with nothing changed", "Added to the start"],
    Object.entries(times).map(([label, time]) => [label, `${time.toFixed(0)} ms`]),
  );
  return [target("A plugin with nothing changed", Math.max(...Object.values(times)), 100, " ms")];
}
