// Prettier's JSDoc plugins rewrite tags, and so change a config without a word.
import type { Options } from "prettier";
import { warningAt, type Diagnostic } from "../../support/diagnostics.js";
import { isInstalled } from "../../support/paths.js";
import type { Evaluated } from "../model/build/config.js";
import type { Formatter } from "./formatter.js";
import type { PluginOutline } from "./prettier-thread.js";

/** A warning for each of the configs' files that prettier would run such a plugin over. */
export async function checkJsdocPlugins(
  configs: readonly Evaluated[],
  formatter: Formatter,
): Promise<Diagnostic[]> {
  const diagnostics: Diagnostic[] = [];
  for (const file of new Set(configs.flatMap(filesOf))) {
    if (isInstalled(file) || !hasJsdocPlugin(await formatter.sourceOptions(file))) continue;
    if (await formatter.ignores(file)) continue;
    diagnostics.push(
      warningAt(
        file,
        'prettier would run a JSDoc plugin over this file, which cuts and moves tags; add an override for it with "options": { "plugins": [] }, or list it in .prettierignore',
      ),
    );
  }
  return diagnostics;
}

/** The file that declares a config type, and those that its tags are written in. */
function filesOf({ config, origins }: Evaluated): string[] {
  const tags = [...origins.values()].flatMap((origin) => Object.values(origin.tags));
  return [config, ...tags].map(({ at }) => at.file);
}

function hasJsdocPlugin(options: Options): boolean {
  const plugins = (options.plugins ?? []) as (string | PluginOutline)[];
  const names = plugins.flatMap((plugin) =>
    typeof plugin === "string"
      ? nameIn(plugin)
      : [nameIn(plugin.href ?? ""), ...plugin.optionNames],
  );
  return names.some((name) => /jsdoc/i.test(name));
}

/** A package's name or a file's, without the folders that the project happens to be in. */
function nameIn(specifier: string): string {
  const isPath = /^(\.|[\\/]|\w+:)/.test(specifier) && !isInstalled(specifier);
  return specifier.replace(isPath ? /^.*[\\/]/ : /^.*node_modules[\\/]/, "");
}
