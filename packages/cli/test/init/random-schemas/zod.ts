// Random zod schemas as source text. `pick` gives one item of a list.

/** What the schemas may use beside `z`. */
export const ZOD_DECLARATIONS = `
const LIMIT = 10;
const LEVELS = ["dev", "live", "test"] as const;
enum Stage { Dev = "dev", Live = "live" }
const blankAsUnset = (value: unknown) => (value === "" ? undefined : value);
const flag = (fallback: boolean) => z.string().optional().transform((text) => (text === undefined ? fallback : text === "true"));
const count = (fallback = LIMIT) => z.coerce.number().int().min(0).default(fallback);
function items(separator: string) {
  return z.string().transform((text) => text.split(separator).map((item) => item.trim()).filter(Boolean));
}
`;

/** Values of each type, for `default` and `catch`. */
// prettier-ignore
const VALUES = {
  string: ['"dev"', '"dev"', '""', '"5"', '"true"', '"false"', '"a,b"', '" a "', '"https://a.test"', '"null"', '() => "live"'],
  choice: ['"dev"', '"live"'],
  word: ['"true"', '"false"'],
  number: ["0", "1", "5", "-1", "1.5", "3000", "LIMIT", "60 * 1000", "() => 5"],
  boolean: ["true", "false"],
  list: ["[]", '["dev"]', '["a", "b"]', '["a,b", ""]'],
  numbers: ["[]", "[1, 2]"],
  other: [],
};

// prettier-ignore
const CHECKS = {
  string: ["min(1)", "min(1)", "min(3)", "max(4)", "max(LIMIT)", "length(3)", "nonempty()", "url()", "email()", "uuid()", "trim()", "toLowerCase()", "regex(/^[a-z]+$/)", "regex(/^dev/i)", "regex(/^\\d+$/)", "regex(/^\\S*$/)", 'startsWith("a")', 'endsWith(".test")', 'includes(",")'],
  number: ["int()", "int().positive()", "int().positive()", "int().lt(5)", "positive()", "nonnegative()", "negative()", "min(1)", "min(1.5)", "max(LIMIT)", "max(65535)", "gt(1)", "lt(5)", "lte(5)", "finite()", "safe()", "multipleOf(5)"],
};

