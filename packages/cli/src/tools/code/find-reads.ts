// The one finder of reads, for `audit` and `init --from`. It runs none of the code.
import path from "node:path";
import type { Inputs } from "../../generator/disk/inputs.js";
import type { Diagnostic } from "../../support/diagnostics.js";
import { RUNTIME_FILE, RUNTIME_PACKAGE } from "../../support/provenance.js";
import { runtime } from "../../support/runtime.js";
import { aliasFinder } from "./files/aliases.js";
import type { Coverage } from "./files/coverage.js";
import { progressOn } from "./files/progress.js";
import { importResolver } from "./files/resolve-import.js";
import { CODE } from "./files/walk.js";
import type { Export } from "./flow/imports.js";
import { trace, type Trace, type Tracing } from "./flow/trace.js";
import { environments, quiet } from "./reads/environment.js";
import { gapsIn, unreadableAt } from "./reads/gaps.js";
import type { Read } from "./reads/read.js";
import { Recorder } from "./reads/recorder.js";
import { readerOf } from "./reads/wrappers.js";

export interface Search extends Partial<Pick<Tracing, "seeds" | "generated" | "start">> {
  readonly tsconfig?: string | undefined;
  readonly wantsUses?: boolean;
}

export interface Found {
  /** In the order of their places. */
  readonly reads: readonly Read[];
  /** A warning for each chosen path that cannot be read, and each file that does not parse. */
  readonly faults: readonly Diagnostic[];
  /** The number of the first. */
  readonly unreadable: number;
  /** One such path, chosen or not. */
  readonly firstUnreadable: string | undefined;
  /** A note for each place where reads may go unseen. */
  readonly blindSpots: readonly Diagnostic[];
  /** The number of chosen files, less those that envgen wrote. */
  readonly count: number;
  readonly exports: Trace["exports"];
}

export function findReads(coverage: Coverage, search: Search, inputs: Inputs): Found {
  const { files, chosen } = coverage;
  const recorder = new Recorder(chosen, !!search.wantsUses);
  const { start, builtIn } = environments(recorder);
  const helper = envHelper(recorder);
  const seeds = search.seeds ?? new Map<string, Export[]>();
  const modules = [...new Set([...files, ...seeds.keys()])];
  const { exports, generated, unreadable } = trace({
    files,
    seeds: new Map([...seeds, [RUNTIME_PACKAGE, helper]]),
    resolve: importResolver(modules, aliasFinder(search.tsconfig, inputs)),
    progress: progressOn(process.stderr),
    generated: (file, provenance) =>
      path.basename(file) === RUNTIME_FILE ? helper : (search.generated?.(file, provenance) ?? []),
    builtIn,
    start(flow) {
      for (const gap of gapsIn(flow.script)) recorder.gap(gap);
      start(flow);
      search.start?.(flow);
    },
  });
  const { reads, gaps } = recorder.finish();
  const closed = new Map([...coverage.unreadable, ...unreadable].map((each) => [each.file, each]));
  const warnings = [...closed.values()].filter(({ file }) => chosen.has(file)).map(unreadableAt);
  return {
    reads,
    faults: [...warnings, ...gaps.filter(({ severity }) => severity === "warning")],
    unreadable: warnings.length,
    firstUnreadable: [...closed.keys()][0],
    blindSpots: gaps.filter(({ severity }) => severity === "note"),
    count: [...chosen].filter(
      (file) => CODE.test(file) && !generated.has(file) && !closed.has(file),
    ).length,
    exports,
  };
}

/** The runtime's own `env.get("NAME")` and its like. */
function envHelper(recorder: Recorder): Export[] {
  const getters = Object.keys(runtime.env).filter((name) => !name.endsWith("set"));
  const members = Object.fromEntries(getters.map((name) => [name, readerOf(recorder)]));
  return [{ key: "env", value: quiet("the runtime's env", members) }];
}
