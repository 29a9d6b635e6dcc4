// Guesses which variables are secrets. A wrong yes costs little, and a wrong no is committed.
import { derivedName } from "../model/names.js";
import type { Entry } from "./entries.js";

const SECRET_WORD =
  /SECRET|PASSW(OR)?D|PASSPHRASE|CREDENTIAL|APIKEY|(^|_)(PASS|PWD?|TOKENS?|KEYS?|SALT|PEPPER|PIN|PAT|PRIVATE|SIGNATURE|WEBHOOK|JWT|MNEMONIC|SEED)(_|\d*$)|(^|_)(AUTH|DSN|COOKIE)$|(KEY|TOKEN|PASS|PWD)$/;

/** Names that are about a secret, or say that it is none. */
const ABOUT_ONE =
  /_(FILE|PATH|DIR|NAME|TTL|LENGTH|SIZE|LIMIT|ENABLED|DISABLED|TYPE|METHOD|ALG|ALGORITHM|HEADER|PREFIX|PORT|HOST|TIMEOUT|LIFETIME|EXPIRY)$|_(ISSUER|AUDIENCE|BYTES|SECONDS)$|(MAX|MIN)_(\w+_)?TOKENS$|(PUBLIC|PUBLISHABLE)_KEY$/;

const URL_PASSWORD = /(:\/\/[^\s/:@]*:)\S+(?=@)/;

/** What is a secret wherever it stands, in a comment too. */
const TOKENS = [
  /\b(Bearer |Basic |sk[-_]|[rp]k_live_|gh[pousr]_|github_pat_|glpat-|xox[a-z]-|AKIA|AIza|eyJ|hf_|whsec_)(?=\S*\d|\S{12})[\w.+/=-]{6,}/,
  // A long run of letters and digits that no person wrote.
  /(?<![A-Za-z\d])((?=[A-Za-z]*\d)(?=\d*[A-Za-z])|(?=([a-z]*[A-Z]){8})(?=([A-Z]*[a-z]){8}))[A-Za-z\d]{24,}/,
];

const SECRET_VALUE = [
  ...TOKENS,
  URL_PASSWORD,
  /:\/\/[^\s/:@]{16,}@|^[^\s/:@]+:[^\s/]\S*@|\/\/hooks\./,
  /(^|[?&;,{\s])"?[\w-]*(password|pwd|secret|token|key|sig|authorization)"?\s*[=:]\s*\S/i,
  /-----BEGIN [A-Z ]*PRIVATE KEY/,
];

export function isLikelySecret({ name, seen }: Entry): boolean {
  const values = seen.map(({ value }) => value).filter(Boolean);
  if (values.some((value) => SECRET_VALUE.some((pattern) => pattern.test(value.slice(0, 2000)))))
    return true;
  if (
    /AUTH|USERS?$|LOGIN/.test(derivedName(name)) &&
    values.some((value) => /^[^\s/:]+:[^\s/]*[^\s\d/]/.test(value))
  )
    return true;
  const isSwitch = values.length > 0 && values.every((value) => /^(true|false)$/i.test(value));
  return !isSwitch && SECRET_WORD.test(derivedName(name)) && !ABOUT_ONE.test(derivedName(name));
}

/** Makes a function that takes the secrets' values out of any text that is to be copied. */
export function scrubber(entries: readonly Entry[]): (text: string) => string {
  const names = entries.map(({ name }) => name.toUpperCase()).join(" ");
  const values = entries
    .filter(isLikelySecret)
    .flatMap(({ seen }) =>
      seen.flatMap(({ value }) => [value, /:\/\/[^\s/:@]*:(\S+)@/.exec(value)?.[1] ?? ""]),
    )
    // A placeholder such as "secret" or "postgres" is a word of the file, and hides nothing.
    .filter(
      (value) =>
        value.length > 3 &&
        !names.includes(value.toUpperCase()) &&
        !/^(null|true|false|\$\{.*)$/.test(value),
    )
    .sort((a, b) => b.length - a.length);
  return (text) =>
    values
      .reduce((rest, value) => rest.replaceAll(value, "…"), text)
      .replace(new RegExp(URL_PASSWORD, "g"), "$1…")
      .replace(new RegExp(TOKENS.map(({ source }) => source).join("|"), "g"), "…")
      .replace(/\b(\w+)(\s*=\s*)("[^"]*"|'[^']*'|\S+)/g, (whole, name: string, equals: string) =>
        SECRET_WORD.test(derivedName(name)) ? `${name}${equals}…` : whole,
      );
}
