import type { Screen } from "../../generator/report/terminal/screen.js";
import { fitTable } from "../../generator/report/terminal/table.js";
import { fitText } from "../../generator/report/terminal/wrap.js";

/** The indented lines of an `EnvError`'s message, or else any other line, such as its title. */
const PART = /^ {2}.*(?:\n {2}.*)*|.+/gm;

/** A name and its issue. A description has no name. */
const ROW = /^ {2}(.*?)(?: {2,}(.*))?$/;

/** Lays a failed load's message out anew. Only the message has all that the loader says, and in order. */
export function fitIssues(message: string, screen: Screen | undefined): string {
  if (!screen) return message;
  return message.replace(PART, (part) => {
    if (!part.startsWith("  ")) return fitText(part, screen);
    const rows = part.split("\n").map((line) => {
      const [, name = "", text = ""] = ROW.exec(line) ?? [];
      return [name, text];
    });
    return fitTable(rows, screen, { indent: 2, prose: true });
  });
}
