import type { Plugin, ResolvedConfig } from "vite";
import { guardBundle, LOADER } from "./guard.js";
import { missingNodeEnv } from "./inlined.js";
import { inlineNodeEnv } from "./node-env.js";

/** A web worker is bundled apart, without the application's plugins. */
export function workerPlugin(): Plugin {
  let config: ResolvedConfig;
  return {
    name: "envgen",
    configResolved: (resolved) => void (config = resolved),
    transform: {
      filter: { id: LOADER },
      order: "pre",
      handler: (code, id) => (LOADER.test(id) ? inlineNodeEnv(code, missingNodeEnv(config)) : null),
    },
    buildEnd: guardBundle,
  };
}
