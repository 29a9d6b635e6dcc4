// Loads each config from the environment that it is checked against.
import type { Evaluated } from "../../generator/model/build/config.js";
import { expander, runtime, type FileRules } from "../../support/runtime.js";
import type { EnvFile } from "../env-files/read.js";
import { Deployment, type Deployed } from "./deployment/deployment.js";
import {
  areDotenvFiles,
  dotenvEnvironment,
  givenEnvironment,
  readDotenvFiles,
  rulesOfTag,
} from "./env-files.js";
import { processEnvironment, type Environment } from "./environment.js";
import { inspect, type Inspection } from "./inspect.js";
import type { Remarks } from "./remarks.js";
import { secretNames } from "./secrecy.js";
import { pinSource } from "./source.js";
import { unknownInContainer, unknownInFiles } from "./unknown-variables.js";
import { withParsers } from "./user-code.js";

/** With no files and no container, it is what the application would read. */
export interface Subject {
  readonly files: readonly EnvFile[];
  /** `--expand` */
  readonly expand: boolean;
  readonly deployed: Deployed | undefined;
}

export async function check(
  configs: readonly Evaluated[],
  tsconfig: string | undefined,
  { files, expand, deployed }: Subject,
  remarks: Remarks,
): Promise<Inspection[]> {
  try {
    const isSecret = secretNames(configs);
    const rules: FileRules = { onWarning: remarks.warn, isSecret };
    const given = givenEnvironment(files, expand ? { ...rules, expander } : undefined);
    const deployment = deployed && new Deployment(deployed, given, configs, isSecret);
    const isGiven = !!deployment || files.length > 0;
    const plain = isGiven ? (deployment?.environment ?? given) : processEnvironment();
    const readsFolder = !isGiven && configs.some(({ config }) => config.dotenv);
    const folder = readsFolder ? readDotenvFiles(remarks.warn) : undefined;
    const followsTag = !deployment && !expand && areDotenvFiles(files);
    const environments = new Map(
      configs.map((each) => {
        if (!each.config.dotenv || !followsTag) return [each.config, plain];
        const own = rulesOfTag(each, rules);
        const environment = folder
          ? dotenvEnvironment(folder, plain, own)
          : givenEnvironment(files, own);
        return [each.config, environment];
      }),
    );
    const environmentOf = ({ config }: Evaluated): Environment => environments.get(config) ?? plain;

    const evaluated = await withParsers([...environments.keys()], plain, tsconfig, (each) => {
      deployment?.adapt(each);
      pinSource(each.schema, environmentOf(each));
    });
    const results = evaluated.map((each) =>
      inspect(each, environmentOf(each), { isSecret, deployment, remarks }),
    );
    const asked = new Set(results.flatMap((result) => [...result.asked]));
    if (deployment) {
      const issues = results.flatMap(({ error }) => error?.issues ?? []);
      deployment.remark(asked, new Set(issues.map(({ name }) => name)), remarks);
      unknownInContainer(deployment.container, deployment.environment, configs, asked, remarks);
    } else {
      const layers = folder ? folder.found.toReversed() : files;
      unknownInFiles(layers, configs, asked, remarks);
    }
    return results;
  } catch (error) {
    // A .env file cannot be read, or a module of the user's has loaded the config and failed first.
    if (!(error instanceof runtime.EnvError)) throw error;
    const nothing = { rows: [], unchecked: [], secrets: [], asked: new Set<string>() };
    return [{ ...nothing, name: "", unset: new Set(), error, config: undefined }];
  }
}
