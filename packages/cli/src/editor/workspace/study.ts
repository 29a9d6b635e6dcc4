// What the generator makes of a project. It runs the generator's own stages, up to any output.
import type { Inputs } from "../../generator/disk/inputs.js";
import { rowsOf, type Row } from "../../generator/emit/rows.js";
import type { Evaluated } from "../../generator/model/build/config.js";
import type { DeclaredConfig } from "../../generator/model/tags/declared.js";
import { checkRead } from "../../generator/pipeline/analyse.js";
import { clashes } from "../../generator/pipeline/loaders.js";
import { viewsIn, wholeOf, type View } from "../../generator/read/cursor/view.js";
import { readSources, type Trees } from "../../generator/read/index.js";
import { resolveSettings, type Settings } from "../../generator/settings/settings.js";
import { crashReport } from "../../support/crash.js";
import { UsageError, type Diagnostic } from "../../support/diagnostics.js";
import { enter, leave } from "./folders.js";
import { realPath } from "./open-files.js";
import type { Project } from "./projects.js";
import { withinTime } from "./time-limit.js";

export interface Study {
  readonly project: Project;
  /** Undefined if they cannot be read. */
  readonly settings: Settings | undefined;
  readonly diagnostics: readonly Diagnostic[];
  /** The sources and the files that their types come from, by their real paths. */
  readonly views: ReadonlyMap<string, View>;
  /** These are there despite errors, so that half-typed code gets answers. */
  readonly declared: readonly DeclaredConfig[];
  readonly configs: readonly Evaluated[];
}

/** Far more than the checks need, for each config and for each property. */
const PATIENCE_MS = 3000;
const PATIENCE_EACH_MS = 5;

const TOO_SLOW =
  "this config was not checked, as that took too long; a @pattern may be backtracking on its default";

export function study(project: Project, inputs: Inputs, trees: Trees): Study {
  try {
    enter(project.folder);
    return analysed(project, inputs, trees);
  } catch (error) {
    const message = error instanceof UsageError ? error.message : crashReport(error);
    const nothing = { settings: undefined, views: new Map(), declared: [], configs: [] };
    return { ...nothing, project, diagnostics: [{ severity: "error", message }] };
  } finally {
    leave(project.folder);
  }
}

function analysed(project: Project, inputs: Inputs, trees: Trees): Study {
  const { folder, sources, flags, generated = [], fault } = project;
  const caller = { here: folder, labelOf: (name: string) => `--${name} in a loader's header` };
  let settings = resolveSettings(sources, flags, inputs, caller);
  let read = readSources(sources, settings, inputs, trees);
  const found = read.drafts.flatMap((draft) => draft.modules).flatMap(({ configs }) => configs);
  const type = found.map(({ name }) => name).filter((name) => generated.includes(name));
  if (type.length && type.length < found.length) {
    settings = { ...settings, type };
    read = readSources(sources, settings, inputs, trees);
  }
  const modules = read.drafts.flatMap((draft) => draft.modules);
  const size = read.drafts.reduce((sum, { reader }) => sum + reader.docs.size, 0);

  const check = (): Pick<Study, "configs" | "diagnostics"> => {
    const { configs, diagnostics } = checkRead(read, project, settings, inputs);
    const isWhole = modules.length === read.modules.length;
    return {
      configs: isWhole
        ? configs
        : checkRead({ modules, diagnostics: [] }, project, settings, inputs).configs,
      diagnostics: [...diagnostics, ...clashes(configs, settings)],
    };
  };
  const { configs, diagnostics } = withinTime(PATIENCE_MS + size * PATIENCE_EACH_MS, check)
    ?.result ?? {
    configs: [],
    diagnostics: [{ severity: "note", message: TOO_SLOW }],
  };
  const views = read.drafts.flatMap(({ reader }) => viewsIn(reader, sources));
  return {
    project,
    settings,
    diagnostics: fault ? [{ severity: "error", message: fault }, ...diagnostics] : diagnostics,
    views: new Map(views.map((view) => [realPath(wholeOf(view).file), view])),
    declared: modules.flatMap((module) => module.configs),
    configs,
  };
}

const rowsByConfig = new WeakMap<Evaluated, Row[]>();

/** A config's variables. Few keystrokes need them, so they are listed on demand. */
export function variablesOf(evaluated: Evaluated): Row[] {
  const rows = rowsByConfig.get(evaluated) ?? rowsOf(evaluated);
  rowsByConfig.set(evaluated, rows);
  return rows;
}
