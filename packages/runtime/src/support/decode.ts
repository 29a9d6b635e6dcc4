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
  const text = asUtf8(data);
  if (text !== undefined) return text;
  onGuess();
  const binary = fromCodes(data.length, (index) => data[index] as number).replace(
    /^\xef\xbb\xbf/,
    "",
  );
  const legacy = (part: string): string =>
    part.replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252.charAt(char.charCodeAt(0) - 0x80));
  const runs = Array.from(binary.matchAll(/[\x80-\xff]+/g), ([run = ""]) =>
    run.length > 1 ? asUtf8(Uint8Array.from(run, (char) => char.charCodeAt(0))) : undefined,
  );
  // A UTF-8 file with a line pasted in from elsewhere keeps its other lines.
  const isMixed = runs.filter(Boolean).length * 2 > runs.length;
  let at = 0;
  return isMixed
    ? binary.replace(/[\x80-\xff]+/g, (run) => runs[at++] ?? legacy(run))
    : legacy(binary);
}

function asUtf8(data: Uint8Array): string | undefined {
  return attempt(() => new host.TextDecoder("utf-8", { fatal: true }).decode(data));
}

function fromCodes(length: number, codeAt: (index: number) => number): string {
  return Array.from({ length }, (_, index) => String.fromCharCode(codeAt(index))).join("");
}
