import { describe, expect, test } from "vitest";
import { service } from "../manifests/manifests.js";
import { Project } from "../project.js";

/** Runs `validate` in a project of these files. */
function validate(members, files, args = [], { env = {}, tag = "" } = {}) {
  const project = new Project({
    "src/config.ts": `/** Settings. ${tag} */\nexport interface Config { ${members} }`,
    ...files,
  });
  const result = project.runWith(["validate", "src/config.ts", ...args], { env });
  const json = args.includes("--json") ? JSON.parse(result.stdout) : {};
  return { ...result, output: result.stdout + result.stderr, ...json };
}

describe("references in named files", () => {
  const text = "BASE=1\nPORT=${BASE}\nNAME=$BASE";
  const members = "/** @expand */ port: number; name: string";

  test.each([
    ["@dotenv", ".env", "1"],
    ["@dotenv", "deploy/.env.production", "1"],
    ["@dotenv literal", ".env", "$BASE"],
  ])("are read as %s reads %s", (tag, file, name) => {
    const result = validate(members, { [file]: text }, [file, "--json"], { tag });
    expect(result).toMatchObject({ status: 0, config: { port: 1, name }, warnings: [] });
  });

  test("find in the process what no file sets, as the application does", () => {
    const files = { ".env": "BASE=1\nPORT=${BASE}${OUTER}" };
    const options = { tag: "@dotenv", env: { BASE: "9", OUTER: "2", NAME: "unread" } };
    const result = validate("port: number; name?: string", files, [".env", "--json"], options);
    expect([result.config, result.warnings]).toEqual([{ port: 12 }, []]);
  });

  test.each([
    ["", "port: number; name: string", 1, "2: the value of PORT"],
    ["@dotenv", members, 0, "3: the value of NAME"],
  ])("that stay as written get a note, under %j", (tag, fields, status, subject) => {
    const result = validate(fields, { "a.env": text }, ["a.env", "--strict", "--allow=BASE"], {
      tag,
    });
    expect(result.status).toBe(status);
    expect(result.stderr).toContain(
      `note: a.env:${subject} was checked as it is written; --expand`,
    );
  });
});

test("validate warns, as the application does, where NODE_ENV comes out as another mode", () => {
  const members = "/** @default production */ nodeEnv: string";
  const files = { ".env.development": "" };
  const run = (...args) => validate(members, files, ["--json", ...args], { tag: "@dotenv" });
  expect(run().warnings).toEqual([expect.stringContaining(".env.development was read")]);
  expect(run("--allow", "NODE_ENV").warnings).toEqual([]);
});

describe("--strict", () => {
  const members = `/** @deprecated */ old?: string; /** @renamedFrom WAS */ now?: string;
    /** @expand */ dir?: string; /** @secret */ key?: string; name?: string`;
  const files = {
    "a.env": 'OLD=1\nWAS=1\nDIR=$NONE/a\nKEY=a#b\nNAME=" a"\nOTHER_1=1\nOTHER_2=1',
  };
  const NAMES = ["OLD", "NOW", "DIR", "KEY", "NAME", "OTHER_*"];
  const allow = (names) => names.flatMap((name) => ["--allow", name]);

  test("fails on warnings, and never says valid", () => {
    expect(validate(members, files, ["a.env"])).toMatchObject({ status: 0 });
    const { status, stdout, stderr } = validate(members, files, ["a.env", "--strict"]);
    expect([status, stdout.includes("valid")]).toEqual([1, false]);
    expect(stderr).toMatch(/\nerror: 7 warnings, and --strict allows none; --allow <name> .*\n$/);
  });

  test.each(NAMES)("--allow %s drops the warnings about that variable alone", (name) => {
    const others = allow(NAMES.filter((each) => each !== name));
    const args = ["a.env", "--strict", "--json", ...others];
    const { status, ok, warnings } = validate(members, files, args);
    expect([status, ok, warnings.length]).toEqual([1, false, name.endsWith("*") ? 2 : 1]);
    expect(warnings[0]).toContain(name.replace("*", ""));
  });

  test("and allow come from package.json too, but allow no fault of a file", () => {
    const settings = { "package.json": { envgen: { strict: true, allow: ["*"] } } };
    const run = (more) => validate(members, { ...files, ...settings, ...more }, ["a.env"]);
    expect(run()).toMatchObject({ status: 0, stderr: "" });
    expect(run({ "a.env": "no assignment" })).toMatchObject({ status: 1 });
  });

  test("counts a warning about the source, and no note", () => {
    const slip = "/** @default os.tmpdir() */ dir: string";
    expect(validate(slip, {}, ["--strict", "--json"])).toMatchObject({
      status: 1,
      ok: false,
      warnings: [expect.stringContaining("looks like code")],
    });
    const checked = `/** @checkedBy fine */ db: { /** @file */ key: string } }
      export const fine = (db: object) => undefined; interface Unused {`;
    const manifest = { "m.yaml": service("environment: [DB_KEY=/run/key]") };
    expect(validate(checked, manifest, ["--manifest", "m.yaml", "--strict"])).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^note: the @checkedBy of db was not run/),
    });
  });
});

