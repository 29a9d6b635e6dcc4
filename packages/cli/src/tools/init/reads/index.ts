// A first config from the code's plain reads of the environment.
import path from "node:path";
import type { Inputs } from "../../../generator/disk/inputs.js";
import { resolveSettings } from "../../../generator/settings/settings.js";
import { compareText, UsageError } from "../../../support/diagnostics.js";
import { groupBy } from "../../../support/group-by.js";
import { shown } from "../../../support/paths.js";
import { coverageOf, packageOf } from "../../code/files/coverage.js";
import { findReads } from "../../code/find-reads.js";
import { allowedReads } from "../../code/reads/allowed.js";
import { variableCount, type FirstConfig } from "../first-config.js";
import { emitInterface } from "../interface.js";
import { agreementOf } from "./agreement.js";
import { canBeProperty, drafted } from "./drafts.js";
import { reportOn } from "./report.js";
import { schemaHint } from "./schema-hint.js";

export function fromReads(from: string, target: string, inputs: Inputs): FirstConfig {
  const home = packageOf(from);
  const coverage = coverageOf(home ? [home] : [], [from]);
  const found = findReads(coverage, { wantsUses: true }, inputs);
  const caller = { here: path.dirname(target), labelOf: String };
  const isAllowed = allowedReads(resolveSettings([], {}, inputs, caller).allow);
  const reads = found.reads.filter((read) => !isAllowed(read));
  const dynamic = reads.filter(({ isDynamic }) => isDynamic);
  const odd = reads.filter(({ name, isDynamic }) => !isDynamic && !canBeProperty(name));
  const byName = groupBy(reads, ({ name, isDynamic }) =>
    !isDynamic && canBeProperty(name) ? [name] : [],
  );

  const [nested] = coverage.nested;
  const hints = [
    ...(inputs.isFolder(from) ? schemaHint(coverage.chosen) : []),
    ...(nested
      ? [`Other packages, such as ${shown(nested)}, were left out; run init in each.`]
      : []),
  ];
  if (!byName.size)
    throw new UsageError(
      [
        `found no variable for a config in ${shown(from)}: no code there reads one by name, other than allowed ones such as NODE_ENV.`,
        ...hints,
      ].join(" "),
    );
  const names = new Set(byName.keys());
  const variables = [...byName]
    .sort(([a], [b]) => compareText(a, b))
    .map(([name, own]) => drafted(agreementOf(name, own), names));
  const files = new Set([...byName.values()].flat().map(({ place }) => place.file));
  return {
    code: emitInterface(variables.map(({ draft }) => draft)),
    summary: `with the ${variableCount(variables)} that ${files.size === 1 ? "1 file reads" : `${files.size} files read`}`,
    report: [...reportOn(variables, dynamic, odd), ...hints],
    diagnostics: [...found.faults, ...found.blindSpots],
  };
}
