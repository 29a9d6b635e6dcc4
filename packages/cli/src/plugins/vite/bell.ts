// A bundler starts to watch a file only when the round is over, so it misses what changes before then,
// and Rolldown cannot watch for a file's creation. No hook starts a round, so envgen watches too, and
// writes to a file that the bundler watches until the next round starts.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Fact } from "../../generator/disk/inputs.js";
import { untilChanged } from "../../generator/disk/until-changed.js";

const REPEAT_MS = 500;

export class Bell {
  readonly file: string;
  #wait = new AbortController();

  private constructor(folder: string) {
    this.file = path.join(folder, "bell");
    fs.writeFileSync(this.file, "");
  }

  /** Undefined without a temporary folder. The cache's would not do: Vite ignores node_modules. */
  static create(): Bell | undefined {
    try {
      // A watcher may report real paths, and macOS has a link in this one.
      return new Bell(fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "envgen-watch-"))));
    } catch {
      return undefined;
    }
  }

  /** Rings for as long as one of the facts does not hold, until it is silenced. */
  ringOnChange(facts: readonly Fact[]): void {
    this.silence();
    const { signal } = (this.#wait = new AbortController());
    const ring = async (): Promise<void> => {
      while (await untilChanged(facts, signal, false)) {
        fs.writeFileSync(this.file, String(Date.now()));
        await sleep(REPEAT_MS, undefined, { signal, ref: false });
      }
    };
    // It was silenced, or its folder was cleared away. The bundler's own watcher is left.
    ring().catch(() => undefined);
  }

  silence(): void {
    this.#wait.abort();
  }

  remove(): void {
    this.silence();
    fs.rmSync(path.dirname(this.file), { recursive: true, force: true });
  }
}
