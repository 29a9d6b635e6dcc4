import type { Type } from "../core/type.js";
import { textual } from "./strings.js";

function isHostname(text: string): boolean {
  const labels = text.replace(/\.$/, "").split(".");
  // Underscores are allowed because Docker Compose puts them in the names of services.
  return text.length <= 254 && labels.every((label) => /^(?!-)[\w-]{0,62}\w$/.test(label));
}

/** A zero before a number is refused, since some readers take it for octal. */
function isIpv4(text: string): boolean {
  const parts = text.split(".");
  return (
    parts.length === 4 && parts.every((part) => /^(0|[1-9]\d{0,2})$/.test(part) && +part < 256)
  );
}

function isIpv6(text: string): boolean {
  const address = text.replace(/%[\w.:-]+$/, "");
  const tail = address.slice(address.lastIndexOf(":") + 1);
  const hex = isIpv4(tail) ? `${address.slice(0, -tail.length)}0:0` : address;
  const halves = hex.split("::");
  const groups = halves.flatMap((half) => (half ? half.split(":") : []));
  const isWhole =
    halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return isWhole && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
}

function isIp(text: string): boolean {
  return text.length <= 254 && (isIpv4(text) || isIpv6(text));
}

export const hostname: Type<string> = /* @__PURE__ */ textual(
  "hostname",
  "a host name",
  isHostname,
);

export const ip: Type<string> = /* @__PURE__ */ textual("ip", "an IPv4 or IPv6 address", isIp);

/** A name that ends in digits alone is a mistyped address. */
export const hostOrIp: Type<string> = /* @__PURE__ */ textual(
  "host",
  "a host name or IP address",
  (text) => isIp(text) || (isHostname(text) && !/(^|\.)\d+\.?$/.test(text)),
);
