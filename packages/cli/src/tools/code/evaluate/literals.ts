// Object and array literals, with their spreads.
import { ts } from "ts-morph";
import { evaluate } from "./evaluate.js";
import {
  is,
  isArray,
  isPrimitive,
  UNKNOWN,
  type Fields,
  type Member,
  type Scope,
  type Unknown,
  type Value,
} from "./values.js";

export function evaluateArray(
  elements: readonly ts.Expression[],
  scope: Scope,
): readonly Value[] | Unknown {
  const parts = elements.map((element) =>
    ts.isSpreadElement(element) ? evaluate(element.expression, scope) : [evaluate(element, scope)],
  );
  return parts.every(isArray) ? parts.flatMap((part) => part) : UNKNOWN;
}

export function evaluateObject({ properties }: ts.ObjectLiteralExpression, scope: Scope): Fields {
  let members = new Map<string, Member>();
  const gaps: Member[] = [];
  const addGap = (gap: Member): void => {
    gaps.push(gap);
    members = doubted(members);
  };
  for (const declaration of properties) {
    const member = memberAt(declaration, scope);
    const { value } = member;
    if (!ts.isSpreadAssignment(declaration)) {
      const key = nameOf(declaration.name, scope);
      if (key === undefined) addGap(member);
      else members.set(key, member);
    } else if (is(value, "fields")) {
      value.gaps.forEach(addGap);
      for (const [key, each] of value.members) members.set(key, each);
    } else if (!isPrimitive(value)) addGap(member);
  }
  return { kind: "fields", members, gaps };
}

export function doubted(members: Fields["members"]): Map<string, Member> {
  return new Map([...members].map(([key, member]) => [key, { ...member, isDoubtful: true }]));
}

function memberAt(declaration: ts.ObjectLiteralElementLike, scope: Scope): Member {
  if (ts.isMethodDeclaration(declaration) || ts.isAccessor(declaration)) {
    const value: Value = ts.isAccessor(declaration)
      ? UNKNOWN
      : { kind: "closure", node: declaration, scope };
    return { value, code: { node: declaration.parent as ts.Expression, scope }, declaration };
  }
  const node = ts.isSpreadAssignment(declaration)
    ? declaration.expression
    : ts.isPropertyAssignment(declaration)
      ? declaration.initializer
      : declaration.name;
  return { value: evaluate(node, scope), code: { node, scope }, declaration };
}

export function nameOf(name: ts.PropertyName, scope: Scope): string | undefined {
  const key = ts.isComputedPropertyName(name) ? evaluate(name.expression, scope) : name.text;
  return isPrimitive(key) ? String(key) : undefined;
}