/** For each type, the calls that it may be followed by, by the type that they give. */
// prettier-ignore
const STEPS = {
  string: {
    string: ["refine((v) => v.length > 2)", 'refine((v) => v !== "dev")', 'refine((v) => v.trim() !== "")', 'refine((v) => !v.includes(" "))', 'refine((v) => v.startsWith("a") || v === "")', "refine((v) => !Number.isNaN(Number(v)))", 'refine((v) => ["dev", "live"].includes(v))', "transform((v) => v.trim())", "transform((v) => v.toUpperCase())", 'transform((v) => v || "dev")', 'transform((v) => v.replace(/\\/$/, ""))', "pipe(z.string().min(2))", 'superRefine((v, c) => { if (v.length > 4) c.addIssue({ code: "custom", message: "long" }); })'],
    choice: ["pipe(z.enum(LEVELS))"],
    number: ["transform(Number)", "transform((v) => parseInt(v, 10))", "transform((v) => parseInt(v))", "transform((v) => parseFloat(v))", "transform((v) => +v)", "transform((v) => Number(v) || 5)", "transform((v) => Number(v) * 1000)", "transform((v) => (v ? Number(v) : 5))", "transform(Number).pipe(z.number().int().min(1))", "transform((v) => v.length)"],
    boolean: ['transform((v) => v === "true")', 'transform((v) => v !== "false")', 'transform((v) => v === "1" || v === "true")', 'transform((v) => v.toLowerCase() === "true")', 'transform((v) => ["1", "yes", "on"].includes(v.trim().toLowerCase()))', 'transform((v) => v !== "false" && v !== "0")', 'transform((v) => v === "dev")', "transform(Boolean)", "transform((v) => /^(true|1)$/i.test(v))"],
    list: ['transform((v) => v.split(","))', 'transform((v) => v.split(" "))', 'transform((v) => v.split(",").map((item) => item.trim()))', 'transform((v) => v.split(";").filter(Boolean))', 'transform((v) => (v ? v.split(",") : []))', "transform((v) => v.split(/[, ]+/))"],
    numbers: ['transform((v) => v.split(",").map(Number))', 'transform((v) => v.split(",").map((item) => parseInt(item, 10)))'],
    other: ["transform((v) => v || undefined)", 'transform((v) => (v === "" ? null : v))', "transform((v) => ({ text: v }))"],
  },
  choice: { choice: ['refine((v) => v !== "live")'], boolean: ['transform((v) => v === "dev")'], string: ["transform((v) => v.toUpperCase())"], number: ['transform((v): number => (v === "dev" ? 1 : 2))'] },
  word: { boolean: ['transform((v) => v === "true")', 'transform((v) => v !== "false")', 'transform((v) => v === "false")'] },
  number: {
    number: ["refine((v) => v > 0)", "refine((v) => v >= 1 && v <= LIMIT)", "refine((v) => v < 0 || v > 4)", "refine((v) => v !== 5)", "refine(Number.isInteger)", "refine((v) => !Number.isNaN(v))", "pipe(z.number().max(3000))", "transform((v) => Math.max(v, 1))", "transform((v) => v || 1)"],
    boolean: ["transform((v) => v > 0)"],
    string: ["transform(String)"],
  },
  boolean: { boolean: ["transform((v) => !v)", "pipe(z.boolean())"] },
  list: { list: ["pipe(z.array(z.string()))", "pipe(z.array(z.string().min(1)).min(1))", "pipe(z.array(z.string().url()))", "pipe(z.string().array().max(2))", "refine((v) => v.length > 1)"], other: ["pipe(z.array(z.enum(LEVELS)))"] },
  numbers: { numbers: ["pipe(z.array(z.number()))", "pipe(z.array(z.number().int().positive()))"] },
  other: { other: ['describe("Some text.")'] },
};

/** The same for a value that may be absent. */
// prettier-ignore
const STEPS_IF_ABSENT = {
  string: {
    string: ['transform((v) => v ?? "dev")', 'transform((v) => v || "dev")'],
    number: ["transform((v) => (v ? parseInt(v, 10) : 5))", "transform((v) => Number(v ?? 5))", "transform(Number)"],
    boolean: ['transform((v) => v === "true")', 'transform((v) => v !== "false")', 'transform((v) => v?.toLowerCase() === "true")', "transform((v) => !!v)"],
    list: ['transform((v) => v?.split(",") ?? [])', 'transform((v) => (v ? v.split(",") : ["dev"]))'],
    other: ["transform((v) => (v ? Number(v) : undefined))", "transform((v) => v || undefined)", "transform((v) => v ?? null)", "refine((v) => !v || v.length > 2)", "refine((v) => v !== undefined)", 'transform((v) => v?.split(","))'],
  },
  word: { boolean: ['transform((v) => v === "true")', 'transform((v) => v !== "false")'] },
  number: { number: ["transform((v) => v ?? 5)", "transform((v) => v || 5)"] },
  boolean: { boolean: ["transform((v) => v ?? true)"] },
};

