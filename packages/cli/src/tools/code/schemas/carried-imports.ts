// The imports of the new file, for the code that is carried into it.
import path from "node:path";
import { ts } from "ts-morph";
import { stringLiteral } from "../../../generator/emit/code.js";
import { importPath } from "../../../generator/emit/imports.js";
import { importExtension } from "../../../generator/read/program/import-style.js";
import { tsconfigFinder } from "../../../generator/read/program/tsconfig.js";
import { groupBy } from "../../../support/group-by.js";
import { relativePath } from "../../../support/paths.js";
import type { Imported } from "../evaluate/imports.js";
import type { Modules } from "../evaluate/modules.js";
import { isLibrary } from "./faults.js";
import { ZOD_MODULE } from "./zod-version.js";

/** Code cannot be moved to the new file. The message says why, as in "it uses `this`". */
export class Uncarriable extends Error {}

export interface Destination {
  readonly file: string;
  readonly modules: Modules;
}

interface Binding {
  readonly specifier: string;
  /** `*` is the whole module. */
  readonly name: string;
  readonly local: string;
  isType: boolean;
}

export class CarriedImports {
  readonly #bindings: Binding[] = [];
  readonly #destination: Destination;
  readonly #claim: (name: string) => string;

  constructor(destination: Destination, claim: (name: string) => string) {
    this.#destination = destination;
    this.#claim = claim;
  }

  /** The local name for what `use` means in its own file. */
  add({ specifier, name }: Imported, declaration: ts.Node, use: ts.Identifier): string {
    // What `require` gave and is called is a default export.
    const isCalled =
      (ts.isCallExpression(use.parent) || ts.isNewExpression(use.parent)) &&
      use.parent.expression === use;
    const isType = ts.isTypeOnlyImportDeclaration(declaration);
    return this.named(
      this.#specifierFor(specifier),
      name === "*" && isCalled ? "default" : name,
      use.text,
      isType,
    );
  }

  named(specifier: string, name: string, wanted = name, isType = false): string {
    const known = this.#bindings.find((each) => each.specifier === specifier && each.name === name);
    const binding = known ?? { specifier, name, local: this.#claim(wanted), isType };
    binding.isType &&= isType;
    if (!known) this.#bindings.push(binding);
    return binding.local;
  }

  /** The name under which zod is imported already, if it is. */
  get zod(): string | undefined {
    return this.#bindings.find(
      ({ specifier, name }) => ZOD_MODULE.test(specifier) && /^(z|\*|default)$/.test(name),
    )?.local;
  }

  get specifiers(): string[] {
    return [...new Set(this.#bindings.map(({ specifier }) => specifier))];
  }

  lines(): string[] {
    return [...groupBy(this.#bindings, ({ specifier }) => [specifier])].flatMap(
      ([specifier, bindings]) => {
        const from = `from ${stringLiteral(specifier)}${specifier.endsWith(".json") ? ' with { type: "json" }' : ""};`;
        const isWhole = ({ name }: Binding): boolean => name === "*" || name === "default";
        const named = bindings
          .filter((each) => !isWhole(each))
          .map(
            ({ name, local, isType }) =>
              `${isType ? "type " : ""}${name === local ? name : `${name} as ${local}`}`,
          );
        return [
          ...bindings
            .filter(isWhole)
            .map(
              ({ name, local, isType }) =>
                `import ${isType ? "type " : ""}${name === "*" ? "* as " : ""}${local} ${from}`,
            ),
          ...(named.length ? [`import { ${named.join(", ")} } ${from}`] : []),
        ];
      },
    );
  }

  #specifierFor(specifier: ts.StringLiteralLike): string {
    const { file, modules } = this.#destination;
    const { text } = specifier;
    const target = modules.follow(specifier);
    if (target.kind === "unresolved" && !isLibrary(text))
      throw new Uncarriable(`it needs ${text}, which cannot be resolved`);
    if (!("file" in target)) return text;
    const fromHere = text.startsWith(".") ? undefined : modules.resolve(text, file);
    if (fromHere && "file" in fromHere && fromHere.file === target.file) return text;
    if (target.kind === "package" && fromHere && !target.file.endsWith(".json")) return text;
    const folder = path.dirname(file);
    if (target.file.endsWith(".json"))
      return relativePath(folder, target.file).replace(/^(?!\.\.\/)/, "./");
    const { inputs } = modules;
    return importPath(
      folder,
      target.file,
      importExtension(tsconfigFinder(undefined, inputs)(file), file, inputs),
    );
  }
}
