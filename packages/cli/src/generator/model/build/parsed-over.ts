// A parser replaces what a type's tags say about its text, which the type's author would not expect.
import { warningAt, type Diagnostic } from "../../../support/diagnostics.js";
import { QUOTE } from "../../../support/fixes.js";
import type { Tag } from "../tags/tag.js";

/** A warning for each tag that a `@parser` from another comment leaves without effect. */
export function checkParsedOver(
  parser: Tag | undefined,
  unapplied: readonly Tag[],
  path: string,
): Diagnostic[] {
  if (!parser || parser.quoted) return [];
  return unapplied
    .filter((tag) => tag.name !== "secret" && tag.name !== "parser" && !areTogether(tag, parser))
    .map(({ spelling, at }) => ({
      ...warningAt(
        parser.at,
        `${parser.spelling} reads all of ${path}, so the ${spelling} of its type has no effect; remove one of the two, or if the parser applies that rule itself, write ${parser.spelling} "${parser.value}" in quotes`,
        QUOTE,
      ),
      related: { message: `the ${spelling} that ${parser.spelling} replaces is here`, at },
    }));
}

/** Whether two tags stand in one comment. */
export function areTogether({ at: a }: Tag, { at: b }: Tag): boolean {
  const between = a.text.slice(Math.min(a.start, b.start), Math.max(a.start, b.start));
  return a.file === b.file && !between.includes("*/");
}
