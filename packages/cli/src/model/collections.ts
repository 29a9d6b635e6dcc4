import { isObjectLike, type Declared } from "./declared.js";
import { array, call, options, type Expression } from "./expression.js";
import { isRefused, refuse, type Setting } from "./context.js";
import { TagSheet } from "./pending-tags.js";
import { TAGS } from "./tags.js";
import { buildValue } from "./values.js";

export function buildCollection(
  type: Declared & { kind: "list" | "set" | "tuple" | "record" | "map" },
  sheet: TagSheet,
  setting: Setting,
): Expression {
  const separator = separatorOf(sheet, setting);
  const part = (item: Declared): Expression => buildItem(item, sheet, setting);
  if (type.kind === "tuple") {
    const required = type.required < type.items.length ? type.required : undefined;
    return call(
      "tuple",
      array(type.items.map(part)),
      options({ separator, required, rest: type.rest || undefined }),
    );
  }
  if (!("key" in type)) return call(type.kind, part(type.item), separator);
  const tag = sheet.take("keyValueSeparator");
  const keyValueSeparator = tag?.value ?? setting.keyValueSeparator;
  if (tag && !tag.value) sheet.fail(tag, "cannot be empty");
  else if (!setting.inJson && (keyValueSeparator ?? ":") === (separator ?? ",")) {
    refuse(
      setting,
      `has "${separator ?? ","}" both between its entries and inside them; set @separator and @keyValueSeparator apart`,
    );
  }
  return call(
    type.kind,
    buildItem(type.key, undefined, setting),
    part(type.item),
    options({ separator, keyValueSeparator }),
  );
}

/** Undefined stands for the runtime's default, a comma. */
export function separatorOf(sheet: TagSheet, setting: Setting): string | undefined {
  const tag = sheet.take("separator");
  if (tag && !tag.value) sheet.fail(tag, "cannot be empty");
  const separator = tag?.value ?? setting.separator;
  return separator === "," || !separator ? undefined : separator;
}

function buildItem(item: Declared, outer: TagSheet | undefined, setting: Setting): Expression {
  const sheet = new TagSheet(
    item.tags,
    setting.diagnostics,
    isObjectLike(item) ? undefined : outer,
  );
  const value = buildValue(item, sheet, setting);
  closeItem(sheet, setting);
  if (isRefused(value)) outer?.excuse(({ name }) => name === "format" || name === "pattern");
  return !setting.inJson && !isRefused(value) && isComposite(item) ? call("nested", value) : value;
}

function isComposite(type: Declared): boolean {
  if (type.kind === "mixed") return type.members.some(isComposite);
  return /^(list|set|tuple|record|map)$/.test(type.kind) || type.tags.format?.value === "json";
}

/** An item is no variable, so its type's name and default do not count. To skip its `@file` would misread it. */
export function closeItem(sheet: TagSheet, setting: Setting): void {
  sheet.excuse(
    ({ name }) => name === "secret" || !(TAGS[name].ofValue || /^(file|expand|unset)$/.test(name)),
  );
  sheet.close(`the items of ${setting.subject.path}`);
}
