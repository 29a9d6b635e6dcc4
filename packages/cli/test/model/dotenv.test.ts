import fs from "node:fs";
import { expect, test } from "vitest";
import { runtime } from "../../src/support/runtime.js";
import { analysed, Project } from "../project.js";

function application(members, files) {
  const project = new Project({
    "src/config.ts": `/** @dotenv */\nexport interface Config { ${members} }`,
    ...files,
  });
  project.generate();
  const run = (code, env) =>
    project.execute(
      `import { loadOrExit, usage } from "@envgen/runtime";
      import { configSchema, loadConfig } from "./config.gen.js"; ${code}`,
      env,
    );
  return {
    project,
    run,
    load: (env) => JSON.parse(run("console.log(JSON.stringify(loadConfig()))", env).stdout),
    error: (env) => run("loadOrExit(configSchema)", env).stderr,
  };
}

test("references see the value that wins, and a name in its own value the one below", () => {
  const { load, run } = application("url: string; list: string; /** @expand */ price: string", {
    ".env": "HOST=base\nURL=pg://${HOST}\nLIST=a\nPRICE='$$5'\nUNUSED=${",
    ".env.local": "HOST=local\nLIST=${LIST},b\n",
  });
  expect(load()).toEqual({ url: "pg://local", list: "a,b", price: "$$5" });
  expect(load({ HOST: "real", PRICE: "$$6" })).toEqual({
    url: "pg://real",
    list: "a,b",
    price: "$6",
  });
  expect(load({ NODE_ENV: "test" })).toMatchObject({ url: "pg://base", list: "a" });
  expect(run("loadConfig(); console.log(process.env.URL)")).toMatchObject({
    stdout: "undefined\n",
    stderr: "",
  });
  expect(run("loadConfig({ source: {} })").stderr).toMatch(/URL +not set/);
});

test("the environment, and then an earlier file, wins under any name", () => {
  const { project, load } = application("/** @env A|B */ a: string; /** @secret */ key: string", {
    ".env": "A=base\nKEY=base",
    ".env.local": "B=local",
    key: "mounted",
  });
  expect(load()).toEqual({ a: "local", key: "base" });
  expect(load({ B: "real", KEY_FILE: project.path("key") })).toEqual({ a: "real", key: "mounted" });
});

test("what is built from a secret is masked, and an issue has its file and line", () => {
  const { run, error } = application(
    "/** @secret */ password: string; dsn: string; port?: number; name?: string",
    {
      ".env": "PASSWORD=hunter2\nPART=${PASSWORD}\nDSN=pg://app:${PART}@db\n",
      ".env.broken": "\nPORT=eighty\nNAME=${NO:?set it}",
    },
  );
  expect(run("console.log(loadConfig())").stdout).toBe(
    "{ password: '[secret]', dsn: '[secret]' }\n",
  );
  expect(error({ NODE_ENV: "broken" })).toBe(`Invalid environment:
  PORT  expected a number, got "eighty" (.env.broken:2)
  NAME  .env.broken:3: the value of NAME refers to NO, which is not set: set it
`);
});

test("the error says which files were read, or which cannot be", () => {
  const { project, error, run } = application("a: string");
  expect(error()).toContain(
    "found none of .env.development.local, .env.local, .env.development, .env in the current folder.",
  );
  project.write(".env", "");
  project.write(".env.production", "");
  expect(error({ NODE_ENV: "production" })).toMatch(
    /\nRead the environment and \.env\.production, \.env\.\n$/,
  );
  fs.mkdirSync(project.path(".env.local"));
  expect(error()).toBe("Invalid environment:\n  .env.local  the file is a directory\n");
  expect(run("console.log(usage(configSchema))").status).toBe(0);
  expect(() => runtime.readEnvFiles({ folder: project.folder, mode: "x" })).toThrow(
    ".env.local is a directory",
  );
});

test("a platform with no files is no error", () => {
  const { run } = application("a: string", { ".env": "A=file" });
  expect(
    run("delete process.getBuiltinModule; console.log(loadConfig().a)", { A: "real" }).stdout,
  ).toBe("real\n");
});

