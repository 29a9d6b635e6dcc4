import { window } from "vscode";
import { Client, type Launch } from "./client.js";

/** With the pauses between them, about half a minute: longer than a package is half installed. */
const STARTS_BEFORE_WARNING = 5;
const LONGEST_PAUSE = 60_000;

/** The language server of one installation, through all its restarts. */
export class Server {
  readonly #launch: Launch;
  #client: Client | undefined;
  #starting: Promise<void> | undefined;
  #starts = 0;
  #notBefore = 0;

  constructor(launch: Launch) {
    this.#launch = launch;
  }

  /** Starts it unless it runs. The pause between starts doubles, until one run outlasts its pause. */
  keepRunning(): void {
    if (this.#starting || Date.now() < this.#notBefore) return;
    if (this.#client?.isRunning()) {
      this.#starts = 0;
      return;
    }
    if (++this.#starts === STARTS_BEFORE_WARNING) void this.#warn();
    this.#notBefore = Date.now() + Math.min(1000 * 2 ** this.#starts, LONGEST_PAUSE);
    const { command, folders, log } = this.#launch;
    log.info(`Starting ${command.at(-1)} for ${folders.join(", ")}`);
    this.#client = new Client(this.#launch);
    this.#starting = this.#client
      .start()
      .catch(alreadyLogged)
      .finally(() => (this.#starting = undefined));
  }

  /** The library also ends a process that is still starting, or that does not answer. */
  async stop(): Promise<void> {
    await this.#client?.stop().catch(alreadyLogged);
  }

  async #warn(): Promise<void> {
    const { folders, log } = this.#launch;
    const message = `envgen's language server keeps stopping in ${folders[0]}.`;
    if (await window.showWarningMessage(message, "Show output")) log.show();
  }
}

function alreadyLogged(): void {}
