/** A chore that takes less is done every time, so that a small project is never out of date. */
const CHEAP_MS = 25;
/** A longer one rests for this many times its length. */
const REST = 50;

/** Keeps a chore that grows with the workspace from slowing every keystroke. */
export class Pace {
  #due = 0;

  ifDue(chore: () => void): void {
    const start = performance.now();
    if (start < this.#due) return;
    chore();
    const length = performance.now() - start;
    this.#due = length < CHEAP_MS ? 0 : start + length * REST;
  }

  hurry(): void {
    this.#due = 0;
  }
}
