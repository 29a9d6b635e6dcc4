// The layout of what `init --from` reports.
import { wrap } from "../../generator/emit/wrap.js";

const WIDTH = 96;

/** A paragraph, or none if it has no bullets. */
export function section(title: string, bullets: readonly string[]): string[] {
  return bullets.length ? [[`${title}:`, ...bullets].join("\n")] : [];
}

/** `names` go on lines of their own, under the text. */
export function bullet(text: string, names: readonly string[] = []): string {
  const below = wrap(names.join(", "), WIDTH - 2).map((line) => `\n      ${line}`);
  return `  - ${wrap(text, WIDTH).join("\n    ")}${below.join("")}`;
}