/** Each is the code, the type that it takes and the type that it gives. */
function basesOf(major, pick) {
  const checked = (code, type) =>
    code +
    Array.from({ length: pick([0, 0, 1, 1, 2, 3]) }, () => `.${pick(CHECKS[type])}`).join("");
  const text = () => [checked("z.string()", "string"), "string", "string"];
  const number = () => [checked("z.coerce.number()", "number"), "number", "number"];
  const oneOf = (takes, gives, codes) => () => [pick(codes), takes, gives];
  const emptied = () => {
    const [code, , gives] = pick([text, number])();
    const [ending, type] = pick([
      ["", gives],
      [".optional()", "other"],
      [`.default(${pick(VALUES[gives])})`, gives],
    ]);
    return [`z.preprocess(blankAsUnset, ${code}${ending})`, gives, type];
  };
  // prettier-ignore
  return [
    text, text, text, text, text, number, number, number, emptied,
    oneOf("string", "string", ["z.string()"]),
    oneOf("choice", "choice", ['z.enum(["dev", "live"])', "z.enum(LEVELS)", 'z.enum(["dev", "live", ""])', 'z.enum(["dev", "DEV", "live"])', 'z.enum(LEVELS).exclude(["test"])', 'z.union([z.literal("dev"), z.literal("live")])']),
    oneOf("word", "word", ['z.enum(["true", "false"])', 'z.enum(["true", "false", "1", "0"])', 'z.literal("true").or(z.literal("false"))']),
    oneOf("boolean", "boolean", ["z.coerce.boolean()", "flag(true)", "flag(false)", 'z.preprocess((v) => v === "true", z.boolean())', 'z.preprocess((v) => (v === "true" ? true : v === "false" ? false : v), z.boolean())']),
    oneOf("number", "number", ["count()", "count(5)", "z.coerce.number().int().positive()", "z.coerce.number().int().gt(1).lt(5)", "z.preprocess(Number, z.number())", 'z.preprocess((v) => (typeof v === "string" ? parseInt(v, 10) : v), z.number())']),
    oneOf("string", "list", ['items(",")', 'items(";")']),
    oneOf("string", "string", ["z.coerce.string()", 'z.string().url().or(z.literal(""))', 'z.union([z.literal(""), z.string().min(3)])', "z.string().email().or(z.string().url())"]),
    oneOf("other", "other", ["z.nativeEnum(Stage)", 'z.literal("dev")', 'z.union([z.literal("dev"), z.coerce.number()])', "z.coerce.number().or(z.string())", "z.coerce.date()", 'z.string().min(1).optional().or(z.literal("").transform(() => undefined))', "z.optional(z.string())"]),
    ...(major === 3 ? [oneOf("string", "string", ["z.string().ip()"])] : [
      oneOf("string", "boolean", ["z.stringbool()", "z.stringbool()", 'z.stringbool({ truthy: ["yes"], falsy: ["no"] })', 'z.stringbool({ case: "sensitive" })']),
      oneOf("string", "string", ["z.url()", "z.email()", "z.uuid()", "z.guid()", "z.ipv4()", "z.url({ protocol: /^https$/ })"]),
    ]),
  ];
}

export function zodSchema(major, pick) {
  const [base, takes, gives] = pick(basesOf(major, pick))();
  let [code, type, mayBeAbsent] = [base, gives, false];
  const withValue = (name, of) => {
    if (!VALUES[of].length) return;
    code += `.${name}(${pick(VALUES[of])})`;
    mayBeAbsent &&= name === "catch" || code.includes(".null");
  };
  const optional = (name) => {
    code += `.${name}()`;
    mayBeAbsent = true;
  };
  const step = () => {
    const steps = Object.entries((mayBeAbsent ? STEPS_IF_ABSENT : STEPS)[type] ?? {});
    if (!steps.length) return;
    const [next, calls] = pick(steps);
    [code, type, mayBeAbsent] = [`${code}.${pick(calls)}`, next, false];
  };
  // zod 3's default is parsed, as zod 4's prefault is. zod 4's default is final.
  const defaulted = () => withValue("default", major === 3 ? takes : type);
  const moves = [
    ...[step, step, step, step, defaulted, defaulted, defaulted],
    () => optional("optional"),
    () => optional(pick(["optional", "optional", "nullish", "nullable"])),
    () => withValue("catch", type),
    () => withValue(major === 3 ? "default" : "prefault", takes),
  ];
  for (let left = pick([0, 1, 1, 2, 2, 2, 3, 4]); left; left--) pick(moves)();
  return code;
}
