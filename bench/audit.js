// What `audit` costs, beside a run of the generator.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { application } from "./application.js";
import { afterEdit, PEAK_MEMORY, project, wallTime } from "./generator.js";
import { CLI, node, printTable, quietTimes, target } from "./measure.js";

const AUDIT = [CLI, "audit", "src/config.ts"];

/** Also checks that each direct read is found, and the one property that nothing reads. */
function peakMegabytes({ folder }, count) {
  const output = node(["--import", PEAK_MEMORY, ...AUDIT, "--json"], folder);
  const end = output.lastIndexOf("}") + 1;
  const kinds = JSON.parse(output.slice(0, end)).findings.map(({ kind }) => kind);
  assert.deepEqual(kinds, [...Array((count * 6) / 100).fill("bypass"), "unused"]);
  return (Number(output.slice(end)) * 1024) / 1e6;
}

export function benchAudit() {
  const [small, large] = [3000, 30_000].map((count) =>
    project(`audit-${count}`, 50, application(count)),
  );
  // Each is a repository of its own. Otherwise this one would be searched for packages that import it.
  for (const { folder } of [small, large])
    execFileSync("git", ["init", "--quiet"], { cwd: folder });
  const times = {
    ...quietTimes({ edit: () => afterEdit(small), small: () => wallTime(AUDIT, small.folder) }, 15),
    ...quietTimes({ large: () => wallTime(AUDIT, large.folder) }, 3),
  };
  const memory = [peakMegabytes(small, 3000), peakMegabytes(large, 30_000)];
  printTable(
    ["Audit", "Wall time", "Peak memory"],
    [
      ["The generator after an edit", `${times.edit.toFixed(0)} ms`, ""],
      ["3,000 files", `${times.small.toFixed(0)} ms`, `${memory[0].toFixed(0)} MB`],
      ["30,000 files", `${times.large.toFixed(0)} ms`, `${memory[1].toFixed(0)} MB`],
    ],
  );
  return [
    target("`audit` on 3,000 files, to the generator after an edit", times.small / times.edit, 3),
    target("`audit` on 30,000 files, to 3,000", times.large / times.small, 10),
    target("Peak memory for 30,000 files", memory[1], 256, " MB"),
  ];
}
