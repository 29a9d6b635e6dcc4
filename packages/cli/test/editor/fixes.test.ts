import { expect, test } from "vitest";
import { config, editors } from "./client.js";

const editor = editors();

/** Makes a fix, and checks that the generator then has nothing to say. */
async function expectFix(before, title, after) {
  const source = (await editor({ "src/config.ts": before })).open();
  const fixes = await source.fixes();
  expect(fixes).toHaveProperty([title], after);
  expect(await source.type(after).problems()).toEqual([]);
}

const QUOTE = "Put the value in quotes, as it is meant";
const OPTIONAL = "Make the property optional";

test.for([
  ["@defualt 5", "number", "Change to @default", "@default 5"],
  ["@envDefault 5", "number", "Change to @default", "@default 5"],
  ["@default: 5", "number", "Change to @default", "@default 5"],
  ["@lenint", "number", "Change to @lenient", "@lenient"],
  ["@sensitive", "string", "Change to @secret", "@secret"],
  ["@sensitive", "string", "Put it in backticks, as text", "`@sensitive`"],
  ["@IsEmail()", "string", "Change to @format email", "@format email"],
  ["@Min(1)", "number", "Change to @min 1", "@min 1"],
  ["@requiredIf STAGE=dev", "string", "Change to @requiredWhen", "@requiredWhen STAGE=dev"],
  ["@format prot @min 1", "number", "Change to port", "@format port @min 1"],
  ["@format email", "number", "Remove @format", ""],
  ["A. @min 1 @secret", "boolean", "Remove @min", "A. @secret"],
  ["@default 1 @secret false", "number", "Remove @secret", "@default 1"],
  ["@flatten The port.", "number", "Remove @flatten", "The port."],
  ["@min 1 @min 2", "number", "Remove @min", "@min 1"],
  ["@allowEmpty @notEmpty", "string", "Remove @notEmpty", "@allowEmpty"],
  ["@default loud", '"debug" | "info"', "Change to info", "@default info"],
  ["@env A,secret", "string", "Change to @env A @secret", "@env A @secret"],
  ["@env A, B", "string", "Change to @env A|B", "@env A|B"],
  ["@pattern /^a+$/", "string", "Change to ^a+$", "@pattern ^a+$"],
  ["@requiredWhen STAG=dev", "string", "Change to STAGE=dev", "@requiredWhen STAGE=dev"],
  [
    "@requiredWhen STAGE=dev|liv",
    "string",
    "Change to STAGE=dev|live",
    "@requiredWhen STAGE=dev|live",
  ],
  ["@requiredWhen STAGE == dev", "string", "Change to STAGE=dev", "@requiredWhen STAGE=dev"],
  ["@defaultWhen STAGE = dev a b", "string", "Change to STAGE=dev", "@defaultWhen STAGE=dev a b"],
  ["@defaultWhen STAGE = dev 5", "number", "Change to STAGE=dev", "@defaultWhen STAGE=dev 5"],
  ["@defaultWhen STAGE=dev tru", "boolean", "Change to true", "@defaultWhen STAGE=dev true"],
  ["@default ${STAGE}/a", "string", "Add @expand", "@default ${STAGE}/a @expand"],
  ["@default os.tmpdir()", "string", QUOTE, '@default "os.tmpdir()"'],
  ['@default f("a")', "string", QUOTE, `@default 'f("a")'`],
  ["@default */5 * * * *", "string", "Change to *\\/", "@default *\\/5 * * * *"],
  ["", "unknown", "Add @format json", "@format json"],
  ["", "() => void", "Add @ignore", "@ignore"],
  [
    "@default true @forbiddenWhen STAGE=live",
    "boolean",
    "Add @defaultWhen STAGE=live false",
    "@default true @forbiddenWhen STAGE=live @defaultWhen STAGE=live false",
  ],
])("%s on a %s: %s", async ([before, type, title, after]) => {
  const source = (comment) =>
    config('stage: "dev" | "live";', ...(comment ? [`/** ${comment} */`] : []), `own?: ${type};`);
  await expectFix(source(before), title, source(after));
});

const PARSER = config("/** @parser parse */", "a: string;");

const MOVE = "Move it into a /** */ comment before the property";

