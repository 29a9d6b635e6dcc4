// The source that holds the properties, and the code that they need.
import { stringLiteral } from "../../../generator/emit/code.js";
import { derivedName } from "../../../generator/model/tags/names.js";
import { groupBy } from "../../../support/group-by.js";
import type { Carrier } from "../../code/schemas/carry.js";
import type { Variable } from "../../code/schemas/variables.js";
import type { Draft, DraftTag } from "../infer.js";
import { emitInterface, emitMembers } from "../interface.js";
import { joinLines, joinProse } from "../prose.js";
import { addedMode } from "./mode.js";
import type { Way } from "./way.js";

export interface Plan {
  readonly variable: Variable;
  readonly isSecret: boolean;
  /** The first is the one that is written. */
  readonly ways: Way[];
  /** Why the way before it was given up. */
  reason?: string;
}

export interface Client {
  readonly source: string;
  readonly keys: readonly string[];
}

export const TYPE_NAMES = ["Config", "ClientConfig"];

export function wayOf({ ways: [way] }: Plan): Way {
  return way as Way;
}

export function draftsOf(
  plans: readonly Plan[],
  carrier: Carrier,
): { drafts: Draft[]; mode: Draft | undefined } {
  const properties = plans.map((plan) => ({ plan, ...wayOf(plan).write(carrier) }));
  const mode = addedMode(
    plans.map(({ variable }) => variable),
    carrier.declarations,
  );
  const firstNames = [...plans.map((plan) => wayOf(plan).names[0]), mode && "NODE_ENV"];
  const readers = groupBy(firstNames, (name) => [name]);
  const drafts = properties.map(({ plan, tags, ...property }): Draft => {
    const { key, groups = [], above, remark, heading, isApart, validator } = plan.variable;
    const { names, status } = wayOf(plan);
    const [name, fallback] = names;
    // Two properties may read one variable only if both have `@env`.
    const isDerived =
      name === derivedName(key) && !fallback && !groups.length && readers.get(name)?.length === 1;
    const extras: (DraftTag | false | undefined | "")[] = [
      plan.isSecret && ["secret"],
      !plan.isSecret && validator.example && ["example", validator.example],
    ];
    const prose = [joinLines(above), validator.description ?? "", plan.isSecret ? "" : remark];
    return {
      ...property,
      key,
      description: [
        ...new Set([...prose, status === "lost" ? "TODO: its schema was not carried over." : ""]),
      ].reduce((a, b) => joinProse([a, b])),
      tags: [
        ...(name && !isDerived ? [["env", names.join("|")] as const] : []),
        ...tags,
        ...extras.filter((tag) => !!tag),
      ],
      heading: joinLines(heading),
      isApart,
    };
  });
  return { drafts, mode };
}

export function emitSource(
  plans: readonly Plan[],
  drafts: readonly Draft[],
  mode: Draft | undefined,
  carrier: Carrier,
  client: Client | undefined,
): string {
  const members = nested(
    drafts.map((draft, index) => ({ draft, groups: plans[index]?.variable.groups ?? [] })),
  );
  const all = mode ? [...members, mode] : members;
  const parts = [
    carrier.imports.lines().join("\n"),
    emitInterface(all, { tags: client ? [["envgen"]] : [] }),
    client
      ? `/** What the browser may read. @envgen @client ${client.source} */
export type ClientConfig = Pick<Config, ${client.keys.map(stringLiteral).join(" | ")}>;`
      : "",
    ...carrier.declarations,
  ];
  return parts.filter(Boolean).join("\n\n");
}

function nested(leaves: readonly { draft: Draft; groups: readonly string[] }[]): Draft[] {
  return [...groupBy(leaves, ({ draft, groups }) => [groups[0] ?? draft.key])].flatMap(
    ([key, members]): Draft[] => {
      if (!members[0]?.groups.length) return members.map(({ draft }) => draft);
      const type = emitMembers(
        nested(members.map(({ draft, groups }) => ({ draft, groups: groups.slice(1) }))),
      );
      return [
        { key, type, optional: false, description: "", tags: [], heading: "", isApart: false },
      ];
    },
  );
}
