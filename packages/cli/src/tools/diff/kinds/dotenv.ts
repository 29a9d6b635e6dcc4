// `type`, for whether and how .env files are read.
import type { Match } from "../match.js";
import { say, type Message } from "../message.js";
import type { Property } from "../properties/property.js";
import type { Change } from "./change.js";

/** It is reported for the config type, unless one variable has moved between two that differ. */
export function changedDotenv(
  formers: readonly Property[],
  { name, olds, nexts }: Match,
): Change[] {
  return nexts.flatMap(({ config, dotenv }) => {
    const namesake = formers.find((each) => each.config === config);
    if (namesake && namesake.dotenv !== dotenv) return change(config, namesake.dotenv, dotenv);
    const [old] = olds;
    if (!old || olds.some((each) => each.dotenv === dotenv)) return [];
    return change(namesake ? name : config, old.dotenv, dotenv);
  });
}

function change(name: string, before: Property["dotenv"], after: Property["dotenv"]): Change {
  // Files that come are below the real environment, which stays as it was.
  return { name, kind: "type", breaking: !!before, message: advice(name, before, after) };
}

function advice(name: string, before: Property["dotenv"], after: Property["dotenv"]): Message {
  const values = say`what .env files set for ${{ name }}`;
  if (!after) return say`Move ${values} into the real environment: those files are no longer read.`;
  if (!before)
    return say`Check ${values}: those in the current folder now supply whatever the real environment leaves unset.`;
  return after === "literal"
    ? say`Check ${values}: references such as ${{ value: "${HOME}" }} are no longer substituted, and ${{ value: "$$" }} stays as it is written.`
    : say`Check ${values}: ${{ value: "$" }} now starts a reference, so put a value that holds the sign in single quotes.`;
}
