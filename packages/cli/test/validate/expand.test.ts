import { expect, test } from "vitest";
import { Project } from "../project.js";

const validate = (files, ...flags) =>
  new Project({ "a.env": "", "b.env": "", ...files }).runWith(
    ["validate", "src/config.ts", "a.env", "b.env", "--expand", ...flags],
    { env: { OUTER: "unread" } },
  );

test("--expand expands the files among themselves, once and after merging", () => {
  expect(
    validate({
      "src/config.ts": `export interface Config {
        url: string;
        flags: string;
        outer: string;
        /** @expand */ once: string;
        /** @env NAME|TITLE */ name: string;
        /** @secret */ token: string;
        built: string;
      }`,
      "a.env": "HOST=a\nURL=//$HOST\nFLAGS=-a\nNAME=a\nBUILT=x$MIDDLE\nMIDDLE=$TOKEN\nSTRAY=1",
      "b.env":
        "HOST=b\nFLAGS=$FLAGS -b\nOUTER=${OUTER:-none}\nONCE=\\$NONE\nTITLE=b\nTOKEN=hunter2",
    }),
  ).toEqual({
    status: 0,
    stdout: `NAME   VALUE     FROM
URL    //b       a.env:2
FLAGS  -a -b     b.env:2
OUTER  none      b.env:3
ONCE   $NONE     b.env:4
NAME   b         b.env:5 as TITLE
TOKEN  [secret]  b.env:6
BUILT  [secret]  a.env:5

The environment is valid.
`,
    stderr: "warning: a.env:7: STRAY is not a variable of this config\n",
  });
});

test("--json masks a value that is built from a secret", () => {
  const { stdout } = validate(
    {
      "src/config.ts": "export interface Config { /** @secret */ token: string; a: { b: string } }",
      "a.env": "TOKEN=hunter2\nA_B=x$TOKEN",
    },
    "--json",
  );
  expect(JSON.parse(stdout).config).toEqual({ token: "[secret]", a: { b: "[secret]" } });
});

test("a value that cannot be expanded or parsed is an issue with its place", () => {
  const { status, stdout } = validate(
    {
      "src/config.ts": "export interface Config { a: string; /** @secret */ b: string; c: number }",
      "a.env": "A=$LOOP\nLOOP=$A\nB=hunter2\nC=$B",
    },
    "--json",
  );
  expect([status, JSON.parse(stdout).issues]).toMatchObject([
    1,
    [
      { name: "A", code: "expand", message: expect.stringMatching(/^a\.env:\d: .*cycle/) },
      { name: "C", code: "invalid", message: "expected a number (a.env:4)" },
    ],
  ]);
});

test("a module that loads the config does not expand a value again", () => {
  const { stdout } = validate(
    {
      "src/config.ts": `import { loadConfig } from "./config.gen.js";
        export const same = (text: string): string => text;
        export interface Config { /** @expand @parser same */ a: string }
        loadConfig();`,
      "a.env": "A='${'",
    },
    "--json",
  );
  expect(JSON.parse(stdout).config).toEqual({ a: "${" });
});
