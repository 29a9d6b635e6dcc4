// An environment's schema that is a call of t3-env's `createEnv`.
import type { ts } from "ts-morph";
import { truthOf } from "../evaluate/operators.js";
import { is, isArray, optionOf, type Member, type Value } from "../evaluate/values.js";
import { fed, type Fed } from "./input.js";
import { allMembers } from "./alternatives.js";
import { omissionAt, unfollowed } from "./omissions.js";
import type { Omission, Schema } from "./schema.js";
import { zodValidator } from "./zod-validator.js";

const LOST = new Map([
  [
    "createFinalSchema",
    "createFinalSchema; write a refinement as a rule or @checkedBy, and a transform as @defaultFrom",
  ],
  [
    "skipValidation",
    "skipValidation; a build without an environment can load the config on first use",
  ],
  ["onValidationError", "onValidationError; catch the loader's EnvError"],
]);

export function t3Schema(value: Value, node: ts.Node): Schema | undefined {
  if (!is(value, "external") || !/^@t3-oss\/env-\w+$/.test(value.module)) return undefined;
  const [step, ...others] = value.steps;
  const [argument] = step?.name === "createEnv" && !others.length ? (step.args ?? []) : [];
  if (!argument || !is(argument.value, "fields")) return undefined;
  const options = argument.value;
  const option = (name: string): Member | undefined => options.members.get(name);
  const dropsEmpty = truthOf(option("emptyStringAsUndefined")?.value) !== false;
  const parts = ["server", "shared", "client"].map((name) =>
    partOf(option(name), name !== "server", dropsEmpty),
  );
  const input = option("runtimeEnvStrict") ?? option("runtimeEnv");
  const own = fed(
    parts.flatMap(({ entries }) => entries),
    input ?? option("experimental__runtimeEnv"),
    !input,
  );
  const all = [...basesOf(option("extends")), own];
  return {
    library: "t3-env",
    node,
    entries: [
      ...new Map(all.flatMap(({ entries }) => entries).map((entry) => [entry.key, entry])).values(),
    ],
    omissions: [
      ...[...all, ...parts].flatMap(({ omissions }) => omissions),
      ...options.gaps.map(({ declaration }) => unfollowed(declaration)),
      ...[...LOST].flatMap(([name, what]): Omission[] => {
        const member = option(name);
        return member && member.value !== false ? [omissionAt(member.declaration, what)] : [];
      }),
    ],
    client: isVite(options, input) ? "import.meta.env" : "process.env",
  };
}

function partOf(part: Member | undefined, isPublic: boolean, dropsEmpty: boolean): Fed {
  if (!part) return { entries: [], omissions: [] };
  if (!is(part.value, "fields")) return { entries: [], omissions: [unfollowed(part.code.node)] };
  const { members, omissions } = allMembers(part.value);
  return {
    entries: members.map(([key, member]) => ({
      key,
      member,
      validator: zodValidator(member, false),
      isPublic,
      dropsEmpty,
    })),
    omissions,
  };
}

function basesOf(list: Member | undefined): Fed[] {
  if (!list) return [];
  const { value, code } = list;
  if (!isArray(value)) return [{ entries: [], omissions: [unfollowed(code.node)] }];
  return value.map((base) => {
    const last = is(base, "external") ? base.steps.at(-1)?.call : undefined;
    return t3Schema(base, code.node) ?? { entries: [], omissions: [unfollowed(last ?? code.node)] };
  });
}

function isVite(options: Value, input: Member | undefined): boolean {
  const text = input?.code.node.getText() ?? "";
  return text.includes("import.meta.env") || optionOf(options, "clientPrefix")?.value === "VITE_";
}
