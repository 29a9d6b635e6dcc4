import { expect, test } from "vitest";
import { Project, SMALL } from "../project.js";

const DOUBTFUL = "export interface Config { /** @default os.tmpdir() */ dir: string }";

test("a warning gives status 1 each time, and the files are written", () => {
  const project = new Project({ "src/config.ts": DOUBTFUL, "node_modules/.keep": "" });
  expect(project.run("src/config.ts", "--strict")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("wrote src/config.gen.ts"),
    stderr: expect.stringMatching(/warning: [^]*\nerror: 1 warning, and --strict allows none\n$/),
  });
  expect(project.run("src/config.ts", "--strict").status).toBe(1);
  expect(project.run("src/config.ts", "--strict", "--check").status).toBe(1);
  expect(project.run("src/config.ts", "--check").status).toBe(0);
});

test("package.json can ask for it", () => {
  const project = new Project({
    "package.json": { envgen: { files: ["src/config.ts"], strict: true } },
    "src/config.ts": DOUBTFUL,
  });
  expect(project.run().status).toBe(1);
  expect(project.run("usage").status).toBe(0);
  project.write("src/config.ts", SMALL);
  expect(project.run()).toMatchObject({ status: 0, stderr: "" });
});

test("validate takes the flag, and usage and diff do not", () => {
  const project = new Project({ "src/config.ts": SMALL });
  expect(project.run("validate", "src/config.ts", "--strict").status).toBe(0);
  for (const command of ["usage", "diff"])
    expect(project.run(command, "src/config.ts", "--strict").stderr).toContain("unknown option");
});
