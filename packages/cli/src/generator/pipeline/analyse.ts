// The first half of every command: from settings to checked configs.
import path from "node:path";
import { errorAt, hasErrors, tidy, type Diagnostic } from "../../support/diagnostics.js";
import { choiceHint } from "../../support/suggest.js";
import type { Cache } from "../cache/cache.js";
import type { Inputs } from "../disk/inputs.js";
import { buildConfig, evaluateConfig, type Evaluated } from "../model/build/config.js";
import { checkConfig } from "../model/checks/index.js";
import { checkInlined } from "../model/checks/inlining.js";
import { withoutSecretDefaults } from "../model/checks/secret-defaults.js";
import type { ReadResult, SourceModule } from "../read/index.js";
import { namesInNextConfig } from "../settings/next-config.js";
import { dependsOn, nearestPackage } from "../settings/package-json.js";
import type { Settings } from "../settings/settings.js";
import { findSources, isPartialCall } from "../settings/sources.js";

export interface Analysis {
  readonly modules: readonly SourceModule[];
  readonly configs: readonly Evaluated[];
  /** The call names only some of the files that package.json lists. */
  readonly isPartial: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

export async function analyse(
  settings: Settings,
  inputs: Inputs,
  cache?: Cache,
  onSources?: (sources: readonly string[]) => void,
): Promise<Analysis> {
  const sources = await findSources(settings.files, inputs);
  const isPartial = await isPartialCall(settings, sources, inputs);
  onSources?.(sources);
  cache?.preload("ts-morph");
  const { readSources } = await import("../read/index.js");
  return checkRead(
    readSources(sources, settings, inputs),
    { sources, isPartial },
    settings,
    inputs,
  );
}

/** Builds and checks the config types that were read from some sources. */
export function checkRead(
  read: Pick<ReadResult, "modules" | "diagnostics">,
  { sources, isPartial }: { sources: readonly string[]; isPartial: boolean },
  settings: Settings,
  inputs: Inputs,
): Analysis {
  const { modules } = read;
  const diagnostics = [...read.diagnostics];
  if (!hasErrors(diagnostics) || modules.some(({ configs }) => configs.length))
    diagnostics.push(
      ...checkFound(
        modules,
        sources,
        isPartial && settings.listed?.options.includes("type") ? [] : settings.type,
      ),
    );
  const configs = modules
    .flatMap((module) => module.configs)
    .map((declared) => evaluateConfig(buildConfig(declared, settings, diagnostics)));
  return {
    modules,
    configs,
    isPartial,
    diagnostics: tidy(
      configs.reduce(withoutSecretDefaults, [
        ...diagnostics,
        ...configs.flatMap(checkConfig),
        ...configs.flatMap((each) => checkForNext(each, settings, inputs)),
      ]),
    ),
  };
}

function checkForNext(evaluated: Evaluated, settings: Settings, inputs: Inputs): Diagnostic[] {
  const { client, source } = evaluated.config;
  const project =
    client === "process.env" ? nearestPackage(path.dirname(source), inputs) : undefined;
  if (!project || !dependsOn(project, "next")) return [];
  const exempt = [
    "NODE_ENV",
    ...(settings.nextEnv ?? []),
    ...namesInNextConfig(project.folder, inputs),
  ];
  return checkInlined(evaluated, { name: "Next.js", prefixes: ["NEXT_PUBLIC_"], exempt });
}

function checkFound(
  modules: readonly SourceModule[],
  files: readonly string[],
  wanted: readonly string[],
): Diagnostic[] {
  const exported = modules.flatMap((module) => module.exported);
  const report = (message: string): Diagnostic =>
    files.length === 1 ? errorAt(files[0] ?? "", message) : { severity: "error", message };
  const absent = wanted.filter((name) => !exported.includes(name));
  if (absent.length) {
    return absent.map((name) =>
      report(
        `no exported type is named ${name}; ${exported.length ? choiceHint(name, exported) : "export it"}`,
      ),
    );
  }
  if (wanted.length || modules.some(({ configs }) => configs.length)) return [];
  return [
    report("no config type found; export an interface, or choose one with @envgen or --type"),
  ];
}
