import type { Evaluated } from "../model/config.js";
import type { Parser } from "../model/declared.js";
import { walk } from "../model/expression.js";
import { loaderNames } from "../model/names.js";
import type { ImportExtension } from "../read/index.js";
import { compareText } from "../support/diagnostics.js";
import { relativePath } from "../support/paths.js";
import { provenanceLine, SERVER_ONLY_LINE } from "../support/provenance.js";
import { FORMAT } from "../support/runtime.js";
import { clientSource } from "./client.js";
import { printExpression, stringLiteral } from "./code.js";
import { importPath, Imports } from "./imports.js";

export interface LoaderPlace {
  readonly folder: string;
  readonly extension: ImportExtension;
  /** The loader is CommonJS, and must tell the compiler that its source is an ES module. */
  readonly crossesFormats: boolean;
  /** The specifier of the runtime. */
  readonly runtime: string;
  /** The command that writes this loader. */
  readonly command: string;
  /** It imports `server-only`, which Next.js keeps out of client components. */
  readonly isGuarded: boolean;
}

const RUNTIME_TYPES = ["CompleteLoadOptions", "DeepPartial", "LoadOptions", "Schema"];
const LOCAL_NAMES = [
  "EnvError",
  "createSchema",
  "options",
  "process",
  "text",
  "value",
  "object",
  "exports",
  "require",
];

export function emitLoader(
  evaluated: Evaluated,
  { folder, extension, crossesFormats, runtime, command, isGuarded }: LoaderPlace,
): string {
  const { config } = evaluated;
  const names = loaderNames(config.name);
  const parts = [...walk(config.root)];
  const parsers = parts.flatMap((part) => (part.kind === "parser" ? part.parser : []));
  const used = new Set([
    "load",
    ...(config.client ? [config.client === "runtime" ? "deployed" : "inlined"] : []),
    ...parts.flatMap((part) => (part.kind === "runtime" ? part.name : [])),
  ]);
  const globals = parsers.flatMap(({ from, name }) => (from ? [] : name));
  const imports = new Imports([
    ...used,
    ...RUNTIME_TYPES,
    ...LOCAL_NAMES,
    ...globals,
    names.load,
    names.schema,
  ]);
  const source = importPath(folder, config.source, extension);
  const type = imports.add({
    specifier: source,
    name: config.exportName,
    local: config.name,
    isType: true,
  });
  const nameOf = ({ from, name, local }: Parser): string =>
    from
      ? imports.add({
          specifier: "file" in from ? importPath(folder, from.file, extension) : from.package,
          name,
          local,
          isType: false,
        })
      : name;

  const schema = [
    "{",
    `format: ${FORMAT},`,

    ...(config.client ? clientSource(evaluated, config.client) : []),
    `root: ${printExpression(config.root, nameOf)},`,
    "}",
  ].join("\n");
  const isCircular = parsers.some(({ from }) => from && "file" in from);
  const runtimeNames = [
    ...[...used].sort(compareText),
    ...RUNTIME_TYPES.map((name) => `type ${name}`),
  ];
  return `// ${provenanceLine({ sources: [relativePath(folder, config.source)], type: config.name })}
// To regenerate: ${command}
${config.isServerOnly ? `${SERVER_ONLY_LINE}\n` : ""}${used.has("inlined") ? "/* eslint-disable @typescript-eslint/ban-ts-comment */\n" : ""}
${isGuarded ? 'import "server-only";\n' : ""}import { ${runtimeNames.join(", ")} } from ${stringLiteral(runtime)};
${imports.lines(source, crossesFormats).join("\n")}

export { EnvError } from ${stringLiteral(runtime)};

${isCircular ? hoistedSchema(names.schema, type, schema) : `export const ${names.schema}: Schema<${type}> = ${schema};`}

/** Loads the config, or throws one \`EnvError\` that lists every problem. */
export function ${names.load}(options: CompleteLoadOptions<${type}> | undefined): ${type};
/** With \`partial\`, missing variables are left out. */
export function ${names.load}(options: LoadOptions<${type}> | undefined): DeepPartial<${type}>;
/** Loads the config from the environment, or throws one \`EnvError\` that lists every problem. */
export function ${names.load}(): ${type};
export function ${names.load}(options?: LoadOptions<${type}>): unknown {
  return load(${isCircular ? "createSchema()" : names.schema}, options);
}
`;
}

function hoistedSchema(name: string, type: string, schema: string): string {
  return `// A function, so that a module which this one imports can load the config before this one has run.
function createSchema(): Schema<${type}> {
  return ${schema};
}

export const ${name}: Schema<${type}> = createSchema();`;
}
