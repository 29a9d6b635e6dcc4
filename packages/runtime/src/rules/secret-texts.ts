// Finds secrets in what the user's code makes: its messages, and the values that it computes.
import { everyName } from "../core/names.js";
import { once } from "../core/once.js";
import { allSlots, type Run } from "../core/run.js";
import { isSecret, isSecretName, maskedKeys, SECRET } from "../core/secrets.js";
import { listNames, lookUp } from "../core/sources.js";
import { entriesOf, type Entry } from "../parse/maps.js";
import { attempt } from "../support/objects.js";

/** The secrets that code which was given `value` could know. The longest come first. */
export function secretTexts(value: unknown, isWhollySecret: boolean, run: Run): string[] {
  const files = [...(run.cache ?? [])].flatMap(([key, text]) =>
    key.startsWith("file ") ? (text as string) : [],
  );
  const given = [...secretsInSources(run), ...files];
  // The keys of an object that code has made are no secret, and may be as common as "host".
  const wasGiven = (key: string): boolean => given.some((text) => text.includes(key));
  const texts = [...given, ...textsIn(value, isWhollySecret, wasGiven)];
  const spellings = texts.flatMap((text) => [
    text,
    text.trim(),
    JSON.stringify(text).slice(1, -1),
    attempt(() => encodeURIComponent(text)) ?? "",
    // A URL's password is the part of it that matters.
    /^[\w+.-]+:\/\/[^/:]*:([^/]+)@/.exec(text)?.[1] ?? "",
  ]);
  // "postgresql://db" goes as a whole, since "[secret]ql://db" gives "postgres" away.
  const holders = textsIn(value, true, () => true).filter((text) => holdsSecret(text, spellings));
  return [...new Set([...spellings, ...holders])]
    .filter((text) => text.trim())
    .sort((a, b) => b.length - a.length);
}

/** A secret of under six characters, such as `app`, would be found in other values by chance. */
export function holdsSecret(text: string, secrets: readonly string[]): boolean {
  return secrets.some((secret) => secret.length >= 6 && text.includes(secret));
}

function secretsInSources(run: Run): string[] {
  return once(run, "secret texts", () => {
    const declared = allSlots(run).flatMap((slot) => (isSecret(slot.field) ? everyName(slot) : []));
    return [...new Set([...declared, ...listNames(run.sources)])]
      .filter((name) => isSecretName(name, run) || run.layers?.isSecret(name))
      .flatMap((name) => attempt(() => lookUp(run.sources, name)) ?? []);
  });
}

/** The text of each part of a value, or only of the parts that are masked. */
function textsIn(
  value: unknown,
  takesAll: boolean,
  takesKey: (key: string) => boolean,
  seen = new Set<unknown>(),
): string[] {
  if (typeof value !== "object" || !value)
    return takesAll && /^(string|number|bigint)$/.test(typeof value) ? [`${value as string}`] : [];
  if (seen.has(value)) return [];
  seen.add(value);
  const own = takesAll ? attempt(() => (value as RegExp).toString()) : undefined;
  const texts = own === undefined || own.startsWith("[object ") ? [] : [own];
  if (ArrayBuffer.isView(value)) return texts;
  const masked = maskedKeys(value);
  const parts: readonly Entry[] = value instanceof Set ? [...value.entries()] : entriesOf(value);
  // An object with a mask has the keys that its type declares.
  const keys = takesAll && !masked && !Array.isArray(value) ? parts.map(([key]) => key) : [];
  return texts.concat(
    keys.flatMap((key) => textsIn(key, true, takesKey, seen)).filter(takesKey),
    parts.flatMap(([key, part]) =>
      textsIn(part, takesAll || !!masked?.has(key as string), takesKey, seen),
    ),
  );
}

export function holdsAny(value: unknown, secrets: readonly string[]): boolean {
  return textsIn(value, true, () => true)
    .flatMap((text) => [text, attempt(() => decodeURIComponent(text)) ?? ""])
    .some((text) => secrets.some((secret) => text.includes(secret)));
}

export function withoutSecrets(message: string, secrets: readonly string[]): string {
  // By pieces, so that a short secret is not found again in the mask.
  const pieces = secrets.reduce(
    (rest, secret) => rest.flatMap((piece) => piece.split(secret)),
    [message],
  );
  // The rest of a word may give away the part that was masked.
  const isInWord = (word: string): boolean => /\w\[secret\]|\[secret\]\w/.test(word);
  return pieces.join(SECRET).replace(/\S+/g, (word) => (isInWord(word) ? SECRET : word));
}

export function messageOfThrown(error: unknown): string {
  return attempt(() => String((error as Partial<Error> | undefined)?.message ?? error)) || "failed";
}
