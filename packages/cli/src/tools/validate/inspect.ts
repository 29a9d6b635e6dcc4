// Loads a config as the application would, and notes what happened.
import type { Evaluated } from "../../generator/model/build/config.js";
import {
  conditionsOf,
  everyName,
  holdsSecret,
  isPattern,
  modeDoubt,
  nameMatcher,
  nameOf,
  printText,
  runtime,
  SECRET,
  type AnyType,
  type Reading,
  type Slot,
} from "../../support/runtime.js";
import { hideCredentials } from "../env-files/credentials.js";
import type { Deployment } from "./deployment/deployment.js";
import type { Unchecked } from "./deployment/unchecked.js";
import { remarkOnValues } from "./doubts.js";
import type { Environment } from "./environment.js";
import { ignoredName, type Remarks } from "./remarks.js";
import { secretHolders, secretsFromFiles } from "./secrecy.js";
import { watchedSource } from "./source.js";

export interface Inspection {
  /** The config type. */
  readonly name: string;
  /** Each variable that applies: its name, value and origin. */
  readonly rows: readonly (readonly [string, string, string])[];
  /** The names of the rows that say only that nothing sets an optional variable. */
  readonly unset: ReadonlySet<string>;
  readonly error: runtime.EnvError | undefined;
  /** With secrets masked. */
  readonly config: unknown;
  /** Texts that no value in `config` may show. */
  readonly secrets: readonly string[];
  /** The names that the load asked for, references included. */
  readonly asked: ReadonlySet<string>;
  readonly unchecked: readonly Unchecked[];
}

const UNSET = "(unset)";

interface Surroundings {
  /** Whether a name sets a secret of any config that is being checked. */
  readonly isSecret: (name: string) => boolean;
  readonly deployment: Deployment | undefined;
  readonly remarks: Remarks;
}

export function inspect(
  evaluated: Evaluated,
  environment: Environment,
  { isSecret, deployment, remarks }: Surroundings,
): Inspection {
  const { schema, slots } = evaluated;
  const asked = new Set<string>();
  const readings: Reading[] = [];
  // A deployment's own source masks these, and more.
  const texts = new Map(
    [...(deployment ? [] : environment)].map(([name, { value }]) => [name, value]),
  );
  const isMasked = secretHolders(texts, isSecret);
  const source = watchedSource(environment, { asked, readings, isMasked });
  const events: runtime.SetEvent[] = [];
  const ignored = new Set<string | undefined>();
  let config: unknown;
  let error: runtime.EnvError | undefined;
  try {
    const loaded = runtime.load<unknown>(schema, {
      source,
      onSet: (event) => events.push(event),
      onWarning(message) {
        ignored.add(ignoredName(message));
        remarks.warn(message);
      },
    });
    config = runtime.redact<unknown>(schema, loaded);
    deployment?.prune(evaluated, config);
  } catch (thrown) {
    if (!(thrown instanceof runtime.EnvError)) throw thrown;
    error = thrown;
    if (error.missing.length && environment.footer) error.message += `\n${environment.footer}`;
  }

  for (const event of environment.isByMode ? events : []) {
    const doubt = modeDoubt(event);
    if (doubt) remarks.warn(doubt);
  }
  const failed = new Set([...ignored, ...(error?.issues ?? []).map(({ name }) => name)]);
  remarkOnValues(readings, failed, evaluated, environment, remarks);

  const unchecked = deployment?.uncheckedIn(schema) ?? [];
  const secrets = secretsFromFiles(readings);
  const rows = rowsOf(slots, environment, { events, error, unchecked, secrets, ignored });
  const unset = unsetOptional(rows, slots);
  return { name: evaluated.config.name, rows, unset, error, config, secrets, asked, unchecked };
}

interface Load extends Pick<Inspection, "error" | "unchecked" | "secrets"> {
  readonly events: readonly runtime.SetEvent[];
  /** The names whose invalid values count as unset. */
  readonly ignored: ReadonlySet<string | undefined>;
}

