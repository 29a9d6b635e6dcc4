// The tags that make a variable depend on others, or on the user's code.
import { OPTIONAL, removing } from "../../../support/fixes.js";
import { conditionIn, isSound, spacingFixes, syntaxProblem } from "../tags/condition-syntax.js";
import type { Declared, Parser, Property } from "../tags/declared.js";
import { possibleValues } from "../tags/discriminant.js";
import type { TagName } from "../tags/table.js";
import { allOf, type Tag } from "../tags/tag.js";
import { defaultOf, textOfDefault } from "./behaviour.js";
import { isRefused } from "./context.js";
import { array, call, use, type Entry, type Expression, type RuntimeName } from "./expression.js";
import { PendingTags } from "./pending-tags.js";

export const CONDITIONS = ["requiredWhen", "forbiddenWhen", "defaultWhen"] as const;

/** The tags of one name whose conditions are well formed, which are those that reach the schema. */
export function soundTags(tag: Tag | undefined): Tag[] {
  return allOf(tag).filter(isSound);
}

/** The runtime's tags for a variable's rules. They go last, as they look at its final text. */
export function ruleTags(
  optional: Expression | undefined,
  pending: PendingTags,
  isSecret: boolean,
): (Expression | undefined)[] {
  const [required = [], forbidden = [], defaults = []] = CONDITIONS.map((name) =>
    takeSound(name, pending, isSecret),
  );
  const computed = pending.peek("defaultFrom");
  const fallback = defaultOf(pending) === undefined ? undefined : pending.peek("default");
  const [requirement] = required;
  if (requirement && (fallback ?? computed))
    pending.reject(
      requirement,
      `has no effect beside ${(fallback ?? computed)?.spelling}, which always gives a value; ${fallback ? "write @defaultWhen for the cases that have a default" : "return undefined where there is no default, and drop the ?"}`,
    );
  else if (requirement && !optional)
    pending.fail(
      requirement,
      "has no effect on a property that is already required; add a ? to it",
      OPTIONAL,
    );
  return [
    computed && use("computed"),
    some("requiredWhen", required.map(conditionIn)),
    some(
      "defaultWhen",
      defaults.map((tag) =>
        array([conditionIn(tag), ...(textOfDefault(tag) === undefined ? [] : [tag.value])]),
      ),
    ),
    some("forbiddenWhen", forbidden.map(conditionIn)),
  ];
}

/** The runtime's tags for the rules of a group, which only an optional one can have. */
export function groupRuleTags(
  isOptional: boolean,
  pending: PendingTags,
): (Expression | undefined)[] {
  return (["requiredWhen", "forbiddenWhen"] as const).map((name) => {
    const tags = takeSound(name, pending, false);
    if (isOptional) return some(name, tags.map(conditionIn));
    if (tags[0])
      pending.reject(tags[0], "does not apply to a group that is always there; add a ? to it", {
        fixes: [OPTIONAL, removing(tags[0])],
      });
    return undefined;
  });
}

function takeSound(name: TagName, pending: PendingTags, isSecret: boolean): Tag[] {
  const tag = pending.take(name);
  for (const each of allOf(tag))
    if (!isSound(each))
      pending.fail(each, syntaxProblem(each, isSecret), ...spacingFixes(each, isSecret));
  return soundTags(tag);
}

function some(name: RuntimeName, args: readonly Expression[]): Expression | undefined {
  return args.length ? call(name, ...args) : undefined;
}

/** A property that is no variable is never set, so conditions have nothing to decide. */
export function refuseConditions(pending: PendingTags): void {
  for (const tag of CONDITIONS.flatMap((name) => pending.take(name) ?? []))
    pending.reject(
      tag,
      "does not apply to a property that is not read from the environment; derive its value with @defaultFrom, or check it with @checkedBy",
    );
}

/** Applies `@defaultFrom`, which goes round everything else. */
export function withComputation(
  type: Expression,
  code: Parser | undefined,
  pending: PendingTags,
): Expression {
  const tag = pending.take("defaultFrom");
  const fallback = pending.peek("default");
  if (tag && fallback && textOfDefault(fallback) !== undefined)
    pending.reject(tag, `and ${fallback.spelling} both give a default; keep one`, {
      other: fallback,
    });
  if (!code) return type;
  const compute: Expression = { kind: "parser", parser: code };
  return code.style === "constant"
    ? call("constant", type, compute)
    : call("defaultFrom", type, compute, takingOf(code));
}

/** Applies `@checkedBy`. `name` is given for an object of variables: a config type's, or else "". */
export function withChecks(expression: Expression, type: Declared, name?: string): Expression {
  if (isRefused(expression)) return expression;
  return (type.checks ?? []).reduce<Expression>((inner, { code, member }) => {
    const taking = name === undefined ? undefined : takingOf(code);
    const rest = [
      { kind: "parser", parser: code } as const,
      taking ? name : name || undefined,
      taking,
    ];
    const properties = type.kind === "variants" && member !== undefined && type.members[member];
    return properties
      ? call("checkedMember", inner, literalsIn(properties), ...rest)
      : call("checked", inner, ...rest);
  }, expression);
}

function takingOf({ takes }: Parser): Expression | undefined {
  return takes && call("taking", ...takes);
}

/** The texts that each literal property of a union's member can have. */
function literalsIn(properties: readonly Property[]): Expression {
  const entries = properties.flatMap((property): Entry[] => {
    const choices = possibleValues(property);
    return choices ? [[property.key, array(choices.map(String))]] : [];
  });
  return { kind: "object", entries };
}
