import { asProblem } from "../core/errors.js";
import { NO_SUCH_FILE, readBytes } from "../core/files.js";
import { emitWarning } from "../core/warnings.js";
import { decodeText } from "../support/decode.js";
import { put } from "../support/objects.js";
import { expandInOrder } from "./in-order.js";
import { scanEnvFile, type Assignment } from "./scan.js";
import type { PlacedAssignment } from "./values.js";

export interface ParseEnvOptions {
  /** Substitutes references, outside single quotes. */
  expand?: boolean | undefined;
  /** By default, `console.warn`. */
  onWarning?: ((message: string) => void) | undefined;
}

export interface ReadEnvOptions extends ParseEnvOptions {
  /** A file that does not exist gives no variables. */
  optional?: boolean | undefined;
}

/** The variables of a .env file, for the `source` option. */
export function readEnvFile(
  path: string | { href: string },
  options: ReadEnvOptions = {},
): Record<string, string> {
  const label = typeof path === "string" ? path : path.href;
  let data: Uint8Array;
  try {
    data = readBytes(path);
  } catch (error) {
    const { message } = asProblem(error);
    if (options.optional && message === NO_SUCH_FILE) return {};
    throw new Error(`The file ${label} ${message}.`);
  }
  return variablesOf(data, label, options);
}

/** The variables in the text or bytes of a .env file. */
export function parseEnvFile(
  content: string | Uint8Array | ArrayBuffer,
  options: ParseEnvOptions = {},
): Record<string, string> {
  const data = typeof content === "string" ? content : new Uint8Array(content);
  return variablesOf(data, ".env", options);
}

function variablesOf(
  content: string | Uint8Array,
  label: string,
  options: ParseEnvOptions,
): Record<string, string> {
  const onWarning = (message: string): void => emitWarning(options, message);
  const assignments = readAssignments(content, label, onWarning);
  return valuesOf(options.expand ? expandInOrder(assignments, onWarning) : assignments);
}

/** `label` names the file in warnings. */
export function readAssignments(
  content: string | Uint8Array,
  label: string,
  onWarning: (message: string) => void,
): PlacedAssignment[] {
  const onGuess = (): void =>
    onWarning(`${label}: the file is not UTF-8; it was read as Windows-1252`);
  return scanEnvFile(
    typeof content === "string" ? content : decodeText(content, onGuess),
    (line, message) => onWarning(`${label}:${line}: ${message}`),
  ).map((assignment) => Object.assign(assignment, { place: `${label}:${assignment.line}` }));
}

export function valuesOf(assignments: readonly Assignment[]): Record<string, string> {
  const values: Record<string, string> = {};
  for (const { name, value } of assignments) put(values, name, value);
  return values;
}
