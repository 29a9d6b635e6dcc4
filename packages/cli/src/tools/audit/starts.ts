// Where the configs enter the code: through their loaders, and through their types.
import path from "node:path";
import { loaderPath } from "../../generator/pipeline/loaders.js";
import type { Settings } from "../../generator/settings/settings.js";
import type { Search } from "../code/find-reads.js";
import { configType, followInSource } from "../code/flow/config-types.js";
import { loaderExports } from "../code/flow/configs.js";
import type { Export } from "../code/flow/imports.js";
import type { ConfigUses } from "./config-uses.js";

/** `loaders` gains those that the search comes across. */
export function startsOf(
  watchers: readonly ConfigUses[],
  settings: Settings,
): Search & { readonly loaders: ReadonlySet<string> } {
  const seeds = new Map<string, Export[]>();
  const loaders = new Set<string>();
  for (const watcher of watchers) {
    const { config } = watcher.evaluated;
    // A loader need not have been written yet, and git may ignore it.
    const loader = loaderPath(config, settings);
    loaders.add(loader);
    seeds.set(loader, loaderExports(config.name, watcher));
    const type = { key: config.exportName, value: configType(watcher) };
    seeds.set(config.source, [...(seeds.get(config.source) ?? []), type]);
  }
  const declaredIn = (file: string): ConfigUses[] =>
    watchers.filter(({ evaluated }) => evaluated.config.source === file);
  return {
    seeds,
    loaders,
    // One that `--out-dir` put elsewhere says in its header whose it is.
    generated(file, { type = "", sources: [source = ""] }) {
      loaders.add(file);
      return declaredIn(path.resolve(path.dirname(file), source))
        .filter(({ evaluated }) => evaluated.config.name === type)
        .flatMap((watcher) => loaderExports(type, watcher));
    },
    start(flow) {
      for (const watcher of declaredIn(flow.script.file))
        followInSource(watcher.evaluated.config.name, configType(watcher), flow);
    },
  };
}
