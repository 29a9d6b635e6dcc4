import fs from "node:fs";
import path from "node:path";
import { inspect } from "node:util";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import * as rt from "../src/index.js";
import { tempFile } from "./helpers.js";

afterEach(() => vi.unstubAllEnvs());

const text = (env, ...tags) => ({ env, type: rt.string, optional: true, tags });

/** Loads some fields in a folder that has these files. A name that ends in / is a folder. */
function loaded(tag, fields, files, env = {}) {
  const [folder, before] = [path.dirname(tempFile("")), process.cwd()];
  process.chdir(folder);
  onTestFinished(() => process.chdir(before));
  for (const [name, content] of Object.entries(files)) {
    if (name.endsWith("/")) fs.mkdirSync(name);
    else fs.writeFileSync(name, content);
  }
  for (const [name, value] of Object.entries({ NODE_ENV: "", ENVGEN_MODE: "", ...env }))
    vi.stubEnv(name, value || undefined);
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  try {
    const config = rt.load({ format: 1, root: tag(rt.group(fields)) }, { onWarning });
    return { config, warnings, output: inspect(config) + warnings.join() };
  } catch (error) {
    if (!error.issues) throw error;
    return { issues: error.issues, warnings, output: error.message + warnings.join() };
  }
}

describe("@dotenv literal", () => {
  test.each(["k9$Lm2xQ", "pa$$w0rd", "$2b$10$Qx7v.a/b", "\\$6", "${", "${UNSET}", "$B"])(
    "keeps %s",
    (a) => {
      for (const tag of [rt.dotenvLiteral, rt.dotenvSelective]) {
        const result = loaded(tag, { a: text("A", rt.secret) }, { ".env": `A=${a}\nB=b` });
        expect(result).toMatchObject({ config: { a }, warnings: [] });
      }
      expect(rt.readEnvFiles({ expand: false })).toEqual({ A: a, B: "b" });
    },
  );

  test("expands only under @expand, as a file is expanded", () => {
    const fields = {
      password: text("PASSWORD", rt.secret),
      server: text("SERVER", rt.expand),
      dsn: text("DSN", rt.expand),
      quoted: text("QUOTED", rt.expand),
      flags: text("FLAGS", rt.expand),
      real: text("REAL", rt.expand),
    };
    const files = {
      ".env":
        "DSN=app:${PASSWORD}@$SERVER/\\$5\nPASSWORD=k9$Lm2xQ\nSERVER=${HOST}:1\nHOST=db\nQUOTED='${HOST}'\nFLAGS=-a",
      ".env.local": "FLAGS=${FLAGS} -b",
    };
    const { config, warnings, output } = loaded(rt.dotenvSelective, fields, files, {
      REAL: "${SERVER}!",
    });
    expect([config, warnings]).toEqual([
      {
        password: "k9$Lm2xQ",
        server: "db:1",
        dsn: "app:k9$Lm2xQ@db:1/$5",
        quoted: "${HOST}",
        flags: "-a -b",
        real: "db:1!",
      },
      [],
    ]);
    expect(output).not.toContain("Lm2xQ");
  });

  test("of two properties that read one variable, expands the one that asks", () => {
    const fields = { raw: text("A"), whole: text("A", rt.expand) };
    expect(loaded(rt.dotenvSelective, fields, { ".env": "A=$B\nB=b" }).config).toEqual({
      raw: "$B",
      whole: "b",
    });
  });

  test("warns of a reference that reaches a property as it is written", () => {
    const fields = { a: text("A"), b: text("B"), c: text("C"), d: text("D", rt.expand) };
    const file =
      "HOST=h\nA=${HOST}\nB=${OUTER:-x}\nC='${HOST}'\nD=${PART}\nPART=${HOST}\nE=${HOST}";
    const { warnings } = loaded(rt.dotenvSelective, fields, { ".env": file }, { OUTER: "o" });
    expect(
      warnings.map((each) => /^(\S+) the value of (\w+) .*@expand/.exec(each).slice(1)),
    ).toEqual([
      [".env:6:", "PART"],
      [".env:2:", "A"],
      [".env:3:", "B"],
    ]);
  });
});

