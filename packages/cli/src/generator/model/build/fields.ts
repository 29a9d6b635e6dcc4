// One property becomes one field: a variable, a group, or a list or family of groups.
import { adding, OPTIONAL } from "../../../support/fixes.js";
import {
  hasTagInside,
  isObjectLike,
  type Declared,
  type Parser,
  type Property,
} from "../tags/declared.js";
import { derivedNames, writtenNames } from "../tags/names.js";
import { behaviourOf, defaultOf, emptiness } from "./behaviour.js";
import { AS_JSON, refuse, type FieldContext } from "./context.js";
import { array, call, options, use, type Expression } from "./expression.js";
import { buildObject } from "./groups.js";
import { PendingTags } from "./pending-tags.js";
import { buildObjectList, buildRepeated } from "./repeated.js";
import { groupRuleTags, refuseConditions, ruleTags, withChecks, withComputation } from "./rules.js";
import { groupSteps, namesIn, variableNames, writtenPrefix, type Names } from "./tag-names.js";
import { buildValue } from "./values.js";

type Parts = Record<string, Expression | undefined>;

export function buildField(property: Property, outer: FieldContext): Expression | undefined {
  const { key, at, twins, type, declaredIn } = property;
  if (type.kind === "never") return undefined;
  const path = outer.subject.isRoot ? key : `${outer.subject.path}.${key}`;
  const pending = new PendingTags(type.tags, outer.diagnostics);
  const context = {
    ...outer,
    subject: { path, at },
    deprecated: pending.take("deprecated") ?? outer.deprecated,
  };
  const optional = optionalOf(property, pending);
  const parts = partsOf({ key, type, optional, computedBy: property.computedBy, pending, context });
  pending.close(context.inJson ? `${path}, which is a key in JSON` : path);
  const { tags, description } = type;
  return options(parts, {
    key: path,
    at,
    twins,
    tags,
    steps: outer.steps,
    description,
    declaredIn,
  });
}

function optionalOf({ optional, type }: Property, pending: PendingTags): Expression | undefined {
  const absence = optional
    ? true
    : type.nullable
      ? "null"
      : type.undefinable
        ? "undefined"
        : undefined;
  return pending.take("required") && absence ? false : absence;
}

/** A property, and what its field is being built with. */
interface Draft {
  readonly key: string;
  readonly type: Declared;
  readonly optional: Expression | undefined;
  readonly computedBy: Parser | undefined;
  readonly pending: PendingTags;
  readonly context: FieldContext;
}

function partsOf(draft: Draft): Parts {
  const { key, type, pending, context } = draft;
  if (type.kind === "ignored") return ignoredParts(draft);
  if (context.inJson) return jsonKeyParts(draft);
  if (isObjectLike(type)) return groupParts(draft);
  const repeated = isRepeated(draft);
  const prefixes = repeated ? (writtenPrefix(pending, context.naming)?.names ?? []) : undefined;
  const names = variableNames(key, pending, context, prefixes);
  if (names.isUntagged && defaultOf(pending) === undefined) return untaggedParts(draft);
  return repeated && type.kind === "record"
    ? familyParts(draft, type, names)
    : variableParts(draft, names);
}

/** Whether a collection's items are groups, each with variables of its own. */
function isRepeated({ type, pending }: Draft): boolean {
  return (
    "item" in type &&
    isObjectLike(type.item) &&
    !type.item.nullable &&
    pending.peek("format")?.value !== "json"
  );
}

function lazily(group: Expression, { type, optional }: Draft): Expression {
  if (optional) return call("whenSet", group);
  return type.nullable ? call("nullable", group) : group;
}

function groupParts(draft: Draft): Parts {
  const { key, type, optional, pending, context } = draft;
  const group = buildObject(type, pending, {
    ...context,
    steps: groupSteps(key, pending, context),
  });
  const tags = tagList(groupRuleTags(!!optional, pending));
  const whole = tags ? call("ruledGroup", group) : lazily(group, draft);
  return { type: withChecks(whole, type, ""), optional, tags };
}

function untaggedParts(draft: Draft): Parts {
  const { key, optional, pending, context } = draft;
  // Only written prefixes go before an `@env`, so it must spell out the groups' own names.
  const [name] = derivedNames(
    context.steps.filter((step) => "words" in step),
    key,
    "derived",
  );
  if (!optional && !pending.peek("defaultFrom"))
    refuse(
      context,
      `has no @env tag, which ${context.naming} naming needs; add one, or a @default, or a ?`,
      { fixes: [adding(`@env ${name}`), OPTIONAL] },
    );
  return ignoredParts(draft);
}

