// envgen/vite
import type { Plugin, ResolvedConfig } from "vite";
import { checkClients } from "../client-check.js";
import { failure, type Log } from "../log.js";
import { Session } from "../session.js";
import { fileOf, guardBundle, LOADER, refusalOf } from "./guard.js";
import { inlinedBy, inliningsOf, missingNodeEnv } from "./inlined.js";
import { shareMode } from "./mode.js";
import { inlineNodeEnv } from "./node-env.js";
import { overlayFor, reloadOnChange } from "./overlay.js";
import { prepareRound } from "./rebuild.js";
import { Runs } from "./runs.js";
import { workerPlugin } from "./worker.js";

const EMPTY = "\0envgen:empty";

export default function envgen(options?: unknown): Plugin {
  const runs = new Runs();
  /** The loaders that a dev server has kept from a page. */
  const refused = new Set<string>();
  let isPreview = false;
  return {
    name: "envgen",

    config(_, command) {
      isPreview = !!command.isPreview;
      return { worker: { plugins: () => [workerPlugin()] } };
    },

    async configResolved(config) {
      if (!isVitest(config)) shareMode(config.mode, isPreview);
      if (isPreview) return;
      const inlinings = isVitest(config) ? [] : inliningsOf(config);
      const job = { root: config.root, options, inlinings };
      const session = new Session(job, logOf(config), config.command === "build");
      const outcome = await session.start();
      runs.add({ config, session, outcome });
      if (outcome.failure && config.command === "build" && !config.build.watch)
        throw failure(outcome.report);
    },

    configureServer: {
      // SvelteKit writes the tsconfig that a project extends in this hook, which mends a fresh clone.
      order: "post",
      async handler(server) {
        const run = runs.serve(server.config);
        if (run.outcome.failure) run.outcome = await run.session.renew(run.outcome);
        const { config, session, outcome } = run;
        // Without an overlay to say so, a stale loader would pass for a good one.
        if (outcome.failure && isVitest(config)) throw failure(outcome.report);
        if (outcome.failure) logOf(config).error(outcome.report);
        const show = overlayFor(server, outcome);
        reloadOnChange(server, refused);
        if (server.config.server.watch !== null)
          session.watch(outcome, (next) => show((run.outcome = next)));
      },
    },

    async buildStart() {
      const run = runs.of(this);
      const { config } = run;
      if (config.command !== "build") return;
      if (config.build.watch) await prepareRound(this, run);
      const { outcome } = run;
      if (outcome.failure) throw failure(outcome.report);
      // Vite 5 has no environments.
      const { values, opaque } = inlinedBy(config, this.environment?.config);
      const checkable = outcome.clients.filter(
        ({ config: { client }, names }) =>
          client === "import.meta.env" && !names.some((name) => opaque.includes(name)),
      );
      await checkClients(checkable, values, logOf(config));
    },

    // Vite asks only about what it has not found itself.
    resolveId(id, importer = "") {
      const { outcome } = runs.of(this);
      if (outcome.failure && /\.gen(\.[jt]s)?$/.test(id)) throw failure(outcome.report);
      // Next.js supplies this module, so its projects' tests would not find it.
      return id === "server-only" && LOADER.test(importer) ? EMPTY : undefined;
    },
    load: { filter: { id: /envgen:empty$/ }, handler: (id) => (id === EMPTY ? "" : undefined) },

    transform: {
      filter: { id: LOADER },
      // Before TypeScript is compiled away, while the loader is laid out as envgen wrote it.
      order: "pre",
      handler(code, id, { ssr = false } = {}) {
        const { config } = runs.of(this);
        // Vitest treats a test under jsdom as browser code, and has NODE_ENV in import.meta.env.
        if (!LOADER.test(id) || isVitest(config)) return;
        const refusal = !ssr && config.command === "serve" && refusalOf(id, []);
        if (refusal) {
          refused.add(fileOf(id));
          throw failure(refusal);
        }
        return inlineNodeEnv(code, missingNodeEnv(config, this.environment?.config));
      },
    },

    buildEnd(error) {
      const { command, build } = runs.of(this).config;
      const isServer = this.environment ? this.environment.config.consumer === "server" : build.ssr;
      if (command === "build" && !isServer) guardBundle.call(this, error);
    },

    // A dev server calls this as it closes or restarts. A watching build calls it after every round.
    closeBundle() {
      runs.closeServer(this)?.session.stop();
    },

    closeWatcher() {
      runs.of(this).bell?.remove();
    },
  };
}

function isVitest({ plugins }: ResolvedConfig): boolean {
  return plugins.some(({ name }) => /^vitest(:|$)/.test(name));
}

function logOf({ logger }: ResolvedConfig): Log {
  return {
    info: (text) => logger.info(`[envgen] ${text}`),
    warn: (text) => logger.warn(`[envgen] ${text}`),
    error: (text) => logger.error(`[envgen] ${text}`),
  };
}
