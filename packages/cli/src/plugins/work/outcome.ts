// One run of the pipeline, as a plugin asks for it.
import { Cache } from "../../generator/cache/cache.js";
import { Store } from "../../generator/cache/store.js";
import { Inputs } from "../../generator/disk/inputs.js";
import { checkInlined } from "../../generator/model/checks/inlining.js";
import { sparingTemplate, staleFiles } from "../../generator/output/compare.js";
import { generate } from "../../generator/pipeline/generate.js";
import { update, type Update } from "../../generator/pipeline/update.js";
import { describeChange, staleness } from "../../generator/report/changes.js";
import { formatDiagnostics, placeOf } from "../../generator/report/diagnostics.js";
import { resolveArgument, type Settings } from "../../generator/settings/settings.js";
import { crashReport } from "../../support/crash.js";
import {
  errorAt,
  hasErrors,
  strictFailure,
  UsageError,
  type Diagnostic,
} from "../../support/diagnostics.js";
import { failure as plainError } from "../log.js";
import type { Failure, GenerateJob, Outcome } from "../messages.js";
import { clientsOf } from "./clients.js";

export async function outcomeOf(job: GenerateJob): Promise<Outcome> {
  const inputs = new Inputs();
  try {
    return await run(job, inputs);
  } catch (error) {
    if (!(error instanceof UsageError)) throw plainError(crashReport(error));
    return {
      facts: inputs.facts,
      isRepeatable: false,
      changes: [],
      report: `error: ${error.message}`,
      failure: { isUsage: true },
      watches: true,
      clients: [],
    };
  }
}

async function run(job: GenerateJob, inputs: Inputs): Promise<Outcome> {
  const { root, options, inlinings, nextEnv = [] } = job;
  const settings = { ...resolveArgument(options, root, inputs), nextEnv };
  if (!settings.files.patterns.length)
    throw new UsageError(
      'no input files; give the plugin { files: ["src/config.ts"] }, or put that under "envgen" in package.json',
    );
  const cache = new Cache(new Store(root));
  const { generation, diagnostics, changes } = await (settings.check
    ? compare(settings, inputs)
    : update(settings, inputs, cache));
  cache.save();
  const notInlined = inlinings.flatMap((bundler) =>
    generation.configs
      .filter(({ config }) => config.client === bundler.client)
      .flatMap((evaluated) => checkInlined(evaluated, bundler)),
  );
  const failure = failureIn(diagnostics);
  const all = [...diagnostics, ...notInlined];
  return {
    facts: inputs.facts,
    isRepeatable: inputs.isComplete && !failure && !settings.check,
    changes: settings.quiet ? [] : changes.map(describeChange),
    report: (await formatDiagnostics(all)).trimEnd(),
    ...(failure && { failure }),
    strictFailure: settings.strict ? strictFailure(all, '"strict"') : undefined,
    watches: settings.watch !== false,
    clients: failure ? [] : clientsOf(generation),
  };
}

/** Under `check`, each file that would change is an error. */
async function compare(settings: Settings, inputs: Inputs): Promise<Update> {
  const generation = await generate(settings, inputs);
  const { wanted, spared } = sparingTemplate(generation, settings.force, inputs);
  const stale = (hasErrors(generation.diagnostics) ? [] : staleFiles(wanted, inputs)).map(
    (change) =>
      errorAt(change.path, `${staleness(change)}; generate without "check", and commit the result`),
  );
  return { generation, diagnostics: [...generation.diagnostics, ...spared, ...stale], changes: [] };
}

function failureIn(diagnostics: readonly Diagnostic[]): Failure | undefined {
  const first = diagnostics.find(({ severity }) => severity === "error");
  if (!first) return undefined;
  const { at } = first;
  return {
    isUsage: false,
    ...(typeof at === "object" && { place: { file: at.file, ...placeOf(at, at.start) } }),
  };
}
