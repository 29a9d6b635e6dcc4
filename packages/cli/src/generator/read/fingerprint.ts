import { ts } from "ts-morph";
import { digest } from "../disk/inputs.js";
import { WHOLE, type TopLevels } from "./program/top-level.js";

/**
 * What a top-level value of a file does, as far as the project's sources say: its code and that of
 * the values that it names or imports, whatever the comments, layout and types.
 */
export function fingerprint(file: string, name: string, topLevelOf: TopLevels): string {
  const tokens: unknown[] = [];
  const seen = new Set<string>();
  const follow = (home: string, wanted: string): void => {
    const key = `${wanted} ${home}`;
    if (seen.has(key)) return;
    seen.add(key);
    const used: string[] = [];
    const visit = (node: ts.Node): void => {
      if (!runsInParsing(node)) return;
      if (ts.isParenthesizedExpression(node)) return visit(node.expression);
      const { text, operator } = node as { text?: string; operator?: number };
      if (ts.isIdentifier(node)) used.push(node.text);
      tokens.push(node.kind, text, operator);
      ts.forEachChild(node, visit);
    };
    for (const binding of topLevelOf(home)) {
      if (![binding.name, wanted].includes(WHOLE) && binding.name !== wanted) continue;
      if ("node" in binding) visit(binding.node);
      else {
        const target = binding.file();
        if (target) follow(target, binding.original ?? wanted);
      }
    }
    for (const each of used) follow(home, each);
  };
  follow(file, name);
  return digest(JSON.stringify(tokens));
}

function runsInParsing(node: ts.Node): boolean {
  if (ts.isTypeNode(node) || node.kind === ts.SyntaxKind.ExportKeyword) return false;
  // A class is parsed by its static members and its constructor.
  const isMethod = ts.isMethodDeclaration(node) || ts.isAccessor(node);
  if (!isMethod || !ts.isClassLike(node.parent)) return true;
  return !!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static);
}
