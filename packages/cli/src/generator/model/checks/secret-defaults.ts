// Keeps secrets' defaults out of code frames, which may end up in a CI log.
import type { Diagnostic, Position } from "../../../support/diagnostics.js";
import { isSecret } from "../../../support/runtime.js";
import type { Evaluated } from "../build/config.js";
import { allOf, type Tag } from "../tags/tag.js";

export function withoutSecretDefaults(
  diagnostics: readonly Diagnostic[],
  { origins }: Evaluated,
): Diagnostic[] {
  const defaults = [...origins].flatMap(([field, { tags }]) =>
    isSecret(field) ? [...allOf(tags.default), ...allOf(tags.defaultWhen)] : [],
  );
  const hidden = (at: Position): Position => defaults.reduce(without, at);
  return diagnostics.map(({ at, related, ...rest }) => ({
    ...rest,
    ...(at !== undefined && { at: typeof at === "object" ? hidden(at) : at }),
    ...(related && { related: { ...related, at: hidden(related.at) } }),
  }));
}

/** A frame is one line. It is cut at a default to the right, and one to the left is starred out. */
function without(at: Position, { at: { file, end } }: Tag): Position {
  if (file !== at.file || end >= at.text.length) return at;
  const head = at.text.slice(0, end);
  if (end >= at.end) return { ...at, text: `${head} …` };
  const tail = at.text.slice(end).replace(/^.*?(?=\*\/|$)/m, (value) => value.replace(/\S/g, "*"));
  return { ...at, text: head + tail };
}
