import { expect, test } from "vitest";
import { Folder } from "./support/folder.js";
import { REPOSITORY } from "./support/tools.js";

const checkout = new Folder(REPOSITORY);
const pages = ["platforms", "vite", "nextjs", "browser", "frameworks", "editors", "linters"];
const text = pages.map((page) => checkout.read(`docs/${page}.md`)).join("\n");

// Each recipe is a link to a project's file, and then that file.
const blocks = [...text.matchAll(/(?:\]\(\.\.\/(\S+)\):\n\n)?^```(\w*)\n([^]*?)^```$/gm)];
const recipes = blocks.filter(([, , language]) => language !== "sh");

test.for(recipes.map(([, file, , code]) => [file, code]))("the docs show %s", ([file, code]) => {
  expect(file).toMatch(/^platforms\/projects\//);
  expect(code).toBe(checkout.read(file));
});
