// Reads the report of `init --from`.

/** For each variable, the sentences that it is listed under. */
export function sentencesIn(report) {
  const sentences = new Map();
  for (const [, text, keys] of report.matchAll(/^ {2}- (.*(?:\n {4}\S.*)*)((?:\n {6}.*)+)/gm))
    for (const key of keys.trim().split(/,\s+/))
      sentences.set(key, [...(sentences.get(key) ?? []), text.replaceAll("\n    ", " ")]);
  return sentences;
}

export function translatedShareIn(report) {
  const [, translated, all] = /Translated to types and tags: (\d+) of (\d+)/.exec(report);
  return translated / all;
}
