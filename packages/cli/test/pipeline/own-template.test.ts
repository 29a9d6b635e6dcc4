import { expect, test } from "vitest";
import { Project, SMALL } from "../project.js";

const MINE = "TOKEN=hunter2\n";
const ARGS = ["src/config.ts", "--example", ".env.example"];
const ADVICE = /^\.env\.example: error: .*left alone; give the template another path.*\n$/;

test("a template of the user's own is left alone, and the loader is written", () => {
  const project = new Project({
    "src/config.ts": SMALL,
    ".env.example": MINE,
    "node_modules/.keep": "",
  });
  expect(project.run(...ARGS)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("wrote src/config.gen.ts"),
    stderr: expect.stringMatching(ADVICE),
  });
  for (const more of [[], ["--check"]])
    expect(project.run(...ARGS, ...more)).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(ADVICE),
    });
  expect(project.read(".env.example")).toBe(MINE);
});

test("anything else that is in the way still stops it all", () => {
  const project = new Project({
    "src/config.ts": SMALL,
    ".env.example": MINE,
    "src/config.gen.ts": "mine",
  });
  const before = project.list();
  expect(project.run(...ARGS).stderr.match(/: error: /g)).toHaveLength(2);
  expect(project.list()).toEqual(before);
});
