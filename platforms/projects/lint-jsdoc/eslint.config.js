import { tags } from "envgen/tags";
import jsdoc from "eslint-plugin-jsdoc";
import tseslint from "typescript-eslint";

export default [
  ...tseslint.configs.recommended,
  { ...jsdoc.configs["flat/recommended-typescript"], ignores: ["**/*.gen.ts"] },
  {
    files: ["src/config.ts"], // And any other file that has tags.
    rules: {
      "jsdoc/check-tag-names": ["warn", { typed: true, definedTags: tags }],
      "jsdoc/escape-inline-tags": ["warn", { allowedInlineTags: tags }],
      "jsdoc/empty-tags": "off",
      "jsdoc/no-multi-asterisks": "off",
      "jsdoc/valid-types": "off",
    },
  },
];
