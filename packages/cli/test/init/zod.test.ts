import { describe, expect, test } from "vitest";
import { moved, outcome, propertyIn } from "../support/moved.js";

const KEPT = /@parser/;

/** A schema, the property that it becomes, and texts on which the loader must agree with it. */
const BOTH = [
  ["z.string()", "X: string", "a"],
  ["z.string().min(1)", "@notEmpty X: string", ""],
  ["z.string().optional()", "@allowEmpty X?: string", ""],
  ["z.string().min(1).optional()", "@notEmpty X?: string", ""],
  ['z.string().default("a b")', '@default "a b" @allowEmpty X: string', ""],
  ["z.string().min(2).max(3)", "@min 2 @max 3 X: string", "a", "ab", "abcd"],
  ["z.string().length(2)", "@min 2 @max 2 X: string", "ab", "abc"],
  ["z.string().url()", "@format url X: string", "https://a.test", "a"],
  ['z.string().startsWith("a.")', "@pattern ^a\\. X: string", "a.b", "ab"],
  ["z.string().regex(/^a*\\/$/)", '@pattern "^a*\\\\/$" X: string', "aa/", "b"],
  [
    'z.string().refine((v) => v.length > 2 && v.endsWith("x"))',
    "@pattern x$ @min 3 X: string",
    "abx",
    "ax",
    "abc",
  ],
  [
    "z.string().refine((v) => { try { new URL(v); return true; } catch { return false; } })",
    "@format url X: string",
    "a",
    "a://b",
  ],
  ['z.preprocess((v) => (v === "" ? undefined : v), z.string().optional())', "X?: string", ""],
  ["z.string().optional().transform((v) => v || undefined)", "X?: string", ""],
  ["z.string().nullable().default(null)", "@allowEmpty X: string | null", "a"],
  ['z.enum(["true", "false"])', 'X: "true" | "false"', "true", "x"],
  ['z.union([z.literal("a"), z.literal("b")]).optional()', '@notEmpty X?: "a" | "b"', "b", ""],
  ['z.enum(["a", "b", "c"]).exclude(["c"])', 'X: "a" | "b"', "c"],
  ['z.enum(["a", "b"]).catch("a")', '@lenient @default a X: "a" | "b"', "b", "x", ""],
  ['z.string().toLowerCase().pipe(z.enum(["a", "b"]))', 'X: "a" | "b"', "A"],
  ["z.coerce.number().default(2 * 60)", "@default 120 X: number", "1.5", "x"],
  ["z.coerce.number().int().positive()", "@format int @min 1 X: number", "0", "1", "1.5"],
  [
    "z.coerce.number().gt(0).lt(1)",
    "@exclusiveMinimum 0 @exclusiveMaximum 1 X: number",
    "0",
    ".5",
    "1",
  ],
  ["z.coerce.number().int().min(1).max(65535)", "@format port @min 1 X: number", "0", "65536"],
  ["z.string().regex(/^\\d+$/).transform(Number)", "@format int @min 0 X: number", "7", "-1"],
  [
    'z.string().default("8").transform((v) => parseInt(v, 10))',
    "@format int @default 8 X: number",
    "9",
  ],
  [
    "z.string().transform((v) => { const n = +v; if (isNaN(n) || n < 5) throw new Error(); return n; })",
    "@min 5 X: number",
    "4",
    "5",
    "x",
  ],
  ['z.union([z.literal("auto"), z.coerce.number()])', 'X: number | "auto"', "auto", "2"],
  ['z.enum(["true", "false"]).transform((v) => v === "true")', "X: boolean", "true", "false", "x"],
  [
    'z.string().optional().transform((v) => v === "true")',
    "@lenient @default false X: boolean",
    "true",
    "x",
    "",
  ],
  [
    'z.string().default("true").transform((v) => ["true", "1"].includes(v.toLowerCase()))',
    "@default true @allowEmpty X: boolean",
    "TRUE",
    "0",
    "",
  ],
  [
    'z.string().transform((v) => v.split(";").map((s) => s.trim()).filter(Boolean))',
    '@separator ";" X: string[]',
    "a; b,c;",
    "",
  ],
  [
    'z.string().default("1,2").transform((v) => v.split(",").map(Number))',
    '@default "1,2" X: number[]',
    "3",
  ],
  [
    'z.string().transform((v) => v.split(",")).pipe(z.array(z.enum(["a", "b"])).min(2))',
    '@min 2 X: ("a" | "b")[]',
    "a,b",
    "a",
    "a,c",
  ],
  ["z.coerce.boolean().default(false)", KEPT, "false", "0", "true"],
  ['z.string().max(4).transform((v) => v === "true")', KEPT, "dev", "false"],
  [
    'z.string().transform((v) => v.split(",")).pipe(z.array(z.string().url())).catch([])',
    KEPT,
    "a",
  ],
  ["z.string().trim()", KEPT, " a "],
  ["z.string().regex(/^a$/i)", KEPT, "A"],
  ["z.coerce.number().transform((n) => n * 1000).optional()", KEPT, "2"],
  ["z.string().transform((v) => Number(v) || 3)", KEPT, "0", "x", "4"],
  ['z.string().refine((v) => v !== "changeme")', KEPT, "changeme", "a"],
  ["z.string().refine((v) => !isNaN(Number(v)))", KEPT, "1", "a"],
  ['z.string().transform((v) => v === "enabled" || v === "true")', KEPT, "enabled", "a"],
  ['z.string().transform((v) => v.split(",").map(parseInt))', KEPT, "10,10"],
  ['z.string().transform((v) => v.toLowerCase().split(","))', KEPT, "A,b"],
  ['z.string().optional().transform((v) => (v === "none" ? undefined : v))', KEPT, "none", "a"],
  ['z.string().url().or(z.literal(""))', KEPT, "", "a://b"],
  ['z.string().default("[1]").transform((v) => JSON.parse(v) as number[])', KEPT, "[2]", "["],
  [
    "z.string().superRefine((v, ctx) => { if (v[0] === v[1]) ctx.addIssue({ code: 'custom' }); })",
    KEPT,
    "aa",
    "ab",
  ],
];

