// Objects: groups, and discriminated unions of them.
import { errorAt } from "../../../support/diagnostics.js";
import { choosing } from "../../../support/fixes.js";
import { choiceHint } from "../../../support/suggest.js";
import type { Declared, Property } from "../tags/declared.js";
import { discriminantOf } from "../tags/discriminant.js";
import { NAMING_MODES, prefixesOf, type Naming } from "../tags/names.js";
import { TAGS } from "../tags/table.js";
import { coveringTags } from "./behaviour.js";
import { isRefused, refuse, type FieldContext } from "./context.js";
import { array, block, call, curried, type Entry, type Expression } from "./expression.js";
import { buildField } from "./fields.js";
import type { PendingTags } from "./pending-tags.js";

/** Builds an object whose prefix is already among the context's steps. */
export function buildObject(type: Declared, pending: PendingTags, outer: FieldContext): Expression {
  const secret = pending.take("secret");
  const context: FieldContext = {
    ...outer,
    naming: namingOf(pending) ?? outer.naming,
    separator: pending.take("separator")?.value ?? outer.separator,
    keyValueSeparator: pending.take("keyValueSeparator")?.value ?? outer.keyValueSeparator,
    notEmpty: !!pending.take("notEmpty") || outer.notEmpty,
    // Where only some of the combined types are secret, their properties carry the tag themselves.
    secret: secret && !secret.partial ? secret : outer.secret,
    covering: coveringTags(pending, outer),
  };
  if (context.inJson)
    pending.excuse(
      ({ name, travelled }) =>
        !!travelled && (name === "prefix" || name === "flatten" || !!TAGS[name].covers),
    );
  const members =
    type.kind === "variants" ? type.members : type.kind === "object" ? [type.properties] : [];
  const object = buildMembers(members, context, true);
  const waits = members
    .flat()
    .some(({ computedBy }) => computedBy && computedBy.style !== "constant");
  return waits && !context.inJson && !isRefused(object) ? call("computing", object) : object;
}

function namingOf(pending: PendingTags): Naming | undefined {
  const tag = pending.take("naming");
  const mode = NAMING_MODES.find((each) => each === tag?.value);
  if (tag && !mode)
    pending.fail(
      tag,
      `has no mode ${tag.value}; ${choiceHint(tag.value, NAMING_MODES)}`,
      ...choosing(tag.value, NAMING_MODES),
    );
  return mode;
}

/** A branch shares the scope of its union, so only the outermost object says its prefixes. */
function buildMembers(
  members: readonly (readonly Property[])[],
  context: FieldContext,
  isOutermost: boolean,
): Expression {
  const names = prefixesOf(context.steps, context.naming);
  const prefixes =
    isOutermost && context.hasReferences && !context.inJson && names.some(Boolean)
      ? array(names)
      : undefined;
  if (members.length === 1) {
    const fields = (members[0] ?? []).flatMap((property): Entry[] => {
      const field = buildField(property, context);
      return field ? [[property.key, field]] : [];
    });
    return call("group", block(fields), prefixes);
  }

  const discriminant = discriminantOf(members, context.diagnostics);
  if (!discriminant) {
    return refuse(
      context,
      'is a union of objects with no discriminant; give each member a property such as kind: "a", or make it one object whose properties have @requiredWhen and @forbiddenWhen, or add a @parser',
    );
  }
  const { property, branches, otherwise } = discriminant;
  const parts: Entry[] = [
    ["discriminant", buildField(property, context) as Expression],
    [
      "branches",
      block(branches.map(([value, branch]) => [`${value}`, buildMembers(branch, context, false)])),
    ],
  ];
  if (otherwise.length) parts.push(["otherwise", buildMembers(otherwise, context, false)]);
  if (new Set(branches.map(([value]) => `${value}`)).size < branches.length) {
    context.diagnostics.push(
      errorAt(property.at, `${property.key} has two values that are written alike; change one`),
    );
  }
  return curried("union", property.key, block(parts), prefixes);
}
