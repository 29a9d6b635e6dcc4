import type { Reading } from "../core/reading.js";
import type { Type } from "../core/type.js";
import { host } from "../support/host.js";
import { attempt } from "../support/objects.js";
import { refuseMisreading, scalar } from "./define.js";

/** `new URL` takes "localhost:6379", "user:password@host" and "C:\dir" for a scheme and a path. */
function hasFalseScheme(text: string): boolean {
  return (
    /^[^:/]+:([\d$]|$|[^/]*@)|^[a-z]:\\/i.test(text) &&
    !/^(mailto|sips?|xmpp|tel|sms|jdbc):/i.test(text)
  );
}

function parseUrl(text: string): { host: string } | undefined {
  // `new URL` drops line breaks without a word.
  return hasFalseScheme(text) || /[\t\n\r]/.test(text)
    ? undefined
    : attempt(() => new host.URL(text));
}

const CUT_PASSWORD = "a /, ? or # ends its password early; write them as %2F, %3F and %23";

/** Why a text is no URL at all. */
function urlFault(text: string): string | undefined {
  if (parseUrl(text)) return undefined;
  if (/[\t\n\r]/.test(text)) return "it holds a line break or a tab";
  const [, authority, rest = ""] = /^[a-z][a-z\d+.-]*:\/\/([^/?#]*)(.*)/i.exec(text) ?? [];
  if (authority === undefined) return "it has no scheme, such as https://";
  if (authority.includes(":") && rest.includes("@")) return CUT_PASSWORD;
  const [, port = ""] = /:([^@:\]]*)$/.exec(authority) ?? [];
  return /\D/.test(port) || +port > 65535
    ? "its port is not a number up to 65535"
    : "its host is missing or malformed";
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
  if (isCut && server === authority) return CUT_PASSWORD;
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
  return { kind: "url", label: "URL", expected, parse, cause: urlFault };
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

function urlStringFault(text: string): string | undefined {
  if (text !== text.trim()) return "it has a space or a line break at one end";
  return isConnectionString(text) ? undefined : urlFault(text);
}

/** The text is kept as it is, for a library that has its own way of reading it. */
export const urlString: Type<string> = /* @__PURE__ */ scalar(
  "string",
  "url",
  "an absolute URL",
  (text) => text,
  (text: string) => text === text.trim() && (!!parseUrl(text) || isConnectionString(text)),
  undefined,
  urlStringFault,
);
