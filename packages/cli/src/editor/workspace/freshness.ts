import { ask, type Disk, type Fact } from "../../generator/disk/inputs.js";
import { Stamps } from "../../generator/disk/stamps.js";
import type { OpenFile, OpenFiles } from "./open-files.js";

/** Tells whether all that some work has read is still as it was. */
export class Freshness {
  readonly #facts: readonly Fact[];
  readonly #files: OpenFiles;
  readonly #disk: Disk;
  readonly #stamps = new Stamps();

  constructor(facts: readonly Fact[], files: OpenFiles) {
    this.#facts = facts;
    this.#files = files;
    this.#disk = files.disk();
  }

  hasRead(open: OpenFile): boolean {
    return this.#facts.some(
      ([question, file]) => question === "content" && this.#files.at(file) === open,
    );
  }

  /** The quick half: it looks only at the files that are open. */
  holdsInEditor(): boolean {
    return this.#facts.every((fact) => !this.#files.at(fact[1]) || this.#holds(fact));
  }

  holdsOnDisk(): boolean {
    return this.#facts.every(
      (fact) =>
        this.#files.at(fact[1]) ?? (!this.#stamps.mayHaveChanged(fact) || this.#holds(fact)),
    );
  }

  #holds([question, file, answer]: Fact): boolean {
    return ask(question, file, this.#disk) === answer;
  }
}
