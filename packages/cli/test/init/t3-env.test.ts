import { expect, test } from "vitest";
import { application, moved, outcome, propertyIn } from "../support/moved.js";

const LIBRARIES = ["zod", "@t3-oss/env-core"];
const IMPORTS = 'import { createEnv } from "@t3-oss/env-core";\nimport { z } from "zod";\n';

test("Config has every variable, and ClientConfig those of the browser", async () => {
  const { project, source, report, loader } = moved(LIBRARIES, {
    "src/env.ts": `${IMPORTS}import { vercel } from "@t3-oss/env-core/presets-zod";
import { keys } from "./keys.js";
export const env = createEnv({
  extends: [keys(), vercel()],
  server: { API_KEY: z.string(), NAME: z.string().default("shop") },
  shared: { MODE: z.enum(["a", "b"]).default("a") },
  clientPrefix: "VITE_",
  client: { VITE_MAP_TOKEN: z.string().optional() },
  runtimeEnv: import.meta.env,
  emptyStringAsUndefined: true,
  skipValidation: !!process.env.CI,
});
`,
    "src/keys.ts": `${IMPORTS}export const keys = () => createEnv({ server: { MAIL: z.string().optional() }, runtimeEnv: { MAIL: process.env.MAIL_FROM } });\n`,
  });
  expect(source).toContain("@client import.meta.env");
  expect(propertyIn(source, "VITE_MAP_TOKEN")).toBe("VITE_MAP_TOKEN?: string");
  expect(project.read("src/client-config.gen.ts").match(/import\.meta\.env\.\w+/g)).toEqual([
    "import.meta.env.MODE",
    "import.meta.env.VITE_MAP_TOKEN",
  ]);
  const load = await loader();
  expect(load({ API_KEY: "k", NAME: "", MAIL_FROM: "m" })).toEqual({
    API_KEY: "k",
    NAME: "shop",
    MODE: "a",
    MAIL: "m",
  });
  expect(outcome(() => load({ API_KEY: "" }))).toBe("refused");
  expect(report).toContain("the variables of `vercel()`, which could not be followed");
  expect(report).toContain("src/env.ts:13: skipValidation");
  expect(report).toContain("call loadClientConfig() from src/client-config.gen.ts");
});

test("another library's schema is kept, with its default", async () => {
  const { project, loader } = moved(LIBRARIES, {
    "src/env.ts": `import { createEnv } from "@t3-oss/env-core";
import { name } from "./name.js";
export const env = createEnv({ server: { NAME: name() }, runtimeEnv: process.env });
`,
    "src/name.ts": `type Result = { value: string; issues?: undefined } | { issues: { message: string }[] };
class Name {
  "~standard" = {
    types: undefined as { input: string | undefined; output: string } | undefined,
    validate: (value: unknown = "ab"): Result => String(value).length > 1 ? { value: String(value) } : { issues: [{ message: "short" }] },
  };
}
export const name = () => new Name();
`,
  });
  expect(project.tsc()).toBe("");
  const load = await loader();
  expect([load({}), load({ NAME: "cd" }), outcome(() => load({ NAME: "c" }))]).toEqual([
    { NAME: "ab" },
    { NAME: "cd" },
    "refused",
  ]);
});

test("--setup lists both types, and generates both loaders", () => {
  const project = application(LIBRARIES, {
    "package.json": { type: "module", envgen: { type: ["Config"] } },
    "src/env.ts": `${IMPORTS}export const env = createEnv({ server: { A: z.string() }, client: { PUBLIC_B: z.string() }, runtimeEnv: process.env });\n`,
  });
  const { status, stdout } = project.run("init", "--from", "src/env.ts", "--setup");
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /Translated to types and tags: 2 of 2[^]*loadOrExit[^]*npx envgen audit\n$/,
  );
  expect(JSON.parse(project.read("package.json")).envgen.type).toEqual(["Config", "ClientConfig"]);
  expect(project.exists("src/client-config.gen.ts")).toBe(true);
});
