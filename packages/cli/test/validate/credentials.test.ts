import { expect, test } from "vitest";
import { hideCredentials } from "../../src/tools/env-files/credentials.js";
import { Project } from "../project.js";

test.each([
  ["smtp://me@corp.test:hunter2@mail.test:587", "smtp://me@corp.test:***@mail.test:587"],
  ["pg://u:12/hun@ter2@db/app", "pg://u:***@db/app"],
  ["Basic dXNlcjpodW50ZXIy", "***"],
  ["$2b$10$hunter2.abcdefghij/k", "***"],
  ["admin:$$apr1$$hunter2$$abcdefgh", "admin:***"],
  ["$argon2id$v=19$m=65536,t=3,p=4$hunter2$abc", "***"],
  ["pbkdf2_sha256$600000$hunter2$abc=", "***"],
  ["{SSHA}hunter2abcdef==", "***"],
  ["redis://:hunter2@db", "redis://:***@db"],
  ["pg://db/app?user=u&password=hunter2&ssl=1", "pg://db/app?user=u&password=***&ssl=1"],
  ["https://a.test/?api_key=hunter2", "https://a.test/?api_key=***"],
  ["Server=db;Password=hunter 2;Port=1", "Server=db;Password=***;Port=1"],
  ["host=db password='hunter 2' port=1", "host=db password=*** port=1"],
  ["root:hunter2@tcp(db:3306)/app", "root:***@tcp(db:3306)/app"],
  ['{"id":"a","clientSecret":"hunter2"}', '{"id":"a","clientSecret":"***"}'],
  [String.raw`got "{\"token\":\"hunter2\"}"`, String.raw`got "{\"token\":\"***\"}"`],
  ["-----BEGIN EC PRIVATE KEY-----\nhunter2", "-----BEGIN EC PRIVATE KEY-----***"],
])("hides the credential in %j", (text, hidden) => {
  expect(hideCredentials(text)).toBe(hidden);
});

test.each([
  "http://localhost:3000/@scope/name",
  "https://a.test:8443/send?to=a@b.test",
  "ssh://git@a.test:22/repo",
  "mailto:a@b.test",
  'expected key=value pairs separated by ";"',
  "Basic configuration options",
  "US$5 or $10 a month",
  "/$1/$2",
  "node:22@sha256:0123",
  "https://a.test/?keyword=a&passes=2",
])("%s holds none", (text) => {
  expect(hideCredentials(text)).toBe(text);
});

const BODY = "hunter2A".repeat(8);
const ENV = `MAIL=smtp://me@corp.test:hunter2@mail.test:587
STORE=pg://db/app?pass=hunter2
COUNT=pg://db?password=hunter2
SIGNER=-----BEGIN RSA PRIVATE KEY-----
Proc-Type: 4,ENCRYPTED

${BODY}
hunter2B==
-----END RSA PRIVATE KEY-----
PORT=
# OLD=-----BEGIN PRIVATE KEY-----
# a+hunter2/b+
# -----END PRIVATE KEY-----
BLOB=${BODY}
hunter2=
QUOTED="-----BEGIN PRIVATE KEY-----
hunter2=
-----END PRIVATE KEY-----"
`;

test.each(["\n", "\r\n"])("init copies no credential, with lines that end in %j", async (end) => {
  const project = new Project({ ".env": `${ENV}DB_PSW=hunter2`.replaceAll("\n", end) });
  const { stderr } = project.run("init");
  expect(stderr).toMatch(
    /^warning: .env:4: the value of SIGNER goes on.*\nwarning: .env:14: .*\n$/,
  );
  expect(project.read("src/config.ts") + stderr).not.toMatch(/hunter/i);
  const { variables } = await project.analyse();
  expect(variables.map(({ name, secret }) => name + (secret ? "*" : "")).join(" ")).toBe(
    "MAIL* STORE* COUNT* SIGNER* PORT OLD* BLOB* QUOTED* DB_PSW*",
  );
});

test.each([[[]], [["--json"]]])("validate %j shows no credential", (flags) => {
  const project = new Project({
    ".env": ENV,
    "src/config.ts":
      "export interface Config { mail: string; store: string; count: number; quoted: string }",
  });
  const { stdout, stderr } = project.run("validate", "src/config.ts", ".env", ...flags);
  expect(stdout + stderr).toContain("pg://db?password=***");
  expect(stdout + stderr).toContain("PORT is not a variable");
  expect(stdout + stderr).not.toContain("hunter");
});
