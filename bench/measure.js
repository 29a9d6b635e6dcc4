import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const CLI = fileURLToPath(new URL("../packages/cli/dist/envgen.cjs", import.meta.url));

/** An empty folder inside this package, from which its dependencies resolve. */
export function scratch(name, files) {
  const folder = fileURLToPath(new URL(`.work/${name}`, import.meta.url));
  fs.rmSync(folder, { recursive: true, force: true });
  for (const [file, content] of Object.entries(files)) write(path.join(folder, file), content);
  return folder;
}

export function write(file, content) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content);
}

/** Settings such as `NODE_EXTRA_CA_CERTS` slow every start of Node, which would flatter the ratios. */
export const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !name.startsWith("NODE_")),
);

export function node(args, cwd) {
  return execFileSync(process.execPath, args, {
    cwd,
    env,
    encoding: "utf8",
    stdio: "pipe",
    maxBuffer: Infinity,
  });
}

/**
 * The 10th percentile of each task's times. A shared machine has slow spells, which only add time: a
 * median can fall inside them for one task and outside for the next, although the tasks take turns.
 */
export function quietTimes(tasks, rounds) {
  const results = Object.fromEntries(Object.keys(tasks).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, task] of Object.entries(tasks)) results[name].push(task());
  }
  return Object.fromEntries(
    Object.entries(results).map(([name, times]) => [name, quietTime(times)]),
  );
}

export function quietTime(times) {
  return times.toSorted((a, b) => a - b)[Math.floor(times.length / 10)];
}

export function printTable(head, rows) {
  const lines = [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`\n${lines.join("\n")}`);
}

/** A row of the table of targets. */
export function target(name, value, limit, unit = "×") {
  return [name, value.toFixed(2) + unit, limit + unit, value <= limit ? "met" : "MISSED"];
}
