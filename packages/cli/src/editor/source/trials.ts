// Asks the generator what it would make of a comment with one more tag. So what fits where is
// decided once, by the code that applies the tags.
import {
  buildConfig,
  evaluateConfig,
  type Config,
  type Evaluated,
} from "../../generator/model/build/config.js";
import { withRuledGroups } from "../../generator/model/build/ruled-groups.js";
import {
  isObjectLike,
  type Declared,
  type DeclaredConfig,
} from "../../generator/model/tags/declared.js";
import { TAGS, type TagName } from "../../generator/model/tags/table.js";
import type { Tag } from "../../generator/model/tags/tag.js";
import { typeAround } from "../../generator/read/cursor/declarations.js";
import type { Diagnostic, Position } from "../../support/diagnostics.js";
import type { AnyField, Slot } from "../../support/runtime.js";
import { isSamePlace } from "../answers/ranges.js";
import { cutTo, emptied, isDeclaredAt, mapProperties, standIn } from "./declared-trees.js";
import type { Spot } from "./spot.js";

/** The commented variable or optional group in one of its places, with the config round it. */
export interface Standing {
  readonly slot: Slot;
  readonly evaluated: Evaluated;
}

export class Trials {
  readonly #spot: Spot;
  readonly #name: Position | undefined;
  /** The configs that have the declaration. Each is cut down to it, as `fits` builds them many times. */
  readonly #configs: readonly { whole: DeclaredConfig; cut: DeclaredConfig }[];
  readonly #isConfigType: boolean;
  readonly #mayBeConfigType: boolean;

  constructor(spot: Spot) {
    const { study, view, comment, offset } = spot;
    const name = comment.owner?.name;
    const holding = (
      configs: readonly DeclaredConfig[],
    ): { whole: DeclaredConfig; cut: DeclaredConfig }[] =>
      configs.flatMap((whole) => {
        if (!name) return [];
        const type = isSamePlace(whole.at, name) ? emptied(whole.type) : cutTo(whole.type, name);
        return type ? { whole, cut: { ...whole, type } } : [];
      });
    const real = holding(study.declared);
    const alone = real.length ? undefined : name && typeAround(view, offset);
    const isType = comment.kind === "type";
    this.#spot = spot;
    this.#name = name;
    this.#configs = name && alone ? holding([standIn(alone, name, isType)]) : real;
    this.#isConfigType = isType && real.length > 0;
    // A base of one, for instance.
    this.#mayBeConfigType = isType && (!alone || isObjectLike(alone));
  }

  /** A value that is wrong does not count against a tag, unless it is a format. */
  fits(name: TagName, value = "X"): boolean {
    const { typeOnly, on } = TAGS[name];
    if (typeOnly && !this.#mayBeConfigType) return false;
    // The generator lets some idle tags pass on a config type, as they count where it is a group.
    if (this.#isConfigType && !on.includes("type")) return false;
    const tag = this.#tag(name, value);
    const diagnostics: Diagnostic[] = [];
    for (const { cut } of this.#configs) this.#build(cut, tag, diagnostics);
    return !diagnostics.some(({ misplaced }) => misplaced?.includes(tag.at));
  }

  /** The commented property's fields. Those of keys in JSON are no variables, but have types and defaults. */
  fields(): AnyField[] {
    return this.#configs.flatMap(({ cut }) => this.#fieldsIn(evaluateConfig(this.#build(cut))));
  }

  standings(): Standing[] {
    // Only a config that has a condition can say what a name in one means.
    const tag = this.#tag("forbiddenWhen", "X");
    return this.#configs.flatMap(({ whole }) => {
      const evaluated = evaluateConfig(this.#build(whole, tag));
      const fields = this.#fieldsIn(evaluated);
      return withRuledGroups(evaluated.slots)
        .filter(({ field }) => fields.includes(field))
        .map((slot) => ({ slot, evaluated }));
    });
  }

  #fieldsIn({ origins }: Evaluated): AnyField[] {
    const name = this.#name;
    return [...origins].flatMap(([field, origin]) =>
      name && isDeclaredAt(origin, name) ? field : [],
    );
  }

  #tag(name: TagName, value: string): Tag {
    const { comment, offset } = this.#spot;
    const at = { ...comment.at, start: offset, end: offset };
    return { name, spelling: `@${name}`, value, condition: value, quoted: false, at };
  }

  #build(config: DeclaredConfig, tag?: Tag, diagnostics: Diagnostic[] = []): Config {
    const name = this.#name;
    const tagged = (type: Declared): Declared =>
      tag ? { ...type, tags: { ...type.tags, [tag.name]: tag } } : type;
    const within = (type: Declared): Declared =>
      mapProperties(type, (each) => [
        {
          ...each,
          type: name && isSamePlace(each.at, name) ? tagged(each.type) : within(each.type),
        },
      ]);
    const type = this.#isConfigType ? tagged(config.type) : within(config.type);
    return buildConfig({ ...config, type }, this.#spot.study.settings ?? {}, diagnostics);
  }
}