test("readEnvFiles gives the variables of a folder's files, as people save them", () => {
  const { folder } = new Project({
    ".env": Buffer.from("\ufeffA=base\r\nB=$A é\r\n", "utf16le"),
    ".env.ci.local": "\ufeffA=mine\r\nskipped\r\n",
  });
  const warnings = [];
  expect(
    runtime.readEnvFiles({ folder, mode: "ci", onWarning: (text) => warnings.push(text) }),
  ).toEqual({ A: "mine", B: "mine é" });
  expect(warnings).toEqual([expect.stringContaining(".env.ci.local:2: ")]);
});

test("@dotenv is refused under @client", async () => {
  const { messages } = await analysed(
    "/** @dotenv @client runtime */\nexport interface Config { a: string }",
  );
  expect(messages).toEqual([expect.stringContaining("@dotenv cannot be used under @client")]);
});

test("a list that is secret as a whole shows no part of its items", () => {
  const members = `
    /** @secret */ token: string;
    /** @allowFile */ mounted: Shard[]; built: Shard[]; /** @defaultFrom shardsOf */ computed: Shard[]; plain: Shard[] }
    export const shardsOf = ({ token }: { token: string }) => [{ url: token }];
    interface Shard { url: string; /** @secret */ password?: string`;
  const { project, run } = application(members, {
    ".env": 'TOKEN=hunter1\nBUILT=[{"url":"${TOKEN}"}]\nPLAIN={shown,hunter2}',
    shards: '[{"url":"hunter3"}]',
  });
  const { stdout } = run(
    `import { redact } from "@envgen/runtime";
    const config = loadConfig();
    console.log(config.mounted, config.built, JSON.stringify(redact(configSchema, config)))`,
    { MOUNTED_FILE: project.path("shards") },
  );
  expect(stdout).toContain('"plain":[{"url":"shown","password":"[secret]"}]');
  expect(stdout).not.toContain("hunter");
});

test("the issue of a rule or a check has the line of the value that won", () => {
  const { error } = application(
    `ci: boolean; /** @forbiddenWhen CI */ proxy?: string; /** @forbiddenWhen CI */ peers?: { host: string }[];
    /** @env PORT|P @checkedBy refuse */ port: number }
    export const refuse = () => "is taken";
    interface Unused {`,
    { ".env": "CI=1\nPROXY=p\nPEERS_0_HOST=h\nPORT=1" },
  );
  const conflicts = `Invalid environment:
  PROXY  set, but not allowed when CI is true (.env:2)
  PEERS  set, but not allowed when CI is true (.env:3)`;
  expect(error()).toBe(`${conflicts}\n  PORT   is taken (.env:4)\n`);
  expect(error({ P: "2" })).toBe(`${conflicts}\n  PORT   is taken\n`);
});

test.each([
  ["@dotenv literal", "dotenvLiteral", []],
  ["@dotenv literal, as ever.", "dotenvLiteral", []],
  ["@dotenv Reads the files.", "dotenv", []],
  ["@dotenv litteral", "dotenv", [expect.stringContaining("write @dotenv literal")]],
  ["@dotenv raw", "dotenv", [expect.stringContaining("write @dotenv literal")]],
])("a base with %s is read by %s", async (tag, name, warnings) => {
  const { configs, messages } = await analysed(
    `/** ${tag} */\ninterface Base { a: string }\nexport interface Config extends Base {}`,
  );
  expect([configs[0].config.root.name, messages]).toEqual([name, warnings]);
});

test("a literal config carries the code for references only if it has an @expand", () => {
  const project = new Project({ ".env": "A=$$5 $B\nB=b" });
  const loaded = (tag) => {
    project.write(
      "src/config.ts",
      `/** @dotenv literal */\nexport interface Config { ${tag} a: string }`,
    );
    project.generate("--runtime", "slim");
    const { stdout } = project.execute(
      'import { loadConfig } from "./config.gen.js"; console.log(loadConfig().a)',
    );
    return [stdout, project.read("src/envgen.runtime.ts").includes("malformed reference")];
  };
  expect(loaded("")).toEqual(["$$5 $B\n", false]);
  expect(loaded("/** @expand */")).toEqual(["$5 b\n", true]);
});
