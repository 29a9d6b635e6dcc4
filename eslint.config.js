import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

const CLI_LAYERS = [
  ["bin.ts", "main.ts"],
  ["commands/", "plugins/"],
  ["init/", "validate/", "diff/"],
  ["manifests/"],
  ["env-files/"],
  ["update.ts"],
  ["generate.ts", "analyse.ts", "documents.ts", "loaders.ts"],
  ["report/"],
  ["output/", "format/"],
  ["cache/"],
  ["emit/"],
  ["read/"],
  ["read/types/"],
  ["read/comments/"],
  ["read/program/"],
  ["settings/"],
  ["model/", "disk/"],
  ["support/"],
];

const RUNTIME_LAYERS = [
  ["index.ts", "generator.ts"],
  ["entries/"],
  ["tools/"],
  ["rules/"],
  ["env-file/", "shapes/", "tags/"],
  ["parse/"],
  ["core/"],
  ["support/"],
];

export default defineConfig(
  // The sources of the error fixtures are wrong on purpose.
  globalIgnores(["**/dist", "**/.work", "fixtures/error-*/src"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    linterOptions: { reportUnusedDisableDirectives: "off" },
  },
  {
    files: ["packages/*/src/**/*.ts"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
  ...layered("packages/cli/src", CLI_LAYERS, (part) =>
    part.startsWith("read")
      ? []
      : [{ regex: "^ts-morph$", message: "Only read/ uses the compiler." }],
  ),
  ...layered("packages/runtime/src", RUNTIME_LAYERS, () => [
    { regex: "^[^.]", message: "The runtime has no dependencies, not even node: modules." },
  ]),
  {
    files: ["packages/runtime/src/**/*.ts"],
    // A cause can hold a secret.
    rules: { "preserve-caught-error": "off" },
  },
);

/** Lets each part import only from the rows below its own, and from the folder that holds it. */
function layered(root, layers, morePatterns) {
  return layers.flatMap((row, depth) =>
    row.map((part) => {
      const forbidden = layers
        .slice(0, depth + 1)
        .flat()
        .filter((other) => other !== part && !part.startsWith(other))
        .map((other) => other.replace(/^read\/(?=.)/, "").replace(/\.ts$/, "\\.js"));
      const upward = {
        regex: `^(\\.\\./)+(${forbidden.join("|")})`,
        message: "Import only from the folders below this one; see docs/architecture.md.",
      };
      const patterns = [...(forbidden.length ? [upward] : []), ...morePatterns(part)];
      return {
        files: [`${root}/${part.endsWith("/") ? `${part}**/*.ts` : part}`],
        rules: { "no-restricted-imports": ["error", { patterns }] },
      };
    }),
  );
}
