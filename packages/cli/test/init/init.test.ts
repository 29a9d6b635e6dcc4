import dotenv from "dotenv";
import fc from "fast-check";
import { expect, test } from "vitest";
import { loadIn, Project } from "../project.js";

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

# Is hunter2pass, see redis://u:older@h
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
  const { schema, messages } = await project.analyse();
  expect(messages).toEqual([]);
  expect(loadIn(project, schema).config).toMatchObject({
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

async function initialised(env) {
  const project = new Project({ ".env": env });
  const { stdout, stderr } = project.run("init", ".env");
  const source = project.read("src/config.ts");
  return { project, source, printed: stderr + stdout, ...(await project.analyse()) };
}

test("after init, every string of a file without references loads as dotenv gives it", async () => {
  const pieces = [..."aB9 #=\\'\"`@*/{}é,", "$", "$$", "\\$", "$Lm2xQ", "$2b$10$", "${", "\\n"];
  const value = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 7 });
  const lines = fc
    .tuple(fc.constantFrom("", "_PASSWORD", "_URL"), fc.constantFrom("", '"', "'", "`"), value)
    .map(([suffix, quote, parts]) => `${suffix}=${quote}${parts.join("")}${quote}`)
    // A reference, or a quote that would run into the next line.
    .filter((line) => !/\$\{\w+\}|=(["'`])(?!.*[^\\]\1$)/.test(line));
  const env = fc
    .sample(lines, { seed: 1, numRuns: 1500 })
    .map((line, index) => `SEEDED_${index}${line}`)
    .join("\n");
  const { project, schema, variables, configs, source } = await initialised(env);
  expect(configs).toHaveLength(1);
  expect(source).not.toContain("@expand");
  const { config } = loadIn(project, schema);
  const strings = variables.filter(({ type }) => type === "string");
  expect(strings.length).toBeGreaterThan(1400);
  const expected = dotenv.parse(env);
  expect(strings.map(({ name, path }) => [name, config[path] ?? ""])).toEqual(
    strings.map(({ name }) => [name, expected[name]]),
  );
});

test("init expands only what is surely a reference", async () => {
  const { project, schema, variables, printed, messages } = await initialised(`A=a
BRACED=\${OUTER:-x}
BARE=$A/b
SHELL_DIR=$HOME/x
OTHER=$OUTER
QUOTED='\${A}'
DOUBLED=$$A
# OFF=1
UNASSIGNED=$OFF
LOOP=\${LOOP_BACK}
LOOP_BACK=\${LOOP}`);
  expect(variables.flatMap(({ name, expand }) => (expand ? name : []))).toEqual([
    "BRACED",
    "BARE",
    "SHELL_DIR",
  ]);
  expect(messages).toEqual([]);
  expect(printed).toMatch(/^warning: the references in LOOP cannot be substituted/);
  expect(loadIn(project, schema).config).toMatchObject({
    braced: "x",
    bare: "a/b",
    other: "$OUTER",
  });
});

test.each([
  ["a hash", "ADMIN=$2b$10$hunter2.abc/defghijk"],
  ["a remark beside a secret", "DB_PASSWORD=new # it used to be hunter2"],
  ["a remark beside a secret that is commented out", "# API_KEY= # hunter2\nAPI_KEY=new"],
  ["an earlier value", "# was hunter2\nDB_PASSWORD=new\n# old: hunter2\nPORT=1"],
  ["an earlier value in a sentence", "# Old key was hunter2xyz, until May\nAPI_KEY=new"],
  ["an earlier value in a long remark", "# Rotated: before\n# it was hunter two\nAPI_KEY=new"],
  ["a key's tail", `SIGNER=${"c2Vj".repeat(11)}\nhunterV0c2VjcmV0ZQ==`],
  ["the rest of a password", "DB_PASSWORD=abc\nhunter2=xyz"],
  ["a key whose first line is commented out", `# SIGNER=${"c2Vj".repeat(16)}\nhunter2=`],
  ["a line that ran into the next", "WORKERS=4SIGNING=hunter2\nSIZE=4TOKEN=hunter2"],
  ["what a quote swallowed", 'DSN="abc\nSIGNING=hunter2\nOTHER=x"'],
])("init neither copies nor prints %s", async (_, env) => {
  const { source, printed, messages } = await initialised(`FIRST=1\n${env}`);
  expect(source + printed).not.toMatch(/hunter/i);
  expect(messages).toEqual([]);
});

test("init keeps the ordinary lines under a secret, and the description above it", async () => {
  const { variables, printed } = await initialised(
    `# From the console.\nAPI_TOKEN=abc\nport=1\nhost=a\nKEY=${"c2Vj".repeat(6)}\nuserID=\nsign="="`,
  );
  expect(variables.map(({ name }) => name).join()).toBe("API_TOKEN,port,host,KEY,userID,sign");
  expect(variables[0].description).toBe("From the console.");
  expect(printed).not.toContain("warning");
});

test("init says where a line has run into the next, and keeps that value secret", async () => {
  const { variables, printed } = await initialised("WORKERS=4SIGNING=a\nDB=h?useSSL=false");
  expect(variables.map(({ secret }) => !!secret)).toEqual([true, false]);
  expect(printed.match(/the value of \w+ seems to/g)).toEqual(["the value of WORKERS seems to"]);
});

test.each(["# .env", "# .env.example", "# apps/web/.env.local", "## .env"])(
  "init takes %s for no description",
  async (heading) => {
    const { variables } = await initialised(`${heading}\nPORT=1\n# Washington\nREGION=a`);
    expect(variables.map(({ description }) => description)).toEqual([undefined, "Washington"]);
  },
);
