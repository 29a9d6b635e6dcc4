// The comment at a place in a file, and what it stands on.
import { ts } from "ts-morph";
import type { Position } from "../../../support/diagnostics.js";
import { readComment, type WrittenTag } from "../comments/comment.js";
import { commentsBefore, commentsIn, isJsDoc } from "../comments/docs.js";
import { isTypeDeclaration } from "../types/sites.js";
import { describeNode, type Declaration } from "./declarations.js";
import { isDocumented, tokenAt, type View } from "./view.js";

export interface CommentAt {
  readonly at: Position;
  readonly tags: readonly WrittenTag[];
  /** What it documents, or will once that is typed. Undefined where envgen reads no tags. */
  readonly kind: Declaration["kind"] | undefined;
  readonly owner: Declaration | undefined;
}

export function commentAt(view: View, offset: number): CommentAt | undefined {
  const token = tokenAt(view, offset);
  const at = commentsIn(view.file, token.pos, token.getStart()).find(
    ({ start, end }) => start < offset && offset < end,
  );
  if (!at) return undefined;
  const { tags } = readComment(at, view.reader.words);
  const isInType = !!ts.findAncestor(token, isTypeDeclaration);
  const next = ts.findAncestor(token, isDocumented);
  const isAttached =
    isInType && !!next && commentsBefore(next).attached.some(({ start }) => start === at.start);
  const owner = isAttached ? describeNode(next) : undefined;
  return {
    at,
    tags,
    owner,
    kind: owner?.kind ?? (isJsDoc(at) ? awaited(token, isInType) : undefined),
  };
}

/** What may yet be typed between a comment and the token after it. */
function awaited(token: ts.Node, isInType: boolean): CommentAt["kind"] {
  if (token.kind === ts.SyntaxKind.EndOfFileToken) return "type";
  const endsMembers =
    token.kind === ts.SyntaxKind.CloseBraceToken &&
    (ts.isInterfaceDeclaration(token.parent) || ts.isTypeLiteralNode(token.parent));
  // The next property has a comment of its own.
  const startsProperty = ts.findAncestor(token, ts.isPropertySignature)?.pos === token.pos;
  return isInType && (endsMembers || startsProperty) ? "property" : undefined;
}
