// `@forbiddenWhen` refuses a boolean that is set to true, and a default is not "set". This asks the
// loader whether the default is ever true while the condition holds.
import { warningAt, type Diagnostic, type Fix } from "../../../support/diagnostics.js";
import { adding } from "../../../support/fixes.js";
import {
  attempt,
  choicesOf,
  FORMAT,
  hasTag,
  isBoolean,
  runtime,
  subjectsOf,
  termsOf,
  valueFor,
  type AnyField,
  type Rule,
  type Slot,
  type Term,
} from "../../../support/runtime.js";
import { textOfDefault } from "../build/behaviour.js";
import type { Evaluated } from "../build/config.js";
import { soundTags } from "../build/rules.js";
import { conditionIn } from "../tags/condition-syntax.js";
import type { Tag, Tags } from "../tags/tag.js";

/** Keeps a long condition from stalling the build. */
const MAX_ENVIRONMENTS = 2000;

type Source = Readonly<Record<string, string | undefined>>;

export function checkForbiddenDefaults({ slots, origins }: Evaluated): Diagnostic[] {
  return slots.flatMap((slot) => {
    const { key = "", tags = {} } = origins.get(slot.field) ?? {};
    if (!isBoolean(slot.field.type) || !hasTag(slot.field, "forbiddenWhen")) return [];
    return soundTags(tags.forbiddenWhen).flatMap((tag) => {
      if (!getsPast(tag.value, tags, slot)) return [];
      const others = tag.value.split("&").filter((text) => !isOwn(termsOf(text)[0] as Term, slot));
      const place = tags.defaultWhen ? " before the others" : "";
      const rule = `@defaultWhen ${others.join("&")} false`;
      const fix = others.length ? `add ${rule}${place}` : "make the default false";
      const fixes: Fix[] = others.length && !place ? [adding(rule)] : [];
      return warningAt(
        tag.at,
        `${key} defaults to true where ${tag.spelling} ${tag.value} holds, which refuses only a value that is set; ${fix}, or if it is meant, put the default in quotes`,
        ...fixes,
      );
    });
  });
}

function isOwn(term: Term, slot: Slot): boolean {
  return subjectsOf(term, slot)[0]?.field === slot.field;
}

/** Loads the boolean, and stand-ins for the variables that its conditions name, from each environment. */
function getsPast(condition: string, tags: Tags, slot: Slot): boolean {
  // A default in quotes is meant, so it counts as false.
  const truthOf = (tag: Tag | undefined): string =>
    `${!!tag && !tag.quoted && valueFor(textOfDefault(tag) ?? "", slot) === true}`;
  const rules = soundTags(tags.defaultWhen).map((tag): Rule => [conditionIn(tag), truthOf(tag)]);
  const terms = [condition, ...rules.map(([each]) => each)].flatMap(termsOf);
  if (terms.some((term) => !subjectsOf(term, slot).length)) return false;
  // No condition can name a variable that has a space in its name.
  const env = terms.find((term) => isOwn(term, slot))?.name ?? "the boolean";
  const own = {
    env,
    type: runtime.boolean,
    default: truthOf(tags.default),
    tags: [runtime.defaultWhen(...rules), runtime.forbiddenWhen(condition)],
  };
  const fields: Record<string, AnyField> = { [env]: own };
  let sources: Source[] = [{}];
  for (const term of terms) {
    if (Object.hasOwn(fields, term.name)) continue;
    const field = (fields[term.name] = standIn(term, slot));
    const named = terms.flatMap(({ name, values = [] }) => (name === term.name ? values : []));
    const texts = choicesOf(field.type)?.map(String) ?? [...new Set(named), "anything else"];
    sources = sources
      .flatMap((source) => [undefined, ...texts].map((text) => ({ ...source, [term.name]: text })))
      .slice(0, MAX_ENVIRONMENTS);
  }
  const schema = { format: FORMAT, root: runtime.group<unknown>(fields) };
  const valueIn = (source: Source): unknown =>
    attempt(() => (runtime.load<unknown>(schema, { source }) as Record<string, unknown>)[env]);
  return sources.some(
    (source) => valueIn(source) === true && !valueIn({ ...source, [env]: "true" }),
  );
}

/** A variable that a condition names, less its own rules, its files and the user's code. */
function standIn(term: Term, from: Slot): AnyField {
  const { field } = subjectsOf(term, from)[0] as Slot;
  const type = isBoolean(field.type)
    ? runtime.boolean
    : choicesOf(field.type)
      ? field.type
      : runtime.string;
  const fallback = field.default === undefined ? {} : { default: field.default };
  return { env: term.name, type, ...fallback, ...(field.optional && { optional: true }) };
}
