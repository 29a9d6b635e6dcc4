import fs from "node:fs";
import { expect, test } from "vitest";
import { Project, SMALL } from "../project.js";
import { audited, auditOf, CONFIG } from "./audited.js";

test("the example in the manual", () => {
  const page = fs.readFileSync(new URL("../../../../docs/audit.md", import.meta.url), "utf8");
  const [config, server] = [...page.matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code]) => code);
  const project = new Project({ "src/config.ts": config, "src/server.ts": server });
  const { status, stdout, stderr } = project.run("audit", "src/config.ts");
  expect(stderr + stdout).toBe(/^\$ npx envgen audit src\/config.ts\n([^]*?)^```/m.exec(page)[1]);
  expect(status).toBe(1);
});

test("every name that can set a variable is declared, and leads to its property", () => {
  const names =
    "APP_URL APP_ADDRESS APP_OLD APP_TOKEN_FILE APP_SHARDS_0_HOST APP_TENANTS_ACME_KEY SITE URL APP_URL_FILE";
  const project = new Project({
    "src/config.ts": `/** @prefix APP */ export interface Config {
      /** @env URL|ADDRESS @renamedFrom OLD */ "base-url": string;
      /** @secret */ token: string;
      shards: { host: string }[];
      tenants: Record<string, { key: string }>;
    }
    export interface ClientConfig { site: string }`,
    "a.js": names.replace(/\w+/g, "process.env.$&;"),
  });
  const { stderr } = project.run("audit", "src/config.ts");
  expect([...stderr.matchAll(/; (use \S+|did you mean \w+|add)/g)].map(([, cure]) => cure)).toEqual(
    [
      ...Array(3).fill('use config["base-url"],'),
      "use config.token,",
      "use config.shards[…].host,",
      "use config.tenants[…].key,",
      "use clientConfig.site,",
      "did you mean APP_URL",
      "add",
    ],
  );
});

test("what is allowed", () => {
  const { found } = audited(
    {
      "a.js": `process.env.NODE_ENV; process.env.CI; process.env.NEXT_RUNTIME; import.meta.env.DEV; process.env.DEV
        process.env.VERCEL_URL; process.env.PORT; process.env["VERCEL_" + x]; process.env[x];
        process.env.SAME_LINE; // envgen-ignore: for one test
        process.env.BELOW_CODE;
        // envgen-ignore
        process.env.BELOW;
        process.env.TWO_BELOW;
        log("// envgen-ignore", process.env.BESIDE_A_STRING);`,
    },
    ...["--allow", "VERCEL_*", "--allow", "PORT"],
  );
  expect(found).toEqual([
    "undeclared DEV",
    "dynamic *",
    "undeclared BELOW_CODE",
    "undeclared TWO_BELOW",
    "undeclared BESIDE_A_STRING",
  ]);
});

test("package.json gives the file, what is allowed and strictness", () => {
  const project = new Project({
    "package.json": {
      envgen: { files: ["src/config.ts", "src/web.ts"], allow: ["TZ"], strict: true },
    },
    "src/config.ts": CONFIG,
    "src/web.ts": "export interface Web { site: string }",
    "src/a.ts": "process.env.TZ; process.env.SITE",
    "src/b.ts": "process.env.PORT",
  });
  expect(auditOf(project)).toMatchObject({
    status: 1,
    ok: false,
    found: ["bypass SITE", "bypass PORT"],
  });
  expect(auditOf(project, "src/b.ts").found).toEqual(["bypass PORT"]);
  expect(auditOf(project, "src/config.ts", "src/a.ts").found).toEqual(["bypass SITE"]);
  project.write("src/other.ts", "export interface Other { site: string }");
  project.run("src/other.ts", "--runtime", "slim");
  expect(auditOf(project, "src/other.ts").found).toEqual(["bypass SITE", "undeclared PORT"]);
});

test("a file that does not parse gets a warning, which --strict fails on unless it is meant", () => {
  const { project, status, stderr } = audited({ "a.js": "\nconst password = 'hunter2" });
  expect([status, stderr]).toEqual([
    0,
    expect.stringMatching(/^a.js:2:\d+: warning: this file does not parse.*\n$/),
  ]);
  expect(project.run("audit", "src/config.ts", "--strict")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("Not checked: 1 file that does not parse;"),
  });
  project.write("a.js", "// envgen-ignore\nconst = 1");
  expect(auditOf(project, "src/config.ts", "--strict")).toMatchObject({ ok: true, stderr: "" });
});

test("code that is nested too deeply for the parser does not stop the audit", () => {
  const { found, stderr } = audited({
    "a.js": "[".repeat(50_000),
    "b.js": `process.env.A${" + x".repeat(20_000)}`,
  });
  expect([found, stderr]).toEqual([["undeclared A"], expect.stringContaining("a.js:1:1: warning")]);
});

test("the whole environment gets a note, unless it is for a child process or a loader", () => {
  const { status, found, stderr } = audited(
    {
      "a.js": `spawn("a", { env: { ...process.env, A: "1" } });
        loadConfig({ source: process.env }); loadConfig({ source: [files, process.env] });
        schema.parse(process.env);
        Object.keys(process.env);
        log(process.env); // envgen-ignore`,
    },
    "--strict",
  );
  expect([status, found, stderr.match(/^a.js:\d/gm)]).toEqual([0, [], ["a.js:3", "a.js:4"]]);
});

test("no frame shows a value", () => {
  const project = new Project({
    "src/config.ts":
      "export interface Config { port: number; /** @secret @default hunter2 */ key: string }",
    "src/a.ts": `import { loadConfig } from "./config.gen.js"; loadConfig();
      connect(process.env.A ?? "hunter2", process.env.B ?? 424242, process.env.C); // hunter2
      const { D = \`hunter2\${x}hunter2\`, /* hunter2 */ E } = process.env;
      const read = (name, fallback) => process.env[name] ?? fallback; read("F", "hunter2");
      /* was
      hunter2 */ process.env.G || /hunter2/;
      schema.parse({ KEY: "hunter2", ...process.env, OTHER: "hunter2" }); use({ all: process.env }, "hunter2");
      process.env[x ? y : process.env.H ?? "hunter2"];`,
    "src/b.vue": '<p title="hunter2"></p><script>process.env.I</script><p title="hunter2"></p>',
  });
  const { stderr } = project.run("audit", "src/config.ts");
  expect(stderr).toContain('connect(process.env.A ?? "*******", process.env.B ?? …');
  expect(stderr.match(/error:|no code reads/g)).toHaveLength(11);
  expect(stderr).not.toMatch(/hunter|4242/);
});

test.each([
  [[], /name the TypeScript file with the config type first/],
  [["src"], /name the TypeScript file with the config type first/],
  [["src/none.ts"], /cannot read src\/none.ts: no such file/],
  [["src/config.ts", "scr"], /cannot read scr: no such file/],
  [["src/config.ts", "package.json"], /package.json is not code/],
  [["src/config.ts", "docs"], /docs holds no code/],
])("a wrong call: audit %j", (args, message) => {
  const result = new Project({ "src/config.ts": CONFIG, "docs/a.md": "" }).run("audit", ...args);
  expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});

test("--allow adds to the names that package.json allows", () => {
  const project = new Project({
    "package.json": { envgen: { files: ["src/config.ts"], allow: ["LISTED"] } },
    "src/config.ts": SMALL,
    "src/a.ts": "console.log(process.env.LISTED, process.env.GIVEN);",
  });
  expect(project.run("audit").status).toBe(1);
  expect(project.run("audit", "--allow", "GIVEN").status).toBe(0);
});
