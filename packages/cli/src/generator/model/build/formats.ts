import { errorAt, type Diagnostic } from "../../../support/diagnostics.js";
import { choosing, misplacement } from "../../../support/fixes.js";
import { choiceHint, oneOf } from "../../../support/suggest.js";
import type { Declared } from "../tags/declared.js";
import type { Tag } from "../tags/tag.js";
import { call, use, type Expression } from "./expression.js";

type Parsers = Partial<Record<Declared["kind"], Expression>>;

/** For each `@format`, the types that it applies to and the runtime's parser for each. */
const FORMATS = new Map<string, Parsers>(
  Object.entries({
    url: { string: use("urlString"), url: call("url") },
    email: { string: use("email") },
    hostname: { string: use("hostname") },
    host: { string: use("hostOrIp") },
    ip: { string: use("ip") },
    uuid: { string: use("uuid") },
    timezone: { string: use("timezone") },
    int: { number: use("int"), bigint: use("bigint") },
    int8: { number: use("int8") },
    int16: { number: use("int16") },
    int32: { number: use("int32") },
    int64: { number: use("int64"), bigint: use("bigInt64") },
    uint: { number: use("uint") },
    uint8: { number: use("uint8") },
    uint16: { number: use("uint16") },
    uint32: { number: use("uint32") },
    uint64: { number: use("uint64"), bigint: use("bigUint64") },
    float32: { number: use("float32") },
    float64: { number: use("float64") },
    port: { number: use("port") },
    duration: { number: use("duration") },
    size: { number: use("size") },
    milliseconds: { number: use("milliseconds") },
    seconds: { number: use("seconds") },
    minutes: { number: use("minutes") },
    hours: { number: use("hours") },
    days: { number: use("days") },
    kilobytes: { number: use("kilobytes") },
    megabytes: { number: use("megabytes") },
    gigabytes: { number: use("gigabytes") },
    base64: { bytes: call("bytes", "base64"), buffer: call("buffer", "base64") },
    hex: { bytes: call("bytes", "hex"), buffer: call("buffer", "hex") },
  }),
);

export const FORMAT_NAMES = [...FORMATS.keys(), "json"];

/** The parser of each type that has no `@format`. */
export const PLAIN: Parsers = {
  string: use("string"),
  number: use("number"),
  bigint: use("bigint"),
  boolean: use("boolean"),
  url: call("url"),
  date: use("date"),
  regexp: use("regexp"),
  bytes: call("bytes", "base64"),
  buffer: call("buffer", "base64"),
};

const TYPE_NAMES: Readonly<Record<string, string>> = {
  url: "URL",
  bytes: "Uint8Array",
  buffer: "Buffer",
};

export function formatParser(format: string, kind: Declared["kind"]): Expression | undefined {
  return FORMATS.get(format)?.[kind];
}

/** Why a format found nothing to apply to. */
export function formatError(tag: Tag): Diagnostic {
  const { at, value: format } = tag;
  const parsers = FORMATS.get(format);
  if (!parsers)
    return errorAt(
      at,
      `unknown format ${format}; ${choiceHint(format, FORMAT_NAMES)}`,
      ...choosing(format, FORMAT_NAMES),
    );
  const types = Object.keys(parsers).map((kind) => TYPE_NAMES[kind] ?? kind);
  return misplacement(
    [tag],
    `@format ${format} applies to ${oneOf(types)}; change the type or remove the tag`,
  );
}
