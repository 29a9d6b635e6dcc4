// A value that has run into another assignment: by a lost line break, or a quote that was left open.

/** Names, in capitals, that are likely to be those of secrets. */
export const SECRET_WORD =
  /SECRET|PASSW(OR)?D|PASSPHRASE|CREDENTIAL|APIKEY|(^|_)(PASS|PASSCODE|PWD?|PSWD?|PSK|TOKENS?|KEYS?|SALT|PEPPER|PIN|PAT|PRIVATE|SIGNATURE|WEBHOOK|JWT|MNEMONIC|SEED)(_|\d*$)|(^|_)(AUTH|DSN|COOKIE)$|(KEY|TOKEN|PASS|PWD|PSWD?)$/;

/** Whether a value assigns a secret, or a name that looks like one, as `4TOKEN=abc` does. */
export function holdsSecretAssignment(value: string, isSecret: (name: string) => boolean): boolean {
  const beforeSigns = value
    .replace(/(\n[\w.-]+): /g, "$1=")
    .split("=")
    .slice(0, -1);
  return beforeSigns.some((text) => {
    const [, lineBreak, word = ""] =
      /(\n(?:export)? *)?([\w.-]*)$/.exec(text.trimEnd().slice(-100)) ?? [];
    // Small letters count only at the start of a line, or each `?key=a` would make a secret.
    const [name = ""] = /[A-Z][A-Z\d_]*$/.exec(lineBreak ? word.toUpperCase() : word) ?? [];
    return SECRET_WORD.test(name) || [...word].some((_, at) => isSecret(word.slice(at)));
  });
}
