import { spawnSync } from "node:child_process";
import { stripVTControlCharacters } from "node:util";
import stringWidth from "string-width";
import { expect, test } from "vitest";
import { CLI, Project } from "../project.js";

/** Node cannot open a terminal, and the `script` of other systems takes other arguments. */
const hasScript = /util-linux/.test(spawnSync("script", ["--version"]).stdout);
const onLinux = test.skipIf(!hasScript);

const FILES = {
  "src/config.ts": `export interface Config {
  /** Where the server listens for the requests that the load balancer sends. @multipleOf 2 */
  port: number;
  /** 接続先のデータベース。書き込みはすべてここに送られます。 */
  databaseUrl: URL;
  region?: "eu-west-1" | "eu-central-1" | "us-east-1" | "ap-northeast-1";
  banner?: string;
}`,
  "a.env": "DATABASE_URL=postgres://application:hunter2hunter2@db.internal/app\nPROT=1\n",
};

/** What a shell's line shows on a terminal of 40 columns. */
function onTerminal(project, line) {
  return stripVTControlCharacters(rawOnTerminal(project, line));
}

function rawOnTerminal(project, line) {
  const command = `stty cols 40; envgen() { "$NODE" "$CLI" "$@"; }; ${line}`;
  const { stdout } = spawnSync("script", ["-qc", command, "/dev/null"], {
    cwd: project.folder,
    env: { PATH: process.env.PATH, NODE: process.execPath, CLI },
    stdio: ["ignore", "pipe", "inherit"],
    encoding: "utf8",
  });
  return stdout.replaceAll("\r", "");
}

const tooWide = (text) => text.split("\n").filter((line) => stringWidth(line) > 40);

onLinux("usage fits a terminal", () => {
  const text = onTerminal(new Project(FILES), "envgen usage src/config.ts");
  expect(tooWide(text)).toEqual([]);
  expect(text).toMatch(/warning[^]*\^\^\^[^]*ap-northeast-1/);
});

onLinux("validate fits a terminal, and so does a wrong call", () => {
  const text = onTerminal(
    new Project(FILES),
    "envgen validate src/config.ts a.env --strict; envgen validate",
  );
  expect(tooWide(text)).toEqual([]);
  expect(text).toMatch(/2 optional variables are unset[^]*not set[^]*PROT[^]*--strict[^]*name the/);
  expect(text).not.toMatch(/REGION|hunter/);
});

onLinux("each stream is laid out by itself, and --json leaves both alone", () => {
  const project = new Project(FILES);
  const args = ["validate", "src/config.ts", "a.env"];
  const piped = project.run(...args);
  const line = `envgen ${args.join(" ")}`;
  expect(tooWide(onTerminal(project, `${line} >out; ${line} --all 2>err`))).toEqual([]);
  expect([project.read("out"), project.read("err")]).toEqual([piped.stdout, piped.stderr]);
  const json = project.run(...args, "--json");
  expect(onTerminal(project, `${line} --json`)).toBe(json.stderr + json.stdout);
});

onLinux("NO_COLOR holds when the user's code has been given another environment", () => {
  const project = new Project({
    "src/config.ts": `export const same = (text: string) => text;
      export interface Config { /** @parser same */ port?: string }`,
    "a.env": "PROT=1\n",
  });
  const text = rawOnTerminal(project, "export NO_COLOR=1; envgen validate src/config.ts a.env");
  expect(text).toMatch(/^warning: /m);
});