describe("a dollar sign in an expanded file", () => {
  const fields = { key: text("KEY", rt.secret), other: text("OTHER") };

  test.each([
    "KEY=k9$Hunter2",
    'KEY="$2b$10$Hunter2.x"',
    "KEY=a${PART}\nPART=k9$Hunter2",
    "KEY=k\nOTHER=${KEY}${Hunter2:?hunter}",
    "KEY=${Hunter2:?hunter}",
    "KEY=a${Hunter2",
  ])("is an issue in %j", (file) => {
    const { issues, output } = loaded(rt.dotenv, fields, { ".env": file });
    expect(issues).toMatchObject([
      { code: "expand", message: expect.stringMatching(/^\.env:\d: .*single quotes/) },
    ]);
    expect(output).not.toMatch(/hunter/i);
  });

  test("that cuts a part of a secret is found on that part's line", () => {
    const { issues } = loaded(rt.dotenv, fields, { ".env": "KEY=a${B}\nB=${C}\nC=k9$Hunter2" });
    expect(issues[0].message).toMatch(
      /^\.env:1: .* built from that at \.env:3, which would be cut/,
    );
  });

  test.each([
    ["KEY=k9$hunter2", { key: "k9" }],
    ["KEY=k9$HUNTER2", { key: "k9" }],
    ["KEY=k9${Hunter2}", { key: "k9" }],
    ["KEY=k9$$hunter2", { key: "k9$hunter2" }],
    ["OTHER=k9$Hunter2", { other: "k9" }],
    ["KEY=k\nOTHER=${KEY}$Hunter2", { key: "k", other: "k" }],
  ])("gets a warning in %j", (file, config) => {
    const result = loaded(rt.dotenv, fields, { ".env": file });
    expect([result.config, result.warnings.length]).toEqual([config, 1]);
    expect(result.warnings[0]).toMatch(/single quotes.*braces|braces.*single quotes/);
    expect(result.output).not.toMatch(/hunter/i);
  });

  test.each([
    ["KEY='k9$Hunter2'", {}, "k9$Hunter2"],
    ["KEY=k9\\$Hunter2", {}, "k9$Hunter2"],
    ["KEY=k9$dbName\ndbName=x", {}, "k9x"],
    ["KEY=${A:-$Hunter2$$}\nA=a", {}, "a"],
    ["KEY=k9$Hunter2", { KEY: "real" }, "real"],
  ])("is in order in %j", (file, env, key) => {
    const { config, warnings } = loaded(rt.dotenv, fields, { ".env": file }, env);
    expect([config, warnings]).toEqual([{ key }, []]);
  });
});

describe("the mode", () => {
  const files = { ".env.local": "DB=mine", ".env.test": "DB=test", ".env.ci.local": "DB=ci" };
  const nodeEnv = { env: "NODE_ENV", type: rt.oneOf(["development", "test", "production"]) };

  test.each([
    [{ NODE_ENV: "test " }, "test"],
    [{ NODE_ENV: "test", ENVGEN_MODE: " ci" }, "ci"],
    [{ NODE_ENV: "test", ENVGEN_MODE: " " }, "test"],
  ])("under %j is %s", (env, db) => {
    const result = loaded(rt.dotenv, { nodeEnv, db: text("DB") }, files, env);
    expect(result).toMatchObject({ config: { db }, warnings: [] });
    expect(rt.readEnvFiles().DB).toBe(db);
  });

  test.each([
    ["production", { ".env.development": "" }, {}, ".env.development was read"],
    ["production", { ".env.production.local": "" }, {}, ".env.production.local was not read"],
    ["development", { ".env": "NODE_ENV=test", ".env.test": "" }, {}, ".env.test was not read"],
    ["development", { ".env.test": "" }, { NODE_ENV: "TEST" }, ".env.test was not read"],
    ["production", { ".env": "", ".env.test": "" }, {}, undefined],
    ["development", { ".env.development": "" }, {}, undefined],
    ["production", { ".env.development": "" }, { ENVGEN_MODE: "development" }, undefined],
  ])("with @default %s, %j and %j: %s", (fallback, files, env, effect) => {
    const fields = { nodeEnv: { ...nodeEnv, default: fallback } };
    expect(loaded(rt.dotenvLiteral, fields, files, env).warnings).toEqual(
      effect ? [expect.stringContaining(effect)] : [],
    );
  });

  test("a folder named .env is skipped", () => {
    const result = loaded(rt.dotenv, { db: text("DB") }, { ".env/": "", ".env.local": "DB=a" });
    expect(result).toMatchObject({ config: { db: "a" }, warnings: [] });
  });
});

