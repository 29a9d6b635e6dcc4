// A file's text, and what can be told from it without parsing.
import fs from "node:fs";
import { faultOf } from "../../../support/paths.js";
import { decodeText } from "../../../support/runtime.js";
import type { Unreadable } from "./walk.js";

const SPECIFIER =
  /(?:from|import|require|Actual)(?:[\s(]|<[^\n]{0,200}?>(?=\()|\/\*[^*]*\*\/|\/\/.*\n)*["'`]([^"'`\n]{1,300})["'`]/g;

const COMPUTED =
  /(?:import|require|Actual)\s*\((?!\s*["'][^"']*["']\s*[,)])|\.(?:glob|webpackContext)|require\.context|create(?:Require|Jiti)/;

export function tryReadCode(file: string): string | Unreadable {
  try {
    // Much quicker than reading bytes, and right for nearly every file.
    const text = fs.readFileSync(file, "utf8");
    const isUtf8 = !text.includes("\ufffd") && !text.slice(0, 2).includes("\0");
    return isUtf8
      ? text.replace(/^\ufeff/, "")
      : decodeText(fs.readFileSync(file), () => undefined);
  } catch (error) {
    return { file, cause: faultOf(error) };
  }
}

/** Empty for a file that cannot be read. */
export function codeIn(file: string): string {
  const text = tryReadCode(file);
  return typeof text === "string" ? text : "";
}

/** All that a text imports, and perhaps more. It only chooses the files to parse. */
export function possibleImports(text: string): string[] {
  return Array.from(text.matchAll(SPECIFIER), ([, specifier = ""]) => specifier);
}

/** False if each import of the text is a plain one that `possibleImports` finds. */
export function mayComputeImports(text: string): boolean {
  return COMPUTED.test(text);
}

/** False if the text cannot reach the environment other than through an import of the project's own. */
export function mayNameEnvironment(text: string): boolean {
  return /\benv\b/.test(text) && /\b(?:process|meta|[Bb]un|Deno)\b/.test(text);
}

/** A part of a string keeps the whole file's text in memory, and a copy does not. */
export function detached(text: string): string {
  return Buffer.from(text).toString();
}
