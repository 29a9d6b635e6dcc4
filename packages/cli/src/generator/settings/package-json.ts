import path from "node:path";
import { messageOf, UsageError } from "../../support/diagnostics.js";
import { shown } from "../../support/paths.js";
import { decodeText } from "../../support/runtime.js";
import type { Inputs } from "../disk/inputs.js";

export interface PackageJson {
  readonly file: string;
  readonly folder: string;
  readonly data: Readonly<Record<string, unknown>>;
}

/** The package.json in a folder, or the nearest one above it. */
export function nearestPackage(folder: string, inputs: Inputs): PackageJson | undefined {
  const file = inputs.findUp(folder, "package.json");
  if (!file) return undefined;
  const text = decodeText(inputs.read(file) ?? new Uint8Array(), () => undefined);
  try {
    const data: unknown = JSON.parse(text);
    return { file, folder: path.dirname(file), data: Object(data) as Record<string, unknown> };
  } catch (error) {
    throw new UsageError(`${shown(file)} is not valid JSON: ${messageOf(error)}`);
  }
}

export function dependsOn(packageJson: PackageJson | undefined, name: string): boolean {
  const lists = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"];
  return lists.some((list) => name in Object(packageJson?.data[list]));
}

/** By Node's rule: the file's extension, or else its package's `type`. */
export function isEsModule(file: string, inputs: Inputs): boolean {
  const flavour = /\.([cm])[tj]s$/.exec(file)?.[1];
  if (flavour) return flavour === "m";
  return nearestPackage(path.dirname(file), inputs)?.data.type === "module";
}
