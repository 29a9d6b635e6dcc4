// Holds the code against the configs.
import path from "node:path";
import type { Inputs } from "../../generator/disk/inputs.js";
import type { Evaluated } from "../../generator/model/build/config.js";
import type { Settings } from "../../generator/settings/settings.js";
import { shown } from "../../support/paths.js";
import { coverageOf, packageOf, withNested } from "../code/files/coverage.js";
import { isWithin } from "../code/files/walk.js";
import { findReads, type Found } from "../code/find-reads.js";
import { allowedReads } from "../code/reads/allowed.js";
import { ConfigUses } from "./config-uses.js";
import { DeclaredNames } from "./declared-names.js";
import type { Finding } from "./finding.js";
import { loseDeepImports, loseOutsideExports } from "./outside-uses.js";
import { findingOf } from "./read-findings.js";
import { startsOf } from "./starts.js";
import { unusedFindings } from "./unused.js";

export interface Audit extends Pick<Found, "faults" | "unreadable" | "blindSpots" | "count"> {
  readonly findings: readonly Finding[];
  /** The folders of the packages that were left out. */
  readonly nested: readonly string[];
  /** For each config whose unused properties cannot be known, why not. */
  readonly doubts: readonly string[];
}

export function audit(
  configs: readonly Evaluated[],
  paths: readonly string[],
  settings: Settings,
  inputs: Inputs,
): Audit {
  const packages = packagesOf(configs);
  const coverage = coverageOf(packages, paths);
  const watchers = configs.map((each) => new ConfigUses(each));
  const { loaders, ...starts } = startsOf(watchers, settings);
  const search = { ...starts, tsconfig: settings.tsconfig };
  const found = findReads(coverage.isWhole ? withNested(coverage) : coverage, search, inputs);
  loseOutsideExports(
    found.exports,
    { loaders, isRead: watchers.some(({ isRead }) => isRead) },
    inputs,
  );

  const declared = new DeclaredNames(configs);
  const isAllowed = allowedReads(settings.allow);
  const findings = found.reads.flatMap((read) =>
    isAllowed(read) ? [] : findingOf(read, declared),
  );
  const doubtOf = (uses: ConfigUses): string | undefined => {
    const { config } = uses.evaluated;
    if (!coverage.isWhole) return "only some paths were read";
    if (found.firstUnreadable) return `${shown(found.firstUnreadable)} cannot be read`;
    if (!packages.some((folder) => isWithin(folder, config.source)))
      return `${config.name} belongs to another package`;
    if (uses.passedOnAt)
      return `${config.name} is passed on at ${shown(uses.passedOnAt.file)}:${uses.passedOnAt.line}`;
    if (uses.isAllUsed) return `code that cannot be followed may read all of ${config.name}`;
    return uses.isLoaded ? undefined : `no code loads ${config.name}`;
  };
  const direct = new Set(found.reads.flatMap(({ name }) => declared.slotsFor(name)));
  const unused = (): Finding[] =>
    watchers.flatMap((each) =>
      doubtOf(each) ? [] : unusedFindings(each, (slot) => direct.has(slot)),
    );
  // A workspace may be large, so it is searched only where that can change the result.
  for (const folder of packages)
    if (unused().length)
      loseDeepImports(found.exports, { folder, nested: coverage.nested }, inputs);
  return {
    ...found,
    findings: [...findings, ...unused()],
    nested: coverage.nested,
    doubts: [...new Set(watchers.map(doubtOf))].filter((each) => each !== undefined),
  };
}

/** The package of the current folder, or those inside it that the configs are in. */
function packagesOf(configs: readonly Evaluated[]): string[] {
  const here = packageOf(process.cwd()) ?? process.cwd();
  const homes = configs.map(({ config }) => packageOf(path.dirname(config.source)) ?? here);
  return [...new Set(homes.map((home) => (isWithin(here, home) ? home : here)))];
}
