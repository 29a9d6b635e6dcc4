import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import esbuild from "esbuild";
import { expect, onTestFinished } from "vitest";
import { Inputs } from "../src/generator/disk/inputs.js";
import { analyse } from "../src/generator/pipeline/analyse.js";
import { resolveSettings } from "../src/generator/settings/settings.js";
import { runtime } from "../src/support/runtime.js";
import { CLI, inFolder, runCommand } from "./support/command.js";
import "./support/libraries.js";
import { tsc } from "./support/tsc.js";

export { CLI, inFolder };

const require = createRequire(import.meta.url);

/** A test's process ends before optimising or collecting has paid for itself. */
export const SHORT_LIVED = ["--no-opt", "--min-semi-space-size=32", "--single-threaded-gc"];

export const SMALL = "export interface Config {\n  /** @default 3000 */\n  port: number;\n}\n";

/** A project in a temporary folder, which lasts as long as the test. */
export class Project {
  folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "envgen-")));

  constructor(files = {}) {
    onTestFinished(() => fs.rmSync(this.folder, { recursive: true }));
    for (const [name, content] of Object.entries({ "package.json": { type: "module" }, ...files }))
      this.write(name, content);
  }

  path = (name) => path.join(this.folder, name);
  read = (name) => fs.readFileSync(this.path(name), "utf8");
  exists = (name) => fs.existsSync(this.path(name));
  remove = (name) => fs.rmSync(this.path(name), { recursive: true });
  list = () => fs.readdirSync(this.folder, { recursive: true }).sort();

  write(name, content) {
    fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
    fs.writeFileSync(
      this.path(name),
      typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content),
    );
  }

  /** Links one of this repository's packages into the project. */
  install(name) {
    const home = require.resolve
      .paths(name)
      .map((folder) => path.join(folder, name))
      .find(fs.existsSync);
    fs.mkdirSync(path.dirname(this.path(`node_modules/${name}`)), { recursive: true });
    fs.symlinkSync(fs.realpathSync(home), this.path(`node_modules/${name}`), "junction");
  }

  node(args, { env = {}, cwd = "", input = "" } = {}) {
    const { status, stdout, stderr } = spawnSync(process.execPath, [...SHORT_LIVED, ...args], {
      input,
      cwd: this.path(cwd),
      env,
      encoding: "utf8",
    });
    return { status, stdout, stderr };
  }

  /** Runs a command line without starting a process. `runWith` takes `env`, `cwd` and `input`. */
  run = (...args) => this.runWith(args);
  runWith = (args, options) => runCommand(this.folder, args, options);

  /** The same in a process of its own, which costs ten times as much. */
  spawn = (args, options) => this.node([CLI, ...args], options);

  tsc = () => tsc(this.folder);

  generate(...flags) {
    const result = this.run("src/config.ts", ...flags);
    expect(result).toMatchObject({ status: 0, stderr: "" });
    return result.stdout;
  }

  /** Compiles and runs a program in src/. */
  execute(contents, env) {
    return this.node([this.#bundle(contents)], { env });
  }

  /** Compiles a module in src/, and imports it into this process. */
  import(contents) {
    return import(this.#bundle(contents));
  }

  #bundle(contents) {
    const stdin = { contents, resolveDir: this.path("src"), loader: "ts" };
    const alias = { "@envgen/runtime": this.path("src/envgen.runtime.ts") };
    esbuild.buildSync({
      stdin,
      alias,
      bundle: true,
      format: "esm",
      platform: "node",
      outfile: this.path("program.mjs"),
    });
    return this.path("program.mjs");
  }

  /** Reads src/config.ts in this process, and gives its model and schema. */
  async analyse(flags = {}) {
    const inputs = new Inputs();
    const { configs, diagnostics } = await analyse(
      resolveSettings([this.path("src/config.ts")], flags, inputs),
      inputs,
    );
    const schema = configs[0]?.schema;
    return {
      configs,
      schema,
      names: configs.map(({ config }) => config.name),
      diagnostics,
      messages: diagnostics.map(({ message }) => message),
      variables: schema && runtime.variables(schema),
      load: (source, options) => runtime.load(schema, { source, ...options }),
    };
  }
}

export function analysed(source, files, flags) {
  return new Project({ "src/config.ts": source, ...files }).analyse(flags);
}

/** The issues of a load, each as "code NAME: message". */
export function issuesOf(load, source, options) {
  try {
    load(source, options);
    return [];
  } catch (error) {
    if (!error.issues) throw error;
    return error.issues.map(({ code, name, message }) => `${code} ${name}: ${message}`);
  }
}

/** Loads a `@dotenv` config from a project's files. */
export function loadIn(project, schema) {
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  return { config: inFolder(project, () => runtime.load(schema, { onWarning })), warnings };
}
