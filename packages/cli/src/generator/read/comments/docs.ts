// Decides which comments belong to a declaration, and checks where their tags stand.
import { ts } from "ts-morph";
import { errorAt, type Position } from "../../../support/diagnostics.js";
import { removing } from "../../../support/fixes.js";
import { TAGS, type TagName } from "../../model/tags/table.js";
import type { Tag, Tags } from "../../model/tags/tag.js";
import { positionIn } from "../program/positions.js";
import { readComment } from "./comment.js";
import { problemsOf } from "./excuses.js";
import type { Reader } from "./reader.js";
import { withoutProse } from "./variants.js";

export interface Doc {
  readonly description: string;
  readonly tags: Tags;
}

const NO_DOC: Doc = { description: "", tags: {} };

/** The description and tags of a property or type. Mistakes in them are reported once. */
export function docOf(node: ts.Node, reader: Reader): Doc {
  const file = node.getSourceFile();
  if (reader.program.isSourceFileDefaultLibrary(file)) return NO_DOC;
  let doc = reader.docs.get(node);
  if (!doc) reader.docs.set(node, (doc = readDoc(node, reader)));
  reader.reached.add(file);
  return doc;
}

/** Whether a type has a tag. It reports nothing, as the type may be no part of any config. */
export function mentionsTag(node: ts.Node, name: TagName, reader: Reader): boolean {
  return commentsBefore(node).attached.some((comment) =>
    readComment(comment, reader.words).tags.some((tag) => tag.name === name),
  );
}

function readDoc(node: ts.Node, reader: Reader): Doc {
  const { attached, loose } = commentsBefore(node);
  const isType = ts.isDeclarationStatement(node);
  const tags: Partial<Record<TagName, Tag>> = {};
  let description = "";
  for (const comment of attached) {
    const found = readComment(comment, reader.words);
    reader.diagnostics.push(...problemsOf(found, node));
    const own = found.tags.filter((tag) => !(isType && isFileHeader(tag, node)));
    if (own.length === found.tags.length) description = found.description || description;
    for (const tag of own) {
      const problem = problemWith(tag, tags[tag.name], isType);
      const first = tags[tag.name];
      if (problem)
        reader.diagnostics.push(errorAt(tag.at, `${tag.spelling} ${problem}`, removing(tag)));
      else if (first && TAGS[tag.name].repeats)
        tags[tag.name] = { ...first, repeats: [...(first.repeats ?? []), tag] };
      else
        tags[tag.name] ??=
          TAGS[tag.name].value === "none" ? withoutProse(tag, reader.diagnostics) : tag;
    }
  }
  // A block that stands apart and starts with prose is about the file, or a section of it.
  const isMisplaced = (comment: Position): boolean =>
    isJsDoc(comment)
      ? !readComment(comment, reader.words).description &&
        !/@(file|module|license)/.test(textOf(comment))
      : touches(comment, node);
  if (isType) reportLoose(loose.filter(isMisplaced), node, reader);
  if (ts.isTypeAliasDeclaration(node) && isOwn(node, reader))
    reportLoose(commentsWithin(node.type), node, reader);
  if (ts.isInterfaceDeclaration(node)) checkMembers(node, reader);
  return { description, tags };
}

function problemWith(
  { name, spelling, value, quoted }: Tag,
  earlier: Tag | undefined,
  isType: boolean,
): string | undefined {
  const rule = TAGS[name];
  if (rule.standard) return undefined;
  // `@minItems 1 @min 1` serves two tools.
  const isEcho = earlier?.spelling !== spelling && earlier?.value === value;
  if (earlier && !rule.repeats && !isEcho)
    return `is given twice; keep one${name === "env" || name === "renamedFrom" ? ", as in A|B" : ""}`;
  if (rule.typeOnly && !isType) return "belongs in the comment on a config type, not on a property";
  if (name === "defaultWhen" && !value && !quoted)
    return `needs a condition and a value, as in ${rule.usage}`;
  if (rule.value === "needed" && !value && !quoted) return `needs a value, as in ${rule.usage}`;
  if (rule.value === "none" && /^false\b/.test(value))
    return "takes no value; to turn it off, remove it";
  return undefined;
}

