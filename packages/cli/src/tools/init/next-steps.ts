// What `init` tells the user to do next.
import path from "node:path";
import type { Inputs } from "../../generator/disk/inputs.js";
import { dependsOn, nearestPackage } from "../../generator/settings/package-json.js";
import { shown } from "../../support/paths.js";
import { RUNTIME_PACKAGE } from "../../support/provenance.js";
import { commandLine } from "../../support/shell.js";
import type { FirstConfig } from "./first-config.js";

export function nextSteps(source: string, first: FirstConfig, inputs: Inputs): string {
  const hasPackage = dependsOn(nearestPackage(path.dirname(source), inputs), RUNTIME_PACKAGE);
  const slim = hasPackage ? [] : ["--runtime", "slim"];
  const steps = [
    `Check its types, then generate the loader: ${commandLine(["npx", "envgen", shown(source), ...slim])}`,
    `Call loadConfig() from ${shown(path.join(path.dirname(source), "config.gen.ts"))} where your program starts.`,
    ...lastSteps(first, path.dirname(source), [shown(source)]),
  ];
  return `Next:\n${steps.map((step, index) => `  ${index + 1}. ${step}\n`).join("")}`;
}

/** For an application that is moving in. `files` is what `audit` must be told. */
export function lastSteps(
  { hasClient, isFromCode }: FirstConfig,
  loaders: string,
  files: readonly string[],
): string[] {
  return [
    ...(hasClient
      ? [
          `In browser code, call loadClientConfig() from ${shown(path.join(loaders, "client-config.gen.ts"))}.`,
        ]
      : []),
    ...(isFromCode
      ? [
          `Find the reads that go round the config: ${commandLine(["npx", "envgen", "audit", ...files])}`,
        ]
      : []),
  ];
}
