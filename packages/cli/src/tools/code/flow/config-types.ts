// What is declared with a config's type may get its value from another package, so its uses count too.
import { ts } from "ts-morph";
import { literalText } from "../syntax/nodes.js";
import { configAt, type ConfigWatcher } from "./configs.js";
import type { Flow, Site, Value } from "./value.js";

export function configType(watcher: ConfigWatcher): Value {
  const config = configAt("", watcher);
  const annotates = (at: Site): void => {
    const { parent } = at.node;
    const whole = ts.findAncestor(parent, (node) => !ts.isTypeNode(node));
    // The value of a variable, a result or a cast is followed from where it is made.
    if (
      !whole ||
      ts.isVariableDeclaration(whole) ||
      ts.isFunctionLike(whole) ||
      ts.isExpression(whole)
    )
      return;
    if (ts.isParameter(parent)) return at.flow.bind(parent.name, config);
    for (const key of keysTaken(parent)) watcher.use(key, at);
  };
  return { id: `type ${watcher.id}`, annotates, lost: () => undefined };
}

/** In the type's own file, where other types are made from it, only parameters count. */
export function followInSource(name: string, type: Value, flow: Flow): void {
  for (const node of flow.script.named(name))
    if (ts.isTypeReferenceNode(node.parent) && ts.findAncestor(node, ts.isParameter))
      flow.follow(node, type);
}

/** Those of `Config["db"]` and `Pick<Config, "a" | "b">`. For any other type it is "", which is all. */
function keysTaken(type: ts.Node): string[] {
  const isPick = ts.isTypeReferenceNode(type) && type.typeName.getText() === "Pick";
  const keys = ts.isIndexedAccessTypeNode(type)
    ? type.indexType
    : isPick
      ? type.typeArguments?.[1]
      : undefined;
  return (keys && ts.isUnionTypeNode(keys) ? keys.types : [keys]).map(
    (key) => (key && ts.isLiteralTypeNode(key) && literalText(key.literal)) || "",
  );
}
