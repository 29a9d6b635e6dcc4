// Joins the lines of a comment into a description.

/** No sentence ends in these. */
const GOES_ON =
  /([^\p{L}\p{N})"'`]|:\/\/\S*|\b(an?|the|of|to|in|into|on|for|with|without|and|or|but|by|from|at|as|via|than|that|which|when|if|unless|is|are|be|every|each|any|your|its|their|our|not|use|uses|using|see))$/u;

/** With a capital, these start a sentence, whereas another word may be a name. */
const OPENS =
  /^(\p{Lu}\p{L}+:(\s|$)|(A|An|The|This|That|These|Those|They|It|You|We|If|When|Otherwise|For|To|In|By|See|Use|Used|Set|Leave|Keep|Must|Can|Should|Do|DO|Don't|Not|Only|Note|Ask|Please|Defaults?|Defines|Enables?|Disables?|Supports|Requires|Required|Optional|Valid|Works)\b(?![-_]))/u;

/** People often leave the full stop off a line. It is put back only where a sentence surely ends. */
export function joinLines(lines: readonly string[]): string {
  return lines
    .map((line, index) => (endsSentence(line, lines[index + 1] ?? "") ? `${line}.` : line))
    .join(" ");
}

function endsSentence(line: string, next: string): boolean {
  if (GOES_ON.test(line) || !/^\p{Lu}/u.test(next)) return false;
  // A line of a few words above a long one is a title: it was not wrapped for lack of room.
  const isTitle = line.split(" ").length <= 4 && next.length > 2 * line.length;
  return isTitle || OPENS.test(next);
}

export function joinProse(parts: readonly string[]): string {
  const [first = "", second] = parts.filter(Boolean);
  return second ? `${first}${/[.!?:]$/.test(first) ? "" : "."} ${second}` : first;
}
