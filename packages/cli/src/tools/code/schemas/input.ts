// What a schema is given: the environment itself, or an object that is made from it.
import { ts } from "ts-morph";
import { bare, evaluate } from "../evaluate/evaluate.js";
import { isEnvironment } from "../evaluate/members.js";
import { declarationOf } from "../evaluate/names.js";
import { is, type Code, type Known } from "../evaluate/values.js";
import { excerpt, omissionAt } from "./omissions.js";
import type { Entry, Omission } from "./schema.js";

export interface Fed {
  readonly entries: readonly Entry[];
  readonly omissions: readonly Omission[];
}

/** `isPartial` is for an object that names only some variables, where the others are read as usual. */
export function fed(entries: readonly Entry[], input: Known | undefined, isPartial = false): Fed {
  const { value, code } = input ?? { value: undefined };
  if (!code || isEnvironment(value)) return { entries, omissions: [] };
  if (!is(value, "fields")) return throughCode(entries, [code]);
  const mapped = entries.map((entry) => {
    const member = value.members.get(entry.key);
    return { ...entry, input: member?.code, isFallback: member?.isDoubtful };
  });
  const unread = mapped.filter((entry) => !entry.input).map(({ key }) => key);
  if (isPartial || value.gaps.length || !unread.length)
    return throughCode(
      mapped,
      value.gaps.filter((gap) => !isEnvironment(gap.value)).map((gap) => gap.code),
    );
  const what = `leaving ${unread.join(", ")} out of what the schema is given; the config reads ${unread.length > 1 ? "them" : "it"}`;
  return { entries: mapped, omissions: [omissionAt(code.node, what)] };
}

/** Code that goes over the whole environment is not followed. Mostly it drops the empty values. */
function throughCode(entries: readonly Entry[], codes: readonly Code[]): Fed {
  const steps = codes.map(originOf).filter((code) => !!code);
  const omissions = steps.map((code) =>
    omissionAt(
      code.node,
      dropsEmpty(code)
        ? `whatever ${excerpt(code.node)} does besides dropping empty values`
        : `whatever ${excerpt(code.node)} does to the environment`,
    ),
  );
  return {
    entries: steps.some(dropsEmpty)
      ? entries.map((entry) => ({ ...entry, dropsEmpty: true }))
      : entries,
    omissions,
  };
}

/** What a name was given. Undefined for a parameter, which is taken to be the environment. */
function originOf({ node: written, scope }: Code): Code | undefined {
  const node = bare(written);
  const declaration = ts.isIdentifier(node) ? declarationOf(node, scope) : undefined;
  if (declaration && ts.isParameter(declaration)) return undefined;
  const initializer =
    declaration && ts.isVariableDeclaration(declaration) && declaration.initializer;
  return { node: initializer || node, scope };
}

function dropsEmpty({ node, scope }: Code): boolean {
  const callee = ts.isCallExpression(node) ? evaluate(node.expression, scope) : undefined;
  if (is(callee, "closure")) return comparesWithEmpty(callee.node);
  // Of a function that cannot be read, there is only the name to go by.
  return (
    (ts.isCallExpression(node) && /empty|blank/i.test(node.expression.getText())) ||
    comparesWithEmpty(node)
  );
}

function comparesWithEmpty(node: ts.Node): boolean {
  const isEmpty = (side: ts.Node): boolean => ts.isStringLiteralLike(side) && !side.text;
  if (
    ts.isBinaryExpression(node) &&
    /^[=!]==?$/.test(node.operatorToken.getText()) &&
    (isEmpty(node.left) || isEmpty(node.right))
  )
    return true;
  return !!ts.forEachChild(node, comparesWithEmpty);
}
