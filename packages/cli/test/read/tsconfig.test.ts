import { expect, test } from "vitest";
import { analysed, SMALL } from "../project.js";

const solution = (...paths) => ({ files: [], references: paths.map((path) => ({ path })) });

test.each([
  ["./.nuxt/tsconfig.app.json", ".nuxt/tsconfig.app.json"],
  ["./src", "src/tsconfig.json"],
])("a reference to %s, which is not there, gets a note", async (reference, name) => {
  const { names, diagnostics } = await analysed(SMALL, { "tsconfig.json": solution(reference) });
  expect(names).toEqual(["Config"]);
  expect(diagnostics).toMatchObject([
    { severity: "note", message: expect.stringContaining(`refers to ${name}, which is not there`) },
  ]);
});

test("a missing reference is passed over if another one includes the source", async () => {
  const { variables, diagnostics } = await analysed(
    'import type { Port } from "#port";\nexport interface Config { port: Port }',
    {
      "tsconfig.json": solution("./absent.json", "./app.json"),
      "app.json": { include: ["src"], compilerOptions: { paths: { "#port": ["./port.ts"] } } },
      "port.ts": "export type Port = number;",
    },
  );
  expect([variables[0].type, diagnostics]).toEqual(["number", []]);
});

test.each([[null], ["a"], [[{}]], [[{ path: 1 }]], [[{ path: "." }]]])(
  "the references %j do no harm",
  async (references) => {
    const { names } = await analysed(SMALL, { "tsconfig.json": { files: [], references } });
    expect(names).toEqual(["Config"]);
  },
);

test("--tsconfig names a folder that has none", async () => {
  await expect(analysed(SMALL, {}, { tsconfig: import.meta.dirname })).rejects.toThrow(
    /cannot read .*tsconfig.json: no such file/,
  );
});

test.each(['{ "references": [null] }', '[null, { "references": [null] }]'])(
  "the reference that is null in %s is named as the cause",
  async (text) => {
    await expect(analysed(SMALL, { "tsconfig.json": text })).rejects.toThrow(
      /"references" in .*tsconfig.json holds null/,
    );
  },
);

test.each([[null], [1], [{}]])("%j among the targets of a path is passed over", async (target) => {
  const { variables, diagnostics } = await analysed(
    'import type { Port } from "#port";\nexport interface Config { port: Port }',
    {
      "tsconfig.json": { extends: "./base.json" },
      "base.json": { compilerOptions: { paths: { "#port": [target, "./port.ts"] } } },
      "port.ts": "export type Port = number;",
    },
  );
  expect([variables[0].type, diagnostics]).toEqual(["number", []]);
});
