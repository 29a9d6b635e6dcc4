// When `diff` finds nothing breaking, an environment that loaded before, and sets only names that were
// known then, still loads. A config is a list of numbers, and its next version differs in a few.
import fc from "fast-check";
import { expect, test } from "vitest";
import { everyName, runtime } from "../../src/support/runtime.js";
import { changesBetween } from "../../src/tools/diff/changes.js";
import { Project } from "../project.js";
import { versionsOf } from "./versions.js";

// For a longer search, set these.
const PAIRS = Number(process.env.DIFF_PAIRS ?? 200);
const SEED = Number(process.env.DIFF_SEED ?? 1);

/** A type, its tags, and two texts that it takes. Neighbours are akin, as a small step picks them. */
const TYPES = [
  ["string", "", "x", "dev"],
  ["string", "@max 3", "x", "dev"],
  ["string", "@pattern ^[a-z]+$", "x", "dev"],
  ["string", "@format host", "x", "::1"],
  ["string", "@format ip", "1.1.1.1", "::1"],
  ["string", "@format url", "http://a", "pg://b"],
  ["URL", "", "http://a", "pg://b"],
  ['"dev" | "live"', "", "dev", "live"],
  ['"dev" | "live" | "x"', "", "dev", "x"],
  ['"dev" | number', "", "dev", "1"],
  ["boolean", "", "true", "false"],
  ['boolean | "x"', "", "true", "x"],
  ["1 | 2", "", "1", "2"],
  ["number", "@format port", "1", "300"],
  ["number", "@format uint8", "1", "2"],
  ["number", "@format int @min 1", "1", "300"],
  ["number", "@exclusiveMinimum 0", "1", "1.5"],
  ["number", "", "1", "1.5"],
  ["number | null", "", "1", "null"],
  ["number", "@format seconds", "1", "1h"],
  ["number", "@format milliseconds", "1", "1h"],
  ["number", "@format duration", "1s", "1h"],
  ["number", "@format duration @max 1m", "1s", "1m"],
  ["[number, number?]", "", "1", "1,2"],
  ["number[]", "", "1", "1,2"],
  ["number[]", "@separator ;", "1", "1;2"],
  ["string[]", "", "x", "x,x"],
  ["Set<string>", "@min 2", "x,dev", "1,2"],
  ["string[]", "@min 2", "x,x", "1,2"],
];
const CONDITIONS = [
  "MODE",
  "!MODE",
  "MODE=dev",
  "MODE!=dev",
  "A",
  "!A",
  "!A&MODE",
  "DRIVER=s3",
  "G_C",
];
const TEXTS = [
  ...new Set(TYPES.flatMap(([, , ...texts]) => texts)),
  "",
  "",
  "DEV",
  "-1",
  "0",
  "yes",
  ",",
  "${",
  "$$",
];
const OBJECTS = [
  "{x}",
  "{1,1}",
  "{}",
  "{dev},{1,x}",
  '[{"f":1}]',
  '[{"f":"x","h":"1"}]',
  '{"f":1}',
  '{"f":"dev","h":2}',
  '{"f":""}',
  "[]",
];

const GENES = 8;
const LENGTH = GENES * 9;

function sourceOf(genes) {
  let at = 0;
  const pick = (options) => options[genes[at++] % options.length];
  const rarely = (...options) => pick([...options, ...options.flatMap(() => ["", "", ""])]);
  const property = (key, { types = TYPES, isPlain = false } = {}) => {
    const [type, format, ...texts] = pick(types);
    const [isThere, mark] = [pick([true, true, true, key === "mode"]), pick(["", "?"])];
    const fallback = pick(["", "", ...texts.map((text) => `@default ${text}`)]);
    const name = key.toUpperCase();
    const naming = rarely(
      `@env NEW_${name}`,
      `@env NEW_${name} @renamedFrom ${name}`,
      `@env ${name}|A`,
    );
    const handling = rarely(
      "@notEmpty",
      /^(string|boolean$)/.test(type) ? "@allowEmpty" : "",
      "@secret",
      "@allowFile",
      "@expand",
      "@lenient",
    );
    const condition = pick(CONDITIONS);
    const rule = rarely(
      mark && !fallback ? `@requiredWhen ${condition}` : "",
      `@forbiddenWhen ${condition}`,
      `@defaultWhen ${condition} ${texts[1]}`,
    );
    const tags = [
      format,
      fallback,
      ...(isPlain ? [] : [naming, handling, key === "mode" ? "" : rule]),
    ];
    return isThere ? `\n/**\n${tags.filter(Boolean).join("\n")}\n*/\n${key}${mark}: ${type};` : "";
  };
  const top =
    property("mode", { types: [0, 7, 8, 10].map((index) => TYPES[index]) }) + property("a");
  const [c, d, e, other] = ["c", "d", "e", "e"].map((key) => property(key));
  const shape = genes[LENGTH - 1] % 5;
  const item = `{ ${["f", "h"].map((key) => property(key, { isPlain: shape === 4 })).join("")} z?: 1 }`;
  const groupRule = `${pick(["@requiredWhen", "@forbiddenWhen"])} ${pick(CONDITIONS.slice(0, -1))}`;
  const group = `${pick(["g", "g?", `\n/** ${groupRule} */\ng?`])}: { ${c} ${d} z?: 1 };`;
  const driver = pick(["", "/** @default disk */", "/** @default s3 */"]);
  const branches = [
    `{\n${driver}\ndriver: "disk"; ${pick(["", "", e, other])} }`,
    `{ driver: "s3"; ${e} }`,
    ...pick([[], [`{ driver: "gcs"; ${other} }`], [`{ driver?: undefined; ${e} }`]]),
  ];
  const mark = pick(["", "?"]);
  const repeated = [
    `s${mark}: { k: ${item} }`,
    `s${mark}: Record<string, ${item}>`,
    `/** @notEmpty */ s${mark}: Record<string, ${item}>`,
    `s${mark}: ${item}[]`,
    `/** @format json */ s${mark}: ${item}`,
  ][shape];
  return `{ ${top} ${group}\n${repeated} } & (${branches.join(" | ")})`;
}

