// Asks the loader about one assignment. Each is judged alone, since another layer may set or override
// any other variable. No file is read for it, and none of the user's code runs.
import { canBeTried, tryField } from "../../generator/model/build/try-field.js";
import {
  bracedNames,
  expander,
  hasTag,
  isBlank,
  loadVariable,
  mayHaveDefault,
  mergeFiles,
  nameMatcher,
  namesOf,
  oldNamesOf,
  runtime,
  type ScreenedType,
} from "../../support/runtime.js";
import { damageIn, isEncrypted } from "../../tools/validate/damage.js";
import type { Entry } from "./env-file.js";
import type { Variable } from "./variables.js";

export interface Verdict {
  /** The loader's words. */
  readonly problem?: string | undefined;
  /** Each ends the sentence "the value of NAME …". */
  readonly doubts: readonly string[];
}

export interface Surroundings {
  /** The names that the file assigns. */
  readonly assigned: ReadonlySet<string>;
  /** The value may not be shown. */
  readonly isMasked: boolean;
}

/** Stands for the value of a reference. No file can hold it. */
const UNKNOWN = "\ud800unknown";

/** Whether a name's value is the path of a file that holds the variable's. */
export function isPath(name: string, { slot, isFile }: Variable): boolean {
  return isFile || !nameMatcher([...namesOf(slot), ...oldNamesOf(slot)])(name);
}

export function judge(entry: Entry, variable: Variable, around: Surroundings): Verdict {
  const { text, problem, doubts } = textOf(entry, variable, around);
  if (text === undefined || isPath(entry.name, variable) || isEncrypted(text))
    return { problem, doubts };
  const { slot, evaluated } = variable;
  const { field } = slot;
  // An empty value yields to a default, and leaves an optional group absent.
  if (isBlank(text, field.type) && (mayHaveDefault(field) || slot.scope.when)) return { doubts };
  const expression = evaluated.origins.get(field)?.expression ?? "";
  // Of a type that the user's parser reads, only the format or pattern before it can be tried.
  const type = canBeTried(expression) ? field.type : (field.type as ScreenedType).screen;
  if (!type) return { doubts };
  // A type's own `load` computes defaults, and looks for the other variables of a list.
  const alone = { ...type, load: loadVariable };
  const tried = tryField(
    { ...field, type: alone, tags: around.isMasked ? [runtime.masked] : [] },
    text,
  );
  const damage = tried.problem ? undefined : damageIn({ text, field });
  return { problem: tried.problem, doubts: damage ? [...doubts, damage] : doubts };
}

/** What the variable would be given, unless that depends on a reference. */
function textOf(
  entry: Entry,
  { slot, evaluated, secret }: Variable,
  { assigned }: Surroundings,
): Verdict & { text?: string | undefined } {
  const { name, value, quote } = entry;
  const { dotenv } = evaluated.config;
  const hasExpand = hasTag(slot.field, "expand");
  if (!dotenv) {
    // Next.js, Vite, Bun and Compose each substitute references in their own way.
    const mayChange = value.includes("$") && (hasExpand || quote !== "'");
    return { text: mayChange ? undefined : value, doubts: [] };
  }
  const expands = dotenv === "expanded" || hasExpand;
  const braced = bracedNames(entry);
  // `$Lm2xQ` is the end of a password, but any name in capitals or braces may be set elsewhere.
  const maySet = (other: string): boolean =>
    assigned.has(other) ||
    (expands &&
      (braced.includes(other) || (!/[a-z]/.test(other) && !value.includes(`\\$${other}`))));
  const doubts: string[] = [];
  const bare = (message: string): string =>
    message.replace(`${entry.place}: the value of ${name} `, "");
  const merged = mergeFiles([[entry]], (other: string) => (maySet(other) ? UNKNOWN : undefined), {
    onWarning: (message) => doubts.push(bare(message)),
    isSecret: (other) => secret && other === name,
    expander: expands ? expander : undefined,
  }).get(name);
  if (merged?.problem) return { problem: `its value ${bare(merged.problem.message)}`, doubts };
  const text = expands ? merged?.value : merged?.literal?.();
  return { text: text?.includes(UNKNOWN) ? undefined : text, doubts };
}
