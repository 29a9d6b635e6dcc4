import { isObjectLike, type Declared } from "../tags/declared.js";
import { TAGS } from "../tags/table.js";
import { isRefused, refuse, type FieldContext } from "./context.js";
import { array, call, options, type Expression } from "./expression.js";
import { PendingTags } from "./pending-tags.js";
import { withChecks } from "./rules.js";
import { buildValue } from "./values.js";

export function buildCollection(
  type: Declared & { kind: "list" | "set" | "tuple" | "record" | "map" },
  pending: PendingTags,
  context: FieldContext,
): Expression {
  const separator = separatorOf(pending, context);
  const part = (item: Declared): Expression => buildItem(item, pending, context);
  if (type.kind === "tuple") {
    const required = type.required < type.items.length ? type.required : undefined;
    return call(
      "tuple",
      array(type.items.map(part)),
      options({ separator, required, rest: type.rest || undefined }),
    );
  }
  if (!("key" in type)) return call(type.kind, part(type.item), separator);
  const tag = pending.take("keyValueSeparator");
  const keyValueSeparator = tag?.value ?? context.keyValueSeparator;
  if (tag && !tag.value) pending.fail(tag, "cannot be empty");
  else if (!context.inJson && (keyValueSeparator ?? ":") === (separator ?? ",")) {
    refuse(
      context,
      `has "${separator ?? ","}" both between its entries and inside them; set @separator and @keyValueSeparator apart`,
    );
  }
  return call(
    type.kind,
    buildItem(type.key, undefined, context),
    part(type.item),
    options({ separator, keyValueSeparator }),
  );
}

/** Undefined stands for the runtime's default, a comma. */
export function separatorOf(pending: PendingTags, context: FieldContext): string | undefined {
  const tag = pending.take("separator");
  if (tag && !tag.value) pending.fail(tag, "cannot be empty");
  const separator = tag?.value ?? context.separator;
  return separator === "," || !separator ? undefined : separator;
}

function buildItem(
  item: Declared,
  outer: PendingTags | undefined,
  context: FieldContext,
): Expression {
  const pending = new PendingTags(
    item.tags,
    context.diagnostics,
    isObjectLike(item) ? undefined : outer,
  );
  const value = withChecks(buildValue(item, pending, context), item);
  closeItem(pending, context);
  if (isRefused(value)) outer?.excuse(({ name }) => name === "format" || name === "pattern");
  return !context.inJson && !isRefused(value) && isComposite(item) ? call("nested", value) : value;
}

function isComposite(type: Declared): boolean {
  if (type.kind === "mixed") return type.members.some(isComposite);
  return /^(list|set|tuple|record|map)$/.test(type.kind) || type.tags.format?.value === "json";
}

/** An item is no variable, so its type's name and default do not count. To skip its `@file` would misread it. */
export function closeItem(pending: PendingTags, context: FieldContext): void {
  pending.excuse(
    ({ name }) => name === "secret" || !(TAGS[name].ofValue || /^(file|expand|unset)$/.test(name)),
  );
  pending.close(`the items of ${context.subject.path}`);
}
