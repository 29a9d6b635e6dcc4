import { layeredSource, readFolder, runtime, table, whatWasRead } from "../support/runtime.js";
import { plainValues, type Environment } from "./environment.js";

/** What a `@dotenv` config would read: `real`, over the .env files of the current folder. */
export function withDotenv(real: Environment, onWarning: (message: string) => void): Environment {
  const files = readFolder({ onWarning });
  const issues = files.unreadable.map(({ path, message }) => ({
    code: "file" as const,
    name: path,
    path: "",
    message: `the file ${message}`,
  }));
  const rows = issues.map(({ name, message }) => ["", name, message]);
  if (issues.length) throw new runtime.EnvError(issues, `Invalid environment:\n${table(rows)}`);

  const assignments = files.found.map((file) => file.assignments);
  const layered = layeredSource(assignments, plainValues(real), onWarning);
  const fromFiles = [...layered.merged].map(
    ([name, { value, place }]) => [name, { value, origin: place }] as const,
  );
  return Object.assign(new Map([...fromFiles, ...real]), { layered, footer: whatWasRead(files) });
}
