import stringWidth from "string-width";
import { expect, test, vi } from "vitest";
import { check } from "../../src/tools/validate/check.js";
import { readEnvFile } from "../../src/tools/env-files/read.js";
import { fitIssues } from "../../src/tools/validate/issue-table.js";
import { Remarks } from "../../src/tools/validate/remarks.js";
import { printReport } from "../../src/tools/validate/report.js";
import { Project, SMALL } from "../project.js";

const screen = (width) => ({ width, measure: stringWidth, paths: [] });

/** Gives a function that prints the report, and returns both streams as one text. */
async function reporter(source, env, change = (result) => result) {
  const project = new Project({ "src/config.ts": source, "a.env": env });
  const file = await readEnvFile(project.path("a.env"), () => {});
  const { configs } = await project.analyse();
  const subject = { files: [file], expand: false, deployed: undefined };
  const results = (await check(configs, undefined, subject, new Remarks())).map(change);
  return async (width, all = false) => {
    let text = "";
    const spies = [process.stdout, process.stderr].map((stream) =>
      vi.spyOn(stream, "write").mockImplementation((chunk) => !!(text += chunk)),
    );
    const screens = { out: screen(width), err: screen(width), all };
    await printReport({ ok: false, results, remarks: [], sourceWarnings: [] }, screens);
    for (const spy of spies) spy.mockRestore();
    return text.replaceAll(file.label, "a.env");
  };
}

test("unset optional variables are counted for each config type, unless --all", async () => {
  const print = await reporter(
    `export interface App {
      /** @default 1 */ usual: number;
      needed: string; bad?: number; empty?: string; given?: string; absent?: string;
    }
    export interface Worker { queue?: string; retries?: number }`,
    "BAD=x\nEMPTY=\nGIVEN=(unset)\n",
  );
  const text = await print(200);
  expect(text.match(/^[A-Z]+\b/gm)).toEqual(["NAME", "USUAL", "NEEDED", "BAD", "EMPTY", "GIVEN"]);
  expect(text).toContain("\n\n1 optional variable is unset; --all lists it.\n\n");
  expect(text).toMatch(/Worker\n2 optional variables are unset; --all lists them.\n\n$/);
  expect(await print(200, true)).toMatch(/^(?![^]*--all)[^]*ABSENT[^]*QUEUE[^]*RETRIES/);
});

test("a credential is hidden wherever its line breaks, and the unchecked fit too", async () => {
  const reason = "its value comes from the Secret production-credentials, which was not seen";
  const print = await reporter(
    'export interface Config { mode: "a" | "b"; dsn: string }',
    "MODE=Bearer hunter2hunter2\nDSN=Server=db;User Id=app;Password=hunter2 hunter3;Pooling=true\n",
    (result) => ({ ...result, unchecked: [{ name: "TOKEN", reason }] }),
  );
  for (let width = 30; width < 90; width++) {
    const text = await print(width);
    expect(text).toMatch(/^(?![^]*hunter)[^]*Unchecked:\n {2}TOKEN[^]*seen/);
    expect(text.split("\n").filter((line) => line.length > width)).toEqual([]);
  }
});

test("an issue keeps its description and its footer", () => {
  const message = `Invalid environment:
  PORT  not set; expected a port from 1 to 65535
        Where the server listens for requests.
Read the environment; found none of .env.local, .env in the current folder.`;
  expect(fitIssues(message, screen(80))).toBe(message);
  expect(fitIssues(message, screen(40))).toBe(`Invalid environment:
  PORT  not set; expected a port from 1
        to 65535
        Where the server listens for
        requests.
Read the environment; found none of
  .env.local, .env in the current
  folder.`);
});

test("--all changes nothing in a pipe", () => {
  const project = new Project({ "src/config.ts": SMALL.replace("}", "label?: string }") });
  const plain = project.runWith(["validate", "src/config.ts"], { env: { COLUMNS: "10" } });
  expect(plain.stdout).toContain("LABEL  (unset)\n");
  expect(project.run("validate", "src/config.ts", "--all")).toEqual(plain);
});
