// What the tags on a variable say about loading it, apart from its names and its parser.
import { hasTagInside, type Declared } from "../tags/declared.js";
import { writtenNames } from "../tags/names.js";
import { TAG_NAMES, TAGS } from "../tags/table.js";
import type { Tag, Tags } from "../tags/tag.js";
import { NOT_FOR_CLIENTS, refuse, type FieldContext } from "./context.js";
import { call, use, type Expression } from "./expression.js";
import type { PendingTags } from "./pending-tags.js";
import { namesIn, type Names } from "./tag-names.js";

export function defaultOf(pending: PendingTags): string | undefined {
  return textOfDefault(pending.take("default"));
}

/** An unquoted `undefined` means no default. */
export function textOfDefault(tag: Tag | undefined): string | undefined {
  return tag?.value === "undefined" && !tag.quoted ? undefined : tag?.value;
}

export function emptiness(
  type: Declared,
  optional: Expression | undefined,
  pending: PendingTags,
  context: FieldContext,
): { allowEmpty?: true; notEmpty?: true | undefined } {
  const allow =
    isEmptiable(type) || (type.kind === "boolean" && !context.inJson)
      ? pending.take("allowEmpty")
      : undefined;
  const forbid = pending.take("notEmpty");
  if (allow && forbid && !allow.travelled === !forbid.travelled)
    pending.reject(allow, `contradicts ${forbid.spelling}; keep one`, { other: forbid });
  if (allow && !(allow.travelled && forbid)) return { allowEmpty: true };
  const isImplied =
    !optional &&
    isEmptiable(type) &&
    (context.notEmpty || (pending.peek("secret") ?? context.secret ?? secretOfItems(type)));
  return { notEmpty: !!(forbid ?? isImplied) || undefined };
}

function secretOfItems(type: Declared): Tag | undefined {
  return "item" in type ? (type.item.tags.secret ?? secretOfItems(type.item)) : undefined;
}

function isEmptiable(type: Declared): boolean {
  if (type.kind === "mixed") return type.members.some(isEmptiable);
  if (type.kind === "literal") return type.values.includes("");
  if (type.kind === "custom")
    return type.underlying === "string" || type.underlying === "collection";
  return /^(string|template|list|set|record|map)$/.test(type.kind);
}

/** The covering tags of a variable or group, over those of what holds it. */
export function coveringTags(pending: PendingTags, context: FieldContext): Tags {
  if (context.inJson) return {};
  const own = TAG_NAMES.flatMap((name) => (TAGS[name].covers && pending.take(name)) || []);
  for (const tag of own)
    if (tag.name === "allowFile" && context.isClient) pending.reject(tag, NOT_FOR_CLIENTS);
  return { ...context.covering, ...Object.fromEntries(own.map((tag) => [tag.name, tag])) };
}

/** The runtime's tags for a variable, in the order in which they must run. */
export function behaviourOf(
  type: Declared,
  { absolute, isIgnored }: Names & { readonly isIgnored: boolean },
  pending: PendingTags,
  context: FieldContext,
): (Expression | undefined)[] {
  const secret = pending.take("secret") ?? context.secret ?? secretOfItems(type);
  const [expand, file, unset] = [
    pending.take("expand") ?? context.ofList?.expand,
    pending.take("file"),
    pending.take("unset") ?? context.ofList?.unset,
  ];
  for (const tag of context.isClient ? [secret, file, unset] : []) {
    // To remove the tag is no fix: it would put the secret in the bundle.
    if (tag) pending.reject(tag, NOT_FOR_CLIENTS, { fixes: [] });
  }
  const holdsSecret = !(secret ?? file ?? unset) && hasTagInside(type, "secret", "file", "unset");
  if (holdsSecret && context.isClient)
    refuse(
      context,
      "holds a @secret, which cannot be used under @client; move it to a server config",
    );
  const { allowFile, lenient } = coveringTags(pending, context);
  const old = namesIn(pending.take("renamedFrom"), pending, context.naming);
  return [
    context.deprecated && call("deprecated", context.deprecated.value || undefined),
    old.length
      ? call("renamedFrom", ...(absolute ? old : writtenNames(context.steps, old, context.naming)))
      : undefined,
    holdsSecret ? use("masked") : undefined,
    unset && use("unset"),
    secret && !file ? use("secret") : undefined,
    allowFile && !secret && !file ? use("allowFile") : undefined,
    expand && use("expand"),
    file && use("file"),
    lenient && !isIgnored ? use("lenient") : undefined,
  ];
}
