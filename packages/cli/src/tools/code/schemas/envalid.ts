// An environment's schema that is a call of envalid's `cleanEnv`.
import type { ts } from "ts-morph";
import { is, optionOf, type Value } from "../evaluate/values.js";
import { envalidValidator, specOf } from "./envalid-validator.js";
import { fed } from "./input.js";
import { allMembers } from "./alternatives.js";
import { omissionAt } from "./omissions.js";
import type { Schema } from "./schema.js";

export function envalidSchema(value: Value, node: ts.Node): Schema | undefined {
  if (!is(value, "external") || value.module !== "envalid" || value.steps.length > 1)
    return undefined;
  const [{ name = "", args: [input, specs, middleware] = [] } = {}] = value.steps;
  if (!/^(cleanEnv|customCleanEnv)$/.test(name) || !specs?.code) return undefined;
  const gap = { ...specs, code: specs.code, declaration: specs.code.node };
  const { members, omissions: gaps } = allMembers(
    is(specs.value, "fields") ? specs.value : { members: new Map(), gaps: [gap] },
  );
  const { entries, omissions } = fed(
    members.map(([key, member]) => ({ key, member, validator: envalidValidator(member) })),
    input,
  );
  const rules = members.flatMap(([key, { value: spec }]) => {
    const rule = optionOf(specOf(spec)?.options, "requiredWhen");
    return rule
      ? [omissionAt(rule.declaration, `the requiredWhen of ${key}; write it as @requiredWhen`)]
      : [];
  });
  const additions =
    name === "cleanEnv"
      ? omissionAt(
          node,
          "isProduction, isDev and isTest, which envalid adds; compare NODE_ENV, or derive them with @ignore @defaultFrom",
        )
      : omissionAt(middleware?.code?.node ?? node, "the middleware of customCleanEnv");
  return {
    library: "envalid",
    node,
    entries,
    omissions: [...gaps, ...rules, ...omissions, additions],
  };
}
