import vm from "node:vm";
import { expect, test } from "vitest";
import { analysed, Project } from "../project.js";

const NEXT = { "package.json": { dependencies: { next: "16" } } };

function deployed(members) {
  const project = new Project({
    "src/config.ts": `/** @client runtime */\nexport interface Config { ${members} }`,
  });
  project.generate();
  const run = (code, env) =>
    project.execute(
      `import { clientScript } from "@envgen/runtime";
      import { configSchema, loadConfig } from "./config.gen.js"; ${code}`,
      env,
    );
  return {
    run,
    script: (env) => run("console.log(clientScript(configSchema))", env).stdout,
    load: (before, env) =>
      JSON.parse(run(`${before}; console.log(JSON.stringify(loadConfig()))`, env).stdout),
  };
}

test("the browser loads what the server loads, and gets no other variable", () => {
  const { script, load, run } = deployed(`banner: string; /** @default 20 */ size: number;
    /** @expand @default https://\${HOST}/$$1 */ api: string;
    /** @expand @default x */ blank: string;
    smtp?: { host: string; /** @expand @default \${HOST} */ relay: string }`);
  const env = {
    BANNER: "</script><!-- \u2028 é \"'`",
    HOST: "h",
    BLANK: "${NO+}",
    TOKEN: "hunter2",
  };
  const text = script(env);
  expect(text).toMatch(/^[^<>&\x7f-\uffff]+$/);
  const page = vm.createContext({ __ENVGEN__: { EARLIER: "kept" } });
  vm.runInContext(text, page);
  expect(Object.keys(page.__ENVGEN__).sort()).toEqual(["API", "BANNER", "BLANK", "EARLIER"]);
  const config = { banner: env.BANNER, size: 20, api: "https://h/$1", blank: "" };
  expect(load("", env)).toEqual(config);
  expect(load(text, { SIZE: "1" })).toEqual(config);
  expect(run("clientScript(configSchema)", { SIZE: "x" }).stderr).toMatch(/BANNER +not set/);
});

test.each(["", "/** @client process.env */"])("clientScript refuses a config with %j", (tag) => {
  const project = new Project({
    "src/config.ts": `${tag}\nexport interface Config { a?: string }`,
  });
  project.generate();
  const { stderr } = project.execute(`import { clientScript } from "@envgen/runtime";
    import { configSchema } from "./config.gen.js"; clientScript(configSchema);`);
  expect(stderr).toContain("needs a config type that is tagged @client runtime");
});

test("@serverOnly imports server-only where the package lists next", () => {
  const source = { "src/config.ts": "/** @serverOnly */\nexport interface Config { a: string }" };
  const loaders = [NEXT, {}].map((files) => {
    const project = new Project({ ...source, ...files });
    project.generate();
    return project.read("src/config.gen.ts").includes('import "server-only";');
  });
  expect(loaders).toEqual([true, false]);
});

test("@serverOnly contradicts @client", async () => {
  const { messages } = await analysed(
    "/** @serverOnly @client runtime */\nexport interface Config { a: string }",
  );
  expect(messages).toEqual([expect.stringContaining("@serverOnly cannot be used under @client")]);
});

test("a name that Next.js will not inline gets a warning", async () => {
  const members = "{ apiUrl: string; nextPublicSite: string; nodeEnv: string }";
  const messagesOf = async (client, files) =>
    (await analysed(`/** @client ${client} */\nexport interface Config ${members}`, files))
      .messages;
  expect(await messagesOf("process.env", NEXT)).toEqual([
    expect.stringContaining("Next.js will not inline API_URL"),
  ]);
  expect(await messagesOf("process.env")).toEqual([]);
  expect(await messagesOf("runtime", NEXT)).toEqual([]);
});

test.each([
  ["next.config.ts", 'export default { env: { BUILD_ID: "1", "GIT_SHA": sha } };', []],
  ["next.config.mjs", "export default () => ({ env: { BUILD_ID, GIT_SHA } });", []],
  ["next.config.js", "const env = {\n  // Why.\n  BUILD_ID: id,\n};", ["GIT_SHA"]],
  ["next.config.js", "({ compiler: { define: { 'process.env.GIT_SHA': sha } } });", ["BUILD_ID"]],
  ["next.config.js", "({ a: process.env.BUILD_ID, b: 'GIT_SHA' });", ["BUILD_ID", "GIT_SHA"]],
])("a key in %s is taken to be inlined: %j", async (file, text, warned) => {
  const { messages } = await analysed(
    "/** @client process.env */\nexport interface Config { buildId: string; gitSha: string }",
    { ...NEXT, [file]: text },
  );
  expect(messages.map((message) => /will not inline (\w+)/.exec(message)?.[1])).toEqual(warned);
});

test("a name in a reference's fallback is inlined too", () => {
  const project = new Project({
    "src/config.ts":
      "/** @client process.env */\nexport interface Config { /** @expand @default ${A:-${B}}$$C */ url: string }",
  });
  project.generate();
  expect(
    project.execute('import { loadConfig } from "./config.gen.js"; console.log(loadConfig().url)', {
      B: "b",
    }).stdout,
  ).toBe("b$C\n");
});

test("a near miss of a later tag warns, and ends no value", async () => {
  const { messages, load } = await analysed(`/** @serveronly */
    export interface Config { /** @default a @serverOnli */ a: string; /** @default "b @serverOnli" */ b: string }`);
  expect(messages).toEqual([
    "unknown tag @serveronly; did you mean @serverOnly? If it is meant as text, put it in backticks",
    "unknown tag @serverOnli; did you mean @serverOnly? If it is meant as text, put the value in quotes",
  ]);
  expect(load({})).toEqual({ a: "a @serverOnli", b: "b @serverOnli" });
});
