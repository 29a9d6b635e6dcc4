import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { createProject, installProject } from "./support/project.js";
import { node, NODES } from "./support/tools.js";

const CACHE = "node_modules/.cache/envgen";
const envgen = (major, ...args) => [node(major), "node_modules/.bin/envgen", ...args];

describe.each(NODES)("on Node %i", (major) => {
  test("generates the same files with and without its cache", async () => {
    const reference = await createProject(["service"], "copy");
    const project = await installProject(["service"], "copy");
    const generate = async () => {
      expect((await project.run(envgen(major))).stderr).toBe("");
      return project.read("src/config.gen.ts");
    };

    const loader = reference.read("src/config.gen.ts");
    expect(await generate()).toBe(loader);
    expect(project.read("src/envgen.runtime.ts")).toBe(reference.read("src/envgen.runtime.ts"));
    expect(fs.readdirSync(project.path(CACHE))).not.toEqual([]);
    expect(await generate()).toBe(loader);

    // An edit defeats the record of the last run, so the compiler comes from its cached code.
    project.replace("src/config.ts", "3000", "4000");
    expect(await generate()).toBe(loader.replace("3000", "4000"));
  });

  test("validates with a custom parser", async () => {
    const project = await installProject(["parser"], "copy");
    const validate = envgen(major, "validate", "src/config.ts", "--json");

    const good = await project.run(validate, { RATIO: "3:2" });
    expect(JSON.parse(good.stdout)).toMatchObject({ ok: true, config: { ratio: 1.5 } });
    expect(good.stderr).toBe("");

    const bad = await project.attempt(validate, { RATIO: "wide" });
    expect(JSON.parse(bad.stdout).issues).toMatchObject([
      { name: "RATIO", message: expect.stringContaining("wanted a ratio such as 16:9") },
    ]);
    expect(bad.status).toBe(1);
  });
});

test("a cache that one Node wrote does not harm another", async () => {
  const project = await createProject(["service"], "copy");
  for (const major of NODES) {
    project.replace("src/config.ts", "hosts?", `on${major}?: string; hosts?`);
    await project.run(envgen(major));
    expect(project.read("src/config.gen.ts")).toContain(`"ON${major}"`);
  }
});
