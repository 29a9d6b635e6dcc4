// Imports the modules that hold a config's parsers.
import path from "node:path";
import { evaluateConfig, type Config, type Evaluated } from "../../generator/model/build/config.js";
import { walk } from "../../generator/model/build/expression.js";
import type { Parser } from "../../generator/model/tags/declared.js";
import { loaderNames } from "../../generator/model/tags/names.js";
import { messageOf, UsageError } from "../../support/diagnostics.js";
import { shown } from "../../support/paths.js";
import { RUNTIME_FILE } from "../../support/provenance.js";
import { runtime } from "../../support/runtime.js";
import { plainValues, type Environment } from "./environment.js";

/** Evaluates configs with their real parsers. The user's modules see `environment` as `process.env`. */
export async function withParsers(
  configs: readonly Config[],
  environment: Environment,
  tsconfig: string | undefined,
  beforeImport: (evaluated: Evaluated) => void,
): Promise<Evaluated[]> {
  const parsers = configs.flatMap(({ root }) =>
    [...walk(root)].flatMap((part) => (part.kind === "parser" ? part.parser : [])),
  );
  const modules = new Map<string | undefined, unknown>([[undefined, globalThis]]);
  const importParser = (parser: Parser): unknown => {
    const id = idOf(parser);
    // A module may load the config while it is still being imported.
    const module = (modules.get(id) ?? jiti.cache[id ?? ""]?.exports ?? jiti(id ?? "")) as Record<
      string,
      unknown
    >;
    return parser.name === "default" ? (module.default ?? module) : module[parser.name];
  };
  const evaluated = configs.map((config) => evaluateConfig(config, importParser));
  evaluated.forEach(beforeImport);
  if (!parsers.length) return evaluated;

  const { createJiti } = await import("jiti");
  const options = {
    fsCache: false,
    tryNative: false,
    tsconfigPaths: tsconfig ?? false,
    virtualModules: standIns(evaluated),
  };
  const jiti = createJiti(configs[0]?.source ?? "", options);
  process.env = plainValues(environment);
  for (const id of new Set(parsers.flatMap((parser) => idOf(parser) ?? []))) {
    try {
      modules.set(id, await withStdoutAside(() => jiti.import(id)));
    } catch (error) {
      if (error instanceof runtime.EnvError) throw error;
      throw new UsageError(
        `cannot import ${path.isAbsolute(id) ? shown(id) : id} for the code that its tags name: ${messageOf(error).split("\n")[0] ?? ""}`,
      );
    }
  }
  return evaluated;
}

function idOf({ from }: Parser): string | undefined {
  return from && ("file" in from ? from.file.replace(/\.d\.([cm]?)ts$/, ".$1js") : from.package);
}

/** Stands in for the generated files, which may be stale or absent, under any specifier that names them. */
function standIns(configs: readonly Evaluated[]): Record<string, unknown> {
  const modules = new Map<string, unknown>([
    [RUNTIME_FILE, { ...runtime, loadOrExit: runtime.load }],
  ]);
  for (const { config, schema } of configs) {
    const names = loaderNames(config.name);
    const load = (options?: runtime.LoadOptions<unknown>): unknown =>
      runtime.load<unknown>(schema, { onWarning: () => undefined, ...options });
    modules.set(names.file, {
      [names.load]: load,
      [names.schema]: schema,
      EnvError: runtime.EnvError,
    });
  }
  const find = (id: string | symbol): unknown =>
    modules.get(`${path.basename(String(id)).replace(/\.[jt]s$/, "")}.ts`);
  return new Proxy({}, { has: (_, id) => find(id) !== undefined, get: (_, id) => find(id) });
}

/** What the user's modules print must not end up in a JSON report. */
async function withStdoutAside<T>(action: () => Promise<T>): Promise<T> {
  const write = process.stdout.write.bind(process.stdout);
  process.stdout.write = process.stderr.write.bind(process.stderr);
  try {
    return await action();
  } finally {
    process.stdout.write = write;
  }
}
