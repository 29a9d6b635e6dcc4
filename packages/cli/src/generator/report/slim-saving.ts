import { shown } from "../../support/paths.js";
import type { SlimSaving } from "../output/files.js";

/** One line, or none if nothing would be saved. */
export function describeSavings(savings: readonly SlimSaving[]): string[] {
  const [first] = savings;
  if (!first) return [];
  const total = (key: "lines" | "slimLines", step: number): string => {
    const sum = savings.reduce((lines, saving) => lines + saving[key], 0);
    return (Math.round(sum / step) * step).toLocaleString("en");
  };
  const copies = savings.length > 1 ? `the ${savings.length} runtime copies` : shown(first.file);
  return [
    `--runtime slim would cut ${copies} from ${total("lines", 1)} lines to about ${total("slimLines", 100)}; name any helper that you import with --helper`,
  ];
}
