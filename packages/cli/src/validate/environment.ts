import { readEnvFile } from "../env-file.js";

/** The variables being checked, each with where it came from. */
export type Environment = ReadonlyMap<string, Entry>;

interface Entry {
  readonly value: string;
  readonly origin: string;
}

/** Windows ignores case in the names of the process environment: `PATH` finds `Path`. */
class WindowsEnvironment extends Map<string, Entry> {
  override get(name: string): Entry | undefined {
    return [...this].find(([each]) => each.toUpperCase() === name.toUpperCase())?.[1];
  }

  override has(name: string): boolean {
    return this.get(name) !== undefined;
  }
}

/** The given files alone, of which the last wins; or else the process environment. */
export async function readEnvironment(
  files: readonly string[],
  onWarning: (message: string) => void,
): Promise<Environment> {
  if (!files.length)
    return new (process.platform === "win32" ? WindowsEnvironment : Map<string, Entry>)(
      Object.entries(process.env).map(([name, value = ""]) => [
        name,
        { value, origin: "environment" },
      ]),
    );
  const environment = new Map<string, Entry>();
  for (const file of files) {
    const { label, assignments } = await readEnvFile(file, onWarning);
    for (const { name, value, line } of assignments)
      environment.set(name, { value, origin: `${label}:${line}` });
  }
  return environment;
}

export function plainValues(environment: Environment): Record<string, string> {
  const values = Object.fromEntries([...environment].map(([name, { value }]) => [name, value]));
  if (!(environment instanceof WindowsEnvironment)) return values;
  return new Proxy(values, {
    get: (_, name) =>
      (Reflect.get(values, name) as unknown) ?? environment.get(String(name))?.value,
  });
}
