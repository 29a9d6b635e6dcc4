// Finds credentials in text that no tag calls secret, for the commands that show or copy it.

/** An `@` in the path or query after a port, as in `:3000/@scope`, ends no password. */
const AFTER_PORT = String.raw`\d+(?:(?:/[^\s@]*)?/|(?:/[^\s@?]*)?\?[^\s@]*=[^\s@]*)@`;

const SECRET_KEY = String.raw`[\w.-]{0,40}(?:pass(?:w(?:or)?d|phrase)?|pwd?|psw|secret|token|key|sig(?:nature)?|auth(?:orization)?|credentials?)`;

/** Each match is what leads up to a credential, and then the credential. */
const PLACES = [
  /(-----BEGIN [A-Z\d ]*PRIVATE KEY[A-Z ]*-----)([^]+)/g,
  // A URL's password. The user may be an email address, and the password may hold anything.
  new RegExp(String.raw`(://[^\s/:[]*:)(?!${AFTER_PORT})(\S+)(?=@)`, "g"),
  // A token in the place of the user.
  /(:\/\/)([^\s/:@]{16,})(?=@[^\s/@]*(?:[\s/]|$))/g,
  // An address with no scheme, as in `root:password@tcp(db)/app`.
  /((?:^|[\s"'])(?!mailto:|sips?:|npm:)[\w.@-]+:)(?!\S*\/\/)([^\s/]\S*)(?=@(?!sha256:))/g,
  // A query, a connection string or a list of pairs. Messages about maps say `key=value`.
  new RegExp(String.raw`([?&]${SECRET_KEY}=)([^\s&"]+)`, "gi"),
  new RegExp(
    String.raw`((?:^|[#;,{\s"'])${SECRET_KEY} ?= ?)(?!value\b)(\\?"[^"]*"|'[^']*'|\{[^}]*\}|[^;"]+(?=;)|[^\s;"]+)`,
    "gi",
  ),
  // JSON, which a message may have quoted once more.
  new RegExp(String.raw`("${SECRET_KEY}\\"\s*:\s*\\")(.+?)(?=\\"[,}\s])`, "gi"),
  new RegExp(String.raw`("${SECRET_KEY}"\s*:\s*")((?:[^"\\]|\\.)+)`, "gi"),
  /()\b((?:(?:Bearer|Basic) (?![A-Z]?[a-z]+(?![\w+/=-]))|sk[-_]|[rp]k_live_|gh[pousr]_|github_pat_|glpat-|xox[a-z]-|AKIA|AIza|eyJ|hf_|whsec_)(?=\S*\d|\S{12})[\w.+/=-]{6,})/g,
];

export function credentialsIn(text: string): string[] {
  return PLACES.flatMap((place) => [...text.matchAll(place)].map(([, , found = ""]) => found));
}

export function hideCredentials(text: string, mask = "***"): string {
  return PLACES.reduce((rest, place) => rest.replace(place, `$1${mask}`), text);
}

const KEY_START = /-----BEGIN [A-Z\d ]+-----(?!.*-----END )/;
const KEY_LINE = /^[#\s]*(?:[A-Za-z\d+/]*={0,2}|=[A-Za-z\d+/]{4}|[\w-]+: .*)(?:\\n?)?["'`]?\s*$/;
/** A whole line of base64, at the widths that tools wrap it to. */
const FULL_LINE =
  /(?:^|[\s#="'])(?=\S*[a-z])(?=\S*[A-Z])(?:[A-Za-z\d+/]{64}|[A-Za-z\d+/]{70}|[A-Za-z\d+/]{76})\s*$/;
const NEXT_LINE = /^[#\s]*(?=\S*[a-z])(?:[A-Za-z\d+/]{70}|(?:[A-Za-z\d+/=]{4})+)\s*$/;

/** How many lines after this one go on with a key, or other base64, that starts in it. */
export function keyLinesAfter(lines: readonly string[], index: number): number {
  const lineAt = (count: number): string => lines[index + count] ?? "-";
  const isKey = KEY_START.test(lineAt(0));
  let count = 1;
  if (isKey) {
    while (KEY_LINE.test(lineAt(count))) count++;
    if (/^[#\s]*[A-Za-z\d+/=]*\s*-----END /.test(lineAt(count))) return count;
  }
  // With no end to go by, a line such as `PORT=` must stay a variable.
  for (count = 1; NEXT_LINE.test(lineAt(count)) && KEY_LINE.test(lineAt(count)); count++) {
    if (!isKey && !FULL_LINE.test(lineAt(count - 1))) break;
  }
  return count - 1;
}
