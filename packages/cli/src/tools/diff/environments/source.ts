// The source of a load, which asks the solver for each variable's text when the loader wants it.
import { everyName, type runtime } from "../../../support/runtime.js";
import { withSampleKey, type Property } from "../properties/property.js";
import type { NameGroup, NameGroups } from "./name-groups.js";
import type { Ask } from "./solver.js";
import { GUESS } from "./stand-ins.js";

export class CandidateSource {
  readonly #groups = new Map<string, Set<NameGroup>>();
  /** A list or family finds its entries by listing names. */
  readonly #listed: [string, string][];

  constructor(properties: readonly Property[], nameGroups: NameGroups) {
    for (const property of properties) {
      const own = everyName(property.slot);
      for (const group of nameGroups(property)) {
        const kept = group.names.map(withSampleKey).filter((name) => own.includes(name));
        // The text of a former name goes to the name that an operator would change it to.
        const heir = (group.filesFor.includes(property) && property.fileNames[0]) || property.name;
        for (const name of kept.length ? kept : [withSampleKey(heir)])
          this.#groups.set(name, (this.#groups.get(name) ?? new Set<NameGroup>()).add(group));
      }
    }
    const members = properties.flatMap((property) => property.members);
    this.#listed = members.flatMap(({ slot }) => everyName(slot)).map((name) => [name, ""]);
  }

  /** The name group that gives a name its text. */
  groupFor(name: string, ask: Ask): NameGroup | undefined {
    return [...(this.#groups.get(name) ?? [])].find(({ text }) => ask(text));
  }

  /** Only where it matters is a variable tried as empty: twenty have a million ways to be empty or unset. */
  answeredBy(ask: Ask, mayBeEmpty: (group: NameGroup) => boolean): runtime.Source {
    const get = (name: string): string | undefined => {
      const groups = [...(this.#groups.get(name.replace(GUESS, "")) ?? [])];
      if (name.startsWith(GUESS)) return groups[0] && ask(groups[0].guess);
      const group = this.groupFor(name, ask);
      if (group) return ask(group.text);
      return groups.some((each) => mayBeEmpty(each) && ask(each.isEmpty)) ? "" : undefined;
    };
    return Object.assign(new Map(this.#listed), { get });
  }
}
