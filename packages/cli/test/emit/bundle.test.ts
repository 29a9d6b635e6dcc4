import path from "node:path";
import { gzipSync } from "node:zlib";
import esbuild from "esbuild";
import { expect, test } from "vitest";
import { interfaceSource } from "../../../../bench/config.js";
import { Project } from "../project.js";

/** Text that only one feature holds. */
const FEATURES = [
  "getBuiltinModule",
  "inspect.custom",
  "malformed reference",
  "a duration such as",
  "an absolute URL",
  "indexed",
  "unmarshal",
  "toEnv",
  "Windows-1252",
  "BigInt",
  "renamed",
  "not allowed",
  "cannot be computed",
  ".env.local",
  "in single quotes",
  "__ENVGEN__",
  "megabytes",
];

function bundle(project, contents) {
  const alias = {
    "@envgen/runtime": path.join(import.meta.dirname, "../../../runtime/dist"),
  };
  return esbuild.buildSync({
    stdin: { contents, resolveDir: project.folder },
    alias,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  }).outputFiles[0].text;
}

test.each([
  ["package", "@envgen/runtime"],
  ["copy", "./src/envgen.runtime.js"],
])("with the %s, 50 plain variables take 5 kB and no unused feature", (mode, runtime) => {
  const project = new Project({ "src/config.ts": interfaceSource() });
  project.generate("--runtime", mode);
  const code = bundle(project, 'export { loadConfig } from "./src/config.gen.js";');
  expect(gzipSync(code).length).toBeLessThanOrEqual(5000);
  expect(FEATURES.filter((text) => code.includes(text))).toEqual([]);
  const whole = bundle(project, `export * from "${runtime}";`);
  expect(FEATURES.filter((text) => !whole.includes(text))).toEqual([]);
});
