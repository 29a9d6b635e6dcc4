// The property that envalid's defaults depend on, where the schema itself does not give it.
import type { Variable } from "../../code/schemas/variables.js";
import type { Draft } from "../infer.js";

/** envalid looks at NODE_ENV as it is set, and a function of the config would get it with its default. */
export const MODE_AS_SET = "NODE_ENV_AS_SET";

const OPTIONAL = { optional: true, type: "string", heading: "", isApart: true };

/** `declarations` is the code that the new file has so far. */
export function addedMode(
  variables: readonly Variable[],
  declarations: readonly string[],
): Draft | undefined {
  if (!variables.some(({ modes }) => modes.length)) return undefined;
  if (variables.every(({ key }) => key !== "NODE_ENV"))
    return { ...OPTIONAL, key: "NODE_ENV", description: "Some defaults depend on it.", tags: [] };
  if (!declarations.some((code) => code.includes(MODE_AS_SET))) return undefined;
  const description = "NODE_ENV without its default. Some other defaults depend on it.";
  return { ...OPTIONAL, key: MODE_AS_SET, description, tags: [["env", "NODE_ENV"]] };
}
