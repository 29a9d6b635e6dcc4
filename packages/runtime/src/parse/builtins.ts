import type { AnyType, Type } from "../core/type.js";
import { host } from "../support/host.js";
import { attempt } from "../support/objects.js";
import { refuseMisreading, scalar } from "./define.js";

function parseDate(text: string): Date | undefined {
  const iso = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d(?:\.\d+)?)?(Z|[+-]\d\d)(?::?(\d\d))?)?$/i;
  const [, day, time = "00:00", seconds = "", zone = "Z", minutes] = iso.exec(text) ?? [];
  // `Date` moves 30 February on to March, so the day must come back as it went in.
  if (!day || attempt(() => new Date(day).toISOString().slice(0, 10)) !== day) return undefined;
  const offset = /z/i.test(zone) ? `Z${minutes ?? ""}` : `${zone}:${minutes ?? "00"}`;
  const value = new Date(`${day}T${time}${seconds}${offset}`);
  return Number.isNaN(value.getTime()) ? undefined : value;
}

export const date: Type<Date> = /* @__PURE__ */ scalar(
  "date",
  "date",
  "a date such as 2030-01-31, or 2030-01-31T09:00:00Z with an offset",
  parseDate,
);

export const regexp: Type<RegExp> = {
  kind: "regexp",
  label: "RegExp",
  expected: "a regular expression",
  parse(text, reading) {
    // `/api/` and `/static/img` are paths, but no text matches an anchor inside the slashes.
    if (/^\/(\^.*\/[a-z]*|.*[^\\]\$\/[a-z]*|.+\/(i|g|gi|ig|gm|gim|gu|iu|giu))$/.test(text))
      refuseMisreading("expected a regular expression without slashes or flags", reading);
    return attempt(() => new RegExp(text));
  },
};

function parseBase64(text: string): Uint8Array | undefined {
  const binary = attempt(() => host.atob(text.replace(/-/g, "+").replace(/_/g, "/")));
  // `atob` skips all white space. Only line breaks belong in base64, where tools wrap it.
  if (binary === undefined || /[ \t]/.test(text)) return undefined;
  return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
}

function parseHex(text: string): Uint8Array | undefined {
  if (text.length % 2 || /[^\da-f]/i.test(text)) return undefined;
  return new Uint8Array(text.length / 2).map((_, index) =>
    parseInt(text.slice(index * 2, index * 2 + 2), 16),
  );
}

export function bytes<T extends Uint8Array>(encoding: "base64" | "hex"): Type<T> {
  const parse = encoding === "hex" ? parseHex : parseBase64;
  return { kind: encoding, label: encoding, expected: `bytes in ${encoding}`, parse };
}

/** Node's `Buffer`. */
export function buffer<T extends Uint8Array & { readUInt8: unknown }>(
  encoding: "base64" | "hex",
): Type<T> {
  const type: AnyType = bytes(encoding);
  return {
    ...type,
    parse(text, reading) {
      const value = type.parse?.(text, reading) as Uint8Array | undefined;
      return value && host.Buffer?.from(value);
    },
  };
}
