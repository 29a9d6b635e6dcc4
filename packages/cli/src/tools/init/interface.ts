// The interface that `init` writes.
import { propertyKey } from "../../generator/emit/code.js";
import { wrap } from "../../generator/emit/wrap.js";
import { asValue, escapeEnd } from "../../generator/model/tags/comment-text.js";
import type { Draft } from "./infer.js";

const WIDTH = 74;

export const STARTER = `/** @dotenv literal */
export interface Config {
  /** The port to listen on. @default 3000 @format port */
  port: number;
  /** @default info */
  logLevel: "debug" | "info" | "warn" | "error";
  /** Where the data lives. @secret */
  databaseUrl?: URL;
}
`;

export interface Heading {
  readonly name?: string;
  readonly tags?: Draft["tags"];
}

export function emitInterface(
  drafts: readonly Draft[],
  { name = "Config", tags = [] }: Heading = {},
): string {
  return [
    ...commentOf({ description: "", tags }),
    `export interface ${name} ${emitMembers(drafts)}\n`,
  ].join("\n");
}

export function emitMembers(drafts: readonly Draft[]): string {
  const members = drafts.flatMap((draft, index) => [
    ...(index && (draft.heading || draft.isApart) ? [""] : []),
    ...(draft.heading ? [`  // ${asProse(draft.heading)}`] : []),
    emitMember(draft),
  ]);
  return ["{", ...members, "}"].join("\n");
}

export function emitMember(draft: Draft): string {
  const property = `${propertyKey(draft.key)}${draft.optional ? "?" : ""}: ${draft.type};`;
  return [...commentOf(draft), property].map((line) => `  ${line}`).join("\n");
}

function commentOf({ description, tags }: Pick<Draft, "description" | "tags">): string[] {
  const prose = asProse(description);
  const written = tags.map(([name, value]) =>
    value === undefined
      ? `@${name}`
      : `@${name} ${typeof value === "string" ? asValue(value) : value.written}`,
  );
  const line = [prose, ...written].filter(Boolean).join(" ");
  if (!line) return [];
  // A stray backtick could pair with one in a value, and hide the tags between them.
  const fits = line.length <= WIDTH - 3 && !(prose.includes("`") && written.length);
  return fits
    ? [`/** ${escapeEnd(line)} */`]
    : ["/**", ...[...wrap(prose, WIDTH), ...written].map((each) => ` * ${escapeEnd(each)}`), " */"];
}

/** Keeps a word after an `@` from being read as a tag, and backticks from opening a fence. */
function asProse(text: string): string {
  const paired =
    (text.match(/`/g) ?? []).length % 2 || text.includes("``") ? text.replaceAll("`", "'") : text;
  return paired
    .replace(/\s+/g, " ")
    .replace(/~{3,}/g, "~")
    .replace(/`[^`]*`|(?<=^|\s)(@[\w./-]*\w)/g, (found, word?: string) =>
      word ? `\`${word}\`` : found,
    );
}
