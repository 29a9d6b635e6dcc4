import { expect } from "vitest";
import { Project } from "../project.js";

/** Generates a loader, checks it with `tsc`, and imports it with its source and the helpers. */
export async function compiled(source, files) {
  const compilerOptions = {
    strict: true,
    module: "nodenext",
    noEmit: true,
    skipLibCheck: true,
    exactOptionalPropertyTypes: true,
  };
  const project = new Project({
    "src/config.ts": source,
    "tsconfig.json": { compilerOptions },
    ...files,
  });
  project.generate();
  expect(project.tsc()).toBe("");
  const module = await project.import(
    `export * from "./config.gen.js"; export * from "./config.js"; export { redact, toEnv } from "@envgen/runtime";`,
  );
  const load = (source, options) => module.loadConfig({ source, ...options });
  return { ...module, project, load };
}
