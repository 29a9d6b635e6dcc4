import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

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
  {
    files: ["packages/cli/src/**/*.ts"],
    ignores: ["packages/cli/src/read/**"],
    rules: {
      "no-restricted-imports": [
        "error",
        { name: "ts-morph", message: "Only read/ uses the compiler." },
      ],
    },
  },
  {
    files: ["packages/runtime/src/**/*.ts"],
    rules: {
      // A cause can hold a secret.
      "preserve-caught-error": "off",
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            { regex: "^[^.]", message: "The runtime has no dependencies, not even node: modules." },
          ],
        },
      ],
    },
  },
);
