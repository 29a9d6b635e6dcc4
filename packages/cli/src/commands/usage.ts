import { Inputs } from "../generator/disk/inputs.js";
import { analyse } from "../generator/pipeline/analyse.js";
import { printDiagnostics } from "../generator/report/diagnostics.js";
import { resolveSettings, type Flags } from "../generator/settings/settings.js";
import { hasErrors } from "../support/diagnostics.js";
import { runtime } from "../support/runtime.js";

export async function usageCommand(
  files: readonly string[],
  flags: Flags & { json?: boolean },
): Promise<number> {
  const inputs = new Inputs();
  const { configs, diagnostics } = await analyse(resolveSettings(files, flags, inputs), inputs);
  await printDiagnostics(diagnostics);
  if (hasErrors(diagnostics)) return 1;
  const text = flags.json
    ? JSON.stringify(
        configs.flatMap(({ schema }) => runtime.variables(schema)),
        undefined,
        2,
      )
    : configs
        .map(
          ({ config, schema }) =>
            (configs.length > 1 ? `${config.name}\n` : "") + runtime.usage(schema),
        )
        .join("\n\n");
  process.stdout.write(`${text}\n`);
  return 0;
}
