// Collects what the code can be reading of one config.
import type { Evaluated } from "../../generator/model/build/config.js";
import { INDEX, isPattern, KEY, pathOf, type Slot } from "../../support/runtime.js";
import type { ConfigWatcher } from "../code/flow/configs.js";
import type { Site } from "../code/flow/value.js";
import { placeIn, type Place } from "../code/syntax/places.js";
import { usedByLoader } from "./loader-uses.js";

export class ConfigUses implements ConfigWatcher {
  readonly id: string;
  readonly evaluated: Evaluated;
  isLoaded = false;
  /** Code reads some property. */
  isRead = false;
  /** Where the whole config was first passed on, if that has a place. */
  passedOnAt: Place | undefined;
  readonly #groups: Set<string>;
  readonly #used: Set<string>;

  constructor(evaluated: Evaluated) {
    const { config, slots } = evaluated;
    this.id = `${config.source} ${config.name}`;
    this.evaluated = evaluated;
    this.#groups = new Set(slots.flatMap((slot) => pathsTo(propertyOf(slot)).slice(0, -1)));
    this.#used = new Set();
    for (const path of usedByLoader(evaluated)) this.#add(path);
  }

  get isAllUsed(): boolean {
    return this.#used.has("");
  }

  isGroup(path: string): boolean {
    return this.#groups.has(path);
  }

  use(path: string, at?: Site): void {
    this.isRead = true;
    if (!path && at) this.passedOnAt ??= placeIn(at.node, at.flow.script);
    this.#add(path);
  }

  loaded(): void {
    this.isLoaded = true;
  }

  unused(): Slot[] {
    return this.evaluated.slots.filter(
      (slot) => !pathsTo(propertyOf(slot)).some((path) => this.#used.has(path)),
    );
  }

  /** A use of a part of a value, such as an item of a list, is a use of that value. */
  #add(path: string): void {
    this.#used.add(path).add(pathsTo(path).find((each) => !this.isGroup(each)) ?? path);
  }
}

/** The items of a list or family are not told apart: `shards.<n>.host` is `shards`. */
export function propertyOf(slot: Slot): string {
  const path = pathOf(slot);
  return isPattern(path) ? path.slice(0, path.search(`\\.(?:${INDEX}|${KEY})`)) : path;
}

/** "", `db` and `db.host`. */
function pathsTo(path: string): string[] {
  const keys = path ? path.split(".") : [];
  return ["", ...keys.map((_, index) => keys.slice(0, index + 1).join("."))];
}
