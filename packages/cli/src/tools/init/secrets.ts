// Guesses which variables are secrets. A wrong yes costs little, and a wrong no is committed.
import { derivedName } from "../../generator/model/tags/names.js";
import { holdsSecretAssignment, SECRET_WORD } from "../../support/runtime.js";
import { credentialsIn, hideCredentials, RANDOM } from "../env-files/credentials.js";
import type { Entry } from "./entries.js";

/** Names that are about a secret, or say that it is none. */
const ABOUT_ONE =
  /_(FILE|PATH|DIR|NAME|TTL|LENGTH|SIZE|LIMIT|ENABLED|DISABLED|TYPE|METHOD|ALG|ALGORITHM|HEADER|PREFIX|PORT|HOST|TIMEOUT|LIFETIME|EXPIRY)$|_(ISSUER|AUDIENCE|BYTES|SECONDS)$|(MAX|MIN)_(\w+_)?TOKENS$|(PUBLIC|PUBLISHABLE)_KEY$/;

/** As in `4SIGNING=…`, where a line break was lost. */
export const RUN_ON = /^(\d+|true|false)[A-Z][A-Z\d_]+=[^=]/;

const SECRET_VALUE = [
  RANDOM,
  RUN_ON,
  /\/\/hooks\./,
  /(^|[?&;,{\s])"?[\w-]*(password|pwd|secret|token|key|sig|authorization)"?\s*[=:]\s*\S/i,
  /-----BEGIN [A-Z ]*PRIVATE KEY/,
];

function looksSecret(value: string): boolean {
  return (
    credentialsIn(value).length > 0 ||
    SECRET_VALUE.some((pattern) => pattern.test(value)) ||
    holdsSecretAssignment(value, () => false)
  );
}

export function isLikelySecret({
  name,
  seen,
}: {
  name: string;
  seen: readonly { value: string }[];
}): boolean {
  const values = seen.map(({ value }) => value).filter(Boolean);
  if (values.some((value) => looksSecret(value.slice(0, 2000)))) return true;
  if (
    /AUTH|USERS?$|LOGIN/.test(derivedName(name)) &&
    values.some((value) => /^[^\s/:]+:[^\s/]*[^\s\d/]/.test(value))
  )
    return true;
  const isSwitch = values.length > 0 && values.every((value) => /^(true|false)$/i.test(value));
  return !isSwitch && SECRET_WORD.test(derivedName(name)) && !ABOUT_ONE.test(derivedName(name));
}

/** The comment above a secret, unless it may give an earlier value. The one beside it often does. */
export function descriptionOfSecret({ description }: Entry): string {
  return /\b(was|were|used to|old|previous(ly)?|former(ly)?|rotated)\b/i.test(description)
    ? ""
    : description;
}

/** Makes a function that takes the secrets' values out of any text that is to be copied. */
export function scrubber(entries: readonly Entry[]): (text: string) => string {
  const names = entries.map(({ name }) => name.toUpperCase()).join(" ");
  const values = entries
    .filter(isLikelySecret)
    .flatMap(({ seen }) => seen.flatMap(({ value }) => [value, ...credentialsIn(value)]))
    // A placeholder such as "secret" or "postgres" is a word of the file, and hides nothing.
    .filter(
      (value) =>
        value.length > 3 &&
        !names.includes(value.toUpperCase()) &&
        !/^(null|true|false|\$\{.*)$/.test(value),
    )
    .sort((a, b) => b.length - a.length);
  return (text) =>
    hideCredentials(
      values.reduce((rest, value) => rest.replaceAll(value, "…"), text),
      "…",
    )
      .replace(new RegExp(RANDOM, "g"), "…")
      .replace(/\b(\w+)(\s*=\s*)("[^"]*"|'[^']*'|\S+)/g, (whole, name: string, equals: string) =>
        SECRET_WORD.test(derivedName(name)) ? `${name}${equals}…` : whole,
      );
}
