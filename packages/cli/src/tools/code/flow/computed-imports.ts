// The imports whose path is not written out, as patterns in which `*` is the unknown part.
import path from "node:path";
import { ts } from "ts-morph";
import { wildcardMatcher } from "../../../support/wildcards.js";
import { ALIAS_MARK, RELATIVE, stemOf } from "../files/resolve-import.js";
import { isBinary, unwrapped } from "../syntax/nodes.js";
import type { Script } from "../syntax/script.js";
import type { Call } from "./value.js";

/** Vite's and webpack's ways to import many files at once, by the name of their method. */
const BULK = {
  glob: /^(?:import\.meta|Astro)$/,
  globEager: /^import\.meta$/,
  webpackContext: /^import\.meta$/,
  context: /^require$/,
};

/** `"./pages/" + name` is `./pages/*`. */
export function patternOf(written: ts.Node): string {
  const node = unwrapped(written);
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isTemplateExpression(node))
    return [node.head, ...node.templateSpans.map(({ literal }) => literal)]
      .map(({ text }) => text)
      .join("*");
  return isBinary(node, "+") ? patternOf(node.left) + patternOf(node.right) : "*";
}

/** Each `import.meta.glob(…)` and `require.context(…)`, once for each of its patterns. */
export function bulkImportsIn(script: Script): { call: Call; pattern: string }[] {
  return Object.entries(BULK).flatMap(([method, owner]) =>
    script.named(method).flatMap(({ parent: callee }) => {
      const call = callee.parent;
      if (!ts.isPropertyAccessExpression(callee) || !ts.isCallExpression(call)) return [];
      const [first] = call.arguments;
      if (!first || !owner.test(unwrapped(callee.expression).getText())) return [];
      const globs = (ts.isArrayLiteralExpression(first) ? first.elements : [first]).map(patternOf);
      const rest = method.startsWith("glob") ? "" : "/*";
      return globs
        .filter((glob) => !glob.startsWith("!"))
        .map((glob) => ({ call, pattern: glob.replace(/\*\*\/|[{[(?].*/g, "*") + rest }));
    }),
  );
}

/** Tests for the files that a pattern in the file `from` may mean. */
export function patternMatcher(pattern: string, from: string): (file: string) => boolean {
  const slashed = (file: string): string => file.replaceAll(path.sep, "/");
  const own = stemOf(pattern.replace(/\?.*/, ""))
    // What is built has its source in some other folder.
    .replace(/(?<=^|\/)(?:dist|build|out|lib)\//, "*")
    .replace(/\*+/g, "*");
  const matches = wildcardMatcher([
    RELATIVE.test(own)
      ? slashed(path.resolve(path.dirname(from), own))
      : own.replace(ALIAS_MARK, "").replace(/^\*?/, "*"),
  ]);
  return (file) =>
    [file, stemOf(file), stemOf(file).replace(/[\\/]index$/, "")].map(slashed).some(matches);
}
