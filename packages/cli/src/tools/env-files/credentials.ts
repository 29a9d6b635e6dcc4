// Finds credentials in text that no tag calls secret, for the commands that show or copy it.

/** An `@` in the path or query after a port, as in `:3000/@scope`, ends no password. */
const AFTER_PORT = String.raw`\d+(?:(?:/[^\s@]*)?/|(?:/[^\s@?]*)?\?[^\s@]*=[^\s@]*)@`;

const SECRET_KEY = String.raw`[\w.-]{0,40}(?:pass(?:w(?:or)?d|phrase)?|pwd?|psw|secret|token|key|sig(?:nature)?|auth(?:orization)?|credentials?)`;

/** Each match is what leads up to a credential, and then the credential. */
const PLACES = [
  /(-----BEGIN [A-Z\d ]*PRIVATE KEY[A-Z ]*-----)([^]+)/g,
  // A URL's password. The user may be an email address, and the password may hold anything.
  new RegExp(String.raw`(://[^\s/:[]*:)(?!${AFTER_PORT})(\S+)(?=@)`, "g"),
  // A password hash, as crypt, LDAP, Django, Werkzeug and PostgreSQL write it. Compose doubles its signs.
  /()((?:\$\$?(?:2[abxy]?|[1567yPH]|apr1|argon2(?:id?|d)|scrypt|pbkdf2[\w-]*)|\b(?:pbkdf2|scrypt)[_:][\w:]{1,30}|SCRAM-SHA-\d+)\$[\w$./+=,:-]{12,}|\{(?:S?SHA\d*|S?MD5|CRYPT)\}\S{8,})/g,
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

/** A long run of letters and digits that no person wrote. It may be a digest, so it is only a guess. */
export const RANDOM =
  /(?<![A-Za-z\d])((?=[A-Za-z]*\d)(?=\d*[A-Za-z])|(?=([a-z]*[A-Z]){8})(?=([A-Z]*[a-z]){8}))[A-Za-z\d]{24,}/;

export function credentialsIn(text: string): string[] {
  return PLACES.flatMap((place) => [...text.matchAll(place)].map(([, , found = ""]) => found));
}

export function hideCredentials(text: string, mask = "***"): string {
  return PLACES.reduce((rest, place) => rest.replace(place, `$1${mask}`), text);
}
