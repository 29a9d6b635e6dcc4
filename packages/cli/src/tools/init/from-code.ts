// `init --from`: a first config from a schema, or else from plain reads.
import type { Inputs } from "../../generator/disk/inputs.js";
import type { FirstConfig } from "./first-config.js";
import { fromReads } from "./reads/index.js";
import { fromSchema } from "./schemas/index.js";

export async function fromCode(from: string, target: string, inputs: Inputs): Promise<FirstConfig> {
  const isScript = /\.[cm]?[jt]sx?$/.test(from) && inputs.isFile(from);
  return (isScript && (await fromSchema(from, target, inputs))) || fromReads(from, target, inputs);
}
