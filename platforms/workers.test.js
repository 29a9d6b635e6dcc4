import { build } from "esbuild";
import { Miniflare } from "miniflare";
import { describe, expect, onTestFinished, test } from "vitest";
import { createProject } from "./support/project.js";
import { MODES, TSC } from "./support/tools.js";

// Workers bindings may be numbers and JSON as well as text.
const BINDINGS = {
  UPSTREAM: "https://api.example.com",
  RETRIES: 5,
  REGIONS: ["eu", "us"],
  API_TOKEN: "token",
};

async function request(project, bindings) {
  const { outputFiles } = await build({
    entryPoints: [project.path("src/worker.ts")],
    bundle: true,
    format: "esm",
    platform: "neutral",
    write: false,
  });
  const worker = new Miniflare({
    modules: true,
    script: outputFiles[0].text,
    compatibilityDate: "2026-04-01",
    compatibilityFlags: ["no_nodejs_compat"],
    bindings,
    // Or Miniflare would download sample request metadata.
    cf: false,
  });
  onTestFinished(() => worker.dispose());
  const response = await worker.dispatchFetch("http://localhost/");
  return { status: response.status, body: await response.json() };
}

describe.each(MODES)("workerd with runtime %s", (mode) => {
  test("loads from the request's env", async () => {
    const project = await createProject(["workers"], mode);
    await project.run([TSC]);
    expect(await request(project, BINDINGS)).toEqual({
      status: 200,
      body: { host: "api.example.com", retries: 5, regions: ["eu", "us"] },
    });
    expect(await request(project, { RETRIES: -1, REGIONS: "eu", API_TOKEN: "" })).toMatchObject({
      status: 500,
      body: [
        { name: "UPSTREAM", code: "missing" },
        { name: "RETRIES", code: "invalid" },
        { name: "API_TOKEN", code: "empty" },
      ],
    });
  });

  test("says that @file has no file system", async () => {
    const project = await createProject(["workers"], mode);
    project.replace("src/config.ts", "@secret", "@file");
    await project.envgen();
    expect((await request(project, BINDINGS)).body).toMatchObject([
      {
        name: "API_TOKEN",
        code: "file",
        message: expect.stringContaining("this platform has no file system"),
      },
    ]);
  });
});
