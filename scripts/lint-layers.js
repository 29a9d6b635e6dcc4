// An ESLint rule: a folder imports only from the rows below its own.
import path from "node:path";

/**
 * @param {string} root
 * @param {string[][]} rows From the top. A file belongs to the longest entry that starts its path.
 * @returns {import("eslint").Rule.RuleModule}
 */
export function layers(root, rows) {
  const parts = rows
    .flatMap((row, depth) => row.map((name) => ({ name, depth })))
    .sort((a, b) => b.name.length - a.name.length);
  /** @param {string} file */
  const partOf = (file) => {
    const local = path.relative(root, file).replaceAll(path.sep, "/").replace(/\.js$/, ".ts");
    return parts.find(({ name }) => local.startsWith(name));
  };

  return {
    create(context) {
      const own = partOf(context.filename);
      /** @param {{ source?: import("eslint").Rule.Node | object | null | undefined }} node */
      const check = ({ source }) => {
        if (!own || !source || !("value" in source) || !String(source.value).startsWith("."))
          return;
        const other = partOf(path.resolve(path.dirname(context.filename), String(source.value)));
        if (!other || other === own || other.depth > own.depth) return;
        context.report({
          node: /** @type {import("eslint").Rule.Node} */ (source),
          message: `${own.name} may not import from ${other.name}; see docs/architecture.md.`,
        });
      };
      return {
        Program(node) {
          if (!own)
            context.report({ node, message: "Give this folder a row in eslint.config.js." });
        },
        ImportDeclaration: check,
        ImportExpression: check,
        ExportAllDeclaration: check,
        ExportNamedDeclaration: check,
      };
    },
  };
}
