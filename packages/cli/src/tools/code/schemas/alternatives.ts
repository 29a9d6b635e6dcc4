// Variables that a schema has only sometimes: in a union of objects, or in a spread under a condition.
import { ts } from "ts-morph";
import { bare, evaluate } from "../evaluate/evaluate.js";
import {
  is,
  isPrimitive,
  UNKNOWN,
  type Code,
  type Member,
  type Value,
} from "../evaluate/values.js";
import { groupBy } from "../../../support/group-by.js";
import { omissionAt, unfollowed } from "./omissions.js";
import type { Omission, SchemaMember } from "./schema.js";
import { chainOf } from "./zod-chain.js";
import { objectOf, optionsOf } from "./zod-object.js";

type Members = ReadonlyMap<string, SchemaMember>;

export interface Shape {
  readonly members: Members;
  readonly gaps: readonly Member[];
}

/** The members of a shape, and after them those of each gap that turns out to be a choice. */
export function allMembers({ members, gaps }: Shape): {
  members: [string, SchemaMember][];
  omissions: Omission[];
} {
  const all = new Map(members);
  const omissions = gaps.map((gap) => {
    const found = (branchesOf(gap.value, gap.code) ?? []).flatMap((branch) => [...branch]);
    const byKey = groupBy(found, ([key]) => [key]);
    if (!byKey.size) return unfollowed(gap.declaration);
    const keys = [...byKey.keys()];
    const [added, changed] = [
      keys.filter((key) => !all.has(key)),
      keys.filter((key) => all.has(key)),
    ];
    for (const key of added)
      all.set(key, united((byKey.get(key) ?? []).map(([, member]) => member)));
    const parts = [
      added.length &&
        `when ${added.join(", ")} ${added.length > 1 ? "are" : "is"} read, which is now always and never required; add @requiredWhen`,
      changed.length && `the other schema that ${changed.join(", ")} sometimes had`,
    ];
    return omissionAt(gap.declaration, parts.filter(Boolean).join("; also "));
  });
  return { members: [...all], omissions };
}

function branchesOf(value: Value, code: Code): Members[] | undefined {
  if (isPrimitive(value)) return [];
  const shape = is(value, "fields") ? value : objectOf(value);
  const options = optionsOf(value);
  if (shape && !options)
    return merged([[shape.members], ...shape.gaps.map((gap) => branchesOf(gap.value, gap.code))]);
  if (options) return merged(options.map((option) => branchesOf(option, code)));
  const node = bare(code.node);
  const isAnd =
    ts.isBinaryExpression(node) &&
    node.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken;
  const sides = ts.isConditionalExpression(node)
    ? [node.whenTrue, node.whenFalse]
    : isAnd
      ? [node.right]
      : undefined;
  return (
    sides &&
    merged(sides.map((side) => branchesOf(evaluate(side, code.scope), { ...code, node: side })))
  );
}

function merged(parts: readonly (Members[] | undefined)[]): Members[] | undefined {
  return parts.every((part) => !!part) ? parts.flat() : undefined;
}

/** One member that takes what any of these takes. */
function united(members: readonly SchemaMember[]): SchemaMember {
  const [first, ...others] = [
    ...new Map(members.map((each) => [each.code.node.getText(), each])).values(),
  ] as [SchemaMember, ...SchemaMember[]];
  if (!others.length) return { ...first, isConditional: true };
  const { value } = first;
  const steps = others.map((other) => ({ name: "or", args: [other] }));
  const isZod = is(value, "external") && members.every((each) => chainOf(each.value));
  return {
    ...first,
    value: isZod ? { ...value, steps: [...value.steps, ...steps] } : UNKNOWN,
    isConditional: true,
    isPatchwork: true,
  };
}
