// Which zod a project has. Its versions differ on what an unset variable gives.
import path from "node:path";
import type { Inputs } from "../../../generator/disk/inputs.js";
import { nearestPackage } from "../../../generator/settings/package-json.js";
import type { Modules } from "../evaluate/modules.js";

export interface ZodVersion {
  readonly major: number;
  readonly minor: number;
}

/** zod, and the packages that pass it on as it is. */
export const ZOD_MODULE = /^(zod(\/v[34]|\/(v4[/-])?mini)?|astro\/zod|@hono\/zod-openapi)$/;

const LAST_3: ZodVersion = { major: 3, minor: 25 };

/** One for each way in which zod 4 has behaved. */
const ALL_4 = [0, 1, 3, 4, 5].map((minor) => ({ major: 4, minor }));

/** The installed version, or else each that it may be. */
export function zodVersions(
  module: string,
  importer: string,
  modules: Modules,
): readonly ZodVersion[] {
  const installed = installedZod(importer, modules);
  if (module === "zod/v3") return [LAST_3];
  if (module.startsWith("zod/"))
    return installed?.major === 4 ? [installed] : installed ? ALL_4.slice(0, 1) : ALL_4;
  if (module === "zod" && installed) return [installed];
  const major = module === "zod" ? listedMajor(importer, modules.inputs) : undefined;
  return major === "3" ? [LAST_3] : major === "4" ? ALL_4 : [LAST_3, ...ALL_4];
}

export function installedZod(importer: string, modules: Modules): ZodVersion | undefined {
  const target = modules.resolve("zod", importer);
  if (target.kind !== "package") return undefined;
  let found = nearestPackage(path.dirname(target.file), modules.inputs);
  // A package may have a small package.json in the folder of each of its builds.
  while (found && found.data.name !== "zod" && path.dirname(found.folder) !== found.folder)
    found = nearestPackage(path.dirname(found.folder), modules.inputs);
  const [, major, minor] = /^(\d+)\.(\d+)/.exec(String(found?.data.version)) ?? [];
  return major ? { major: Number(major), minor: Number(minor) } : undefined;
}

function listedMajor(importer: string, inputs: Inputs): string | undefined {
  const { dependencies, devDependencies } =
    nearestPackage(path.dirname(importer), inputs)?.data ?? {};
  const { zod } = { ...(devDependencies as object), ...(dependencies as object) } as {
    zod?: unknown;
  };
  return /^[~^]?([34])(\.[\w.-]+)?$/.exec(String(zod))?.[1];
}
