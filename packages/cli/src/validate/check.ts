// Loads each config from the environment that it is checked against.
import type { Evaluated } from "../model/config.js";
import { runtime } from "../support/runtime.js";
import type { Deployment } from "./deployment/deployment.js";
import { withDotenv } from "./dotenv.js";
import { pinSource, processEnvironment, type Environment } from "./environment.js";
import { inspect, type Inspection } from "./inspect.js";
import { unknownVariables } from "./unknown-variables.js";
import { withParsers } from "./user-code.js";

/** With neither, it is what the application would read. */
export interface Subject {
  readonly files: Environment | undefined;
  readonly deployment: Deployment | undefined;
}

export async function check(
  configs: readonly Evaluated[],
  tsconfig: string | undefined,
  { files, deployment }: Subject,
  warn: (message: string) => void,
): Promise<Inspection[]> {
  try {
    const given = deployment?.environment ?? files;
    const plain = given ?? processEnvironment();
    const readsFiles = !given && configs.some(({ config }) => config.hasDotenv);
    const dotenv = readsFiles ? withDotenv(plain, warn) : undefined;
    const environmentOf = ({ config }: Evaluated): Environment =>
      (config.hasDotenv && dotenv) || plain;
    const evaluated = await withParsers(
      configs.map(({ config }) => config),
      plain,
      tsconfig,
      (each) => {
        deployment?.adapt(each);
        pinSource(each.schema, environmentOf(each));
      },
    );
    const results = evaluated.map((each) => inspect(each, environmentOf(each), deployment));
    const asked = new Set(results.flatMap((result) => [...result.asked]));
    const written = deployment?.container.own ?? placesIn(files, dotenv);
    const warnings = [
      ...results.flatMap((result) => result.warnings),
      ...(deployment?.warnings(asked) ?? []),
      ...unknownVariables(written, configs, asked),
    ];
    for (const warning of warnings) warn(warning);
    return results;
  } catch (error) {
    // A .env file cannot be read, or a module of the user's has loaded the config and failed first.
    if (!(error instanceof runtime.EnvError)) throw error;
    const nothing = { rows: [], warnings: [], unchecked: [], asked: new Set<string>() };
    return [{ ...nothing, name: "", error, config: undefined }];
  }
}

/** The names that env files set, each with its place. */
function placesIn(files?: Environment, dotenv?: Environment): (readonly [string, string])[] {
  return files
    ? [...files].map(([name, { origin }]) => [name, origin])
    : [...(dotenv?.layered?.merged ?? [])].map(([name, { place }]) => [name, place]);
}
