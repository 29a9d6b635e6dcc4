import { errorAt, type Diagnostic, type Fix } from "../../../support/diagnostics.js";
import { misplacement } from "../../../support/fixes.js";
import { TAGS, type TagName } from "../tags/table.js";
import type { Tag, Tags } from "../tags/tag.js";
import { formatError } from "./formats.js";

/** On a list or map, these are about its items. */
const PASSED_DOWN: readonly TagName[] = ["format", "pattern"];

/** Ordinary JSDoc, a type's role elsewhere, or already applied by the reader. */
const HARMLESS: readonly TagName[] = [
  "deprecated",
  "example",
  "envgen",
  "client",
  "serverOnly",
  "dotenv",
  "checkedBy",
  "parser",
  "ignore",
];

/** The tags of one type. Whoever applies a tag takes it, and what nobody took is a mistake. */
export class PendingTags {
  readonly #tags: Tags;
  readonly #diagnostics: Diagnostic[];
  readonly #outer: PendingTags | undefined;
  readonly #taken = new Set<Tag>();

  constructor(tags: Tags, diagnostics: Diagnostic[], outer?: PendingTags) {
    this.#tags = tags;
    this.#diagnostics = diagnostics;
    this.#outer = outer;
  }

  peek(name: TagName): Tag | undefined {
    const outer = PASSED_DOWN.includes(name) ? this.#outer?.peek(name) : undefined;
    return outer && !(name === "format" && outer.value === "json") ? outer : this.#tags[name];
  }

  take(name: TagName): Tag | undefined {
    const tag = this.peek(name);
    const own = this.#tags[name];
    if (own) this.#taken.add(own);
    if (tag !== own) return this.#outer?.take(name);
    if (tag?.rival) {
      const message = `${tag.spelling} ${tag.value} conflicts with another of the types that are combined here; settle it with a ${tag.spelling} on the property or on the combined type`;
      this.#diagnostics.push({
        ...errorAt(tag.at, message),
        related: { message: "the other one is here", at: tag.rival.at },
      });
    }
    return tag;
  }

  /** Takes tags that have no effect here and do no harm. Returns those that were still pending. */
  excuse(isHarmless: (tag: Tag) => boolean): Tag[] {
    const tags = Object.values(this.#tags).filter(
      (tag) => !this.#taken.has(tag) && isHarmless(tag),
    );
    for (const tag of tags) this.#taken.add(tag);
    return tags;
  }

  fail(tag: Tag, problem: string, ...fixes: Fix[]): void {
    this.#diagnostics.push(errorAt(tag.at, `${tag.spelling} ${problem}`, ...fixes));
  }

  /** For a tag that cannot stand here whatever its value, or not beside `other`. */
  reject(tag: Tag, problem: string, { other, fixes }: { other?: Tag; fixes?: Fix[] } = {}): void {
    this.#diagnostics.push(
      misplacement(other ? [tag, other] : [tag], `${tag.spelling} ${problem}`, fixes),
    );
  }

  /** Reports the tags that nothing applied. `subject` is what they stand on. */
  close(subject: string): void {
    for (const tag of Object.values(this.#tags)) {
      if (this.#taken.has(tag) || HARMLESS.includes(tag.name)) continue;
      if (this.#tags.parser && TAGS[tag.name].ofValue)
        this.reject(tag, `has no effect on ${subject}, which its parser reads; remove it`);
      else if (tag.name === "format") this.#diagnostics.push(formatError(tag));
      else this.reject(tag, `does not apply to ${subject}; it is for ${TAGS[tag.name].on}`);
    }
  }
}
