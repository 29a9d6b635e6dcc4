import type { Inputs } from "../../../generator/disk/inputs.js";
import type { FirstConfig } from "../first-config.js";

export function fromReads(from: string, target: string, inputs: Inputs): Promise<FirstConfig> {
  throw new Error(`to be written: ${from} ${target} ${inputs.isComplete}`);
}
