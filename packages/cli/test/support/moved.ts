import fs from "node:fs";
import path from "node:path";
import { expect } from "vitest";
import { Project } from "../project.js";

const compilerOptions = {
  strict: true,
  module: "nodenext",
  noEmit: true,
  skipLibCheck: true,
  allowJs: true,
  noUnusedLocals: true,
  paths: { "@/*": ["./src/*"] },
};

/** A project with these libraries, where `zod3` is installed as zod. */
export function application(libraries, files) {
  const tsconfig = { compilerOptions, files: ["src/config.gen.ts"] };
  const project = new Project({ "tsconfig.json": tsconfig, ...files });
  for (const name of libraries) project.install(name);
  const folder = (name) => project.path(path.join("node_modules", name));
  if (libraries.includes("zod3")) fs.renameSync(folder("zod3"), folder("zod"));
  return project;
}

/** Runs `init --from` on the first of the files, and the generator on what it wrote. */
export function moved(libraries, files) {
  const project = application(libraries, files);
  const { status, stdout, stderr } = project.run("init", "--from", Object.keys(files)[0]);
  expect(status, stderr).toBe(0);
  project.generate();
  const source = project.read("src/config.ts");
  const loader = async () => {
    const { loadConfig } = await project.import(`export * from "./config.gen.js";`);
    return (source) => loadConfig({ source, onWarning: () => undefined });
  };
  return { project, source, stderr, loader, report: stdout.replace(/\n {4,}/g, " ") };
}

/** A property of a source with its comment, on one line. */
export function propertyIn(source, key) {
  const pattern = String.raw`(/\*\*(?:(?!\*/)[^])*\*/\s*)?^ +"?${key}"?\??:[^;]*`;
  const [found = ""] = new RegExp(pattern, "m").exec(source) ?? [];
  return found
    .replace(/\/\*\*|\*\/|^ *\* /gm, "")
    .replace(/\s+/g, " ")
    .trim();
}

/** What a load gives, or "refused". */
export function outcome(load) {
  try {
    return load();
  } catch {
    return "refused";
  }
}
