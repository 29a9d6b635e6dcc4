// Keeps one project's outputs current while a framework runs. An unchanged project is answered from
// the cache, without the generator's code being loaded.
import { deserialize, serialize } from "node:v8";
import { Store } from "../generator/cache/store.js";
import { stillHolds } from "../generator/disk/inputs.js";
import { untilChanged } from "../generator/disk/until-changed.js";
import { BUILD_ID } from "../support/build-info.js";
import { messageOf } from "../support/diagnostics.js";
import { announce, announceEdit, failure, type Log } from "./log.js";
import type { GenerateJob, Outcome } from "./messages.js";
import { Thread } from "./thread.js";

/** A schema can hold a bigint, which JSON cannot, and V8's own format may change with V8. */
const VERSION = `${BUILD_ID} ${process.versions.v8}`;

export class Session {
  readonly #job: GenerateJob;
  readonly #log: Log;
  readonly #isBuild: boolean;
  readonly #store: Store;
  /** Messages hold paths from the current folder, so that is a part of it. */
  readonly #name: string;
  readonly #thread = new Thread();
  readonly #stop = new AbortController();

  constructor(job: Omit<GenerateJob, "kind">, log: Log, isBuild: boolean) {
    // A function cannot be sent to a thread. What stands in for it is refused there, by the option's name.
    const json = JSON.stringify({ kind: "generate", ...job }, (_, value: unknown) =>
      typeof value === "function" ? {} : value,
    );
    this.#job = JSON.parse(json) as GenerateJob;
    this.#log = log;
    this.#isBuild = isBuild;
    this.#store = new Store(job.root);
    this.#name = process.cwd() + json;
  }

  /** Generates once. It throws for a wrong call, and leaves other failures to the caller. */
  async start(): Promise<Outcome> {
    const outcome = await this.#refresh().finally(() => this.#thread.close());
    if (outcome.failure?.isUsage) throw failure(outcome.report);
    return outcome;
  }

  /** Generates after each edit, until it is stopped or the process has nothing else to do. */
  watch(first: Outcome, onOutcome: (outcome: Outcome) => void = () => undefined): void {
    const { signal } = this.#stop;
    const loop = async (): Promise<void> => {
      let last = first;
      while (await untilChanged(last.facts, signal, false)) {
        const next = await this.#refresh();
        // After a restart, the next session has its own say.
        if (signal.aborted) return;
        announceEdit(last, next, this.#job.root, this.#log);
        onOutcome((last = next));
      }
    };
    if (!first.watches) return;
    void loop()
      .catch((error) => this.#log.error(`error: watching has stopped: ${messageOf(error)}`))
      .finally(() => this.#thread.close());
  }

  /** Generates again if anything has changed since an outcome. */
  async renew(last: Outcome): Promise<Outcome> {
    return last.facts.every(stillHolds)
      ? last
      : this.#refresh().finally(() => this.#thread.close());
  }

  stop(): void {
    this.#stop.abort();
  }

  async #refresh(): Promise<Outcome> {
    // Of several processes that start together, one does the work and the others then find it done.
    const found =
      this.#recall() ??
      (await this.#store.inTurn("plugins", async () => this.#recall() ?? this.#generate()));
    const outcome = this.#isBuild ? forBuild(found) : found;
    announce(outcome, this.#job.root, this.#log);
    return outcome;
  }

  #recall(): Outcome | undefined {
    const data = this.#store.get(this.#name, VERSION);
    const outcome = data && (deserialize(data) as Outcome);
    return outcome?.facts.every(stillHolds) ? outcome : undefined;
  }

  async #generate(): Promise<Outcome> {
    const outcome = await this.#thread.ask(this.#job);
    if (outcome.isRepeatable)
      this.#store.set(this.#name, VERSION, serialize({ ...outcome, changes: [] }));
    return outcome;
  }
}

/** Under `strict`, a build takes warnings for a failure. */
function forBuild(outcome: Outcome): Outcome {
  const { report, failure, strictFailure } = outcome;
  if (failure || !strictFailure) return outcome;
  return { ...outcome, report: `${report}\n${strictFailure}`, failure: { isUsage: false } };
}
