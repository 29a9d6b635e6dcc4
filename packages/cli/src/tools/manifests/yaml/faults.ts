// Says why a file is not YAML. The parser's own messages and frames quote it, secrets included.
import type { ErrorCode } from "yaml";

export const UNRENDERED =
  'this is a template that has not been rendered; pipe "helm template" into --manifest -';

const CAUSES: Partial<Record<ErrorCode, string>> = {
  BAD_ALIAS: "an alias or anchor has no name; quote a value that starts with * or &",
  BAD_DQ_ESCAPE: "a backslash in double quotes starts no escape; write \\\\, or use single quotes",
  BAD_INDENT: "the indentation is wrong, or a bracket above is not closed",
  BAD_SCALAR_START: "a value starts with a character that YAML reserves; quote it",
  BLOCK_AS_IMPLICIT_KEY:
    'a value holds ": " and needs quotes, or the line after it is indented too far',
  BLOCK_IN_FLOW: "a bracket above is not closed",
  MISSING_CHAR: "a closing quote or bracket, a comma, a colon, a dash or a space is missing",
  MULTILINE_IMPLICIT_KEY: "a key has no colon, or no space after it",
  RESOURCE_EXHAUSTION: "it is nested too deeply",
  TAB_AS_INDENT: "a line is indented with a tab; use spaces",
  TAG_RESOLVE_FAILED: "a tag is malformed; quote a value that starts with !",
};

/** Where Helm's own words stand. Other `{{ }}` may be for the application, as in alerting rules. */
export function helmActionIn(text: string): number {
  return text.search(/\{\{(?:-? *include "|[^{}\n]{0,200}\.(?:Values|Release|Chart)\b)/);
}

const ODD_SPACE = /[\u00a0\u1680\u2000-\u200b\u202f\u205f\u3000]/;
/** As indentation, or after a key's colon or an item's dash. Web pages and word processors put them there. */
const MISPLACED_SPACE = new RegExp(`^[ -]*([\\w./-]+:|"[\\w./-]+":)?(?=${ODD_SPACE.source})`);

const SPACE_NAMES: Readonly<Record<string, string>> = {
  "00A0": "a no-break space",
  "200B": "a zero-width space",
  "202F": "a narrow no-break space",
};

interface Fault {
  readonly offset: number;
  readonly message: string;
}

/** A character that only looks like the space which YAML needs, in the item that starts at `start`. */
export function oddSpaceAt(text: string, start: number): Fault | undefined {
  const before = MISPLACED_SPACE.exec(text.slice(start, start + 500))?.[0];
  if (before === undefined) return undefined;
  const offset = start + before.length;
  const code = text.charCodeAt(offset).toString(16).toUpperCase().padStart(4, "0");
  const name = `${SPACE_NAMES[code] ?? "an unusual space"} (U+${code})`;
  return { offset, message: `${name} stands here, which YAML takes for text; type a plain space` };
}

/** The cause of the parser's first error, and where to point for it. */
export function faultIn(text: string, code: ErrorCode, offset: number): Fault {
  const action = helmActionIn(text);
  if (action >= 0) return { offset: action, message: UNRENDERED };
  const start = text.lastIndexOf("\n", offset - 1) + 1;
  const [line = ""] = text.slice(start).split("\n", 1);
  if (/(^|[\s"'])\{\{/.test(line)) return { offset, message: UNRENDERED };
  // The parser may notice it a line early.
  const odd = oddSpaceAt(text, start) ?? oddSpaceAt(text, start + line.length + 1);
  if (odd) return { ...odd, message: `not valid YAML: ${odd.message}` };
  const cause = CAUSES[code] ?? "something unexpected stands here; a value may need quotes";
  return { offset, message: `not valid YAML: ${cause}` };
}
