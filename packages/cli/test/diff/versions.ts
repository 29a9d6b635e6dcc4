import { Inputs } from "../../src/generator/disk/inputs.js";
import { buildConfig, evaluateConfig } from "../../src/generator/model/build/config.js";
import { checkConfig } from "../../src/generator/model/checks/index.js";
import { readSources } from "../../src/generator/read/index.js";
import { resolveSettings } from "../../src/generator/settings/settings.js";
import { Project } from "../project.js";

/**
 * Reads many sources with one program, which is much faster than one for each. A source is a whole
 * file, or else the type of `Config`.
 */
export function versionsOf(sources) {
  const project = new Project();
  const files = sources.map((source, index) => {
    const isFile = /^export (interface|type) /m.test(source);
    project.write(`${index}.ts`, isFile ? source : `export type Config = ${source};`);
    return project.path(`${index}.ts`);
  });
  const inputs = new Inputs();
  const settings = resolveSettings(files, {}, inputs);
  const { modules, diagnostics } = readSources(files, settings, inputs);
  return files.map((file) => {
    const own = diagnostics.filter(({ at }) => at?.file === file);
    const configs = (modules.find((module) => module.file === file)?.configs ?? []).map(
      (declared) => evaluateConfig(buildConfig(declared, settings, own)),
    );
    const errors = [...own, ...configs.flatMap(checkConfig)]
      .filter(({ severity }) => severity === "error")
      .map(({ message }) => message);
    return { configs, inputs, errors };
  });
}
