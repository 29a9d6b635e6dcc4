import { compareText } from "../../support/diagnostics.js";
import { relativePath } from "../../support/paths.js";
import { BIOME_IGNORE, provenanceLine, SERVER_ONLY_LINE } from "../../support/provenance.js";
import { FORMAT } from "../../support/runtime.js";
import type { Evaluated } from "../model/build/config.js";
import { walk } from "../model/build/expression.js";
import type { Parser } from "../model/tags/declared.js";
import { loaderNames } from "../model/tags/names.js";
import type { ImportExtension } from "../read/index.js";
import { clientSource } from "./client.js";
import { printExpression, stringLiteral } from "./code.js";
import { importPath, Imports } from "./imports.js";
import { RUNTIME_TYPES, runtimeValuesOf } from "./runtime-names.js";

export interface LoaderPlace {
  readonly folder: string;
  readonly extension: ImportExtension;
  /** The loader is CommonJS, and must tell the compiler that its source is an ES module. */
  readonly crossesFormats: boolean;
  /** The specifier from which to import one of the runtime's names. */
  readonly runtimeFor: (name: string) => string;
  /** The command that writes this loader. */
  readonly command: string;
  /** It imports `server-only`, which Next.js keeps out of client components. */
  readonly isGuarded: boolean;
}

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
  { folder, extension, crossesFormats, runtimeFor, command, isGuarded }: LoaderPlace,
): string {
  const { config } = evaluated;
  const names = loaderNames(config.name);
  const parsers = [...walk(config.root)].flatMap((part) =>
    part.kind === "parser" ? part.parser : [],
  );
  const used = runtimeValuesOf(config);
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
    `// A type error below means that ${config.name} has changed: regenerate this file.`,
    `root: ${printExpression(config.root, nameOf)},`,
    "}",
  ].join("\n");
  const isCircular = parsers.some(({ from }) => from && "file" in from);
  return `// ${provenanceLine({ sources: [relativePath(folder, config.source)], type: config.name })}
// To regenerate: ${command}
${BIOME_IGNORE}
${config.isServerOnly ? `${SERVER_ONLY_LINE}\n` : ""}${used.includes("inlined") ? "/* eslint-disable @typescript-eslint/ban-ts-comment */\n" : ""}
${isGuarded ? 'import "server-only";\n' : ""}${runtimeImports(used, runtimeFor).join("\n")}
${imports.lines(source, crossesFormats).join("\n")}

export { EnvError } from ${stringLiteral(runtimeFor("EnvError"))};

${isCircular ? hoistedSchema(names.schema, type, schema) : `export const ${names.schema}: Schema<${type}> = ${schema};`}

/** Loads the config, or throws one \`EnvError\` that lists every problem. */
export function ${names.load}(options: CompleteLoadOptions<${type}> | undefined): ${type};
/** With \`partial\`, missing variables are left out. */
export function ${names.load}(options: LoadOptions<${type}> | undefined): DeepPartial<${type}>;
/** Loads the config from the environment, or throws one \`EnvError\` that lists every problem. */
export function ${names.load}(options?: undefined): ${type};
export function ${names.load}(options?: LoadOptions<${type}>): unknown {
  return load(${isCircular ? "createSchema()" : names.schema}, options);
}
`;
}

function runtimeImports(values: readonly string[], runtimeFor: (name: string) => string): string[] {
  const names = [...values, ...RUNTIME_TYPES];
  return [...new Set(names.map(runtimeFor))].sort(compareText).map((specifier) => {
    const own = names
      .filter((name) => runtimeFor(name) === specifier)
      .map((name) => (RUNTIME_TYPES.includes(name) ? `type ${name}` : name));
    return `import { ${own.join(", ")} } from ${stringLiteral(specifier)};`;
  });
}

function hoistedSchema(name: string, type: string, schema: string): string {
  return `// A function, so that a module which this one imports can load the config before this one has run.
function createSchema(): Schema<${type}> {
  return ${schema};
}

export const ${name}: Schema<${type}> = createSchema();`;
}
