import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";

/** Programs get no more than this, so that no variable of this machine can end up in a config. */
const QUIET = {
  // `npm run` puts the checkout's commands on PATH, which a user would not have.
  PATH: process.env.PATH.split(path.delimiter)
    .filter((folder) => !folder.endsWith("node_modules/.bin"))
    .join(path.delimiter),
  HOME: process.env.HOME,
  NO_COLOR: "1",
  DO_NOT_TRACK: "1",
  DENO_NO_UPDATE_CHECK: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  NUXT_TELEMETRY_DISABLED: "1",
  ASTRO_TELEMETRY_DISABLED: "1",
  ASTRO_DISABLE_UPDATE_CHECK: "true",
};

/** A folder to run programs in. */
export class Folder {
  constructor(root) {
    fs.mkdirSync(root, { recursive: true });
    this.root = root;
  }

  path(name) {
    return path.join(this.root, name);
  }

  has(name) {
    return fs.existsSync(this.path(name));
  }

  read(name) {
    return fs.readFileSync(this.path(name), "utf8");
  }

  write(name, text) {
    fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
    fs.writeFileSync(this.path(name), text);
  }

  replace(name, before, after) {
    const text = this.read(name);
    if (!text.includes(before)) throw new Error(`${name} does not hold ${before}`);
    this.write(name, text.replace(before, after));
  }

  editJson(name, edit) {
    const data = JSON.parse(this.read(name));
    edit(data);
    this.write(name, JSON.stringify(data, null, 2));
  }

  /** Starts a program. `result` fills up as it prints, and `ended` gives it with the status. */
  start([command, ...args], variables = {}) {
    const child = spawn(command, args, {
      cwd: this.root,
      env: { ...variables, ...QUIET },
      stdio: ["ignore", "pipe", "pipe"],
    });
    const result = { stdout: "", stderr: "" };
    for (const stream of ["stdout", "stderr"])
      child[stream].on("data", (data) => (result[stream] += stripVTControlCharacters(`${data}`)));
    const ended = once(child, "close").then(([status]) => ({ ...result, status }));
    return { child, result, ended };
  }

  /** Runs a program that may fail. */
  attempt(command, variables) {
    return this.start(command, variables).ended;
  }

  /** Runs a program that must succeed. */
  async run(command, variables) {
    const result = await this.attempt(command, variables);
    if (result.status === 0) return result;
    throw new Error(
      `${command.join(" ")} ended with ${result.status}:\n${result.stdout}${result.stderr}`,
    );
  }

  /** npm needs this machine's settings to reach its registry, but not those of the running script. */
  npm(...args) {
    const variables = Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|NODE_ENV$)/.test(name),
    );
    return this.run(["npm", ...args], Object.fromEntries(variables));
  }

  install(...packages) {
    return this.npm("install", "--prefer-offline", "--no-audit", "--no-fund", ...packages);
  }

  envgen(...args) {
    return this.run(["node_modules/.bin/envgen", ...args]);
  }

  /** Copies a large folder in, by hard links where the two share a file system. */
  async link(from, name) {
    const { status } = await this.attempt(["cp", "--archive", "--link", from, name]);
    if (status === 0) return;
    fs.rmSync(this.path(name), { recursive: true, force: true });
    await this.run(["cp", "--archive", from, name]);
  }
}
