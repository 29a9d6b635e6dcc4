import fs from "node:fs";
import path from "node:path";
import { expect } from "vitest";
import { REPOSITORY } from "./tools.js";

export const MANUAL = [
  "README.md",
  "CONTRIBUTING.md",
  ...fs
    .readdirSync(path.join(REPOSITORY, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

/** Every page is in the package, and so is all that it links to. */
export function expectManual(folder) {
  const dead = MANUAL.flatMap((page) =>
    [...fs.readFileSync(path.join(folder, page), "utf8").matchAll(/\]\((?!https:)([^)#]+)/g)]
      .map(([, link]) => path.join(path.dirname(page), link))
      .filter((file) => !fs.existsSync(path.join(folder, file))),
  );
  expect(dead).toEqual([]);
}
