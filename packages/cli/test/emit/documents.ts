import { expect } from "vitest";
import { emitExample } from "../../src/generator/emit/example.js";
import { emitMarkdown } from "../../src/generator/emit/markdown.js";
import { analysed } from "../project.js";

/** Enough optional variables to make any config large. */
export const filler = (count = 21, comment = "", name = "v") =>
  Array.from({ length: count }, (_, at) => `${comment} ${name}${at}?: string;`).join("\n");

export async function documentsOf(source, files) {
  const { configs, diagnostics } = await analysed(source, files);
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  const markdown = emitMarkdown(configs);
  const template = emitExample(configs, [], "env");
  return {
    configs,
    markdown,
    template,
    /** Both, each with its comments' lines joined and without backticks, for the words that they share. */
    both: [markdown.replaceAll("`", ""), template.replace(/\n#+ (-- )?(?!\w+=)/g, " ")],
    row: (name) => markdown.split("\n").find((line) => line.startsWith(`| \`${name}\``)),
    entry: (name) =>
      template
        .split("\n\n")
        .find((entry) => new RegExp(`^(# )?${name}=`, "m").test(entry))
        .replace(/\n#+ (?!\w+=)/g, " "),
  };
}

/** The titles and variables of either document, in order, less the filler. */
export function outlineOf(text) {
  const parts = text.matchAll(/^(#{3,} .*)|^# --- (.*?) -{3,}$|^\| `(.*?)`|^(?:# )?(\w+)=/gm);
  return [...parts]
    .map((part) => part.slice(1).find(Boolean))
    .filter((part) => !/(^|_)V\d+$/.test(part))
    .join(" ");
}
