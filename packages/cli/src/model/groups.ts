// Objects: groups, and discriminated unions of them.
import { errorAt } from "../support/diagnostics.js";
import { choiceHint } from "../support/suggest.js";
import type { Declared, Property } from "./declared.js";
import { discriminantOf } from "./discriminant.js";
import { array, block, call, curried, type Entry, type Expression } from "./expression.js";
import { buildField } from "./fields.js";
import { NAMING_MODES, prefixesOf, type Naming } from "./names.js";
import { refuse, type Setting } from "./context.js";
import type { TagSheet } from "./pending-tags.js";

/** Builds an object whose prefix is already among the setting's steps. */
export function buildObject(type: Declared, sheet: TagSheet, outer: Setting): Expression {
  const secret = sheet.take("secret");
  const setting: Setting = {
    ...outer,
    naming: namingOf(sheet) ?? outer.naming,
    separator: sheet.take("separator")?.value ?? outer.separator,
    keyValueSeparator: sheet.take("keyValueSeparator")?.value ?? outer.keyValueSeparator,
    notEmpty: !!sheet.take("notEmpty") || outer.notEmpty,
    // Where only some of the combined types are secret, their properties carry the tag themselves.
    secret: secret && !secret.partial ? secret : outer.secret,
  };
  if (setting.inJson)
    sheet.excuse(({ name, travelled }) => !!travelled && (name === "prefix" || name === "flatten"));
  const members =
    type.kind === "variants" ? type.members : type.kind === "object" ? [type.properties] : [];
  return buildMembers(members, setting, true);
}

function namingOf(sheet: TagSheet): Naming | undefined {
  const tag = sheet.take("naming");
  const mode = NAMING_MODES.find((each) => each === tag?.value);
  if (tag && !mode)
    sheet.fail(tag, `has no mode ${tag.value}; ${choiceHint(tag.value, NAMING_MODES)}`);
  return mode;
}

/** A branch shares the scope of its union, so only the outermost object says its prefixes. */
function buildMembers(
  members: readonly (readonly Property[])[],
  setting: Setting,
  isOutermost: boolean,
): Expression {
  const names = prefixesOf(setting.steps, setting.naming);
  const prefixes =
    isOutermost && setting.expands && !setting.inJson && names.some(Boolean)
      ? array(names)
      : undefined;
  if (members.length === 1) {
    const fields = (members[0] ?? []).flatMap((property): Entry[] => {
      const field = buildField(property, setting);
      return field ? [[property.key, field]] : [];
    });
    return call("group", block(fields), prefixes);
  }

  const discriminant = discriminantOf(members, setting.diagnostics);
  if (!discriminant) {
    return refuse(
      setting,
      'is a union of objects with no discriminant; give each member a property such as kind: "a", or add a @parser',
    );
  }
  const { property, branches, otherwise } = discriminant;
  const parts: Entry[] = [
    ["discriminant", buildField(property, setting) as Expression],
    [
      "branches",
      block(branches.map(([value, branch]) => [`${value}`, buildMembers(branch, setting, false)])),
    ],
  ];
  if (otherwise.length) parts.push(["otherwise", buildMembers(otherwise, setting, false)]);
  if (new Set(branches.map(([value]) => `${value}`)).size < branches.length) {
    setting.diagnostics.push(
      errorAt(property.at, `${property.key} has two values that are written alike; change one`),
    );
  }
  return curried("union", property.key, block(parts), prefixes);
}
