import path from "node:path";
import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";
import { layers } from "./scripts/lint-layers.js";

const CLI_LAYERS = [
  ["bin.ts"],
  ["main.ts"],
  ["commands/", "plugins/"],
  ["editor/server.ts"],
  ["editor/"],
  ["editor/source/", "editor/env/"],
  ["editor/answers/"],
  ["editor/workspace/"],
  ["tools/init/", "tools/validate/", "tools/diff/", "tools/audit/"],
  ["tools/manifests/", "tools/code/"],
  ["tools/env-files/"],
  ["generator/pipeline/", "generator/report/"],
  ["generator/output/", "generator/format/"],
  ["generator/cache/"],
  ["generator/emit/"],
  ["generator/read/"],
  ["generator/read/types/"],
  ["generator/read/comments/"],
  ["generator/read/program/"],
  ["generator/model/checks/", "generator/settings/"],
  ["generator/model/build/"],
  ["generator/model/tags/", "generator/disk/"],
  ["support/"],
];

const RUNTIME_LAYERS = [
  ["generator.ts"],
  ["index.ts"],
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
  // ESLint would follow their own configurations, whose plugins only the platform tests install.
  globalIgnores(["platforms/projects/lint-*"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    linterOptions: { reportUnusedDisableDirectives: "off" },
  },
  {
    files: ["packages/*/src/**/*.ts", "editors/*/src/**/*.ts"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
  {
    plugins: {
      layers: {
        rules: {
          cli: layers(path.join(import.meta.dirname, "packages/cli/src"), CLI_LAYERS),
          runtime: layers(path.join(import.meta.dirname, "packages/runtime/src"), RUNTIME_LAYERS),
        },
      },
    },
  },
  { files: ["packages/cli/src/**/*.ts"], rules: { "layers/cli": "error" } },
  {
    files: ["packages/cli/src/**/*.ts"],
    ignores: ["packages/cli/src/generator/read/**", "packages/cli/src/tools/code/**"],
    rules: forbidding("^ts-morph$", "Only generator/read/ and tools/code/ use the compiler."),
  },
  {
    files: ["packages/runtime/src/**/*.ts"],
    rules: {
      "layers/runtime": "error",
      ...forbidding("^[^.]", "The runtime has no dependencies, not even node: modules."),
      // A cause can hold a secret.
      "preserve-caught-error": "off",
    },
  },
);

function forbidding(regex, message) {
  return { "no-restricted-imports": ["error", { patterns: [{ regex, message }] }] };
}
