// Edits of JSON text that keep its layout. Those of jsonc-parser would lay out the lines beside them afresh.
import { parseTree, type Node } from "jsonc-parser";

/** Sets a value, and makes the objects that lead to it. A list that is there gets the items that it lacks. */
export function withValue(text: string, path: readonly string[], value: string | string[]): string {
  const root = parseTree(text.replace(/^\uFEFF/, " ")) as Node;
  const unit = /^[ \t]+(?=")/m.exec(text)?.[0] ?? "  ";
  const lineEnd = text.includes("\r\n") ? "\r\n" : "\n";
  const isOneLine = !!root.children?.length && !text.trim().includes("\n");

  /** New text for a place that is `depth` objects deep. Each new object has one key. */
  const print = (data: unknown, depth: number, isInline: boolean): string => {
    if (Array.isArray(data)) return `[${data.map((item) => JSON.stringify(item)).join(", ")}]`;
    if (typeof data !== "object" || !data) return JSON.stringify(data);
    const [[key, only]] = Object.entries(data) as [[string, unknown]];
    const member = `${JSON.stringify(key)}: ${print(only, depth + 1, isInline)}`;
    const [inner, outer] = [depth + 1, depth].map((steps) => lineEnd + unit.repeat(steps));
    return isInline ? `{ ${member} }` : `{${inner}${member}${outer}}`;
  };
  const nested = (keys: readonly string[]): unknown =>
    keys.reduceRight<unknown>((inner, key) => ({ [key]: inner }), value);

  let node = root;
  for (const [depth, key] of path.entries()) {
    if (node.type !== "object" || !node.children?.length)
      return replaced(text, node, print(nested(path.slice(depth)), depth, isOneLine));
    // Of a key that is there twice, the last one counts.
    const found = node.children.findLast(({ children }) => children?.[0]?.value === key);
    if (!found) {
      const isInline = !gapIn(text, node).includes("\n");
      const member = print(nested(path.slice(depth + 1)), depth + 1, isInline);
      return appended(text, node, [`${JSON.stringify(key)}: ${member}`]);
    }
    node = found.children?.[1] as Node;
  }
  if (!Array.isArray(value) || node.type !== "array" || !node.children?.length)
    return replaced(text, node, print(value, path.length, true));
  const present = node.children.map((item): unknown => item.value);
  const lacking = value.filter((item) => !present.includes(item));
  return appended(
    text,
    node,
    lacking.map((item) => JSON.stringify(item)),
  );
}

function replaced(text: string, { offset, length }: Node, replacement: string): string {
  return text.slice(0, offset) + replacement + text.slice(offset + length);
}

function appended(text: string, parent: Node, members: readonly string[]): string {
  const { offset, length } = parent.children?.at(-1) as Node;
  const added = members.map((member) => `,${gapIn(text, parent)}${member}`).join("");
  return text.slice(0, offset + length) + added + text.slice(offset + length);
}

/** What goes before a new member: a line break and the last member's indentation, or a space. */
function gapIn(text: string, parent: Node): string {
  const before = text.slice(parent.offset, parent.children?.at(-1)?.offset);
  return /\r?\n[ \t]*$/.exec(before)?.[0] ?? " ";
}
