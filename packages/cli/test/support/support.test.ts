// The short cuts must show whatever a process would.
import { createRequire } from "node:module";
import { expect, test, vi } from "vitest";
import { Project, SMALL } from "../project.js";

const TSC = createRequire(import.meta.url).resolve("typescript/bin/tsc");

test("a run gives what a process gives, and sees only its own variables and input", () => {
  vi.stubEnv("PORT", "1");
  const project = new Project({ "src/config.ts": SMALL });
  for (const [args, options, shown] of [
    [["validate", "src/config.ts"], { env: { PORT: "many" } }, /\(invalid\)/],
    [["validate", "config.ts"], { cwd: "src" }, /3000 +default/],
    [["validate", "src/config.ts", "-"], { input: "PORT=2" }, /2 +stdin/],
  ]) {
    const result = project.runWith(args, options);
    expect(result.stdout).toMatch(shown);
    expect(result).toEqual(project.spawn(args, options));
  }
});

test("each run imports a project's modules afresh, and they may end it", () => {
  const project = new Project();
  const validate = (code) => {
    project.write(
      "src/config.ts",
      `export const parse = (text: string): number => ${code};
      export interface Config { /** @parser parse @default x */ a: number }`,
    );
    return project.run("validate", "src/config.ts", "--json");
  };
  expect(JSON.parse(validate("1").stdout).config).toEqual({ a: 1 });
  expect(validate("process.exit(9)")).toEqual({ status: 9, stdout: "", stderr: "" });
});

test("tsc finds a fault in a file like one that it has passed", () => {
  const compilerOptions = { module: "nodenext", lib: ["es5"], noEmit: true, skipLibCheck: true };
  const files = {
    "tsconfig.json": { compilerOptions },
    "globals.d.ts": "declare const given: number;",
    "a.ts": "const unused = 1;\nexport const a: number = given;",
    "b.ts": 'import { a } from "./a.js";\nexport const b: number = a;',
  };
  expect(new Project(files).tsc()).toBe("");
  for (const [fault, error] of [
    [{ "a.ts": "export const a: number = '';" }, /^a\.ts.*TS2322/],
    [{ "a.ts": "export const a = '';" }, /^b\.ts.*TS2322/],
    [{ "a.ts": "export const a = ;" }, /^a\.ts.*TS1109/],
    [{ "globals.d.ts": "declare const given: string;" }, /^a\.ts.*TS2322/],
    [{ "package.json": {}, "a.ts": "export const a = await 1;" }, /^a\.ts.*TS1309/m],
    [
      { "tsconfig.json": { compilerOptions: { ...compilerOptions, noUnusedLocals: true } } },
      /TS6133/,
    ],
    [{ "tsconfig.json": { compilerOptions: { ...compilerOptions, strikt: true } } }, /TS5025/],
  ])
    expect(new Project({ ...files, ...fault }).tsc()).toMatch(error);

  const project = new Project({ ...files, "b.ts": "export const b: string = given;" });
  expect(project.tsc()).toBe(project.node([TSC, "-p", "."]).stdout);
});
