// Gives each large group a literal of its keys, with which it loads faster.
import type { Config } from "../model/build/config.js";
import { call, type Expression, type RuntimeName } from "../model/build/expression.js";

/** Below this, a literal would save under half a microsecond, and only make the loader longer. */
const LARGE = 20;

/** Under these no variable takes the runtime's shortcut, so making the object is a small part of a load. */
const SLOW: readonly RuntimeName[] = [
  "dotenv",
  "dotenvLiteral",
  "dotenvSelective",
  "family",
  "json",
  "objects",
];

export function withLargeGroups(config: Config): Config {
  return config.client ? config : { ...config, root: rewritten(config.root) };
}

function rewritten(expression: Expression): Expression {
  if (typeof expression !== "object") return expression;
  if (expression.kind === "object")
    return {
      ...expression,
      entries: expression.entries.map(([key, part]) => [key, rewritten(part)]),
    };
  if (expression.kind !== "runtime" || !expression.args || SLOW.includes(expression.name))
    return expression;
  const args = expression.args.map(rewritten);
  const [fields, prefixes] = args;
  const entries = typeof fields === "object" && fields.kind === "object" ? fields.entries : [];
  if (expression.name !== "group" || entries.length < LARGE) return { ...expression, args };
  // The runtime takes the fields in an object's own order, in which keys such as `404` come first.
  const keys = Object.keys(Object.fromEntries(entries));
  return call("largeGroup", fields, { kind: "literal", keys }, prefixes);
}
