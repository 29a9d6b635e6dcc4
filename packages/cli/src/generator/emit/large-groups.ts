// Gives each large group a literal of its keys, with which it loads faster.
import type { Config } from "../model/build/config.js";
import {
  call,
  isCallOf,
  mapParts,
  type Expression,
  type RuntimeName,
} from "../model/build/expression.js";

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
  if (isCallOf(SLOW, expression)) return expression;
  const whole = mapParts(expression, rewritten);
  const [fields, prefixes] = (isCallOf(["group"], whole) && whole.args) || [];
  const entries = typeof fields === "object" && fields.kind === "object" ? fields.entries : [];
  if (entries.length < LARGE) return whole;
  // The runtime takes the fields in an object's own order, in which keys such as `404` come first.
  const keys = Object.keys(Object.fromEntries(entries));
  return call("largeGroup", fields, { kind: "literal", keys }, prefixes);
}