test.for([
  [
    config("/// @default 1", "a: number;"),
    "Make it a /** */ comment",
    config("/** @default 1 */", "a: number;"),
  ],
  [config("a: number; // A. @default 1"), MOVE, config("/** A. @default 1 */", "a: number;")],
  [
    config("/** A. */", "a: number /* @min 1 */", "b: string;"),
    MOVE,
    config("/** A. @min 1 */", "a: number", "b: string;"),
  ],
  [
    config("/** @IsOptional() */", "a: string;"),
    OPTIONAL,
    config("/** @IsOptional() */", "a?: string;"),
  ],
  [
    `/** @min 1 */\ntype On = boolean;\n${config("a: On;")}`,
    "Remove @min from On",
    `type On = boolean;\n${config("a: On;")}`,
  ],
  [
    config("b?: string;", "/** @requiredWhen B */", "readonly a: string;"),
    OPTIONAL,
    config("b?: string;", "/** @requiredWhen B */", "readonly a?: string;"),
  ],
  [
    config("// @default 1", "a: number;"),
    "Make it a /** */ comment",
    config("/** @default 1 */", "a: number;"),
  ],
  [
    config("/* @default 1 */", "a: number;"),
    "Make it a /** */ comment",
    config("/** @default 1 */", "a: number;"),
  ],
  [
    config("a: { b: unknown };"),
    "Add @format json",
    config("a: { /** @format json */ b: unknown };"),
  ],
  [
    config("/**", " * A.", " */", "a: unknown;"),
    "Add @format json",
    config("/**", " * A.", " * @format json", " */", "a: unknown;"),
  ],
  [
    config("/**", " * A.", " * @min 1", " */", "a: boolean;"),
    "Remove @min",
    config("/**", " * A.", " */", "a: boolean;"),
  ],
  [
    `/** @naming explict */\n${config("a?: string;")}`,
    "Change to explicit",
    `/** @naming explicit */\n${config("a?: string;")}`,
  ],
  [
    `/** @naming explicit @prefix P */\n${config("a: { b: string };")}`,
    "Add @env A_B",
    `/** @naming explicit @prefix P */\n${config("a: { /** @env A_B */ b: string };")}`,
  ],
  [
    `/** @dotenv litral */\n${config("a: string;")}`,
    "Change to literal",
    `/** @dotenv literal */\n${config("a: string;")}`,
  ],
  [
    `/** A. */\nconst parse = (text: string) => text;\n${PARSER}`,
    "Export it",
    `/** A. */\nexport const parse = (text: string) => text;\n${PARSER}`,
  ],
  [
    `/** @envgen */\ninterface B { b: string }\n`,
    "Export it",
    `/** @envgen */\nexport interface B { b: string }\n`,
  ],
])("%s: %s, with either line ending", async ([before, title, after]) => {
  await expectFix(before, title, after);
  await expectFix(before.replaceAll("\n", "\r\n"), title, after.replaceAll("\n", "\r\n"));
});

test.for([
  "@requiredUnless B",
  "@optionalIf B",
  "@devDefault 1",
  "@startsWith a",
  "@Length(1, 2)",
  "@sensitive false",
  "@Max(5) @Length(1, 2)",
])("%s is not renamed, as that would change its meaning", async (tag) => {
  const text = config("b?: string;", `/** ${tag} */`, "a?: string;");
  const source = (await editor({ "src/config.ts": text })).open();
  expect(Object.keys(await source.fixes())).toEqual(["Put it in backticks, as text"]);
});

test("a fix is offered on its own line only, and holds no secret", async () => {
  const text = config("/** @secret @default hunter2 // the usual */", "a: string;");
  const source = (await editor({ "src/config.ts": text })).open();
  const at = (line) => {
    const range = { start: { line, character: 27 }, end: { line, character: 27 } };
    return source.ask("codeAction", { range, context: { diagnostics: [] } });
  };
  expect(await at(2)).toEqual([]);
  expect((await at(1)).map(({ title }) => title)).toEqual([QUOTE]);
  expect(JSON.stringify(await at(1))).not.toContain("hunter2");
});

test.for([
  `/** @client runtime */\n${config("/** @secret */", "a: string;")}`,
  config("/** @default 1 @flatten The port. */", "a: number;"),
  config("/** @required=false */", "a: number;"),
  `function parse(a: string): string;\nfunction parse(a: string) { return a; }\n${PARSER}`,
])("%s has an error, and no fix that would do harm", async (text) => {
  const source = (await editor({ "src/config.ts": text })).open();
  expect([await source.problems(), await source.fixes()]).toEqual([[expect.any(String)], {}]);
});
