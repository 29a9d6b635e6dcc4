import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";
import { EnvError, group, load } from "../src/index.js";

export const schemaOf = (fields) => ({ format: 1, root: group(fields) });

/** Loads some fields, and gives the config or the error, with any warnings. */
export function outcome(fields, source, options = {}) {
  const warnings = [];
  try {
    return {
      config: load(schemaOf(fields), {
        source,
        onWarning: (text) => warnings.push(text),
        ...options,
      }),
      warnings,
    };
  } catch (error) {
    if (!(error instanceof EnvError)) throw error;
    return { error, warnings, codes: error.issues.map(({ code, name }) => `${code} ${name}`) };
  }
}

/** The value of one field named A, or its issue's code in angle brackets, or "<absent>". */
export function valueOf(field, text, options) {
  const { config, error } = outcome({ a: { env: "A", ...field } }, { A: text }, options);
  if (error) return `<${error.issues[0].code}>`;
  return "a" in config ? config.a : "<absent>";
}

export function messageOf(field, text) {
  return outcome({ a: { env: "A", ...field } }, { A: text }).error.issues[0].message;
}

export function tempFile(content) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "envgen-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  fs.writeFileSync(path.join(folder, "file"), content);
  return path.join(folder, "file");
}
