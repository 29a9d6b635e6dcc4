// Lists and families of groups.
import { hasTagInside, type Declared } from "../tags/declared.js";
import { coveringTags } from "./behaviour.js";
import { withLength } from "./bounds.js";
import { closeItem, separatorOf } from "./collections.js";
import { AS_JSON, refuse, type FieldContext } from "./context.js";
import { call, type Expression } from "./expression.js";
import { buildObject } from "./groups.js";
import { PendingTags } from "./pending-tags.js";
import { CONDITIONS, withChecks } from "./rules.js";

export function buildObjectList(
  type: Declared & { kind: "list" | "set" },
  pending: PendingTags,
  context: FieldContext,
): Expression {
  const item = buildRepeated(type.item, pending, context);
  const hasRules = hasTagInside(type.item, ...CONDITIONS, "defaultFrom");
  const list = withLength(
    call("objects", hasRules ? call("ruledItem", item) : item, separatorOf(pending, context)),
    pending,
  );
  return type.nullable ? call("nullable", list) : list;
}

/** The group in a list or family. Its names are relative, as the index or key is known only at load. */
export function buildRepeated(
  item: Declared,
  outer: PendingTags,
  context: FieldContext,
): Expression {
  if (context.isClient)
    refuse(
      context,
      "has names that are known only at load, so a bundler cannot inline them under @client; add @format json",
      AS_JSON,
    );
  const pending = new PendingTags(item.tags, context.diagnostics);
  const group = buildObject(item, pending, {
    ...context,
    steps: [],
    secret: outer.take("secret") ?? outer.peek("file") ?? context.secret,
    covering: coveringTags(outer, context),
    ofList: {
      expand: outer.peek("expand") ?? context.ofList?.expand,
      unset: outer.peek("unset") ?? context.ofList?.unset,
    },
  });
  closeItem(pending, context);
  return withChecks(group, item, "");
}
