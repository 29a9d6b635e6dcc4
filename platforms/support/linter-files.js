import { expect } from "vitest";

const PROGRAM = `import("envgen/tags").then((imported) => {
  const required = require("envgen/tags");
  const loaded = Object.keys(require.cache).filter((file) => /dist.(?!tags)\\w+\\.cjs$/.test(file));
  const defined = require("envgen/tsdoc.json").tagDefinitions.map(({ tagName }) => tagName);
  console.log(JSON.stringify({ imported, required, loaded, defined }));
});`;

/** `envgen/tags` loads in both module systems and brings nothing else along, and tsdoc.json agrees with it. */
export async function expectLinterFiles(project, hooks = []) {
  project.write("tags.cjs", PROGRAM);
  const { stdout } = await project.run(["node", ...hooks, "tags.cjs"]);
  const { imported, required, loaded, defined } = JSON.parse(stdout);
  expect(required).toEqual({ tags: expect.arrayContaining(["env", "secret", "minLength"]) });
  expect({ imported, loaded }).toEqual({ imported: required, loaded: [] });
  const leftToTsdoc = required.tags.filter((name) => !defined.includes(`@${name}`));
  expect(leftToTsdoc).toEqual(["deprecated", "example", "defaultValue", "defaultvalue"]);
}
