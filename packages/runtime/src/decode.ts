import { host } from "./host.js";
import { attempt } from "./objects.js";

/** Bytes 0x80 to 0x9f. Some releases of Node decode Windows-1252 as Latin-1, which lacks them. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** A text file's content, less any byte-order mark. `onGuess` hears of a legacy encoding. */
export function decodeText(data: Uint8Array, onGuess: () => void): string {
  const [first, second] = data;
  const isLittleEndian = (first === 0xff && second === 0xfe) || (!!first && second === 0);
  const isBigEndian = (first === 0xfe && second === 0xff) || (first === 0 && !!second);
  if (isLittleEndian || isBigEndian) {
    const view = new DataView(data.buffer, data.byteOffset, data.byteLength);
    return fromCodes(data.length >> 1, (index) =>
      view.getUint16(index * 2, isLittleEndian),
    ).replace(/^\ufeff/, "");
  }
  const text = attempt(() => new host.TextDecoder("utf-8", { fatal: true }).decode(data));
  if (text !== undefined) return text;
  onGuess();
  return fromCodes(data.length, (index) => {
    const byte = data[index] as number;
    return WINDOWS_1252.charCodeAt(byte - 0x80) || byte;
  }).replace(/^\xef\xbb\xbf/, "");
}

function fromCodes(length: number, codeAt: (index: number) => number): string {
  return Array.from({ length }, (_, index) => String.fromCharCode(codeAt(index))).join("");
}
