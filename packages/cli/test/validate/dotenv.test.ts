import { expect, test } from "vitest";
import { service, validate } from "../manifests/manifests.js";
import { Project } from "../project.js";

const CONFIG = `/** @dotenv */
export interface Config {
  /** @env HOST|ADDRESS */ host: string;
  /** @secret */ password: string;
  dsn: string;
  port: number;
}`;

const FILES = {
  "src/config.ts": CONFIG,
  ".env": "PASSWORD=hunter2\nDSN=${SCHEME} ${PASSWORD}\nPORT=1\nSCHEME=pg\nPROT=2",
  ".env.production.local": "PORT=2\nHOST=file",
};

test("with no files, validate reads what a @dotenv config would", () => {
  const env = { NODE_ENV: "production", ADDRESS: "real" };
  expect(new Project(FILES).runWith(["validate", "src/config.ts"], { env })).toEqual({
    status: 0,
    stdout: `NAME      VALUE     FROM
HOST      real      environment as ADDRESS
PASSWORD  [secret]  .env:1
DSN       [secret]  .env:2
PORT      2         .env.production.local:1

The environment is valid.
`,
    stderr: "warning: .env:5: PROT is not a variable of this config; did you mean PORT?\n",
  });
});

test.each([
  ["a missing variable", { ".env": "PORT=eighty" }],
  ["a file that cannot be read", { ".env.local": "#".repeat(5_000_000) }],
])("for %s, its error is the application's", (_, files) => {
  const project = new Project({ ...FILES, ...files });
  project.generate();
  const application = project.execute(`import { loadConfig } from "./config.gen.js";
    try { loadConfig(); } catch (error) { console.log(error.message); }`);
  expect(application.stdout).toContain("Invalid environment");
  expect(project.run("validate", "src/config.ts")).toMatchObject({
    status: 1,
    stderr: application.stdout,
  });
});

test("a config without the tag reads no file, though another beside it does", () => {
  const project = new Project({
    "src/config.ts": `/** @envgen @dotenv */ export interface A { port?: number }
      /** @envgen */ export interface B { port?: number }`,
    ".env": "PORT=1",
  });
  const { config } = JSON.parse(project.run("validate", "src/config.ts", "--json").stdout);
  expect(config).toEqual({ A: { port: 1 }, B: {} });
});

test("given files or a manifest, not even the user's own load reads a .env file", () => {
  const config = `import { loadConfig } from "./config.gen.js";
    export const parse = (text: string) => text;
    /** @dotenv */
    export interface Config { /** @parser parse @unset */ name: string; port?: number }
    export const config = loadConfig();`;
  const files = {
    ".env": "PORT=eighty",
    "a.env": "NAME=a",
    "m.yaml": service("environment: [NAME=a]"),
  };
  expect(validate(config, files)).toMatchObject({ status: 0, config: { name: "[secret]" } });
  const project = new Project({ "src/config.ts": config, ...files });
  expect(project.spawn(["validate", "src/config.ts", "a.env"])).toMatchObject({
    status: 0,
    stderr: "",
  });
});
