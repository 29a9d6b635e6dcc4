import type { Reading } from "../core/reading.js";
import type { Type } from "../core/type.js";
import { host } from "../support/host.js";
import { attempt } from "../support/objects.js";
import { refuseMisreading, scalar } from "./define.js";

function parseUrl(text: string): { host: string } | undefined {
  // `new URL` takes "localhost:6379" and "user:password@host" for a scheme and a path, and drops
  // line breaks without a word.
  const hasNoScheme =
    /^[^:/]+:([\d$]|$|[^/]*@)/.test(text) && !/^(mailto|sips?|xmpp|tel|sms|jdbc):/i.test(text);
  return hasNoScheme || /^[a-z]:\\|[\t\n\r]/i.test(text)
    ? undefined
    : attempt(() => new host.URL(text));
}

const DATABASE = /^(postgres|mysql|mariadb|mongodb|mssql|redis|amqp|smtp)/i;

/** Why `new URL` would take a text for something that was not meant. */
function urlMisreading(text: string): string | undefined {
  if (/^file:(?![/\\]|[a-z]:)|^file:\/\/\.\.?\//i.test(text))
    return "a file: URL cannot hold a relative path; write file:///path, or declare a string with @format url";
  const [, authority, rest = ""] = /^[\w+.-]+:\/\/([^/?#]*)(.*)/.exec(text) ?? [];
  if (authority === undefined) return undefined;
  const server = authority.slice(authority.lastIndexOf("@") + 1);
  // What is left of a password looks like a port. With digits, only a database's path rules it out.
  const isCut = authority.endsWith(":")
    ? rest.includes("@")
    : DATABASE.test(text) && /:\d+$/.test(authority) && /^.[^?=]*@/.test(rest);
  if (isCut && server === authority)
    return "a /, ? or # ends its password early; write them as %2F, %3F and %23";
  const hasSecondUrl = /^[^?#]*[\s,;|][a-z][a-z\d+.-]*:\/\//i.test(server + rest);
  if (hasSecondUrl || (/^https?:/i.test(text) && /[,;]/.test(server)))
    return "it holds several; give one, or declare a list";
  return /\$[{(\w]/.test(server) ? "its host is a reference that was not expanded" : undefined;
}

/** A function, because the global `URL` type may come from the DOM, from Node or from neither. */
export function url<T extends { href: string; searchParams: unknown }>(): Type<T> {
  const expected = "an absolute URL";
  const parse = (text: string, reading: Reading): unknown => {
    const cause = urlMisreading(text);
    refuseMisreading(cause && `expected ${expected}, but ${cause}`, reading);
    return parseUrl(text);
  };
  return { kind: "url", label: "URL", expected, parse };
}

/** What drivers take and `new URL` does not: several hosts, or none beside a socket's path. */
function isConnectionString(text: string): boolean {
  const [, scheme = "", servers] =
    /^([a-z][a-z\d+.-]*):\/\/(?:[^/?#\s]*@)?((?:tcp|unix)\([^()\s]*\)|[^/?#@\s]*)(?:[/?][^\s]*)?$/i.exec(
      text,
    ) ?? [];
  if (servers === undefined || /^(https?|wss?|ftp|file)$/i.test(scheme)) return false;
  if (/^(:\d+)?$|^(tcp|unix)\(/.test(servers)) return /\/\/[^/?]*[/?]./.test(text);
  return servers.split(",").every((each) => !each.endsWith(":") && !!parseUrl(`x://${each}`)?.host);
}

/** The text is kept as it is, for a library that has its own way of reading it. */
export const urlString: Type<string> = /* @__PURE__ */ scalar(
  "string",
  "url",
  "an absolute URL",
  (text) => text,
  (text: string) => text === text.trim() && (!!parseUrl(text) || isConnectionString(text)),
);
