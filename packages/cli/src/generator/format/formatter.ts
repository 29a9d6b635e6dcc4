import { createRequire } from "node:module";
import path from "node:path";
import type * as Prettier from "prettier";
import type { Cache } from "../cache/cache.js";
import type { Inputs } from "../disk/inputs.js";
import { Faults } from "./faults.js";
import { readMentioned } from "./mentions.js";
import {
  configFilesFor,
  ignoreFilesFor,
  installationFor,
  type Installation,
} from "./prettier-config.js";
import { PrettierThread } from "./prettier-thread.js";

export type Language = "typescript" | "markdown" | "json";

/** babel-ts lays code out as the typescript parser does, and is a third of its size. */
const LANGUAGES = {
  typescript: { parser: "babel-ts", plugins: ["babel", "estree"] },
  markdown: { parser: "markdown", plugins: ["markdown"] },
  json: { parser: "json", plugins: ["babel", "estree"] },
};

/** Before 3.2, prettier breaks lines round `a?.b()` differently with the two parsers. */
function languageFor(language: Language, { version }: Installation): (typeof LANGUAGES)[Language] {
  return language === "typescript" && /^3\.[01]\./.test(version)
    ? { parser: "typescript", plugins: ["typescript", "estree"] }
    : LANGUAGES[language];
}

/** Where the lines of some code break, whatever its indents, quotes and punctuation. */
function linesIn(code: string): string {
  return code.replace(/[^\w\n]/g, "");
}

/** Formats text as the project's prettier would. A broken set-up gives warnings, never an error. */
export class Formatter {
  readonly faults = new Faults();
  readonly #inputs: Inputs;
  readonly #cache: Cache | undefined;
  readonly #thread = new PrettierThread();
  #prepared: Promise<unknown> | undefined;

  constructor(inputs: Inputs, cache?: Cache) {
    this.#inputs = inputs;
    this.#cache = cache;
  }

  /** Starts to read the configuration for a file, which another core can do while the compiler works. */
  prepare(file: string): void {
    const ask = async (): Promise<unknown> =>
      this.#configured(file, installationFor(path.dirname(file), this.#inputs));
    // Whatever is wrong is met again when the file is formatted.
    this.#prepared = ask().catch(() => undefined);
  }

  async format(file: string, text: string, language: Language): Promise<string> {
    await this.#prepared;
    const prettier = installationFor(path.dirname(file), this.#inputs);
    return this.#format(file, text, language, prettier, await this.#optionsFor(file, prettier));
  }

  /** For long code that rarely changes, and is already in the default style of `formattedBy`. */
  async formatFixed(file: string, text: string, formattedBy: string): Promise<string> {
    await this.#prepared;
    const prettier = installationFor(path.dirname(file), this.#inputs);
    const options = await this.#optionsFor(file, prettier);
    if (prettier.version === formattedBy && !Object.keys(options).length) return text;
    let result: string | undefined;
    const compute = async (): Promise<string | undefined> => {
      const first = await this.#format(file, text, "typescript", prettier, options);
      // Prettier can change its mind about a chain of calls that it has broken.
      const hasMoved = linesIn(first) !== linesIn(text);
      result = hasMoved ? await this.#format(file, first, "typescript", prettier, options) : first;
      return this.faults.warnings.length || !this.#inputs.isComplete ? undefined : result;
    };
    const plugins = readMentioned(this.#pluginFiles(file, options), file, this.#inputs);
    const { files } = configFilesFor(path.dirname(file), this.#inputs);
    const known = await (this.#cache?.memo(
      `formatted ${file}`,
      [prettier.version, options, plugins, files, text],
      compute,
    ) ?? compute());
    return known ?? (result as string);
  }

  /** The options for one of the user's files, if they may hold a JSDoc plugin. Otherwise prettier is not asked. */
  async sourceOptions(file: string): Promise<Prettier.Options> {
    const { areSelfContained, mentionJsdoc } = configFilesFor(path.dirname(file), this.#inputs);
    if (areSelfContained && !mentionJsdoc) return {};
    await this.#prepared;
    const prettier = installationFor(path.dirname(file), this.#inputs);
    // A configuration that cannot be read formats nothing.
    return this.#configured(file, prettier).catch(() => ({}));
  }

  async ignores(file: string): Promise<boolean> {
    const lists = ignoreFilesFor(path.dirname(file), this.#inputs);
    if (!lists.length) return false;
    await this.#prepared;
    const prettier = installationFor(path.dirname(file), this.#inputs);
    return this.#thread.ignores(prettier, file, lists).catch(() => false);
  }

  async #configured(file: string, prettier: Installation): Promise<Prettier.Options> {
    const { files, areSelfContained } = configFilesFor(path.dirname(file), this.#inputs);
    if (!files.length) return {};
    if (!areSelfContained) this.#inputs.isComplete = false;
    const resolve = (): Promise<string> => this.#thread.options(prettier, file);
    const json = await (areSelfContained && this.#cache
      ? this.#cache.memo(`options ${file}`, [prettier.version, files], resolve)
      : resolve());
    return JSON.parse(json ?? "{}") as Prettier.Options;
  }

  async #optionsFor(file: string, prettier: Installation): Promise<Prettier.Options> {
    const defaults = prettier.mimicsVersion2 ? { trailingComma: "es5" as const } : {};
    try {
      return { ...defaults, ...(await this.#configured(file, prettier)) };
    } catch (error) {
      this.faults.add(
        file,
        "prettier's configuration could not be read, so its default style was used",
        error,
      );
      return defaults;
    }
  }

  async #format(
    file: string,
    text: string,
    language: Language,
    prettier: Installation,
    given: Prettier.Options,
  ): Promise<string> {
    const { parser, plugins: builtIn } = languageFor(language, prettier);
    const fixed = { filepath: file, requirePragma: false, insertPragma: false };
    if (given.plugins?.length) {
      try {
        const overrides = { ...fixed, parser: language, plugins: this.#pluginFiles(file, given) };
        return await this.#thread.format(prettier, file, { text, defaults: given, overrides });
      } catch (error) {
        this.faults.add(
          file,
          "a prettier plugin failed, so the output was formatted without plugins",
          error,
        );
      }
    }
    const modules = ["standalone", ...builtIn.map((name) => `plugins/${name}`)].map((name) =>
      path.join(prettier.folder, `${name}.js`),
    );
    this.#cache?.preload(...modules);
    const [core, ...plugins] = modules.map(
      (module) => createRequire(module)(module) as unknown,
    ) as [typeof Prettier, ...Prettier.Plugin[]];
    try {
      return await core.format(text, { ...given, ...fixed, parser, plugins });
    } catch (error) {
      this.faults.add(
        file,
        "prettier refused its configuration, so its default style was used",
        error,
      );
      return core.format(text, { parser, plugins });
    }
  }

  /** Prettier looks for plugins from the current folder, which must not change the output. */
  #pluginFiles(file: string, { plugins = [] }: Prettier.Options): string[] {
    return plugins
      .filter((plugin) => typeof plugin === "string")
      .map((plugin) => {
        readMentioned([plugin], file, this.#inputs);
        try {
          return createRequire(file).resolve(plugin);
        } catch {
          this.#inputs.isComplete = false;
          return plugin;
        }
      });
  }
}