describe("a slip", () => {
  const fields = {
    workers: { env: "WORKERS", type: rt.number, optional: true },
    dsn: text("DSN"),
    copy: text("COPY"),
    signing: text("SIGNING", rt.secret),
  };

  test.each([
    "WORKERS=4SIGNING=hunter2",
    "DSN=dbSIGNING=hunter2",
    "DSN=4TOKEN=hunter2\nCOPY=${DSN}",
    "DSN=aSIGNING_FILE=hunter2",
    'DSN="abc\nSIGNING=hunter2\nOTHER=x"',
    "DSN='abc\nexport db_password = hunter2\nOTHER=x'",
    "DSN='abc\nSIGNING: hunter2\nOTHER=x'",
  ])("prints no secret: %j", (file) => {
    for (const tag of [rt.dotenv, rt.dotenvLiteral])
      expect(loaded(tag, fields, { ".env": file }).output).not.toContain("hunter");
  });

  test.each(["DSN=pg://db?key=a&SSL=1", "DSN=YWJjZA=="])("is not seen in %s", (file) => {
    expect(loaded(rt.dotenv, fields, { ".env": file }).output).not.toContain("[secret]");
  });

  const LINE = "c2Vj".repeat(16);
  test.each([
    `-----BEGIN PRIVATE KEY-----\n${LINE}\nhunter2=\n-----END PRIVATE KEY-----`,
    `-----BEGIN PRIVATE KEY-----\n${LINE}\nQQ==`,
    `${LINE}\nhunter2=`,
    `${LINE}\nQ08=`,
    `${LINE.slice(30)}\n${LINE}\nhunterV0c2VjcmV0ZQ==`,
  ])("that cuts a key gets one warning: %#", (key) => {
    expect(loaded(rt.dotenv, fields, { ".env": `SIGNING=${key}\nDSN=\n` }).warnings).toEqual([
      ".env:1: the value of SIGNING goes on over several lines, of which only the first is read; put it in double quotes",
    ]);
  });

  test.each(["PORT=", "SMTP_HOST=", "apiUrl=", "userID=", "userId=", "db_host=", "# note"])(
    "is not seen in %s",
    (line) => {
      const file = `SIGNING=${LINE}\n${line}`;
      expect(loaded(rt.dotenv, fields, { ".env": file }).warnings).toEqual([]);
    },
  );
});

// Quadratic work would not end within the test's time, or its memory.
describe.each([
  ["in order", (lines) => lines],
  ["in reverse", (lines) => lines.toReversed()],
])("a chain of 30,000 references %s", (_, order) => {
  const links = Array.from({ length: 30_000 }, (_, n) => `V${n + 1}=\${V${n}}`);
  const fields = { first: text("V0", rt.secret), last: text("V30000") };
  const chain = (first) => order([first, ...links]).join("\n");

  test("loads, and carries a secret to its end", () => {
    const { config, output } = loaded(rt.dotenv, fields, { ".env": chain("V0=hunter2") });
    expect(config.last).toBe("hunter2");
    expect(output).not.toContain("hunter2");
    expect(rt.parseEnvFile(chain("V0=a"), { expand: true }).V30000).toBe("a");
  });

  test.each([
    ["V0=${", "malformed"],
    ["V0=${V30000}", "cycle"],
  ])("that starts with %s is an issue", (first, cause) => {
    const issue = { code: "expand", message: expect.stringContaining(cause) };
    expect(loaded(rt.dotenv, fields, { ".env": chain(first) }).issues).toMatchObject([
      issue,
      issue,
    ]);
  });
});
