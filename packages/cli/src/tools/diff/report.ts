import { codeSpan, escaped } from "../../generator/emit/markdown.js";
import type { Change } from "./kinds/change.js";
import { plainText, type Message, type Part } from "./message.js";

export function jsonReport(changes: readonly Change[]): string {
  const report = {
    breaking: changes.some(({ breaking }) => breaking),
    changes: changes.map(({ name, kind, breaking, message }) => ({
      name,
      kind,
      breaking,
      message: plainText(message),
    })),
  };
  return `${JSON.stringify(report, undefined, 2)}\n`;
}

/** A section for release notes. */
export function markdownReport(changes: readonly Change[], revision: Message): string {
  const since = `since ${revision.map(markdownOf).join("")}`;
  if (!changes.length) return `No environment variable has changed ${since}.\n`;
  const section = (title: string, breaking: boolean): string[] => {
    const lines = changes
      .filter((change) => change.breaking === breaking)
      .map(({ message }) => `- ${message.map(markdownOf).join("")}`);
    return lines.length ? [`### ${title}`, lines.join("\n")] : [];
  };
  const blocks = [
    `## Environment variables ${since}`,
    ...section("Breaking changes", true),
    ...section("Other changes", false),
  ];
  return `${blocks.join("\n\n")}\n`;
}

/** A name that Markdown leaves alone stays bare, as the report is read in terminals too. */
function markdownOf(part: Part): string {
  const text =
    typeof part === "string"
      ? escaped(part)
      : "value" in part
        ? codeSpan(part.value)
        : /^[\p{L}\p{N}]+([_. -][\p{L}\p{N}]+)*$/u.test(part.name)
          ? part.name
          : codeSpan(part.name);
  return text.replace(/\p{Cc}/gu, "\ufffd");
}
