import { expect, test } from "vitest";
import { CLI, Project, SMALL } from "../project.js";

// A fault that envgen cannot expect, from a function that it calls while it generates.
const FAULT = 'require("node:crypto").createHash = () => { throw new TypeError("out of order"); };';
const REPORT =
  /envgen \d+\.\d+\.\d+ crashed. This is a fault in envgen[^]*TypeError: out of order\n +at /;

test("a crash of the command says that it is envgen's", () => {
  const project = new Project({ "src/config.ts": SMALL, "fault.cjs": FAULT });
  expect(project.node(["--require=./fault.cjs", CLI, "src/config.ts"])).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(REPORT),
  });
});

test("so does a crash of a plugin's work", () => {
  const project = new Project({
    "src/config.ts": SMALL,
    "fault.cjs": `if (!require("node:worker_threads").isMainThread) ${FAULT}`,
  });
  const plugin = JSON.stringify(CLI.replace("envgen.cjs", "next.cjs"));
  const program = `require(${plugin}).withEnvgen({}, { files: "src/config.ts" })("phase-test", {})`;
  expect(project.node(["--require=./fault.cjs", "-e", program]).stderr).toMatch(REPORT);
});
