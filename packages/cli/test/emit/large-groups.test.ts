import { inspect } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Project } from "../project.js";

const plain = (count) =>
  Array.from({ length: count }, (_, n) => `/** @default ${n} */ n${n}: number;`).join("\n");

const CONFIG = `export const twice = ({ n1 }: { n1: number }) => n1 * 2;
export interface Config {
  ${plain(14)}
  /** @env PROTO */ __proto__?: string;
  /** @env NOT_FOUND @default page */ 404: string;
  absent?: boolean;
  blank: string[] | undefined;
  nothing: number | null;
  /** @secret */ token?: string;
  /** @defaultFrom twice */ double: number;
  db: {
${plain(20)}
/** @expand @default \${N1} */ copy: string };
  store: { kind?: "a";
${plain(20)} } | { kind: "b" };
}`;
const NAMES =
  "N1 N13 PROTO NOT_FOUND ABSENT BLANK NOTHING TOKEN DOUBLE DB_N1 DB_COPY STORE_KIND STORE_N19";

/** All that a program can see of a load. */
function outcomeOf(load, options) {
  try {
    const config = load(options);
    return { config, keys: Object.keys(config), shown: inspect(config) };
  } catch (error) {
    if (!error.issues) throw error;
    return { issues: error.issues };
  }
}

test("large groups compile, and load as plain groups do", async () => {
  const compilerOptions = { strict: true, module: "nodenext", noEmit: true, types: [] };
  const project = new Project({ "src/config.ts": CONFIG, "tsconfig.json": { compilerOptions } });
  project.generate("--runtime=slim");
  const code = project.read("src/config.gen.ts");
  expect(code.match(/largeGroup\(/g)).toHaveLength(4);
  expect(project.tsc()).toBe("");
  project.write(
    "src/plain.ts",
    code.replaceAll("largeGroup", "group").replace(/\(next\) => \(\{[^}]*\}\),/g, ""),
  );
  const { large, small } = await project.import(
    'export { loadConfig as large } from "./config.gen.js"; export { loadConfig as small } from "./plain.js";',
  );

  let loaded = 0;
  const source = fc.dictionary(
    fc.constantFrom(...NAMES.split(" ")),
    fc.constantFrom("1", "0", "", " ", "b"),
  );
  const options = fc.record({
    source,
    partial: fc.boolean(),
    prefix: fc.constantFrom("", "", "P"),
  });
  fc.assert(
    fc.property(options, (each) => {
      const outcome = outcomeOf(large, each);
      expect(outcome).toStrictEqual(outcomeOf(small, each));
      if (outcome.config) loaded++;
    }),
    { seed: 1, numRuns: 300 },
  );
  expect(loaded).toBeGreaterThan(100);

  project.write("src/config.ts", CONFIG.replace("absent?: boolean;", ""));
  expect(project.tsc()).toMatch(/^src.config.gen.ts/);
});

test("a literal is written only where it pays", () => {
  const project = new Project({
    "src/config.ts": `export interface Large {
${plain(20)} }
      export interface Small {
${plain(19)} }
      /** @dotenv literal */ export interface Files {
${plain(20)} }
      export interface Json { /** @format json */ data: {
${plain(20)} } }`,
  });
  project.generate("--runtime=package");
  const hasLiteral = (name) => project.read(`src/${name}.gen.ts`).includes("largeGroup");
  expect(["large", "small", "files", "json"].filter(hasLiteral)).toEqual(["large"]);
});

test("a package from before large groups gets a plain one", () => {
  const project = new Project({
    "src/config.ts": `export interface Config {
${plain(20)} }`,
    "node_modules/@envgen/runtime/package.json": { version: "0.1.0" },
    "node_modules/@envgen/runtime/index.js": "export { EnvError, group, load, number };",
  });
  project.generate("--runtime=package");
  expect(project.read("src/config.gen.ts")).toContain("root: group({");
});
