// A type that the user's parser reads.
import type { Declared } from "../tags/declared.js";
import { TAGS, type TagName } from "../tags/table.js";
import type { Tag } from "../tags/tag.js";
import { withLength, withPattern, withRange } from "./bounds.js";
import type { FieldContext } from "./context.js";
import { call, use, type Expression } from "./expression.js";
import { formatParser } from "./formats.js";
import { areTogether, checkParsedOver } from "./parsed-over.js";
import type { PendingTags } from "./pending-tags.js";

export function buildCustom(
  { label, parser, underlying, tag, itemTags = [] }: Declared & { kind: "custom" },
  pending: PendingTags,
  { diagnostics, subject }: FieldContext,
): Expression {
  const own = pending.take("parser");
  const besideParser = (name: TagName): Tag | undefined => {
    const other = pending.peek(name);
    return tag && other && areTogether(tag, other) ? other : undefined;
  };
  const custom = call(
    parser.style === "schema" ? "standard" : "custom",
    label,
    { kind: "parser", parser },
    underlying === "number" ? undefined : underlying,
  );
  const format = formatParser(besideParser("format")?.value ?? "", "string");
  if (format) pending.take("format");
  const screensPattern = !!besideParser("pattern");
  const screen = screensPattern ? withPattern(format ?? use("string"), pending) : format;
  const screened = screen ? call("screened", custom, screen) : custom;
  const bounded =
    underlying === "number"
      ? withRange(screened, pending, use("number"))
      : underlying
        ? withLength(screened, pending, underlying === "string" && !screensPattern)
        : screened;
  const replaced = pending.excuse(({ name, travelled }) => !!travelled && !!TAGS[name].ofValue);
  diagnostics.push(...checkParsedOver(own, [...replaced, ...itemTags], subject.path));
  return bounded;
}
