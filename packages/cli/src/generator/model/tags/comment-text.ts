// How a text is written in a comment, so that it is read back as it is.

export function asValue(value: string): string {
  return /^["'`\s]|\s$|(^|\s)@|[^\S ]|\*\\\/|\*$|^(```|~~~)/.test(value)
    ? JSON.stringify(value)
    : value;
}

export function escapeEnd(text: string): string {
  return text.replaceAll("*/", "*\\/");
}
