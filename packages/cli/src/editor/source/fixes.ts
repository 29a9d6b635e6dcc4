// Turns the fix that a diagnostic names into edits.
import { escapeEnd } from "../../generator/model/tags/comment-text.js";
import { TAGS, type TagName } from "../../generator/model/tags/table.js";
import type { WrittenTag } from "../../generator/read/comments/comment.js";
import { commentAt, type CommentAt } from "../../generator/read/cursor/comment-at.js";
import { declarationAt } from "../../generator/read/cursor/declarations.js";
import { wholeOf, type View } from "../../generator/read/cursor/view.js";
import type { Fix, Position } from "../../support/diagnostics.js";
import { replacing, type Change, type Placed, type Subject } from "../answers/answers.js";
import { lineStart } from "../answers/ranges.js";
import { realPath } from "../workspace/open-files.js";
import { addition, asJsDoc, inserting, removal } from "./comment-edits.js";
import { writtenValue } from "./values.js";

export function mend({ studies }: Subject, diagnostic: Placed, fix: Fix): Change | undefined {
  const place = ("at" in fix && fix.at) || diagnostic.at;
  const view = studies.map(({ views }) => views.get(realPath(place.file))).find(Boolean);
  // A diagnostic's own copy of the text has its secrets starred out.
  if (view) return change(fix, { ...place, text: wholeOf(view).text }, view);
  return fix.kind === "export" ? exporting(place) : undefined;
}

function change(fix: Fix, at: Position, view: View): Change | undefined {
  const comment = commentAt(view, at.start);
  const owner = comment ? comment.owner : declarationAt(view, at.start);
  switch (fix.kind) {
    case "replace":
      return replacing(at, fix.text);
    case "export":
      return exporting(at);
    case "backticks":
      return { title: "Put it in backticks, as text", edits: around(at, "`") };
    case "jsdoc":
      return comment && asJsDoc(comment.at, view);
    case "optional":
      if (owner?.kind !== "property" || owner.isOptional) return undefined;
      return { title: "Make the property optional", edits: [inserting(at, owner.name.end, "?")] };
    case "add": {
      if (!owner || (!comment && owner.kind === "type")) return undefined;
      const tag = fix.text.replace(/(?<=^@)\w+/, (name) =>
        view.reader.words.spell(name as TagName),
      );
      return { title: `Add ${tag}`, edits: [addition(owner, escapeEnd(tag))] };
    }
    default: {
      const tag = comment?.tags.findLast((each) => each.at.start <= at.start);
      return comment && tag && changeOfTag(fix, tag, comment);
    }
  }
}

function changeOfTag(fix: Fix, tag: WrittenTag, comment: CommentAt): Change | undefined {
  const whole = { ...tag.at, end: tag.valueEnd };
  const value = { ...whole, start: tag.valueStart };
  switch (fix.kind) {
    case "remove":
      return removing(tag, comment);
    case "tag":
      return replacing(whole, escapeEnd(fix.text));
    case "value":
      return replacing(value, writtenValue(fix.text));
    case "condition": {
      const rest = whole.text.slice(tag.at.end, whole.end);
      const [words = "", space = ""] =
        new RegExp(String.raw`^(\s*)(?:\S+\s+){${fix.words - 1}}\S+`).exec(rest) ?? [];
      const at = { ...whole, start: tag.at.end + space.length, end: tag.at.end + words.length };
      return replacing(at, escapeEnd(fix.text));
    }
    default: {
      // Double quotes would take its backslashes for escapes.
      const text = value.text.slice(value.start, value.end);
      const quote = ['"', "'", "`"].find(
        (each) => !text.includes(each) && !(each === '"' && text.includes("\\")),
      );
      return quote && !tag.quoted
        ? { title: "Put the value in quotes, as it is meant", edits: around(value, quote) }
        : undefined;
    }
  }
}

function removing(tag: WrittenTag, { at, tags, owner }: CommentAt): Change | undefined {
  const hasProse = TAGS[tag.name].value === "none" && !!tag.value && tag.value !== "false";
  const before = tags[tags.indexOf(tag) - 1];
  // The prose stays, unless it would become a part of the value before it.
  if (hasProse && before && before.at.start >= lineStart(at.text, tag.at.start)) return undefined;
  // A type's tag goes from every property that has the type.
  const from =
    owner?.kind === "type" ? ` from ${at.text.slice(owner.name.start, owner.name.end)}` : "";
  const removed = removal({ ...tag.at, end: hasProse ? tag.at.end : tag.valueEnd }, at);
  return { title: `Remove ${tag.spelling}${from}`, edits: [{ at: removed, text: "" }] };
}

function exporting(statement: Position): Change {
  return { title: "Export it", edits: [inserting(statement, statement.start, "export ")] };
}

/** Two insertions, so that no edit holds the text, which may be a secret. */
function around(at: Position, mark: string): Change["edits"] {
  return [inserting(at, at.start, mark), inserting(at, at.end, mark)];
}