const pairs = fc
  .tuple(
    fc.array(fc.noBias(fc.nat(9999)), { minLength: LENGTH, maxLength: LENGTH }),
    fc.array(fc.tuple(fc.noBias(fc.nat(LENGTH - 1)), fc.constantFrom(1, 1, 2, 3, 5, 27)), {
      minLength: 1,
      maxLength: 3,
    }),
  )
  .map(([genes, steps]) => {
    const next = [...genes];
    for (const [index, step] of steps) next[index] += step;
    return [genes, next].map(sourceOf);
  });

function issuesOf(schema, source, onWarning = () => undefined) {
  try {
    runtime.load(schema, { source, onWarning });
    return [];
  } catch (error) {
    if (!(error instanceof runtime.EnvError)) throw error;
    return error.issues;
  }
}

/** Few random environments load, so the variables that have an issue are drawn again. */
function environmentFor({ schema, slots }, random, files) {
  const draw = (options) => options[random.next().value % options.length];
  const namesOf = (slot) =>
    everyName(slot).map((name) => name.replace("<n>", "0").replace("<KEY>", "K"));
  const source = {};
  const redraw = (slot) => {
    const names = namesOf(slot);
    for (const name of names) delete source[name];
    const { kind, item, values = [] } = slot.field.type;
    const text = draw([
      undefined,
      draw(TEXTS),
      draw(values.length ? values.map(String) : /objects|json/.test(kind) ? OBJECTS : TEXTS),
    ]);
    // A key of JSON is a name too.
    const keys = [...(text ?? "").matchAll(/"(\w)":/g)].map(([, key]) => key);
    if (!keys.every((key) => item?.shape?.fields.some(([known]) => known === key))) return;
    const name = draw(names);
    if (text !== undefined) source[name] = name.endsWith("_FILE") ? files.get(text) : text;
  };
  slots.forEach(redraw);
  for (let round = 0; round < 60; round++) {
    const issues = issuesOf(schema, source);
    if (!issues.length) return source;
    const faulty = slots.filter((slot) => issues.some(({ name }) => namesOf(slot).includes(name)));
    [...faulty, ...(round % 4 === 3 ? [draw(slots)] : [])].forEach(redraw);
  }
  return undefined;
}

test("what is not breaking lets every environment go on loading", { timeout: 600_000 }, () => {
  const folder = new Project();
  const files = new Map(
    TEXTS.map((text, index) => (folder.write(`${index}`, text), [text, folder.path(`${index}`)])),
  );
  const samples = fc
    .sample(pairs, { numRuns: PAIRS, seed: SEED })
    .filter(([old, next]) => old !== next);
  const versions = versionsOf(samples.flat());
  let tried = 0;
  samples.forEach(([old, next], index) => {
    const [before, after] = versions.slice(index * 2, index * 2 + 2);
    if (before.errors.length || after.errors.length) return;
    if (changesBetween(before, after).some(({ breaking }) => breaking)) return;
    const stillLoads = fc.property(
      fc.noShrink(fc.infiniteStream(fc.noBias(fc.nat()))),
      (random) => {
        const source = environmentFor(before.configs[0], random, files);
        if (!source) return;
        tried++;
        const story = `${old}\n\nbecame\n${next}\n\nfor ${JSON.stringify(source)}`;
        let wasIgnored = false;
        issuesOf(
          before.configs[0].schema,
          source,
          (text) => (wasIgnored ||= /as unset/.test(text)),
        );
        // A value that a wider type no longer ignores may turn on a group or a rule.
        const issues = issuesOf(after.configs[0].schema, source).filter(
          ({ code }) => !wasIgnored || code === "invalid",
        );
        expect(issues, story).toEqual([]);
      },
    );
    fc.assert(stillLoads, { numRuns: 15, seed: SEED + index });
  });
  expect(tried).toBeGreaterThan(PAIRS);
});
