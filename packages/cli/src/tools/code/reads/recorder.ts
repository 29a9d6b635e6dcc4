// Collects the reads of the chosen files. A file may be gone through more than once.
import { compareText } from "../../../support/diagnostics.js";
import type { Place } from "../syntax/places.js";
import type { Gap } from "./gaps.js";
import type { Read } from "./read.js";

/** What has become of a function that passes its parameter on. */
export interface Calls {
  isCalled: boolean;
  isLost: boolean;
}

export class Recorder {
  readonly wantsUses: boolean;
  readonly #chosen: ReadonlySet<string>;
  readonly #reads = new Map<string, Read>();
  readonly #gaps = new Map<string, Gap>();
  readonly #wrappers = new Map<string, Calls & { read: Read }>();

  constructor(chosen: ReadonlySet<string>, wantsUses: boolean) {
    this.#chosen = chosen;
    this.wantsUses = wantsUses;
  }

  read(read: Read): void {
    const { file, line, column } = read.place;
    const key = `${file}:${line}:${column} ${read.name}`;
    const uses = [...(this.#reads.get(key)?.uses ?? []), ...read.uses];
    if (this.#chosen.has(file)) this.#reads.set(key, { ...read, uses });
  }

  gap(gap: Gap): void {
    const { file, line, isIgnored } = gap.place;
    if (this.#chosen.has(file) && !isIgnored) this.#gaps.set(`${file}:${line} ${gap.message}`, gap);
  }

  /** `read` is the one in the function, which counts unless its calls give every name. */
  wrapper(id: string, read: Read): Calls {
    const calls = this.#wrappers.get(id) ?? { read, isCalled: false, isLost: false };
    this.#wrappers.set(id, calls);
    return calls;
  }

  /** In the order of their places. */
  finish(): { reads: Read[]; gaps: Gap[] } {
    for (const { read, isCalled, isLost } of this.#wrappers.values())
      if (isLost || !isCalled) this.read(read);
    return {
      reads: [...this.#reads.values()].sort(byPlace),
      gaps: [...this.#gaps.values()].sort(byPlace),
    };
  }
}

function byPlace({ place: a }: { place: Place }, { place: b }: { place: Place }): number {
  return compareText(a.file, b.file) || a.line - b.line || a.column - b.column;
}
