// The four bounds that a number can have.
import { say, type Message } from "../message.js";

export interface End {
  readonly key: "min" | "max" | "above" | "below";
  readonly refuses: (value: number, bound: number) => boolean;
  readonly news: (bound: string | undefined) => Message;
}

export const ENDS: readonly End[] = [
  {
    key: "min",
    refuses: (value, bound) => value < bound,
    news: (bound) => say`the minimum is now ${bound}`,
  },
  {
    key: "above",
    refuses: (value, bound) => value <= bound,
    news: (bound) => say`it must now be more than ${bound}`,
  },
  {
    key: "max",
    refuses: (value, bound) => value > bound,
    news: (bound) => say`the maximum is now ${bound}`,
  },
  {
    key: "below",
    refuses: (value, bound) => value >= bound,
    news: (bound) => say`it must now be less than ${bound}`,
  },
];
