// What a config gets from .env files: those that are named, or those that `@dotenv` finds.
import path from "node:path";
import type { Evaluated } from "../../generator/model/build/config.js";
import {
  begin,
  expander,
  isExpandedName,
  layeredSource,
  readFolder,
  runtime,
  table,
  whatWasRead,
  type FileRules,
  type FolderFiles,
} from "../../support/runtime.js";
import type { EnvFile } from "../env-files/read.js";
import {
  layeredEnvironment,
  plainValues,
  processEnvironment,
  type Environment,
} from "./environment.js";

/** The given files alone, of which the last wins. With no `rules`, their values are plain text. */
export function givenEnvironment(files: readonly EnvFile[], rules?: FileRules): Environment {
  const layers = files.map(({ assignments }) => assignments);
  return rules
    ? layeredEnvironment(layeredSource(layers.reverse(), {}, rules))
    : new Map(layers.flat().map(({ name, value, place }) => [name, { value, origin: place }]));
}

/** Whether `@dotenv` would read files of these names. Others, such as a pipe, reach a program as they are. */
export function areDotenvFiles(files: readonly EnvFile[]): boolean {
  return files.every(({ label }) => /^\.env(\.|$)/.test(path.basename(label)));
}

/** How a `@dotenv` config reads its files. */
export function rulesOfTag({ config, schema }: Evaluated, rules: FileRules): FileRules {
  const { run } = begin(schema, { source: {} }).scope;
  const isExpanded = (name: string): boolean => isExpandedName(name, run);
  return {
    ...rules,
    expander: expanderOverProcess,
    isExpanded: config.dotenv === "literal" ? isExpanded : undefined,
  };
}

/** A reference that no file answers, such as `${HOME}`, finds what it would in the application. */
const expanderOverProcess: typeof expander = (resolver, rules) => {
  const outside = processEnvironment();
  return expander((name, from) => resolver(name, from) ?? outside.get(name)?.value, rules);
};

/** The files of the current folder. Throws the loader's error if one cannot be read. */
export function readDotenvFiles(onWarning: (message: string) => void): FolderFiles {
  const files = readFolder(onWarning);
  const issues = files.unreadable.map(({ path, message }) => ({
    code: "file" as const,
    name: path,
    path: "",
    message: `the file ${message}`,
  }));
  const rows = issues.map(({ name, message }) => ["", name, message]);
  if (issues.length) throw new runtime.EnvError(issues, `Invalid environment:\n${table(rows)}`);
  return files;
}

/** What a `@dotenv` config would read: `real`, over the files. */
export function dotenvEnvironment(
  files: FolderFiles,
  real: Environment,
  rules: FileRules,
): Environment {
  const assignments = files.found.map((file) => file.assignments);
  const layered = layeredSource(assignments, plainValues(real), rules);
  return Object.assign(layeredEnvironment(layered, real), {
    footer: whatWasRead(files),
    isByMode: true,
  });
}
