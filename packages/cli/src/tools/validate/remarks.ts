// What `validate` has to say besides issues.
import type { Evaluated } from "../../generator/model/build/config.js";
import { COUNTS_AS_UNSET, everyName } from "../../support/runtime.js";
import { wildcardMatcher } from "../../support/wildcards.js";
import { hideCredentials } from "../env-files/credentials.js";

export interface Remark {
  /** A note says only that something was not checked, so `--strict` ignores it. */
  readonly severity: "warning" | "note";
  readonly message: string;
  /** The variable that it is about, if it is about one. */
  readonly subject?: string | undefined;
}

/** The loader's warnings are plain text. One about a variable names it first, after any place. */
const SUBJECT =
  /^(?:.*?:\d+: |environment: )?(?:the value of |The file that )?(?!(?:this|the) )([\w.-]+?)(?:_<n>)? /;

/** The variable whose value a warning says that `@lenient` has ignored. */
export function ignoredName(message: string): string | undefined {
  const end = message.indexOf(COUNTS_AS_UNSET);
  return end < 0 ? undefined : message.slice(0, end);
}

export class Remarks {
  readonly #byMessage = new Map<string, Remark>();

  readonly warn = (message: string, subject = SUBJECT.exec(message)?.[1]): void => {
    this.#add({ severity: "warning", message, subject });
  };

  readonly note = (message: string): void => {
    this.#add({ severity: "note", message });
  };

  /** Each remark once, less the warnings about what `--allow` names under any of its names. */
  list(allowed: readonly string[], configs: readonly Evaluated[]): Remark[] {
    const isNamed = wildcardMatcher(allowed);
    const variables = configs.flatMap(({ slots }) => slots.map(everyName));
    const others = new Set(variables.filter((names) => names.some(isNamed)).flat());
    return [...this.#byMessage.values()].filter(
      ({ subject }) => subject === undefined || !(isNamed(subject) || others.has(subject)),
    );
  }

  #add(remark: Remark): void {
    const message = hideCredentials(remark.message);
    this.#byMessage.set(message, { ...remark, message });
  }
}