test("a string that looks damaged gets a warning that does not quote it", () => {
  const rows = [
    ['"hunter"', "quotes"],
    ["'hunter'", "quotes"],
    ["“hunter”", "quotes"],
    ["‘hunter’", "quotes"],
    ['"{"hunter":1}"', "quotes"],
    ["hunter\n", "ends with a line break"],
    ["hunter\r", "ends with a line break"],
    ["hunter\u00a0", "ends with a space"],
    [" hunter", "starts with a space"],
    ["\nhunter\nb\n", "starts with a line break"],
    ["# hunter", "remark"],
    ["encrypted:hunter", "encrypted"],
    ["a\nb\n"],
    ["'self' 'unsafe-inline'"],
    ['"Shop" <a@b.test>'],
    ["#fff"],
    ["# Title\ntext"],
    ["it's"],
  ];
  const members = rows.map((_, n) => `/** @env V${n} ${n % 2 ? "@secret" : ""} */ v${n}: string;`);
  const env = Object.fromEntries(rows.map(([text], n) => [`V${n}`, text]));
  const more = '/** @default " " */ gap: string; /** @secret */ mounted: string; count: number';
  const { status, warnings } = validate(members.join("") + more, { key: "a \n" }, ["--json"], {
    env: { ...env, MOUNTED_FILE: "key", COUNT: " 1 " },
  });
  expect(status).toBe(0);
  expect(warnings).toEqual([
    ...rows.flatMap(([, cause], n) => (cause ? expect.stringMatching(`of V${n} .*${cause}`) : [])),
    expect.stringContaining("MOUNTED_FILE ends with a space"),
  ]);
  expect(warnings.join()).not.toContain("hunter");
});

describe.each([
  ["a named file", "a.env", ["a.env"]],
  ["a named file, expanded", "a.env", ["a.env", "--expand", "--json"]],
  ["@dotenv", ".env", []],
])("in %s", (_, file, args) => {
  const members = "workers?: number; dsn?: string; /** @secret */ signing?: string";
  const run = (text) => validate(members, { [file]: text }, args, { tag: "@dotenv literal" });

  test.each([
    `SIGNING=-----BEGIN PRIVATE KEY-----\n${"c2Vj".repeat(16)}\nhunter2=\n-----END PRIVATE KEY-----`,
    `UNKNOWN=${"c2Vj".repeat(9)}\nhunterV0c2VjcmV0ZQ==`,
    "SIGNING=abc\nhunter2=xyz",
    "SIGNING=abc\n\nhunter==",
    "SIGNING=abc\nHUNTER==",
    "SIGNING=abc\n\nre_hunterJettv0YaP34a3IA==",
    `UNKNOWN=${"c2Vj".repeat(9)}\nr-e_hunterJv0YaP3=`,
    "WORKERS=4SIGNING=hunter2",
    "DSN=dbSIGNING=hunter2",
    'DSN="abc\nSIGNING=hunter2\nOTHER=x"',
    "SIGNING=secret\nDSN=secrethunter://db",
  ])("no secret is printed from slip %#", (text) => {
    const { output } = run(text);
    expect(output).toMatch(/\.env:\d|\[secret\]/);
    expect(output).not.toMatch(/hunter/i);
  });

  test("a value that holds a secret from a file is masked", () => {
    const files = { [file]: "SIGNING_FILE=pw\nDSN=secrethunter://db", pw: "secret\n" };
    const { status, output } = validate(members, files, args, { tag: "@dotenv literal" });
    expect([status, output.match(/\[secret\]/g)?.length]).toEqual([0, 2]);
    expect(output).not.toContain("hunter");
  });

  test("an ordinary name under a secret is still shown", () => {
    const { output } = run("SIGNING=abc\nworkers=1\n\nSIGNING=abc\nDB_HOST=\n");
    expect(output).toMatch(/workers is not .*did you mean WORKERS[^]*DB_HOST is not/);
  });
});
