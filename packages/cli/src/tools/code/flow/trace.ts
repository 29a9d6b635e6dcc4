// Follows values from file to file. A file is parsed again when one that it imports exports more.
import { provenanceOf, type Provenance } from "../../../support/provenance.js";
import type { Progress } from "../files/progress.js";
import { UNRESOLVED, type Resolver } from "../files/resolve-import.js";
import {
  codeIn,
  mayComputeImports,
  mayNameEnvironment,
  possibleImports,
  tryReadCode,
} from "../files/text.js";
import { CODE, type Unreadable } from "../files/walk.js";
import { parseScript, type Script } from "../syntax/script.js";
import { patternMatcher } from "./computed-imports.js";
import { followIn } from "./file-flow.js";
import { followImports, type Export } from "./imports.js";
import { UnresolvedImports } from "./unresolved.js";
import { isTooDeep, type Flow } from "./value.js";

/** Up to this many files, all are parsed, for their syntax errors. Beyond, only those that can matter. */
const FEW_FILES = 500;

/** Modules that all export each other have a great many ways to one value. */
const MOST_EXPORTS = 200;

export interface Tracing {
  readonly files: readonly string[];
  readonly resolve: Resolver;
  readonly progress: Progress;
  /** What is known to be exported without parsing, by file or package. */
  readonly seeds: ReadonlyMap<string, readonly Export[]>;
  /** The same for a file that envgen wrote, and for a built-in module. */
  readonly generated: (file: string, provenance: Provenance) => readonly Export[];
  readonly builtIn: (specifier: string) => readonly Export[];
  /** Starts the values that need no import. It may be called for a file more than once. */
  readonly start: (flow: Flow) => void;
}

export interface Trace {
  readonly exports: ReadonlyMap<string, readonly Export[]>;
  readonly generated: ReadonlySet<string>;
  readonly unreadable: readonly Unreadable[];
}

export function trace(tracing: Tracing): Trace {
  const { files, resolve, progress } = tracing;
  const exports = new Map<string, Export[]>();
  const importers = new Map<string, string[]>();
  const computing: string[] = [];
  const generated = new Set<string>();
  const unreadable: Unreadable[] = [];
  const unresolved = new UnresolvedImports();
  const queue = new Set<string>();
  const add = (file: string, added: Export): void => {
    const known = exports.get(file) ?? [];
    if (known.some(({ key, value }) => key === added.key && value.id === added.value.id)) return;
    if (isTooDeep(added.value) || known.length >= MOST_EXPORTS) return added.value.lost();
    exports.set(file, [...known, added]);
    for (const target of unresolved.add(file, added) ? [file, UNRESOLVED] : [file])
      for (const importer of importers.get(target) ?? []) queue.add(importer);
    if (added.value.isLostInObjects) for (const importer of computing) queue.add(importer);
  };

  const seeds = [...tracing.seeds];
  const later: string[] = [];
  files.forEach((file, index) => {
    progress.show("Reading", index, files.length);
    const text = tryReadCode(file);
    if (typeof text !== "string") return void unreadable.push(text);
    const provenance = text.includes("envgen") && provenanceOf(text);
    if (provenance) {
      generated.add(file);
      return void seeds.push([file, tracing.generated(file, provenance)]);
    }
    if (files.length <= FEW_FILES || mayNameEnvironment(text) || tracing.seeds.has(file))
      later.push(file);
    if (mayComputeImports(text)) computing.push(file);
    for (const target of possibleImports(text).flatMap((each) => resolve(each, file)))
      if (!importers.get(target)?.push(file)) importers.set(target, [file]);
  });
  for (const [file, seeded] of seeds) for (const each of seeded) add(file, each);

  const open = opener(resolve);
  const visit = (file: string): void => {
    const text = codeIn(file);
    const exportsOf = (specifier: string): Export[] => [
      ...tracing.builtIn(specifier),
      ...resolve(specifier, file).flatMap((target) =>
        target === UNRESOLVED ? unresolved.exportsOf(specifier) : (exports.get(target) ?? []),
      ),
    ];
    // Copies, since an export that only a guess takes may still be one for a framework.
    const configsIn = (pattern: string): Export[] => {
      const matches = patternMatcher(pattern, file);
      return [...exports]
        .flatMap(([module, list]) => (module !== file && matches(module) ? list : []))
        .flatMap((each) => (each.value.isLostInObjects ? { ...each } : []));
    };
    const script = CODE.test(file) ? parseScript(file, text) : undefined;
    const unread = !script || script.fault ? text : script.markup;
    for (const { value } of possibleImports(unread).flatMap(exportsOf))
      if (value.isLostInObjects) value.lost();
    if (!script) return;
    followIn(script, { open, export: (key, value) => add(file, { key, value }) }, (flow) => {
      tracing.start(flow);
      followImports(flow, { exportsOf, configsIn }, (each) => add(file, each));
    });
  };
  // The loaders' importers go first, so that most files are parsed once.
  let done = 0;
  for (const file of later) queue.add(file);
  for (const file of queue) {
    progress.show("Parsing", done++, done + queue.size - 1);
    queue.delete(file);
    visit(file);
  }
  progress.clear();
  return { exports, generated, unreadable };
}

/** Keeps the last few files, as many modules take their names from the same one. */
function opener(resolve: Resolver): Flow["open"] {
  let recent: Script[] = [];
  return (specifier, from) => {
    const file = resolve(specifier, from.file).find(
      (each) => CODE.test(each) && !each.endsWith(".gen.ts"),
    );
    if (!file) return undefined;
    const script = recent.find((each) => each.file === file) ?? parseScript(file, codeIn(file));
    recent = [script, ...recent.filter((each) => each !== script)].slice(0, 8);
    return script;
  };
}
