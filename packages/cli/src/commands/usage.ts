import { Inputs } from "../generator/disk/inputs.js";
import { analyse } from "../generator/pipeline/analyse.js";
import { printFittedDiagnostics } from "../generator/report/terminal/diagnostics.js";
import { screensFor, type Screen } from "../generator/report/terminal/screen.js";
import { fitTable } from "../generator/report/terminal/table.js";
import { fitText } from "../generator/report/terminal/wrap.js";
import { resolveSettings, type Flags } from "../generator/settings/settings.js";
import { hasErrors } from "../support/diagnostics.js";
import { begin, runtime, slotsOf, usageRows, type AnySchema } from "../support/runtime.js";

export async function usageCommand(
  files: readonly string[],
  flags: Flags & { json?: boolean },
): Promise<number> {
  const inputs = new Inputs();
  const { configs, diagnostics } = await analyse(resolveSettings(files, flags, inputs), inputs);
  const { out, err } = await screensFor(flags);
  await printFittedDiagnostics(diagnostics, err);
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
            (configs.length > 1 ? `${fitText(config.name, out)}\n` : "") + tableOf(schema, out),
        )
        .join("\n\n");
  process.stdout.write(`${text}\n`);
  return 0;
}

function tableOf(schema: AnySchema, screen: Screen | undefined): string {
  if (!screen) return runtime.usage(schema);
  const [header, ...rows] = usageRows(slotsOf(begin(schema)));
  return fitTable(rows, screen, { header, prose: true });
}
