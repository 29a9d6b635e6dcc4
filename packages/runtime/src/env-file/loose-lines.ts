// The lines of a key that was pasted in without quotes. Its last one, `QUJD==`, reads as an assignment.

const KEY_START = /-----BEGIN [A-Z\d ]+-----(\\n?)?$/;
/** Base64, a checksum or a header such as `Proc-Type: 4,ENCRYPTED`. */
const KEY_LINE = /^([A-Za-z\d+/]*={0,2}|=[A-Za-z\d+/]{4}|[\w-]+: .*)$/;

/** A name as a person writes it, or a part of one between underscores: `PORT`, `host` or `apiUrl`. */
export const PLAIN_WORD = /^([A-Z\d]*|[a-z]|[A-Za-z][a-z\d]+([A-Z][a-z]{2,})*(Id|[A-Z]{2,4})?)$/;

/** How many lines after this one go on with a key, or other base64, that starts in it. */
export function looseLinesAfter(lines: readonly string[], index: number): number {
  const first = (lines[index] ?? "").trim();
  const lineAt = (count: number): string => {
    const line = (lines[index + count] ?? "-").trim().replace(/(\\n?)?["'`]?$/, "");
    return first.startsWith("#") ? line.replace(/^[#\s]+/, "") : line;
  };
  const isKey = KEY_START.test(first);
  let count = 1;
  if (isKey) {
    while (KEY_LINE.test(lineAt(count)) && !KEY_START.test(lineAt(count))) count++;
    if (/^[A-Za-z\d+/=]*\s*-----END /.test(lineAt(count))) return count;
  }
  // With no end to go by, a line such as `PORT=` must stay a variable.
  count = isKey && /^[A-Za-z\d+/]{16,}={0,2}$/.test(lineAt(1)) ? 2 : 1;
  while (goesOn(lineAt(count), lineAt(count - 1))) count++;
  return count - 1;
}

function goesOn(line: string, above: string): boolean {
  if (!/^[A-Za-z\d+/]+={0,2}$/.test(line)) return false;
  const run =
    above
      .slice(-100)
      .split(/[^A-Za-z\d+/]/)
      .pop() ?? "";
  if (run.length < 20 || !/[a-z]/.test(run) || !/[A-Z]/.test(run)) return false;
  // Tools wrap base64 at 60 columns or more, and pad it to a multiple of four.
  const isWrapped = run.length >= 60 && line.length % 4 === 0 && /[a-z\d]/.test(line);
  return (
    isWrapped || (line.endsWith("=") ? !PLAIN_WORD.test(line.slice(0, -1)) : line.length >= 20)
  );
}
