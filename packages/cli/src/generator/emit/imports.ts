import { claimName } from "../../support/claim-name.js";
import { compareText } from "../../support/diagnostics.js";
import { relativePath } from "../../support/paths.js";
import type { ImportExtension } from "../read/index.js";
import { isIdentifier, stringLiteral } from "./code.js";

/** The specifier by which a file in `folder` imports `file`. */
export function importPath(folder: string, file: string, extension: ImportExtension): string {
  const relative = relativePath(folder, file);
  const [suffix = "", declaration, flavour = ""] = /(\.d)?\.([cm]?)[tj]sx?$/.exec(relative) ?? [];
  const isTypeScript = suffix.includes("ts") && !declaration;
  const ending =
    extension === ".ts" && isTypeScript ? suffix : extension || flavour ? `.${flavour}js` : "";
  return (
    (relative.startsWith("../") ? "" : "./") +
    relative.slice(0, relative.length - suffix.length) +
    ending
  );
}

interface Binding {
  readonly specifier: string;
  readonly name: string;
  readonly local: string;
  readonly isType: boolean;
}

/** The user's imports in a loader, each under a name that nothing else there has. */
export class Imports {
  readonly #taken: Set<string>;
  readonly #bindings: Binding[] = [];

  constructor(reserved: Iterable<string>) {
    this.#taken = new Set(reserved);
  }

  /** Returns the local name. */
  add(wanted: Binding): string {
    const { specifier, name, isType } = wanted;
    const known = this.#bindings.find(
      (each) => each.specifier === specifier && each.name === name && each.isType === isType,
    );
    if (known) return known.local;
    const local = claimName(wanted.local, this.#taken);
    this.#bindings.push({ ...wanted, local });
    return local;
  }

  /** The source comes last: it may load the config as it runs, and the other parsers must be ready. */
  lines(source: string, crossesFormats: boolean): string[] {
    const specifiers = [...new Set(this.#bindings.map(({ specifier }) => specifier))].sort(
      (a, b) => Number(a === source) - Number(b === source) || compareText(a, b),
    );
    return specifiers.flatMap((specifier) =>
      [true, false].flatMap((isType) => {
        const bindings = this.#bindings.filter(
          (each) => each.specifier === specifier && each.isType === isType,
        );
        const mode = isType && crossesFormats ? ' with { "resolution-mode": "import" }' : "";
        const statement = (clause: string): string =>
          `import ${isType ? "type " : ""}${clause} from ${stringLiteral(specifier)}${mode};`;
        const named = bindings
          .filter(({ name }) => name !== "default")
          .map(({ name, local }) =>
            name === local
              ? name
              : `${isIdentifier(name) ? name : stringLiteral(name)} as ${local}`,
          );
        const defaults = bindings
          .filter(({ name }) => name === "default")
          .map(({ local }) => statement(local));
        return named.length
          ? [...defaults, statement(`{ ${named.sort(compareText).join(", ")} }`)]
          : defaults;
      }),
    );
  }
}
