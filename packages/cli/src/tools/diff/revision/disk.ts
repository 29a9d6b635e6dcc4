// The disk as it would be with a revision checked out: git's files, amid what is installed today.
import fs from "node:fs";
import path from "node:path";
import type { Disk, DiskEntry } from "../../../generator/disk/inputs.js";
import { upwards } from "../../../support/paths.js";
import { attempt } from "../../../support/runtime.js";
import type { Snapshot } from "./snapshot.js";

type Node = { readonly kind: "file" | "folder" } | { readonly kind: "link"; readonly to: string };

/** As many as Linux follows. */
const MAX_LINKS = 40;
/** Yarn makes up the paths inside its archives, and only its own `fs` can follow them. */
const YARN_PATH = /[\\/](\.yarn|berry)[\\/].*[\\/]node_modules[\\/]|[\\/]__virtual__[\\/]/;

export class RevisionDisk implements Disk {
  /** Declarations that were built since have been replaced by their sources of that time. */
  hasSubstituted = false;
  readonly #snapshot: Snapshot;
  readonly #substitutes: boolean;
  readonly #real = new Map<string, string | undefined>();

  constructor(snapshot: Snapshot, { substitutes }: { substitutes: boolean }) {
    this.#snapshot = snapshot;
    this.#substitutes = substitutes;
  }

  readFileSync(file: string): Buffer {
    const real = this.realpathSync(file);
    return this.#snapshot.kindOf(real) === "file"
      ? this.#snapshot.read(real)
      : fs.readFileSync(real);
  }

  statSync(file: string): { isDirectory(): boolean } | undefined {
    const real = this.#resolve(path.resolve(file));
    const node = real === undefined ? undefined : this.#nodeAt(real);
    return node && { isDirectory: () => node.kind === "folder" };
  }

  readdirSync(folder: string): DiskEntry[] {
    const real = this.realpathSync(folder);
    const names = new Set([
      ...this.#snapshot.childrenOf(real).map((file) => path.basename(file)),
      ...(attempt(() => fs.readdirSync(real)) ?? []),
    ]);
    return [...names].flatMap((name) => {
      const { kind } = this.#plainNodeAt(path.join(real, name)) ?? {};
      if (!kind) return [];
      return {
        name,
        isFile: () => kind === "file",
        isDirectory: () => kind === "folder",
        isSymbolicLink: () => kind === "link",
      };
    });
  }

  realpathSync(file: string): string {
    const real = this.#resolve(path.resolve(file));
    if (real === undefined) throw Object.assign(new Error("no such file"), { code: "ENOENT" });
    return real;
  }

  /** Step by step, since a link in node_modules may lead back into the repository. */
  #resolve(file: string, links = 0): string | undefined {
    if (file === path.dirname(file)) return file;
    if (YARN_PATH.test(file)) return attempt(() => fs.realpathSync(file));
    if (this.#real.has(file) || links > MAX_LINKS) return this.#real.get(file);
    const parent = this.#resolve(path.dirname(file), links);
    const place = parent && path.join(parent, path.basename(file));
    const node = place ? this.#nodeAt(place) : undefined;
    const real = node?.kind === "link" ? this.#resolve(node.to, links + 1) : node && place;
    this.#real.set(file, real);
    return real;
  }

  #nodeAt(file: string): Node | undefined {
    const node = this.#plainNodeAt(file);
    return this.#formerPackage(file, node) ?? this.#sourceOf(file) ?? node ?? this.#onTheWay(file);
  }

  #plainNodeAt(file: string): Node | undefined {
    const link = (target: string): Node => ({
      kind: "link",
      to: path.resolve(path.dirname(file), target),
    });
    const kind = this.#snapshot.kindOf(file);
    if (kind) return kind === "link" ? link(this.#snapshot.read(file).toString()) : { kind };
    const stats = this.#snapshot.isUnversioned(file) && attempt(() => fs.lstatSync(file));
    if (!stats) return undefined;
    if (stats.isSymbolicLink()) return link(fs.readlinkSync(file));
    return { kind: stats.isDirectory() ? "folder" : "file" };
  }

  /** A workspace package may have moved, or gone, and today's links do not lead to where it was. */
  #formerPackage(file: string, node: Node | undefined): Node | undefined {
    const [, owner, name] =
      /^(.*)[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^@\\/][^\\/]*)$/.exec(file) ?? [];
    const isLost = node
      ? node.kind === "link" && !this.#resolve(path.join(node.to, "package.json"), MAX_LINKS / 2)
      : owner === this.#snapshot.revision.root;
    const to = name && isLost && this.#snapshot.packageNamed(name.replace("\\", "/"));
    return to ? { kind: "link", to } : undefined;
  }

  /** The folders in which the compiler must look to find such a package. */
  #onTheWay(file: string): Node | undefined {
    const steps = path.relative(this.#snapshot.revision.root, file);
    return /^node_modules([\\/]@[^\\/]+)?$/.test(steps) ? { kind: "folder" } : undefined;
  }

  /** git has no `dist/a.d.ts` of that time, but it has the `src/a.ts` that it was built from. */
  #sourceOf(file: string): Node | undefined {
    const snapshot = this.#snapshot;
    const source = file.replace(/\.d\.([cm]?ts)$/, ".$1");
    if (!this.#substitutes || source === file || !snapshot.isUnversioned(file)) return undefined;
    const home = upwards(file).find((folder) => snapshot.kindOf(path.join(folder, "package.json")));
    const steps = home ? path.relative(home, source).split(path.sep) : [];
    if (!home || steps.includes("node_modules")) return undefined;
    const to = steps
      .slice(1)
      .flatMap((_, index) =>
        ["src", ""].map((top) => path.join(home, top, ...steps.slice(index + 1))),
      )
      .flatMap((each) => [each, each.replace(/\.[cm]ts$/, ".ts")])
      .find((each) => snapshot.kindOf(each) === "file");
    this.hasSubstituted ||= !!to;
    return to ? { kind: "link", to } : undefined;
  }
}
