import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { expect } from "vitest";
import { Project } from "../project.js";

export const config = (properties, head = "") =>
  `${head}\nexport interface Config {\n${properties}\n}\n`;

/** A project whose files are committed, on the branch `main`. */
export class Repository extends Project {
  constructor(files) {
    super(files);
    this.git("init", "-q", "-b", "main");
    this.commit();
  }

  git(...args) {
    const settings = [
      "user.name=a",
      "user.email=a@example.com",
      "commit.gpgSign=false",
      "protocol.file.allow=always",
    ];
    return execFileSync("git", [...settings.flatMap((each) => ["-c", each]), ...args], {
      cwd: this.folder,
      stdio: "pipe",
    }).toString();
  }

  commit() {
    this.git("add", "-A");
    this.git("commit", "-qm", "Change");
  }

  link(name, target) {
    fs.mkdirSync(this.path(`${name}/..`), { recursive: true });
    fs.rmSync(this.path(name), { force: true });
    fs.symlinkSync(target, this.path(name));
  }

  move(from, to) {
    fs.renameSync(this.path(from), this.path(to));
  }

  diff(args, cwd = "") {
    return this.runWith(["diff", ...args], { cwd, env: { PATH: process.env.PATH } });
  }

  changes(args, cwd) {
    const { stdout, stderr } = this.diff(["HEAD", ...args, "--json"], cwd);
    expect(stdout, stderr).not.toBe("");
    return {
      stderr,
      changes: JSON.parse(stdout).changes.map(({ kind, name }) => `${kind} ${name}`),
    };
  }
}
