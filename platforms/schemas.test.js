// Parsers that are Standard Schemas, from the libraries that people have.
import { describe, expect, test } from "vitest";
import { installProject } from "./support/project.js";
import { TSC } from "./support/tools.js";

async function projectWith(config) {
  const project = await installProject(["service"], "copy");
  project.write("src/config.ts", config);
  project.write(
    "src/main.ts",
    `import { loadConfig } from "./config.gen.js";
try {
  console.log(JSON.stringify(loadConfig()));
} catch (error) {
  console.log((error as Error).message);
}`,
  );
  const generate = () => project.attempt(["node_modules/.bin/envgen", "src/config.ts"]);
  const compile = () => project.run([TSC, "--skipLibCheck"]);
  const load = async (variables) => (await project.run(["node", "dist/main.js"], variables)).stdout;
  return { generate, compile, load };
}

describe.each(["zod-3", "zod"])("%s", (name) => {
  test("coerces, and says where and why a value fails", async () => {
    const { generate, compile, load } = await projectWith(`import { z } from "${name}";
const whole = z.coerce.number().int();
export const count = whole.min(1);
export const schemas = { day: z.coerce.date() };
export const big = z.string().transform((text) => String(BigInt(text)));
export const later = z.string().refine(async () => true);
export const rules = z
  .string()
  .transform((text) => JSON.parse(text))
  .pipe(z.object({ allow: z.array(z.object({ host: z.string() })) }));
export interface Config {
  /** @parser count */ count?: number;
  /** @parser schemas.day */ day?: Date;
  /** @parser big */ big?: string;
  /** @parser big @secret */ pin?: string;
  /** @parser later @secret */ later?: string;
  /** @parser rules */ rules?: { allow: { host: string }[] };
}`);
    expect(await generate()).toMatchObject({ status: 0, stderr: "" });
    await compile();
    expect(JSON.parse(await load({ COUNT: "4", DAY: "2030-01-31" }))).toEqual({
      count: 4,
      day: "2030-01-31T00:00:00.000Z",
    });
    const report = await load({
      BIG: "12x",
      PIN: "hunter2",
      LATER: "hunter2",
      RULES: '{"allow":[{}]}',
    });
    expect(report).toMatch(/BIG .*Cannot convert 12x to a BigInt/);
    expect(report).toMatch(/PIN +expected a valid string\n/);
    expect(report).toMatch(/LATER .*asynchronous/);
    expect(report).toMatch(/RULES .*at allow\[0\]\.host: /);
    expect(report).not.toContain("hunter2");
  });

  test("a schema that cannot take text fails the build", async () => {
    const { generate } = await projectWith(`import { z } from "${name}";
export const count = z.number().int();
export const pair = z.object({ left: z.coerce.number() });
export interface Config {
  /** @parser count */ count: number;
  /** @parser pair */ pair: { left: number };
}`);
    const { status, stderr } = await generate();
    expect([status, stderr.match(/make it coerce/g)?.length]).toEqual([1, 2]);
  });
});

describe("Yup", () => {
  const config = (properties) => `import * as yup from "yup";
export const count = yup.number().required().min(1);
export const word = yup.string().required();
export const parseCount = (text: string) => count.validateSync(text);
export interface Config { ${properties} }`;

  test.for([
    ["error", "/** @parser count */ count: number"],
    ["warning", "/** @parser word */ word: string"],
  ])("a schema gets the %s that it is asynchronous", async ([severity, property]) => {
    const { generate } = await projectWith(config(`\n${property}`));
    expect((await generate()).stderr).toMatch(new RegExp(`${severity}: .*Yup.*validateSync`));
  });

  test("works through validateSync", async () => {
    const { generate, compile, load } = await projectWith(
      config("\n/** @parser parseCount */ count: number"),
    );
    expect(await generate()).toMatchObject({ status: 0, stderr: "" });
    await compile();
    expect(JSON.parse(await load({ COUNT: "4" }))).toEqual({ count: 4 });
    expect(await load({ COUNT: "0" })).toContain("greater than or equal to 1");
  });
});
