import { isUtf8 } from "node:buffer";

/** A file's text, and the way back to its encoding, so that an edit changes no other byte. */
export function opened(data: Buffer): {
  text: string;
  encode: (text: string) => Buffer;
  isLegacy?: boolean;
} {
  const mark = data.length % 2 ? "" : data.subarray(0, 2).toString("hex");
  if (mark === "fffe")
    return { text: data.toString("utf16le"), encode: (text) => Buffer.from(text, "utf16le") };
  if (mark === "feff")
    return {
      text: Buffer.from(data).swap16().toString("utf16le"),
      encode: (text) => Buffer.from(text, "utf16le").swap16(),
    };
  const encoding = isUtf8(data) ? "utf8" : "latin1";
  return {
    text: data.toString(encoding),
    encode: (text) => Buffer.from(text, encoding),
    isLegacy: encoding === "latin1",
  };
}
