// Asks the generator whether it takes a property, and the loader what that property then gives.
import path from "node:path";
import type { Disk } from "../../../generator/disk/inputs.js";
import { FORMAT, runtime } from "../../../support/runtime.js";
import type { Constant } from "../../code/evaluate/values.js";
import { REFUSED, type Outcome } from "../../code/schemas/behaviour.js";
import type { Draft } from "../infer.js";
import { emitMembers } from "../interface.js";
import { analyseUnsaved, faultsIn } from "./unsaved.js";

export type Property = Pick<Draft, "type" | "optional" | "tags">;

export type Load = (text: string | undefined) => Outcome;

/** So that no setting or fault of the project's bears on a trial. */
const EMPTY_DISK: Disk = {
  readFileSync: () => {
    throw Object.assign(new Error("no such file"), { code: "ENOENT" });
  },
  statSync: () => undefined,
  readdirSync: () => [],
  realpathSync: (name) => name,
};

/** Gives a function from each of the properties to its loader. One that the generator objects to has none. */
export async function tryOut(
  properties: readonly Property[],
): Promise<(property: Property) => Load | undefined> {
  const bodies = [...new Set(properties.map(bodyOf))];
  const parts = bodies.map((body, index) => `export interface Trial${index} ${body}\n`);
  const file = path.resolve("trial.ts");
  const { configs, diagnostics } = await analyseUnsaved(file, parts.join(""), [], EMPTY_DISK);
  const faults = faultsIn(parts.join(""), parts, file, diagnostics);
  const roots = new Map(configs.map(({ config, schema }) => [config.name, schema.root]));
  const loads = new Map(
    bodies.map((body, index) => {
      const root = faults[index] ? undefined : roots.get(`Trial${index}`);
      return [body, root && ((text: string | undefined) => load(root, text))];
    }),
  );
  return (property) => loads.get(bodyOf(property));
}

function bodyOf(property: Property): string {
  return emitMembers([{ ...property, key: "value", description: "", heading: "", isApart: false }]);
}

function load(root: Parameters<typeof runtime.load>[0]["root"], text: string | undefined): Outcome {
  try {
    const loaded = runtime.load<unknown>(
      { format: FORMAT, root },
      { source: { VALUE: text }, onWarning: () => undefined },
    );
    return { kind: "value", value: (loaded as { value: Constant }).value };
  } catch (error) {
    if (error instanceof runtime.EnvError) return REFUSED;
    throw error;
  }
}