function familyParts(
  draft: Draft,
  { key, item }: { key: Declared; item: Declared },
  given: Names,
): Parts {
  const { type, optional, pending, context } = draft;
  if (key.kind !== "string" || key.checks?.length)
    refuse(
      context,
      "has keys that are not plain strings; use string keys, or add @format json",
      AS_JSON,
    );
  const notEmpty = !!pending.take("notEmpty") || optional === false || undefined;
  const family = lazily(call("family", buildRepeated(item, pending, context)), draft);
  const names = pending.take("flatten")
    ? { ...given, names: writtenNames(context.steps, [""], context.naming) }
    : given;
  return {
    ...nameParts(names),
    type: withChecks(family, type),
    optional,
    notEmpty,
    tags: tagList([aliasTag(names)]),
    description: type.description || undefined,
  };
}

function variableParts(draft: Draft, names: Names): Parts {
  const { type, optional, pending, context } = draft;
  const isIgnored = names.isUntagged || !!pending.take("ignore") || type.tags.env?.value === "-";
  const empty = emptiness(type, optional, pending, context);
  const value = variableType(draft, !!empty.allowEmpty);
  if (isIgnored) refuseConditions(pending);
  const filled =
    empty.notEmpty && /^(list|set|record|map)$/.test(type.kind) ? call("filled", value) : value;
  return {
    ...nameParts(names),
    type: withComputation(
      withChecks(isIgnored ? call("ignored", filled) : filled, type),
      draft.computedBy,
      pending,
    ),
    optional,
    default: defaultOf(pending),
    ...empty,
    tags: tagList([
      isIgnored ? undefined : aliasTag(names),
      ...behaviourOf(type, { ...names, isIgnored }, pending, context),
      ...(isIgnored ? [] : ruleTags(optional, pending, touchesSecret(type, context))),
    ]),
    description: type.description || undefined,
  };
}

function variableType(draft: Draft, allowsEmpty: boolean): Expression {
  const { type, pending, context } = draft;
  if (isRepeated(draft) && type.kind === "list") return buildObjectList(type, pending, context);
  if (type.kind !== "boolean" || !allowsEmpty) return buildValue(type, pending, context);
  return type.nullable ? call("nullable", call("falseIfEmpty")) : call("falseIfEmpty");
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

/** Whether a property is a secret, is inside one, or has one inside. */
function touchesSecret(type: Declared, context: FieldContext): boolean {
  return !!context.secret || hasTagInside(type, "secret");
}

function tagList(tags: readonly (Expression | undefined)[]): Expression | undefined {
  const defined = tags.filter((tag) => tag !== undefined);
  return defined.length ? array(defined) : undefined;
}

function ignoredParts({ key, type, optional, computedBy, pending, context }: Draft): Parts {
  const isSecret = touchesSecret(type, context);
  refuseConditions(pending);
  const checked = withChecks(call("ignored"), type);
  const value = context.inJson ? checked : withComputation(checked, computedBy, pending);
  pending.excuse(({ name }) => name !== "defaultFrom");
  if (context.inJson && !optional)
    refuse(context, "is ignored inside JSON, where nothing else can give it a value; add a ?", {
      fixes: [OPTIONAL],
    });
  return {
    env: derivedNames(context.steps, key, "derived")[0],
    type: value,
    optional,
    tags: tagList([isSecret ? use("masked") : undefined, computedBy && use("computed")]),
  };
}

function jsonKeyParts({ type, optional, pending, context }: Draft): Parts {
  const names = namesIn(pending.take("env"), pending, context.naming);
  const value = withChecks(buildValue(type, pending, context), type);
  const isObject = type.kind === "object" || type.kind === "variants";
  // An object masks its own keys, so it is hidden only if it is secret as a whole.
  const isSecret = !!pending.take("secret") || (!isObject && touchesSecret(type, context));
  const { notEmpty } = emptiness(type, optional, pending, { ...context, secret: undefined });
  return {
    env: names[0],
    type: value,
    optional,
    default: defaultOf(pending),
    notEmpty,
    tags: tagList([aliasTag({ names }), isSecret ? use("masked") : undefined]),
  };
}
