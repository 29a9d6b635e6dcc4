/** A chore rests for this many times its length. */
const REST = 50;

/** Keeps a chore that grows with the workspace from slowing every keystroke. */
export class Pace {
  readonly #cheap: number;
  #due = 0;

  /** A chore that takes less than `cheap` milliseconds does not rest. */
  constructor(cheap = 0) {
    this.#cheap = cheap;
  }

  ifDue(chore: () => void): void {
    const start = performance.now();
    if (start < this.#due) return;
    chore();
    const length = performance.now() - start;
    this.#due = length < this.#cheap ? 0 : start + length * REST;
  }

  hurry(): void {
    this.#due = 0;
  }
}
