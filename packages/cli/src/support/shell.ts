/** A command line that a POSIX shell reads back as these words. */
export function commandLine(words: readonly string[]): string {
  const quoted = (word: string): string =>
    /[\n\r\u2028\u2029]/.test(word)
      ? `$'${word.replace(/[\\'\n\r\u2028\u2029]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`)}'`
      : `'${word.replaceAll("'", "'\\''")}'`;
  return words
    .map((word) => (/^[\p{L}\p{N}_./=:@+-]+$/u.test(word) ? word : quoted(word)))
    .join(" ");
}

/** The words of a line that `commandLine` wrote. */
export function wordsOfCommand(line: string): string[] {
  const character = (_: string, code: string): string => String.fromCharCode(parseInt(code, 16));
  return (line.match(/(?:'[^']*'|\\.|[^\s'\\])+/g) ?? []).map((word) =>
    word.startsWith("$'")
      ? word.slice(2, -1).replace(/\\u([\da-f]{4})/g, character)
      : word.replace(/'([^']*)'|\\(.)/g, "$1$2"),
  );
}
