// A loaded config as a value, to learn which of its properties the code can be reading.
import { ts } from "ts-morph";
import { loaderNames } from "../../../generator/model/tags/names.js";
import { unwrapped } from "../syntax/nodes.js";
import { importOf } from "../syntax/scopes.js";
import type { Export } from "./imports.js";
import { returning, type Call, type Site, type Value } from "./value.js";

/** The methods of any object, and of a promise for one, can reach all of it. */
const REACHES_ALL = new Set([
  ...Object.getOwnPropertyNames(Object.prototype),
  "then",
  "catch",
  "finally",
  "toJSON",
]);

export interface ConfigWatcher {
  readonly id: string;
  /** Whether the property at a dotted path is an object whose own properties are told apart. */
  isGroup(path: string): boolean;
  /** The property, and all that is in it, may be read. The path "" is the whole config. */
  use(path: string, at?: Site): void;
  loaded(): void;
}

/** What the loader of a config type exports. */
export function loaderExports(type: string, watcher: ConfigWatcher): Export[] {
  const names = loaderNames(type);
  const config = configAt("", watcher);
  const load = (): Value => (watcher.loaded(), config);
  const schema: Value = {
    id: `schema of ${watcher.id}`,
    isLostInObjects: true,
    passed(call, { flow }) {
      const helper = helperCalledBy(call) ?? "";
      if (helper === "load" || helper === "loadOrExit") flow.follow(call, load());
      // These two need a config as well, which is then passed on itself.
      else return ["usage", "variables", "redact", "toEnv"].includes(helper);
      return true;
    },
    lost: (at) => config.lost(at),
  };
  return [
    { key: names.load, value: { ...returning(config), call: load } },
    { key: names.schema, value: schema },
  ];
}

export function configAt(path: string, watcher: ConfigWatcher): Value {
  const lost = (at?: Site): undefined => void watcher.use(path, at);
  const peek = (key: string | undefined, at?: Site): Value | undefined => {
    if (key === undefined || REACHES_ALL.has(key)) return lost(at);
    const inner = path ? `${path}.${key}` : key;
    return watcher.isGroup(inner) ? configAt(inner, watcher) : void watcher.use(inner, at);
  };
  return {
    id: `${watcher.id} ${path}`,
    isLostInObjects: true,
    member: ({ text }, at) => peek(text, at),
    peek,
    // Whether an optional group is there depends on each of its variables.
    tested: () => (path ? lost() : undefined),
    lost,
  };
}

function helperCalledBy({ expression }: Call): string | undefined {
  const callee = unwrapped(expression);
  const isMember = ts.isPropertyAccessExpression(callee);
  const { specifier = "", name } = importOf(isMember ? callee.expression : callee) ?? {};
  if (!/envgen[./]runtime/.test(specifier)) return undefined;
  return isMember ? callee.name.text : name;
}
