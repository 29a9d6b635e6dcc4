// `@dotenv`: a load with no `source` reads the files, under `process.env`.
import { namesOfKind } from "../core/names.js";
import type { SetEvent } from "../core/options.js";
import type { Run } from "../core/run.js";
import { hasTag } from "../core/schema.js";
import type { Slot } from "../core/scope.js";
import { isSecretName } from "../core/secrets.js";
import type { Type } from "../core/type.js";
import { warn } from "../core/warnings.js";
import { expander } from "./chains.js";
import { modeDoubt, readFolder, whatWasRead } from "./folder.js";
import { layeredSource } from "./layers.js";
import type { FileRules } from "./values.js";

/** `@dotenv`: every value is expanded. */
export function dotenv<T>(type: Type<T>): Type<T> {
  return withFiles(type, () => ({ expander }));
}

/** `@dotenv literal`, in a config that has no `@expand`. */
export function dotenvLiteral<T>(type: Type<T>): Type<T> {
  return withFiles(type, () => ({ isExpanded: () => false }));
}

/** `@dotenv literal`: only the values of properties with `@expand` are expanded. */
export function dotenvSelective<T>(type: Type<T>): Type<T> {
  return withFiles(type, (run) => ({ expander, isExpanded: (name) => isExpandedName(name, run) }));
}

/** Whether a name can set a property that has `@expand`. */
export function isExpandedName(name: string, run: Run): boolean {
  return namesOfKind(run, "expanded", (field) => hasTag(field, "expand"))(name);
}

function withFiles<T>(
  type: Type<T>,
  expansionIn: (run: Run) => Pick<FileRules, "expander" | "isExpanded">,
): Type<T> {
  const load = (slot: Slot): unknown => {
    const { run } = slot.scope;
    const { options } = run;
    if (options.source) return type.load?.(slot);
    const onWarning = (message: string): void => warn(run, message);
    const files = readFolder(onWarning);
    for (const { path, message } of files.unreadable) {
      run.issues.push({ code: "file", name: path, path: "", message: `the file ${message}` });
      run.rows.push(["", path, `the file ${message}`]);
    }
    // Whatever else seems to be wrong may be mended by what that file holds.
    if (files.unreadable.length) return undefined;
    const sources = layeredSource(
      files.found.map(({ assignments }) => assignments),
      run.sources[0] ?? {},
      { onWarning, isSecret: (name) => isSecretName(name, run), ...expansionIn(run) },
    );
    const onSet = (event: SetEvent): void => {
      const doubt = modeDoubt(event);
      if (doubt) onWarning(doubt);
      options.onSet?.(event);
    };
    Object.assign(run, {
      sources,
      layers: sources.layers,
      plain: undefined,
      options: { ...options, onSet },
    });
    const config = type.load?.(slot);
    const footer = whatWasRead(files);
    if (footer && run.issues.some(({ code }) => code === "missing")) run.rows.push([footer]);
    return config;
  };
  return { ...type, load };
}
