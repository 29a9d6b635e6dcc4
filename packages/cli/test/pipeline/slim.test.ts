import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { Project, SMALL } from "../project.js";

const COPY = "src/envgen.runtime.ts";
const JOB = "export interface Job { /** @format duration @default 1s */ every: number }";
const README = /```ts\n([^]*?)```/.exec(
  fs.readFileSync(path.join(import.meta.dirname, "../../../../README.md"), "utf8"),
)[1];

const exportsOf = async (project) =>
  Object.keys(await project.import('export * from "@envgen/runtime";')).sort();

test("the README's config takes at most 1,400 lines, in prettier's style, and only its own exports", async () => {
  const project = new Project({ "src/config.ts": README });
  project.generate("--runtime", "slim");
  expect(project.read(COPY).split("\n").length).toBeLessThanOrEqual(1400);
  expect(await exportsOf(project)).toEqual(["EnvError", "group", "load", "port", "secret", "url"]);
  const { check } = await import("prettier");
  expect(await check(project.read(COPY), { parser: "typescript" })).toBe(true);
});

test("a slim copy is the same whichever loader came last, and shrinks when one goes", () => {
  const project = new Project({
    "src/config.ts": SMALL,
    "src/job.ts": JOB,
    ".prettierrc": { singleQuote: true, semi: false },
  });
  const config = ["src/config.ts", "--runtime=slim"];
  const job = ["src/job.ts", "--runtime=slim", "--helper=usage", "--helper=env"];
  project.run(...config);
  const alone = project.read(COPY);
  project.run(...job);
  expect(project.read("src/job.gen.ts")).toContain("--runtime slim --helper env --helper usage\n");
  project.write("src/job.gen.ts", project.read("src/job.gen.ts").replaceAll("\n", "\r\n"));
  expect([config, job].map((args) => project.run(...args, "--check").status)).toEqual([0, 0]);
  const program =
    'import { usage } from "@envgen/runtime"; import { jobSchema, loadJob } from "./job.gen.js"; console.log(loadJob().every, usage(jobSchema).length > 0)';
  expect(project.execute(program).stdout).toBe("1000 true\n");
  project.remove("src/job.ts");
  project.run(...config);
  expect(project.read(COPY)).toBe(alone);
});

test("the copy stays whole while a loader beside it asks for that", async () => {
  const project = new Project({ "src/config.ts": SMALL, "src/job.ts": JOB });
  project.run("src/job.ts");
  const whole = project.read(COPY);
  expect(project.run("src/config.ts", "--runtime=slim")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("src/job.gen.ts: warning: this loader asks for the full copy"),
  });
  expect(project.read(COPY)).toBe(whole);
  project.run("src/job.ts", "--runtime=slim");
  expect(await exportsOf(project)).toEqual(["EnvError", "duration", "group", "load", "number"]);
});

test("helpers come from package.json too, and a wrong one gets a suggestion", async () => {
  const envgen = { files: ["src/config.ts"], runtime: "slim", helper: ["redact", "Issue"] };
  const project = new Project({
    "src/config.ts": SMALL,
    "package.json": { type: "module", envgen },
  });
  expect(project.run().status).toBe(0);
  expect(await exportsOf(project)).toContain("redact");
  expect(project.run("--helper", "toenv")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("did you mean toEnv?"),
  });
});

test("a loader takes the light entry points that the installed runtime has, and names what it lacks", () => {
  const project = new Project({
    "package.json": { dependencies: { "@envgen/runtime": "*" } },
    "src/config.ts": "/** @dotenv */\nexport interface Config { port: number }",
  });
  project.generate();
  expect(project.read("src/config.gen.ts").match(/@envgen[^"]*/g)).toEqual(
    ["core", "dotenv", "core"].map((entry) => `@envgen/runtime/${entry}`),
  );

  project.write("node_modules/@envgen/runtime/package.json", {
    version: "0.1.0",
    exports: { ".": { import: { default: "./index.js" } } },
  });
  project.write(
    "node_modules/@envgen/runtime/index.js",
    "export {\n  EnvError,\n  group,\n  load,\n  number\n};\n",
  );
  expect(project.run("src/config.ts")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(
      "needs dotenv, which the installed @envgen/runtime 0.1.0 lacks; upgrade",
    ),
  });
  project.write("src/config.ts", SMALL);
  project.generate();
  expect(project.read("src/config.gen.ts").match(/@envgen[^"]*/g)).toEqual([
    "@envgen/runtime",
    "@envgen/runtime",
  ]);
});
