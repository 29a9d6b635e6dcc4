// What the tags on a variable say about loading it, apart from its names and its parser.
import { hasTagInside, type Declared } from "./declared.js";
import { call, use, type Expression } from "./expression.js";
import { writtenNames } from "./names.js";
import { refuse, type Setting } from "./context.js";
import type { TagSheet } from "./pending-tags.js";
import { namesIn, type Names } from "./tag-names.js";
import type { Tag } from "./tags.js";

export function defaultOf(sheet: TagSheet): string | undefined {
  const tag = sheet.take("default");
  return tag?.value === "undefined" && !tag.quoted ? undefined : tag?.value;
}

export function emptiness(
  type: Declared,
  optional: Expression | undefined,
  sheet: TagSheet,
  setting: Setting,
): { allowEmpty?: true; notEmpty?: true | undefined } {
  const allow = isEmptiable(type) ? sheet.take("allowEmpty") : undefined;
  const forbid = sheet.take("notEmpty");
  if (allow && forbid && !allow.travelled === !forbid.travelled)
    sheet.fail(allow, `contradicts ${forbid.spelling}; keep one`);
  if (allow && !(allow.travelled && forbid)) return { allowEmpty: true };
  const isImplied =
    !optional &&
    isEmptiable(type) &&
    (setting.notEmpty || (sheet.peek("secret") ?? setting.secret ?? secretOfItems(type)));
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

/** The runtime's tags for a variable, in the order in which they must run. */
export function behaviourOf(
  type: Declared,
  { absolute }: Names,
  sheet: TagSheet,
  setting: Setting,
): (Expression | undefined)[] {
  const secret = sheet.take("secret") ?? setting.secret ?? secretOfItems(type);
  const [expand, file, unset] = [
    sheet.take("expand") ?? setting.ofList?.expand,
    sheet.take("file"),
    sheet.take("unset") ?? setting.ofList?.unset,
  ];
  for (const tag of setting.isClient ? [secret, file, unset] : []) {
    if (tag)
      sheet.fail(
        tag,
        "cannot be used under @client, whose values end up in a browser bundle; move it to a server config",
      );
  }
  const holdsSecret = !(secret ?? file ?? unset) && hasTagInside(type, "secret", "file", "unset");
  if (holdsSecret && setting.isClient)
    refuse(
      setting,
      "holds a @secret, which cannot be used under @client; move it to a server config",
    );
  const old = namesIn(sheet.take("renamedFrom"), sheet, setting.naming);
  return [
    setting.deprecated && call("deprecated", setting.deprecated.value || undefined),
    old.length
      ? call("renamedFrom", ...(absolute ? old : writtenNames(setting.steps, old, setting.naming)))
      : undefined,
    holdsSecret ? use("masked") : undefined,
    unset && use("unset"),
    secret && !file ? use("secret") : undefined,
    expand && use("expand"),
    file && use("file"),
  ];
}
