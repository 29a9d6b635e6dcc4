// `init --from`: a first config from a schema, or else from plain reads.
import type { Inputs } from "../../generator/disk/inputs.js";
import type { FirstConfig } from "./first-config.js";
import { fromReads } from "./reads/index.js";

export function fromCode(from: string, target: string, inputs: Inputs): Promise<FirstConfig> {
  return fromReads(from, target, inputs);
}
