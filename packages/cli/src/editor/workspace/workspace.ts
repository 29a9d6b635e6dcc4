// Keeps the study of each project in step with the editor and the disk.
import fs from "node:fs";
import path from "node:path";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { Inputs } from "../../generator/disk/inputs.js";
import type { Trees } from "../../generator/read/index.js";
import { Freshness } from "./freshness.js";
import { landmarksNear, landmarksUnder, packagesRound } from "./landmarks.js";
import { OpenFiles, realPath, type OpenFile } from "./open-files.js";
import { Pace } from "./pace.js";
import { findProjects, type Project } from "./projects.js";
import { study, type Study } from "./study.js";

interface Studied {
  readonly freshness: Freshness;
  /** The real paths of the files that it serves. */
  readonly served: ReadonlySet<string>;
  /** Dropped while none of them is open, as it holds a whole program. */
  study: Study | undefined;
}

export class Workspace {
  readonly files = new OpenFiles();
  readonly #folders = new Set<string>();
  readonly #trees: Trees = new Map();
  readonly #search = new Pace();
  /** All but the largest projects are looked at before every answer. */
  readonly #look = new Pace(25);
  #far: readonly string[] = [];
  #found: { landmarks: string; freshness: Freshness } | undefined;
  /** By their JSON, so that a study outlasts a search that finds its project again. */
  #projects = new Map<string, { readonly project: Project; studied?: Studied | undefined }>();

  changeFolders(added: readonly string[], removed: readonly string[] = []): void {
    for (const folder of removed) this.#folders.delete(folder);
    for (const folder of added) this.#folders.add(folder);
    this.#search.hurry();
  }

  open(document: TextDocument): void {
    const before = this.#roots().length;
    this.files.open(document);
    if (this.#roots().length > before) this.#search.hurry();
    this.#noticeUnsaved(document.uri);
  }

  close(uri: string): void {
    this.#noticeUnsaved(uri);
    this.files.close(uri);
    this.#look.hurry();
  }

  /** Drops whatever has gone out of date. It comes before any question about studies. */
  async catchUp(): Promise<void> {
    this.#search.ifDue(() => (this.#far = landmarksUnder(this.#roots())));
    this.#dropUnless((freshness) => freshness.holdsInEditor());
    this.#look.ifDue(() => this.#dropUnless((freshness) => freshness.holdsOnDisk()));
    const near = this.files.all.flatMap((file) => landmarksNear(file.path));
    const landmarks = [...new Set([...this.#far, ...near])].sort();
    if (this.#found?.landmarks === landmarks.join()) return;

    const inputs = new Inputs(this.files.disk());
    const projects = await findProjects(landmarks, inputs);
    this.#found = {
      landmarks: landmarks.join(),
      freshness: new Freshness(inputs.facts, this.files),
    };
    const keyed = projects.map((project) => [JSON.stringify(project), project] as const);
    this.#projects = new Map(
      keyed.map(([key, project]) => [key, this.#projects.get(key) ?? { project }]),
    );
  }

  /** Of the projects that have a TypeScript file as a source, or take a type from it. */
  studiesOfSource({ real }: OpenFile): Study[] {
    return this.#studies((_, studied) => studied().served.has(real));
  }

  /** The same, as if the file had another text. They are made afresh, and not kept. */
  studiesWith(file: OpenFile, text: string): Study[] {
    const disk = this.files.disk((open) => (open === file ? text : open.document.getText()));
    return [...this.#projects.values()]
      .filter(({ studied }) => studied?.freshness.hasRead(file))
      .map(({ project }) => study(project, new Inputs(disk), this.#trees));
  }

  /** Of the projects in a file's package, or where it has none, in its folder or below. */
  studiesOfPackage(file: OpenFile): Study[] {
    const [own] = packagesRound(file.path);
    const home = path.dirname(own ?? file.path);
    const isOwn = (source: string): boolean =>
      source.startsWith(path.join(home, path.sep)) && packagesRound(source)[0] === own;
    return this.#studies(({ folder, sources }) => folder === home || sources.some(isOwn));
  }

  keepOnly(wanted: readonly Study[]): void {
    for (const { studied } of this.#projects.values())
      if (studied?.study && !wanted.includes(studied.study)) studied.study = undefined;
  }

  #studies(isWanted: (project: Project, studied: () => Studied) => boolean): Study[] {
    return [...this.#projects.values()].flatMap((entry) => {
      const { project } = entry;
      if (!isWanted(project, () => (entry.studied ??= this.#studied(project)))) return [];
      return entry.studied?.study ?? (entry.studied = this.#studied(project)).study;
    });
  }

  #studied(project: Project): Studied & { study: Study } {
    const inputs = new Inputs(this.files.disk());
    const made = study(project, inputs, this.#trees);
    const served = new Set([...project.sources.map(realPath), ...made.views.keys()]);
    return { freshness: new Freshness(inputs.facts, this.files), served, study: made };
  }

  #dropUnless(holds: (freshness: Freshness) => boolean): void {
    if (this.#found && !holds(this.#found.freshness)) this.#found = undefined;
    for (const entry of this.#projects.values())
      if (entry.studied && !holds(entry.studied.freshness)) entry.studied = undefined;
  }

  /** A file that is only in the editor changes what a folder holds, and no stamp of the disk shows that. */
  #noticeUnsaved(uri: string): void {
    const file = this.files.withUri(uri);
    if (file && !fs.existsSync(file.path)) this.#dropUnless(() => false);
  }

  /** The editor's folders, and the package of each file that is open outside them. */
  #roots(): string[] {
    const folders = [...this.#folders];
    const packages = this.files.all
      .filter(
        (file) => !folders.some((folder) => file.path.startsWith(path.join(folder, path.sep))),
      )
      .flatMap((file) => packagesRound(file.path).slice(0, 1));
    return [...new Set([...folders, ...packages.map((file) => path.dirname(file))])];
  }
}
