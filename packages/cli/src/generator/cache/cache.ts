// Makes a run after an edit faster: V8's compiled code for the big libraries, and slow results.
import fs from "node:fs";
import Module, { createRequire } from "node:module";
import path from "node:path";
import vm from "node:vm";
import { BUILD_ID } from "../../support/build-info.js";
import { digest } from "../disk/inputs.js";
import type { Store } from "./store.js";

interface Compilable {
  exports: unknown;
  _compile: (this: Compilable, source: string, file: string, ...rest: unknown[]) => unknown;
}

/** Below this size, reading the cache costs more than compiling. */
const WORTH_CACHING = 20_000;

export class Cache {
  readonly #store: Store;
  readonly #pending: (() => void)[] = [];

  constructor(store: Store) {
    this.#store = store;
  }

  /** Text that depends on `inputs` alone. */
  async memo(
    name: string,
    inputs: unknown,
    compute: () => Promise<string | undefined>,
  ): Promise<string | undefined> {
    const version = digest(JSON.stringify([BUILD_ID, inputs]));
    // The version is also stored in full, as the store's checksum is there to catch damage only.
    const known = this.#store.get(name, "")?.toString();
    if (known?.startsWith(version)) return known.slice(version.length);
    const text = await compute();
    if (text !== undefined)
      this.#pending.push(() => this.#store.set(name, "", Buffer.from(version + text)));
    return text;
  }

  /** Loads CommonJS modules from compiled code. Node has a cache of its own only from version 22. */
  preload(...ids: string[]): void {
    const prototype = Module.prototype as unknown as Compilable;
    const original = prototype._compile;
    const compile = this.#compile.bind(this);
    prototype._compile = function (source, file, ...rest) {
      const run = source.length < WORTH_CACHING ? undefined : compile(source, file);
      if (!run) return original.call(this, source, file, ...rest);
      return run.call(
        this.exports,
        this.exports,
        createRequire(file),
        this,
        file,
        path.dirname(file),
      );
    };
    try {
      for (const id of ids) createRequire(__filename)(id);
    } finally {
      prototype._compile = original;
    }
  }

  /** Call it once the work is done, so that the compiled code covers the functions that ran. */
  save(): void {
    for (const write of this.#pending.splice(0)) write();
  }

  /** Undefined for an ES module, which `require` loads too from Node 20.19 on. */
  #compile(source: string, file: string): ((...args: unknown[]) => unknown) | undefined {
    const version = `${process.version} ${process.arch} ${source.length} ${fs.statSync(file).mtimeMs}`;
    const cachedData = this.#store.get(file, version);
    const code = `(function (exports, require, module, __filename, __dirname) {${source}\n})`;
    let script: vm.Script;
    try {
      script = new vm.Script(code, { filename: file, cachedData });
    } catch {
      return undefined;
    }
    if (!cachedData || script.cachedDataRejected)
      this.#pending.push(() => this.#store.set(file, version, script.createCachedData()));
    return script.runInThisContext() as (...args: unknown[]) => unknown;
  }
}
