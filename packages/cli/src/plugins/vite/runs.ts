// One plugin object can serve several of Vite's configurations at once: a restart starts the next server
// before it closes the last, and a framework may run one for the browser and one for the server.
import type { Environment, ResolvedConfig } from "vite";
import type { Outcome } from "../messages.js";
import type { Session } from "../session.js";
import type { Bell } from "./bell.js";

/** A dev server or a build. */
export interface Run {
  readonly config: ResolvedConfig;
  readonly session: Session;
  outcome: Outcome;
  /** Under `vite build --watch`. */
  bell?: Bell | undefined;
}

/** The `this` of a hook. Vite 5 has no environments. */
interface Context {
  readonly environment?: Environment;
}

export class Runs {
  readonly #byConfig = new WeakMap<ResolvedConfig, Run>();
  /** Oldest first. */
  readonly #servers = new Set<Run>();
  /** Vite calls `configResolved`, and so `add`, before any hook that asks. */
  #latest!: Run;

  add(run: Run): void {
    this.#byConfig.set(run.config, run);
    this.#latest = run;
  }

  of({ environment }: Context): Run {
    return (environment && this.#byConfig.get(environment.getTopLevelConfig())) ?? this.#latest;
  }

  /** Notes that a configuration has a dev server, and gives its run. */
  serve(config: ResolvedConfig): Run {
    const run = this.#byConfig.get(config) ?? this.#latest;
    this.#servers.add(run);
    return run;
  }

  /** The run of the dev server that is closing, if one is. Each has one client, which closes with it. */
  closeServer(context: Context): Run | undefined {
    if (context.environment && context.environment.name !== "client") return undefined;
    const [oldest] = this.#servers;
    const run = context.environment ? this.of(context) : oldest;
    return run && this.#servers.delete(run) ? run : undefined;
  }
}