function rowsOf(
  slots: readonly Slot[],
  environment: Environment,
  { events, error, unchecked, secrets, ignored }: Load,
): Inspection["rows"] {
  const originOf = (names: readonly string[]): string => {
    // The real environment, and then each expanded file, wins under any of the names.
    const rankOf = (name: string): number => environment.layered?.merged.get(name)?.rank ?? -1;
    const name =
      names
        .filter((each) => environment.get(each)?.value.trim())
        .sort((a, b) => rankOf(a) - rankOf(b))[0] ?? names.find((each) => environment.has(each));
    return name
      ? `${environment.get(name)?.origin ?? ""}${name === names[0] ? "" : ` as ${name}`}`
      : "";
  };
  const byName = new Map(events.map((event) => [event.name, [event]]));
  const failed = new Set(error?.issues.map(({ name }) => name));
  const doubted = new Set(unchecked.map(({ name }) => name));
  const rows = new Map<string, [string, string, string]>();
  for (const slot of slots) {
    const name = nameOf(slot);
    const matches = nameMatcher([name]);
    const own = isPattern(name)
      ? events.filter((event) => matches(event.name))
      : (byName.get(name) ?? []);
    for (const event of own) {
      const names = everyName(slot).map((each) =>
        each.startsWith(name) ? event.name + each.slice(name.length) : each,
      );
      rows.set(event.name, [
        event.name,
        shownValue(slot.field.type, event.value, secrets),
        !event.isDefault
          ? originOf(names)
          : ignored.has(event.name)
            ? `default (ignoring ${originOf(names)})`
            : "default",
      ]);
    }
    if (own.length || rows.has(name) || isPattern(name)) continue;
    const origin = originOf(everyName(slot));
    if (failed.has(name)) rows.set(name, [name, origin ? "(invalid)" : "(missing)", origin]);
    else if (doubted.has(name)) rows.set(name, [name, "", origin]);
    else if (ignored.has(name)) rows.set(name, [name, "(ignored)", origin]);
    else if (!conditionsOf(slot.scope).length && !isIndexed(slot, events))
      rows.set(name, [name, UNSET, origin]);
    else if (origin) rows.set(name, [name, "(unused)", origin]);
  }
  for (const { name, place } of unchecked)
    rows.set(name, [name, "(unchecked)", rows.get(name)?.[2] || originOf([name]) || (place ?? "")]);
  return [...rows.values()];
}

/** An empty assignment has an origin, and may be a slip. A computed default may only be waiting. */
function unsetOptional(rows: Inspection["rows"], slots: readonly Slot[]): Set<string> {
  const needed = new Set(slots.flatMap((slot) => (slot.field.optional ? [] : nameOf(slot))));
  return new Set(
    rows.flatMap(([name, value, origin]) =>
      value === UNSET && !origin && !needed.has(name) ? name : [],
    ),
  );
}

function isIndexed(slot: Slot, events: readonly runtime.SetEvent[]): boolean {
  return (
    slot.field.type.kind === "objects" && events.some(({ name }) => name.startsWith(nameOf(slot)))
  );
}

const MAX_SHOWN = 60;
/** Far past the end of any password that starts in the part that is shown. */
const MAX_SEARCHED = 10_000;

/** One short line. Credentials are hidden even where no tag asks for it, as this goes to logs. */
function shownValue(type: AnyType, value: unknown, secrets: readonly string[]): string {
  if (value === SECRET) return SECRET;
  const whole = printText(type, value) ?? "";
  if (holdsSecret(whole, secrets)) return SECRET;
  const text = hideCredentials(whole.slice(0, MAX_SEARCHED));
  const line = /^\S(.*\S)?$/.test(text) && !/\p{Cc}/u.test(text) ? text : JSON.stringify(text);
  return line.length > MAX_SHOWN ? `${line.slice(0, MAX_SHOWN - 1)}…` : line;
}