/** JSDoc's `@file` and prettier's `@format` describe the file, though they stand above a type. */
function isFileHeader({ name, value, at }: Tag, node: ts.Node): boolean {
  const isFirst = node.pos === 0;
  if (name === "format") return isFirst && !value;
  if (name !== "file") return false;
  const isObject = !ts.isTypeAliasDeclaration(node) || ts.isTypeLiteralNode(node.type);
  return (
    isObject || (isFirst && (!!value || /\n\s*\n/.test(at.text.slice(at.end, node.getStart()))))
  );
}

/** Reports tags between the braces of an object type that belong to no property. */
export function checkMembers(
  node: ts.InterfaceDeclaration | ts.TypeLiteralNode,
  reader: Reader,
): void {
  if (!isOwn(node, reader)) return;
  const file = node.getSourceFile();
  const loose = commentsIn(file, node.members.end, node.end - 1);
  for (const member of node.members) {
    const before = commentsBefore(member);
    loose.push(...before.loose, ...(ts.isIndexSignatureDeclaration(member) ? before.attached : []));
    if ((ts.isPropertySignature(member) || ts.isIndexSignatureDeclaration(member)) && member.type) {
      loose.push(...commentsWithin(member.type), ...commentsIn(file, member.type.end, member.end));
    }
  }
  reportLoose(loose, node, reader);
}

function isOwn(node: ts.Node, { program }: Reader): boolean {
  return !program.isSourceFileFromExternalLibrary(node.getSourceFile());
}

/** The comments before and inside a type. Those inside braces are the concern of `checkMembers`. */
function commentsWithin(node: ts.Node): Position[] {
  const isLeaf = ts.isTypeLiteralNode(node) || ts.isFunctionLike(node) || ts.isToken(node);
  if (!isLeaf)
    return node
      .getChildren()
      .filter((child) => !ts.isJSDoc(child))
      .flatMap(commentsWithin);
  return commentsIn(node.getSourceFile(), node.pos, node.getStart());
}

function reportLoose(comments: readonly Position[], owner: ts.Node, reader: Reader): void {
  for (const comment of comments) {
    // Code that is commented out keeps its own JSDoc.
    if (/^\/\/\s*(\/\*\*|\*)|.\/\*\*/s.test(textOf(comment))) continue;
    const tag = readComment(comment, reader.words).tags.find(
      (each) =>
        !TAGS[each.name].standard &&
        !(comment.end <= owner.getStart() && isFileHeader(each, owner)),
    );
    if (!tag) continue;
    const problem = isJsDoc(comment)
      ? "is attached to nothing; put its comment directly before a property or a type alias"
      : `is not read in a ${textOf(comment).slice(0, 2)} comment; write /** ${tag.spelling} … */ before the declaration`;
    const fixes = isJsDoc(comment) ? [] : [{ kind: "jsdoc" } as const];
    reader.diagnostics.push(errorAt(tag.at, `${tag.spelling} ${problem}`, ...fixes));
  }
}

export function commentsBefore(node: ts.Node): { attached: Position[]; loose: Position[] } {
  const file = node.getSourceFile();
  const comments = commentsIn(file, node.pos, node.getStart());
  const between = (from: number, to: number): string => file.text.slice(from, to);
  const trailsPrevious = ({ start, end }: Position): boolean =>
    node.pos > 0 &&
    file.text[node.pos - 1] !== "{" &&
    !between(node.pos, start).includes("\n") &&
    between(end, node.getStart()).includes("\n");
  const attached: Position[] = [];
  for (const comment of comments
    .filter((each) => isJsDoc(each) && !trailsPrevious(each))
    .reverse()) {
    // Blocks that are stacked with nothing between them count as one.
    if (attached[0] && /\S|\n\s*\n/.test(between(comment.end, attached[0].start))) break;
    attached.unshift(comment);
  }
  return { attached, loose: comments.filter((comment) => !attached.includes(comment)) };
}

/** The comments in a stretch that holds only punctuation, white space and comments. */
export function commentsIn(file: ts.SourceFile, start: number, end: number): Position[] {
  return [...file.text.slice(start, end).matchAll(/\/\/.*|\/\*[^]*?\*\//g)].map(
    ({ 0: text, index }) => positionIn(file, start + index, start + index + text.length),
  );
}

function touches(comment: Position, node: ts.Node): boolean {
  return !/\n\s*\n/.test(comment.text.slice(comment.end, node.getStart()));
}

export function isJsDoc(comment: Position): boolean {
  return /^\/\*\*(?!\/)/.test(textOf(comment));
}

function textOf({ text, start, end }: Position): string {
  return text.slice(start, end);
}
