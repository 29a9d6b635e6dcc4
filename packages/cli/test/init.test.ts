import { expect, test } from "vitest";
import { runtime } from "../src/support/runtime.js";
import { Project } from "./project.js";

const ENV = `### Server ###

# The port
# Ask @max or see */ the wiki.
PORT=8080
DEBUG=False # verbose logs
ENABLE_CACHE=1
ZIP=01234
PHP_VERSION=8.1
RATIO=0.5
HOST_1=a
host1=b
SITE_URL=https://example.com
LINK=\${SITE_URL}/a
PATH=\${PATH}:bin
EMPTY=
# WORKERS=4
GREETING="hi @secret */"

# Was hunter2pass, see redis://u:older@h
API_TOKEN=hunter2pass
DB_PASSWORD=pa$word#rest
DATABASE=postgres://u:hunter2@db/app
`;

test("init writes an interface that accepts its file", async () => {
  const project = new Project({ ".env": ENV });
  expect(project.run("init").stdout).toMatch(
    /^wrote src\/config.ts with the 17 variables of .env\n\nNext:\n {2}1\. .*npx envgen src\/config.ts --runtime slim\n {2}2\. /,
  );
  await expect(project.read("src/config.ts")).toMatchFileSnapshot("init.expected.txt");
  expect(project.read("src/config.ts")).not.toMatch(/hunter2|older|word#|rest|pa\$/);
  const { load, messages } = await project.analyse();
  expect(messages).toEqual([]);
  expect(load(runtime.parseEnvFile(ENV, { onWarning() {} }))).toMatchObject({
    port: 8080,
    debug: false,
    enableCache: true,
    zip: "01234",
    phpVersion: "8.1",
    ratio: 0.5,
    host1: "a",
    host12: "b",
    link: "https://example.com/a",
    dbPassword: "pa$word",
  });
});

test("init prefers .env.example, and overwrites nothing", () => {
  const project = new Project({ ".env": "A=1", ".env.example": "B=1" });
  project.run("init");
  const written = project.read("src/config.ts");
  expect(written).toContain("b: number");
  expect(project.run("init", ".env")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("overwrites nothing"),
  });
  expect(project.read("src/config.ts")).toBe(written);
});

test("with no .env file, init writes a starter that loads", async () => {
  const project = new Project();
  expect(project.run("init", "absent.env").status).toBe(2);
  project.run("init");
  expect((await project.analyse()).load({})).toEqual({ port: 3000, logLevel: "info" });
});

test("init copies no secret from a value or a comment", () => {
  const project = new Project({
    ".env": `# SIGNING="-----BEGIN PRIVATE KEY-----
# hunter2
# -----END PRIVATE KEY-----"
# The old one was ghp_hunter2abcdef.
A=1 # or sk_live_hunter2
MIN_IO_SECRET_KEY=hunter2a
DATABASE=root:hunter2b@tcp(db:3306)/app
SLACK=https://hooks.slack.com/services/hunter2c
HEADERS=a=1,api-key=hunter2d
HEADER=Authorization: Bearer hunter2e
BASIC_AUTH_USERS=admin:hunter2f
DBPWD=hunter2g
MAX_TOKENS=100`,
  });
  project.run("init");
  expect(project.read("src/config.ts")).not.toContain("hunter2");
  expect(project.read("src/config.ts")).toContain("maxTokens: number");
});

test("init takes an indented example for prose, and ends no wrapped sentence", async () => {
  const project = new Project({
    ".env": `# Any value can come from a file, for example:
#
#   LEVEL_FILE=/run/level
#   DB_PSW=hunter2 too

# Signs the sessions of every
# API client that comes through
# Google Cloud
# Leave it empty in tests
SIGNER=
# How many to start.
# WORKERS=4

#   INDENTED=1
`,
  });
  project.run("init");
  expect(project.read("src/config.ts")).not.toContain("hunter2");
  expect((await project.analyse()).variables).toMatchObject([
    {
      name: "SIGNER",
      description:
        "Signs the sessions of every API client that comes through Google Cloud. Leave it empty in tests",
    },
    { name: "WORKERS" },
    { name: "INDENTED" },
  ]);
});
