import { codeSpan, escaped } from "../../generator/emit/markdown-text.js";
import type { Change } from "./kinds/change.js";
import { joined, names, plainText, say, type Message, type Part } from "./message.js";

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

/** A section for release notes. `unseen` is what could not be read as it was. */
export function markdownReport(
  changes: readonly Change[],
  revision: Message,
  unseen: readonly Message[] = [],
): string {
  const since = `since ${markdownOf(revision)}`;
  const caveat = caveatOf(changes, unseen);
  if (!changes.length)
    return caveat
      ? `No change was found ${since}, but ${caveat}\n`
      : `No environment variable has changed ${since}.\n`;
  const section = (title: string, breaking: boolean): string[] => {
    const lines = changes
      .filter((change) => change.breaking === breaking)
      .map(({ message }) => `- ${markdownOf(message)}`);
    return lines.length ? [`### ${title}`, lines.join("\n")] : [];
  };
  const blocks = [
    `## Environment variables ${since}`,
    ...section("Breaking changes", true),
    ...section("Other changes", false),
    ...(caveat ? [caveat] : []),
  ];
  return `${blocks.join("\n\n")}\n`;
}

/** The last line, where the report is no promise. Else "". */
function caveatOf(changes: readonly Change[], unseen: readonly Message[]): string {
  const { length } = changes.filter(({ isUndecided }) => isUndecided);
  const untried = changes.filter(({ isUnchecked }) => isUnchecked).map(({ name }) => name);
  const gaps = untried.length
    ? [
        ...unseen,
        say`the default of ${names([...new Set(untried)])}, which needs the application's code`,
      ]
    : unseen;
  const count = length > 1 ? `${length} changes, and counts them` : "1 change, and counts it";
  return [
    length > 0 && `envgen could not decide ${count} as breaking.`,
    gaps.length > 0 && `envgen could not check ${markdownOf(joined(gaps, "; nor "))}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function markdownOf(message: Message): string {
  return message.map(partInMarkdown).join("");
}

/** A name that Markdown leaves alone stays bare, as the report is read in terminals too. */
function partInMarkdown(part: Part): string {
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
