// The variables of a .env file, active or commented out, with the comments round them.
import { scanEnvFile, type Assignment } from "../../support/runtime.js";
import { joinLines } from "./prose.js";
import { isLikelySecret } from "./secrets.js";

export interface Entry {
  readonly name: string;
  /** The assignment that counts. A variable that is only commented out has none. */
  active?: Assignment;
  /** Every assignment, commented out or not. */
  readonly seen: Assignment[];
  /** The comment above it. */
  description: string;
  /** The comment beside its value. */
  remark: string;
  /** The title of a section that starts here. */
  readonly heading: string;
  /** A blank line stands before it. */
  readonly isApart: boolean;
}

/** The file's own name, or an earlier value, which may be a password: `was hunter2`. */
const NO_DESCRIPTION =
  /^(\S*\/)?[\w-]*\.env(\.[\w.]+)?( file)?:?$|^((was|previously|formerly)[: ]|(old|previous)( \w+)?:) *\S+$/i;

export function readEntries(text: string, assignments: readonly Assignment[]): Entry[] {
  const lines = text.split(/\r\n?|\n/);
  const byLine = new Map(assignments.map((assignment) => [assignment.line, assignment]));
  const entries = new Map<string, Entry>();
  let prose: string[] = [];
  let heading = "";
  let afterRule = false;
  let isApart = false;
  /** The indent of the prose that the comment so far starts with. */
  let margin = 0;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index]?.trim() ?? "";
    const active = byLine.get(index + 1);
    const assignment = active ?? commentedOut(lines, index);
    if (assignment && !active && prose.length && indentOf(line) > Math.max(margin, 1)) {
      // Indented under prose, it is an example.
      const { name, value } = assignment;
      prose.push(`${name}=${isLikelySecret({ name, seen: [assignment] }) ? "…" : value}`);
      index += assignment.lastLine - assignment.line;
    } else if (assignment) {
      const entry = entries.get(assignment.name) ?? {
        name: assignment.name,
        seen: [],
        description: "",
        remark: "",
        heading,
        isApart,
      };
      if (!entry.description && !entry.remark) {
        entry.description = joinLines(prose);
        entry.remark = inlineComment(assignment, line);
      }
      entry.seen.push(assignment);
      if (active) entry.active = active;
      entries.set(entry.name, entry);
      [prose, heading, isApart] = [[], "", false];
      index += assignment.lastLine - assignment.line;
    } else if (!line.startsWith("#")) {
      // One short line that stands apart is a title. Longer text is about the file.
      const [only = ""] = prose;
      if (
        prose.length === 1 &&
        only.length <= 60 &&
        !only.endsWith(".") &&
        (afterRule || entries.size)
      )
        heading = only;
      [prose, isApart] = [[], true];
    } else {
      const comment = line
        .replace(/^#+\s*(?:[-=*>]{1,}\s+|[-=*]{3,})?|\s+(?:#+|[-=*]{2,})$/g, "")
        .trim();
      const isRule = !/[\p{L}\p{N}]/u.test(comment);
      if (/^#+</.test(line) || isRule) afterRule ||= isRule;
      else if (/^##|^#\s*[-=*]{2,}\s/.test(line) && comment.length <= 60 && !prose.length)
        heading = comment;
      else if (!NO_DESCRIPTION.test(comment)) {
        if (!prose.length) margin = indentOf(line);
        prose.push(comment);
      }
    }
  }
  return [...entries.values()];
}

function indentOf(comment: string): number {
  return /^#+(\s*)/.exec(comment)?.[1]?.replaceAll("\t", "    ").length ?? 0;
}

/** Only names in capitals count, so that prose with an equals sign stays prose. */
function commentedOut(lines: readonly string[], index: number): Assignment | undefined {
  const code = /^\s*#+\s*((?:export\s+)?[A-Z][A-Z\d_]*=.*)$/.exec(lines[index] ?? "")?.[1];
  if (!code) return undefined;
  // A quoted value may go on in the next comments, as a key does.
  const rest: string[] = [];
  const isOpen = /^[^=]*=(["'`])(?!.*\1)/.test(code);
  for (let next = index + 1; isOpen && /^\s*#/.test(lines[next] ?? ""); next++)
    rest.push(lines[next]?.replace(/^\s*#+ ?/, "") ?? "");
  return scanEnvFile([code, ...rest].join("\n"), () => undefined)[0];
}

/** A `#` that touches an unquoted value may be a part of it, such as the rest of a password. */
function inlineComment({ comment, value, quote }: Assignment, line: string): string {
  const isApart = !!quote || /\s$/.test(line.slice(0, line.length - comment.trimEnd().length - 1));
  return isApart || (!value && /\w \w/.test(comment)) ? comment.replace(/^#+/, "").trim() : "";
}
