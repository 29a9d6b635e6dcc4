// A line on a terminal that shows how far a long run has come.

/** A quick run shows nothing, and a slow one is not slowed by drawing. */
const PAUSE_MS = 250;

export interface Progress {
  show(activity: string, done: number, total: number): void;
  clear(): void;
}

export function progressOn(
  stream: Pick<NodeJS.WriteStream, "isTTY" | "write">,
  now = (): number => performance.now(),
): Progress {
  let last = now();
  let width = 0;
  return {
    show(activity, done, total) {
      if (!stream.isTTY || now() - last < PAUSE_MS) return;
      last = now();
      const line = `${activity} ${done} of ${total} files`.padEnd(width);
      width = line.length;
      stream.write(`\r${line}`);
    },
    clear() {
      if (width) stream.write(`\r${" ".repeat(width)}\r`);
      width = 0;
    },
  };
}
