// Holds `diff` against the real loader in both directions, on random conditions, defaults and rules.
// The configs are small enough for every environment that matters to be loaded.
import fc from "fast-check";
import { expect, test } from "vitest";
import { begin, loadSlot, nameOf, skippedIn } from "../../src/support/runtime.js";
import { changesBetween } from "../../src/tools/diff/changes.js";
import { plainText } from "../../src/tools/diff/message.js";
import { versionsOf } from "./versions.js";

// For a longer search, set these.
const PAIRS = Number(process.env.DIFF_PAIRS ?? 120);
const SEED = Number(process.env.DIFF_SEED ?? 1);

/** Each variable's type, its texts, and the terms that name it. */
const VARIABLES = {
  MODE: ['"a" | "b" | "c"', ["a", "b", "c"], ["MODE=a", "MODE!=a", "MODE=b|c", "MODE=b", "!MODE"]],
  ON: ["boolean", ["true", "false"], ["ON", "!ON"]],
  G_N: ["number", ["1", "2"], ["G_N", "!G_N", "G_N=1", "G_N!=1"]],
  G_M: ["number", ["1"], ["G_M", "!G_M"]],
  X: ["string", ["x", ""], ["X", "!X"]],
};
const NAMES = Object.keys(VARIABLES);
const GENES = 17;
const LENGTH = GENES * NAMES.length + 1;

const ENVIRONMENTS = NAMES.reduce(
  (partial, name) =>
    partial.flatMap((env) => [
      env,
      ...VARIABLES[name][1].map((text) => ({ ...env, [name]: text })),
    ]),
  [{}],
);

/** A config is a list of numbers, and its next version differs in a few. */
function sourceOf(genes) {
  let at = 0;
  const pick = (options) => options[genes[at++] % options.length];
  const [mode, on, n, m, x] = NAMES.map((name, index) => {
    const [type, [text, other]] = VARIABLES[name];
    const [mark, fallback] = pick([["?"], ["?"], ["?"], [""], ["", text], ["", other]]);
    const isThere = pick([true, true, true, true, true, name !== "X"]);
    const rules = [0, 1, 2].map(() => {
      const tag = pick([
        "",
        "",
        mark && "requiredWhen",
        mark && "requiredWhen",
        "forbiddenWhen",
        "defaultWhen",
      ]);
      // A default depends only on earlier variables, as a cycle is an error.
      const subjects = NAMES.filter((_, at) => (tag === "defaultWhen" ? at < index : at !== index));
      const terms = subjects.flatMap((subject) => VARIABLES[subject][2]);
      const condition = [pick(terms), pick(terms)].slice(0, pick([1, 2])).join("&");
      const value = pick([text, other || text, "undefined"]);
      return tag && terms.length
        ? `@${tag} ${condition} ${tag === "defaultWhen" ? value : ""}`
        : "";
    });
    const tags = [fallback && `@default ${fallback}`, ...rules].filter(Boolean);
    const key = name.replace("G_", "").toLowerCase();
    return isThere ? `\n/**\n${tags.join("\n")}\n*/\n${key}${mark}: ${type};` : "";
  });
  return `{ ${mode} ${on} g${pick(["", "?"])}: { ${n} ${m} }; ${x} }`;
}

const pairs = fc
  .tuple(
    fc.array(fc.noBias(fc.nat(9999)), { minLength: LENGTH, maxLength: LENGTH }),
    fc.array(fc.noBias(fc.nat(LENGTH + 5)), { minLength: 2, maxLength: 4 }),
  )
  .map(([genes, steps]) => {
    const next = [...genes];
    for (const index of steps) next[Math.min(index, LENGTH - 1)]++;
    return [genes, next].map(sourceOf);
  });

/** The variables that a load refuses, and those whose rules it skips until these are mended. */
function troubleIn({ schema }, source) {
  const root = begin(schema, { source });
  loadSlot(root);
  const { run } = root.scope;
  return {
    refused: run.issues.map(({ name }) => name),
    skipped: skippedIn(run).map((slot) => nameOf(slot)),
  };
}

test(
  "a variable is called required in more cases if, and only if, it is",
  { timeout: 600_000 },
  () => {
    const samples = fc
      .sample(pairs, { numRuns: PAIRS, seed: SEED })
      .filter(([old, next]) => old !== next);
    const versions = versionsOf(samples.flat());
    const counts = { breaking: 0, harmless: 0 };
    samples.forEach(([old, next], index) => {
      const [before, after] = versions.slice(index * 2, index * 2 + 2);
      if (before.errors.length || after.errors.length) return;
      const known = before.configs[0].slots.map((slot) => nameOf(slot));
      const loaded = ENVIRONMENTS.filter(
        (env) =>
          Object.keys(env).every((name) => known.includes(name)) &&
          !troubleIn(before.configs[0], env).refused.length,
      );
      if (!loaded.length) return;
      const failures = loaded
        .map((env) => ({ env, ...troubleIn(after.configs[0], env) }))
        .filter(({ refused }) => refused.length);
      const breaking = changesBetween(before, after).filter((change) => change.breaking);
      const story = `${old}\n\nbecame\n${next}\n\n${breaking.map(({ message }) => plainText(message)).join("\n")}`;

      if (!breaking.length) expect(failures.slice(0, 1), `missed:\n${story}`).toEqual([]);
      const troubled = failures.flatMap(({ refused, skipped }) => [...refused, ...skipped]);
      for (const { kind, name } of breaking)
        if (kind === "required" || kind === "added")
          expect(troubled, `false alarm:\n${story}`).toContain(name);
      counts[failures.length ? "breaking" : "harmless"]++;
    });
    expect(counts.breaking).toBeGreaterThan(PAIRS / 20);
    expect(counts.harmless).toBeGreaterThan(PAIRS / 20);
  },
);
