// envgen/next
import { checkClients } from "../client-check.js";
import { failure, type Log } from "../log.js";
import type { GenerateJob, Outcome } from "../messages.js";
import { Session } from "../session.js";
import { configuredIn, inlinedBy, isInlining, type NextConfig } from "./inlined.js";
import { configFolder } from "./root.js";

type ConfigFunction = (phase: string, context: unknown) => NextConfig | Promise<NextConfig>;

const DEV = "phase-development-server";
const BUILD = "phase-production-build";
/** The phases that compile the application. `next start` may have no sources, and no right to write. */
const COMPILING = [DEV, BUILD, "phase-analyze", "phase-test"];

const log: Log = {
  info: (text) => console.log(`[envgen] ${text}`),
  warn: (text) => console.warn(`[envgen] ${text}`),
  error: (text) => console.error(`[envgen] ${text}`),
};

/** Next.js may run its configuration several times in one process, and one watcher is enough. */
const watching = new Map<string, Session>();

export function withEnvgen(
  nextConfig: NextConfig | Promise<NextConfig> | ConfigFunction = {},
  options?: unknown,
): ConfigFunction {
  const root = configFolder() ?? process.cwd();
  const configure: ConfigFunction = async (phase, context) => {
    // A worker runs the configuration again, after its parent has done all this.
    const isWanted = COMPILING.includes(phase) && !process.env.IS_NEXT_WORKER;
    // A function may import a loader, so it runs after generating, and only its text tells its names.
    const known = typeof nextConfig === "function" ? undefined : await nextConfig;
    const job = { root, options, inlinings: [], nextEnv: Object.keys(configuredIn(known)) };
    const outcome = isWanted ? await start(job, phase) : undefined;
    const config = await (typeof nextConfig === "function"
      ? nextConfig(phase, context)
      : nextConfig);
    if (outcome && phase === BUILD && isInlining(process.argv)) {
      const clients = outcome.clients.filter((each) => each.config.client === "process.env");
      await checkClients(clients, inlinedBy(config, process.env), log);
    }
    return config;
  };
  // A wrapper that takes only objects would copy this function's properties, and lose the whole config.
  return Object.defineProperty(configure, "envgen", { enumerable: true, get: refuseCopy });
}

async function start(job: Omit<GenerateJob, "kind">, phase: string): Promise<Outcome> {
  const session = new Session(job, log, phase === BUILD);
  const outcome = await session.start();
  if (outcome.failure && phase !== DEV) throw failure(outcome.report);
  if (outcome.failure) log.error(outcome.report);
  if (phase === DEV) {
    const name = JSON.stringify([job.root, job.options]);
    watching.get(name)?.stop();
    watching.set(name, session);
    session.watch(outcome);
  }
  return outcome;
}

function refuseCopy(): never {
  throw failure(
    "error: withEnvgen gives a function, which was taken for an object; put it outermost, as in withEnvgen(withOther(config))",
  );
}
