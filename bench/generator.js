// What a run of the command line costs.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { interfaceSource } from "./config.js";
import { CLI, quietTimes, node, printTable, scratch, target, write } from "./measure.js";

const TS_TO_ZOD = fileURLToPath(new URL("node_modules/ts-to-zod/bin/run", import.meta.url));
export const PEAK_MEMORY =
  "data:text/javascript,process.on('exit',()=>console.log(process.resourceUsage().maxRSS))";

export function project(name, count, extra = {}) {
  const folder = scratch(name, {
    "package.json": '{ "type": "module", "envgen": { "runtime": "slim" } }',
    "tsconfig.json":
      '{ "compilerOptions": { "strict": true, "module": "nodenext" }, "include": ["src"] }',
    ".prettierrc": '{ "singleQuote": true }',
    "src/config.ts": interfaceSource(count),
    ...extra,
  });
  node([CLI, "src/config.ts"], folder);
  return { folder, count };
}

export function wallTime(args, cwd) {
  const start = performance.now();
  node(args, cwd);
  return performance.now() - start;
}

let edits = 0;

/** Times a run after a real edit, and checks that the edit reached the output. */
export function afterEdit(
  { folder, count },
  args = [CLI, "src/config.ts"],
  output = "src/config.gen.ts",
) {
  const mark = `edit-${++edits}`;
  write(path.join(folder, "src/config.ts"), interfaceSource(count).replace("default-0", mark));
  const time = wallTime(args, folder);
  assert.ok(fs.readFileSync(path.join(folder, output), "utf8").includes(mark));
  return time;
}

export function benchGenerator() {
  const unrelated = Array.from({ length: 3000 }, (_, n) => [
    `src/part${n % 100}/file${n}.ts`,
    `export interface Part${n} { id: number }\n`,
  ]);
  const [small, idle, cold, peer] = ["small", "idle", "cold", "peer"].map((name) =>
    project(name, 50),
  );
  const crowded = project("crowded", 50, Object.fromEntries(unrelated));
  const [medium, large] = [500, 5000].map((count) => project(`size-${count}`, count));
  const withoutCache = () => {
    fs.rmSync(path.join(cold.folder, "node_modules"), { recursive: true });
    for (const file of ["config.gen.ts", "envgen.runtime.ts"])
      fs.rmSync(path.join(cold.folder, "src", file));
    return afterEdit(cold);
  };
  const runs = {
    edit: ["After an edit", () => afterEdit(small)],
    peer: [
      "`ts-to-zod --skipValidation`, after the same edit",
      () =>
        afterEdit(
          peer,
          [TS_TO_ZOD, "src/config.ts", "src/zod.ts", "--skipValidation"],
          "src/zod.ts",
        ),
    ],
    cold: ["A first run, with no cache", withoutCache],
    idle: ["With nothing changed", () => wallTime([CLI, "src/config.ts"], idle.folder)],
    node: ["`node -e 0`", () => wallTime(["-e", "0"])],
    crowded: ["After an edit, beside 3,000 unrelated files", () => afterEdit(crowded)],
    medium: ["After an edit, 500 variables", () => afterEdit(medium)],
    large: ["After an edit, 5,000 variables", () => afterEdit(large)],
  };
  const times = quietTimes(
    Object.fromEntries(Object.entries(runs).map(([name, [, run]]) => [name, run])),
    15,
  );
  printTable(
    ["Generator", "Wall time"],
    Object.entries(runs).map(([name, [label]]) => [label, `${times[name].toFixed(0)} ms`]),
  );

  const kilobytes = Number(
    node(["--import", PEAK_MEMORY, CLI, "src/config.ts", "--check", "--quiet"], large.folder),
  );
  return [
    target("After an edit, to ts-to-zod", times.edit / times.peer, 0.75),
    target("A first run, to ts-to-zod", times.cold / times.peer, 1.25),
    target("With nothing changed, to `node -e 0`", times.idle / times.node, 2),
    target("5,000 variables, to 500", times.large / times.medium, 6),
    target("Peak memory for 5,000 variables", kilobytes / 1e6, 1, " GB"),
    target("With 3,000 unrelated files, to none", times.crowded / times.edit, 1.1),
  ];
}
