// What the libraries' string formats say of a text, where they all agree.
import { isIP } from "node:net";
import { sure } from "../evaluate/methods.js";
import { decide } from "../evaluate/symbolic.js";
import { is, UNKNOWN, type Value } from "../evaluate/values.js";
import { Refused } from "./schema.js";

/** Each gives undefined for a text on which they may differ. */
const TESTS: Readonly<Record<string, (text: string) => boolean | undefined>> = {
  url: (text) => (URL.canParse(text) ? text === text.trim() || undefined : false),
  email: (text) =>
    text.includes("@") &&
    ((/^\w[\w+-]*(\.[\w+-]+)*@([a-z\d]+[.-])+[a-z]{2,}$/i.test(text) &&
      /\.[a-z]{2,}$/i.test(text)) ||
      undefined),
  uuid: (text) =>
    text.length === 36 &&
    (/^[\da-f]{8}-[\da-f]{4}-[1-8][\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/.test(text) ||
      undefined),
  ip: (text) => isIP(text) > 0,
  host: (text) =>
    !!text.trim() && (isIP(text) > 0 || /^[a-z\d]+([.-][a-z\d]+)*$/i.test(text) || undefined),
};

export function hasFormat(format: string, text: Value): Value {
  if (is(text, "text")) return decide(text, { test: "format", value: format });
  return (typeof text === "string" ? TESTS[format]?.(text) : undefined) ?? UNKNOWN;
}

export function demand(truth: Value): void {
  if (!sure(truth)) throw new Refused();
}
