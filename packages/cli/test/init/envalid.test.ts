import { expect, test } from "vitest";
import { moved, outcome, propertyIn } from "../support/moved.js";

const DEV = "NODE_ENV&NODE_ENV!=production";

/** A spec, the property that it becomes, and texts on which the loader must agree with it. */
const SPECS = [
  [
    'str({ desc: "A name.", example: "shop", default: "" })',
    'A name. @default "" @example shop X: string',
    "a",
  ],
  ["num({ default: undefined })", "@notEmpty X?: number", "1.5", "", "x"],
  ["port({ default: 80 })", "@format port @min 1 @default 80 X: number", "0", "81"],
  [
    "bool({ default: true, devDefault: false })",
    `@defaultWhen ${DEV} false @default true X: boolean`,
    "no",
    "x",
  ],
  [
    'str({ choices: ["a", "b"], default: "a", testDefault: "b" })',
    '@defaultWhen NODE_ENV&NODE_ENV=test b @default a X: "a" | "b"',
    "b",
    "c",
  ],
  [
    'url({ default: "a://b", devDefault: undefined })',
    `@format url @defaultWhen ${DEV} undefined @default "a://b" X?: string`,
    "c",
  ],
  ["host({ default: encodeURI('a') })", /^@format host @defaultFrom \w+ X: string$/, "b"],
  ["list({ default: [] })", '@default "" X: string[]', "a, b"],
  ["json<{ a: number }>({ default: { a: 1 }, devDefault: { a: 2 } })", /@parser/, '{"a":3}', "{"],
  ['upper({ choices: ["A1", "b"], default: "b" })', /@parser/, "a", "c"],
];

const HEAD = `import { bool, cleanEnv, host, json, makeValidator, num, port, str, url } from "envalid";
const list = makeValidator((text) => text.split(",").map((item) => item.trim()).filter(Boolean));
const upper = makeValidator((text) => text.toUpperCase() + "1");
`;

test("each spec becomes its property, compiles, and gives what envalid gives in each mode", async () => {
  const specs = SPECS.map(([spec], index) => `  V${index}: ${spec},`).join("\n");
  const { project, source, report } = moved(["envalid"], {
    "src/env.ts": `${HEAD}export const parse = (given: unknown) => ({ ...cleanEnv(given, {\n${specs}\n}, { reporter: null }) });\n`,
  });
  expect(project.tsc()).toBe("");
  expect(report).toContain("Config also has NODE_ENV");
  const { parse, loadConfig } = await project.import(
    `export * from "./env.js"; export * from "./config.gen.js";`,
  );
  SPECS.forEach(([spec, expected, ...texts], index) => {
    const key = `V${index}`;
    const property = propertyIn(source, key).replace(`${key}`, "X");
    if (typeof expected === "string") expect.soft(property, spec).toBe(expected);
    else expect.soft(property, spec).toMatch(expected);
    for (const NODE_ENV of [undefined, "test", "development", "production"])
      for (const text of [undefined, ...texts]) {
        const given = { NODE_ENV, [key]: text };
        expect
          .soft(
            outcome(() => loadConfig({ source: given })[key]),
            `${spec} of ${text} in ${NODE_ENV}`,
          )
          .toEqual(outcome(() => parse(given)[key]));
      }
  });
});

test("a variable that only development may lack is required otherwise, whatever NODE_ENV's default", async () => {
  const { report, loader } = moved(["envalid"], {
    "src/env.ts": `import * as envalid from "envalid";
export const env = envalid.cleanEnv(process.env, {
  NODE_ENV: envalid.str({ choices: ["test", "development", "production"], default: "development" }),
  DSN: envalid.str({ devDefault: undefined }),
  KEY: envalid.str({ default: "live", devDefault: envalid.testOnly("fake") }),
  CERT: envalid.str({ default: undefined, requiredWhen: (all) => !!all.DSN }),
});
`,
  });
  const load = await loader();
  expect(load({ NODE_ENV: "test" })).toEqual({ NODE_ENV: "test", KEY: "fake" });
  expect(load({ DSN: "d" })).toEqual({ NODE_ENV: "development", DSN: "d", KEY: "live" });
  for (const given of [{}, { NODE_ENV: "production" }, { NODE_ENV: "development", DSN: "d" }])
    expect(outcome(() => load(given))).toBe("refused");
  expect(report).toContain("src/env.ts:6: the requiredWhen of CERT");
});
