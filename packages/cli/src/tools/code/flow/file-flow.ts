import type { ts } from "ts-morph";
import type { Script } from "../syntax/script.js";
import { bindTarget } from "./declarations.js";
import { step } from "./expressions.js";
import { isTooDeep, type Flow, type Value } from "./value.js";

/** Follows each value through each node once, from a list, so that a long chain needs no deep stack. */
export function followIn(
  script: Script,
  links: Pick<Flow, "export" | "open">,
  start: (flow: Flow) => void,
): void {
  const pending: (() => void)[] = [];
  const once = (action: typeof step): Flow["follow"] => {
    const seen = new Map<ts.Node, Set<string>>();
    return (node, value: Value | undefined) => {
      const ids = seen.get(node) ?? new Set();
      if (!value || ids.has(value.id)) return;
      seen.set(node, ids.add(value.id));
      if (isTooDeep(value)) value.lost();
      else pending.push(() => action(node, value, flow));
    };
  };
  const flow: Flow = { ...links, script, follow: once(step), bind: once(bindTarget) };
  start(flow);
  for (let next; (next = pending.pop());) next();
}
