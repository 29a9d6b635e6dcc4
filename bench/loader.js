// What a loader costs the application, beside its peers.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import esbuild from "esbuild";
import { interfaceSource } from "./config.js";
import { CLI, quietTimes, node, printTable, scratch, target, write } from "./measure.js";
import { HAND_WRITTEN, PEERS } from "./peers.js";

const PROBE = fileURLToPath(new URL("probe.js", import.meta.url));

/** Generates a loader and strips its types, as a build without a bundler would. */
function envgenModule(mode) {
  const folder = scratch(`envgen-${mode}`, {
    "package.json": '{ "type": "module" }',
    "config.ts": interfaceSource(),
  });
  node([CLI, "config.ts", "--runtime", mode], folder);
  for (const file of fs.readdirSync(folder).filter((name) => name.endsWith(".ts"))) {
    const { code } = esbuild.transformSync(fs.readFileSync(path.join(folder, file), "utf8"), {
      loader: "ts",
    });
    // In the loader's own module, so that every contender is one module and its imports.
    const entry =
      file === "config.gen.ts"
        ? "const run = (source) => loadConfig({ source });\nexport { run as load };"
        : "";
    write(path.join(folder, file.replace(/ts$/, "js")), code + entry);
    fs.rmSync(path.join(folder, file));
  }
  return path.join(folder, "config.gen.js");
}

function peerModule(name, source, files = {}) {
  return path.join(
    scratch(name.replaceAll(" ", "-"), {
      "package.json": '{ "type": "module" }',
      "load.js": source,
      ...files,
    }),
    "load.js",
  );
}

function gzippedSize(module) {
  const { outputFiles } = esbuild.buildSync({
    stdin: {
      contents: `export { load } from ${JSON.stringify(module)};`,
      resolveDir: path.dirname(module),
    },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "node",
    logLevel: "error",
    write: false,
  });
  return gzipSync(outputFiles[0].contents).length / 1000;
}

export function benchLoader() {
  const modules = {
    envgen: envgenModule("package"),
    "envgen, slim copy": envgenModule("slim"),
    "envgen, full copy": envgenModule("copy"),
    "written by hand": peerModule("hand", HAND_WRITTEN),
    "the same, importing an empty package": peerModule("floor", `import "empty";${HAND_WRITTEN}`, {
      "node_modules/empty/package.json": '{ "type": "module", "exports": "./index.js" }',
      "node_modules/empty/index.js": "",
    }),
    ...Object.fromEntries(
      Object.entries(PEERS).map(([name, source]) => [name, peerModule(name, source)]),
    ),
  };
  const timed = (mode, rounds) => {
    const probe = (module) => () => Number(node([PROBE, mode, pathToFileURL(module).href]));
    return quietTimes(
      Object.fromEntries(Object.entries(modules).map(([name, module]) => [name, probe(module)])),
      rounds,
    );
  };
  const [first, repeated] = [timed("first", 61), timed("repeated", 15)];
  const sizes = Object.fromEntries(
    Object.entries(modules).map(([name, module]) => [name, gzippedSize(module)]),
  );
  printTable(
    ["Loader", "Import and first load", "Repeated load", "Minified and gzipped"],
    Object.keys(modules).map((name) => [
      name,
      `${first[name].toFixed(1)} ms`,
      `${(repeated[name] * 1000).toFixed(1)} µs`,
      `${sizes[name].toFixed(2)} kB`,
    ]),
  );
  const toBest = (times, own = "envgen") =>
    times[own] / Math.min(...Object.keys(PEERS).map((name) => times[name]));
  return [
    target("Import and first load, to the best peer", toBest(first), 0.5),
    target("The same with a slim copy", toBest(first, "envgen, slim copy"), 0.35),
    target("Repeated load, to the best peer", toBest(repeated), 0.7),
    target("Bundle", sizes.envgen, 5, " kB"),
  ];
}