const ONLY = {
  zod3: [
    ['z.string().transform(Number).default("5")', "@default 5 X: number"],
    ['z.string().default("a").optional()', "@allowEmpty X?: string"],
    ['z.string().url().default("")', "@format url X: string"],
    ["z.coerce.boolean()", KEPT, "false"],
  ],
  zod: [
    ['z.string().transform(Number).prefault("5")', "@default 5 X: number"],
    ["z.string().transform(Number).default(5)", "@default 5 X: number"],
    ['z.string().default("a").optional()', "@default a @allowEmpty X: string"],
    ['z.url().default("")', /^@format url @defaultFrom \w+ X: string$/],
    ["z.string().transform((v) => v.length).default(9)", KEPT, "abc"],
    ['z.string().transform((v) => v.length).prefault("ab")', KEPT, "abc"],
    ["z.stringbool().default(true)", "@default true X: boolean", "no", "On", "x"],
    ["z.coerce.boolean()", KEPT, "false"],
  ],
};

describe.each(["zod3", "zod"])("with %s", (zod) => {
  test("each schema becomes its property, compiles, and gives what zod gives", async () => {
    const rows = [...BOTH, ...ONLY[zod]];
    const shape = rows.map(([schema], index) => `  V${index}: ${schema},`).join("\n");
    const { project, source } = moved([zod], {
      "src/env.ts": `import { z } from "zod";\nexport const schema = z.object({\n${shape}\n});\n`,
    });
    expect(project.tsc()).toBe("");
    const { schema, configSchema, load, computing, group } = await project.import(
      `export * from "./env.js"; export * from "./config.gen.js"; export { load, computing, group } from "@envgen/runtime";`,
    );
    const fields = new Map(configSchema.root.shape.fields);
    const loadAlone = (key, source) => {
      const root = computing(group({ [key]: fields.get(key) }));
      return load({ ...configSchema, root }, { source, onWarning: () => undefined })[key];
    };
    rows.forEach(([code, expected, ...texts], index) => {
      const key = `V${index}`;
      const property = propertyIn(source, key).replace(key, "X");
      if (typeof expected === "string") expect.soft(property, code).toBe(expected);
      else expect.soft(property, code).toMatch(expected);
      for (const text of [undefined, ...texts]) {
        const source = text === undefined ? {} : { [key]: text };
        const was = outcome(() => schema.pick({ [key]: true }).parse(source)[key]);
        expect
          .soft(
            outcome(() => loadAlone(key, source)),
            `${code} of ${text}`,
          )
          .toEqual(was);
      }
    });
  });
});

test("the report names each variable that kept its schema, and each difference", () => {
  const { report } = moved(["zod"], {
    "src/env.ts": `import { z } from "zod";
export const env = z
  .object({
    PORT: z.coerce.number().default(3000),
    DEBUG: z.string().default("false").transform((text) => text === "true"),
    TRACE: z.coerce.boolean().default(false),
    RETRIES: z.number().default(3),
    API_TOKEN: z.string().min(1),
  })
  .refine(({ PORT, DEBUG }) => PORT > 0 || DEBUG)
  .parse(process.env);
`,
  });
  expect(report).toMatchInlineSnapshot(`
    "wrote src/config.ts with the 5 variables of the zod schema in src/env.ts

    Translated to types and tags: 4 of 5. Kept their own schema: 1.

    Kept their own schema:
      - Behind @parser. A schema gets its text trimmed, unless it gives a string. A result of undefined refuses the text, and the text null is null where the type has that. TRACE

    Differences in behaviour:
      - A number is now any decimal, such as +5, 5.0 or 1e3, and no other text: not 0x10, 10s or an integer past 2^53. PORT
      - An empty value gave 0, and now counts as unset. PORT
      - An invalid value still counts as unset, and now gets a warning. DEBUG
      - As before, any text is true under z.coerce.boolean(), even "false" and "0". If that is not meant, make it a plain boolean. TRACE
      - Infinity is now a number like any other. PORT
      - The schema refused every text, as it did not coerce; a value that is set is now read. RETRIES
      - These texts are now true, and were not: 1 yes on t y TRUE. DEBUG

    Not carried over:
      - src/env.ts:10: a refinement of the whole object; write it as a rule, or as @checkedBy on Config.

    Guessed to be secrets:
      - They are masked, and also read from NAME_FILE. Check that none is missing. API_TOKEN

    Next:
      1. Check its types, then generate the loader: npx envgen src/config.ts --runtime slim
      2. Call loadConfig() from src/config.gen.ts where your program starts.
      3. Find the reads that go round the config: npx envgen audit src/config.ts
    "
  `);
});
