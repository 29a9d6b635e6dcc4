// Loads a `@client` config as the browser will, from the values that the bundler has for it.
import { shown } from "../../support/paths.js";
import { runtime } from "../../support/runtime.js";
import { hideCredentials } from "../../tools/env-files/credentials.js";
import { withParsers } from "../../tools/validate/user-code.js";
import type { CheckJob, Verdict } from "../messages.js";

export async function verdictOn({ client, values }: CheckJob): Promise<Verdict> {
  const { config, tsconfig } = client;
  const environment = new Map(
    Object.entries(values).map(([name, value]) => [name, { value, origin: "the build" }]),
  );
  const warnings: string[] = [];
  const onWarning = (text: string): void => void warnings.push(hideCredentials(text));
  try {
    for (const { schema } of await withParsers([config], environment, tsconfig, () => undefined))
      runtime.load<unknown>(schema, { source: values, onWarning });
    return { warnings };
  } catch (error) {
    if (!(error instanceof runtime.EnvError)) throw error;
    // Line by line, as what hides a key runs to the end of the text.
    const report = error.message.replace(/.+/g, (line) => hideCredentials(line));
    return {
      warnings,
      error: `${shown(config.source)}: error: ${config.name} would not load in the browser, which gets its variables from this build\n${report}`,
    };
  }
}
