import type { Place } from "../syntax/places.js";
import type { Use } from "./uses.js";

/** One place where code reads the environment. */
export interface Read {
  /** Where the name cannot be known, `*` stands for the unknown parts: `FEATURE_*`. */
  readonly name: string;
  readonly isDynamic: boolean;
  /** It is of `import.meta.env`, which a bundler fills in. */
  readonly isInlined: boolean;
  readonly place: Place;
  /** What is done with the value. Only `init` asks for these. */
  readonly uses: readonly Use[];
}
