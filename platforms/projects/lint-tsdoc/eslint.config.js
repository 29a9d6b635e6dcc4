import tsdoc from "eslint-plugin-tsdoc";
import tseslint from "typescript-eslint";

export default [
  ...tseslint.configs.recommended,
  { files: ["**/*.ts"], plugins: { tsdoc }, rules: { "tsdoc/syntax": "warn" } },
];
