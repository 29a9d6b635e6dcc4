// For every text, the loader that `init --from` leads to gives what the schema's library gave, unless the
// report lists the variable under a sentence that explains the difference.
import fs from "node:fs";
import { inspect } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Project } from "../project.js";
import { isAllowed, REFUSED } from "./random-schemas/differences.js";
import { filesOf, LIBRARIES } from "./random-schemas/libraries.js";
import { sentencesIn, translatedShareIn } from "./random-schemas/report.js";
import { texts } from "./random-schemas/texts.js";

// For a longer search, set these.
const VARIABLES = Number(process.env.SCHEMA_VARIABLES ?? 50);
const SEED = Number(process.env.SCHEMA_SEED ?? 1);

/** Loads one variable alone, so that another's refusal does not hide its value. */
const PROGRAM = `
import { configSchema } from "./config.gen.js";
import { computing, group, load } from "./envgen.runtime.js";
export { libraryOf } from "./library.js";

const fields = new Map(configSchema.root.shape.fields);

export function loaderOf(key) {
  const keys = ["NODE_ENV", "NODE_ENV_AS_SET", key].filter((each) => fields.has(each));
  const root = computing(group(Object.fromEntries(keys.map((each) => [each, fields.get(each)]))));
  const schema = { ...configSchema, root };
  return (source) => load(schema, { source, onWarning() {} })[key];
}
`;

function variablesOf(library, seed) {
  const variable = fc
    .gen()
    .map((draw) => library.variable((list) => list[draw(fc.nat, list.length - 1)]));
  const codes = fc.sample(variable, { seed, numRuns: VARIABLES, unbiased: true });
  // Some names are guessed to be secrets, for which an empty value has its own rule.
  return Object.fromEntries(
    codes.map((code, index) => [`V${index}${index % 10 ? "" : "_SECRET"}`, code]),
  );
}

function projectOf(library, variables) {
  const project = new Project(filesOf(library, variables));
  for (const [name, installed] of Object.entries(library.packages)) {
    project.install(installed);
    fs.renameSync(project.path(`node_modules/${installed}`), project.path(`node_modules/${name}`));
  }
  return project;
}

function outcomeOf(give) {
  // Most texts are refused, and stack traces would take most of the time.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return give();
  } catch {
    return REFUSED;
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** As against other types, or a few choices. */
function givesStrings(cases) {
  const taken = cases.filter(({ was }) => was !== REFUSED && was !== undefined && was !== null);
  const values = new Set(taken.map(({ was }) => was));
  const keepsSpace = taken.some(({ text, was }) => was === text && text !== text.trim());
  return [...values].every((value) => typeof value === "string") && (keepsSpace || values.size > 4);
}

/** The cases in which the loader may not differ as it does. */
function faultsOf(key, { libraryOf, loaderOf }, { mode, samples, sentences }) {
  const through = (give) => (text) =>
    outcomeOf(() =>
      give({ ...(mode && { NODE_ENV: mode }), ...(text !== undefined && { [key]: text }) }),
    );
  const [library, loader] = [through(libraryOf(key)), through(loaderOf(key))];
  const cases = samples.map((text) => ({ text, was: library(text), now: loader(text) }));
  const isString = givesStrings(cases);
  const shared = { library, unset: loader(undefined), sentences, isString };
  return cases
    .filter((each) => !isAllowed({ ...each, ...shared }))
    .map((each) => inspect({ ...(mode && { mode }), ...each }, { breakLength: Infinity }));
}

test.for(Object.keys(LIBRARIES))("the loader gives what %s gave", async (name) => {
  const library = LIBRARIES[name];
  const seed = SEED * 100 + Object.keys(LIBRARIES).indexOf(name);
  const variables = variablesOf(library, seed);
  const project = projectOf(library, variables);

  const { status, stdout: report, stderr } = project.run("init", "--from", "src/env.ts");
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect.soft(report).not.toContain("Left without one");
  expect.soft(translatedShareIn(report)).toBeGreaterThan(0.3);
  project.generate();

  const program = await project.import(PROGRAM);
  const listed = sentencesIn(report);
  const [all] = fc.sample(texts, { seed, numRuns: 1 });
  const faults = Object.entries(variables).flatMap(([key, code]) => {
    const sentences = listed.get(key) ?? [];
    const cases = (library.modes ?? [undefined]).flatMap((mode) =>
      // NODE_ENV bears only on defaults.
      faultsOf(key, program, {
        mode,
        sentences,
        samples: mode ? [undefined, "", " ", "dev", "5"] : all,
      }),
    );
    return cases.length ? [{ key, code, cases, sentences }] : [];
  });
  expect(faults).toEqual([]);
});
