import fs from "node:fs";
import path from "node:path";
import { crc32 } from "node:zlib";
import { temporaryFor, upwards } from "../../support/paths.js";
import { digest } from "../disk/inputs.js";
import { withLock } from "./lock.js";

/** Blobs under node_modules/.cache. One that is missing, damaged or cannot be saved is just not there. */
export class Store {
  readonly #folder: string | undefined;

  constructor(here = process.cwd()) {
    const root = upwards(here).find((folder) => fs.existsSync(path.join(folder, "package.json")));
    this.#folder = root && path.join(root, "node_modules/.cache/envgen");
  }

  /** `name` says which slot, and `version` what its content depends on. A new version replaces the old. */
  get(name: string, version: string): Buffer | undefined {
    try {
      const data = fs.readFileSync(this.#fileFor(name));
      const content = data.subarray(8);
      return data.readUInt32LE() === crc32(content, crc32(version)) ? content : undefined;
    } catch {
      return undefined;
    }
  }

  set(name: string, version: string, content: Buffer): void {
    // Eight bytes, so that the content stays aligned for V8.
    const header = Buffer.alloc(8);
    header.writeUInt32LE(crc32(content, crc32(version)));
    try {
      const file = this.#fileFor(name);
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(temporaryFor(file), Buffer.concat([header, content]));
      fs.renameSync(temporaryFor(file), file);
    } catch {
      // The next run is slower, and no less right.
    }
  }

  /** Runs an action while no other process runs one under that name, if the folder can be written. */
  inTurn<T>(name: string, action: () => Promise<T>): Promise<T> {
    return this.#folder ? withLock(`${this.#fileFor(name)}.lock`, action) : action();
  }

  #fileFor(name: string): string {
    if (!this.#folder) throw new Error("There is no package to keep a cache in.");
    return path.join(this.#folder, digest(name).slice(0, 22));
  }
}
