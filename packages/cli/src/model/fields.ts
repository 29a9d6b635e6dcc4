// One property becomes one field: a variable, a group, or a list or family of groups.
import { behaviourOf, defaultOf, emptiness } from "./behaviour.js";
import { LENGTH, withBounds } from "./bounds.js";
import { closeItem, separatorOf } from "./collections.js";
import { hasTagInside, isObjectLike, type Declared, type Property } from "./declared.js";
import { array, call, options, use, type Expression } from "./expression.js";
import { buildObject } from "./groups.js";
import { derivedNames, writtenNames } from "./names.js";
import { refuse, type Setting } from "./context.js";
import { TagSheet } from "./pending-tags.js";
import { groupSteps, namesIn, variableNames, writtenPrefix, type Names } from "./tag-names.js";
import { buildValue } from "./values.js";

type Parts = Record<string, Expression | undefined>;

export function buildField(property: Property, outer: Setting): Expression | undefined {
  const { key, at, type } = property;
  if (type.kind === "never") return undefined;
  const path = outer.subject.isRoot ? key : `${outer.subject.path}.${key}`;
  const sheet = new TagSheet(type.tags, outer.diagnostics);
  const setting = {
    ...outer,
    subject: { path, at },
    deprecated: sheet.take("deprecated") ?? outer.deprecated,
  };
  const optional = optionalOf(property, sheet);
  const parts = partsOf(property, optional, sheet, setting);
  sheet.close(setting.inJson ? `${path}, which is a key in JSON` : path);
  return options(parts, { key: path, at, tags: type.tags, steps: outer.steps });
}

function optionalOf({ optional, type }: Property, sheet: TagSheet): Expression | undefined {
  const absence = optional
    ? true
    : type.nullable
      ? "null"
      : type.undefinable
        ? "undefined"
        : undefined;
  return sheet.take("required") && absence ? false : absence;
}

function partsOf(
  { key, type }: Property,
  optional: Expression | undefined,
  sheet: TagSheet,
  setting: Setting,
): Parts {
  if (type.kind === "ignored") return ignored(key, optional, sheet, setting, type);
  if (setting.inJson) return jsonKey(type, optional, sheet, setting);
  const lazily = (group: Expression): Expression =>
    optional ? call("whenSet", group) : type.nullable ? call("nullable", group) : group;
  if (isObjectLike(type)) {
    return {
      type: lazily(
        buildObject(type, sheet, { ...setting, steps: groupSteps(key, sheet, setting) }),
      ),
      optional,
    };
  }
  const isRepeated =
    "item" in type &&
    isObjectLike(type.item) &&
    !type.item.nullable &&
    sheet.peek("format")?.value !== "json";
  const isFamily = isRepeated && type.kind === "record";
  const names = variableNames(
    key,
    sheet,
    setting,
    isRepeated ? (writtenPrefix(sheet, setting.naming)?.names ?? []) : undefined,
  );
  if (names.isUntagged && defaultOf(sheet) === undefined) {
    if (!optional)
      refuse(
        setting,
        `has no @env tag, which ${setting.naming} naming needs; add one, or a @default, or a ?`,
      );
    return ignored(key, optional, sheet, setting, type);
  }
  if (isFamily) {
    if (type.key.kind !== "string")
      refuse(setting, "has keys that are not plain strings; use string keys, or add @format json");
    const notEmpty = !!sheet.take("notEmpty") || optional === false || undefined;
    const family = lazily(call("family", buildRepeated(type.item, sheet, setting)));
    const flat = sheet.take("flatten") && {
      ...names,
      names: writtenNames(setting.steps, [""], setting.naming),
    };
    return {
      ...nameParts(flat ?? names),
      type: family,
      optional,
      notEmpty,
      tags: tagList([aliasTag(flat ?? names)]),
      description: type.description || undefined,
    };
  }
  const value =
    isRepeated && type.kind === "list"
      ? buildObjectList(type, sheet, setting)
      : buildValue(type, sheet, setting);
  const isIgnored = names.isUntagged || !!sheet.take("ignore") || type.tags.env?.value === "-";
  const empty = emptiness(type, optional, sheet, setting);
  const checked =
    empty.notEmpty && /^(list|set|record|map)$/.test(type.kind) ? call("filled", value) : value;
  return {
    ...nameParts(names),
    type: isIgnored ? call("ignored", checked) : checked,
    optional,
    default: defaultOf(sheet),
    ...empty,
    tags: tagList([
      isIgnored ? undefined : aliasTag(names),
      ...behaviourOf(type, names, sheet, setting),
    ]),
    description: type.description || undefined,
  };
}

function nameParts({ names: [env], absolute }: Names): Parts {
  return { env, absolute: absolute || undefined };
}

function aliasTag({
  names: [, ...others],
  isFlexible,
}: Pick<Names, "names" | "isFlexible">): Expression | undefined {
  return others.length ? call(isFlexible ? "spellings" : "aliases", ...others) : undefined;
}

function tagList(tags: readonly (Expression | undefined)[]): Expression | undefined {
  const defined = tags.filter((tag) => tag !== undefined);
  return defined.length ? array(defined) : undefined;
}

function ignored(
  key: string,
  optional: Expression | undefined,
  sheet: TagSheet,
  setting: Setting,
  type: Declared,
): Parts {
  const tags = setting.secret || hasTagInside(type, "secret") ? array([use("masked")]) : undefined;
  sheet.excuse(() => true);
  if (setting.inJson && !optional)
    refuse(setting, "is ignored inside JSON, where nothing else can give it a value; add a ?");
  return {
    env: derivedNames(setting.steps, key, "derived")[0],
    type: call("ignored"),
    optional,
    tags,
  };
}

function jsonKey(
  type: Declared,
  optional: Expression | undefined,
  sheet: TagSheet,
  setting: Setting,
): Parts {
  const names = namesIn(sheet.take("env"), sheet, setting.naming);
  const value = buildValue(type, sheet, setting);
  const isObject = type.kind === "object" || type.kind === "variants";
  // An object masks its own keys, so it is hidden only if it is secret as a whole.
  const isSecret =
    !!sheet.take("secret") || (!isObject && (!!setting.secret || hasTagInside(type, "secret")));
  const { notEmpty } = emptiness(type, optional, sheet, { ...setting, secret: undefined });
  return {
    env: names[0],
    type: value,
    optional,
    default: defaultOf(sheet),
    notEmpty,
    tags: tagList([aliasTag({ names }), isSecret ? use("masked") : undefined]),
  };
}

function buildObjectList(
  type: Declared & { kind: "list" | "set" },
  sheet: TagSheet,
  setting: Setting,
): Expression {
  const list = withBounds(
    call("objects", buildRepeated(type.item, sheet, setting), separatorOf(sheet, setting)),
    sheet,
    LENGTH,
  );
  return type.nullable ? call("nullable", list) : list;
}

/** The group in a list or family. Its names are relative, as the index or key is known only at load. */
function buildRepeated(item: Declared, outer: TagSheet, setting: Setting): Expression {
  if (setting.isClient)
    refuse(
      setting,
      "has names that are known only at load, so a bundler cannot inline them under @client; add @format json",
    );
  const sheet = new TagSheet(item.tags, setting.diagnostics);
  const group = buildObject(item, sheet, {
    ...setting,
    steps: [],
    secret: outer.take("secret") ?? outer.peek("file") ?? setting.secret,
    ofList: {
      expand: outer.peek("expand") ?? setting.ofList?.expand,
      unset: outer.peek("unset") ?? setting.ofList?.unset,
    },
  });
  closeItem(sheet, setting);
  return group;
}
