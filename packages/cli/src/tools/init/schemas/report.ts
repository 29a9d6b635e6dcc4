// What `init --from` says about a schema that it has moved.
import { compareText, type Position } from "../../../support/diagnostics.js";
import { groupBy } from "../../../support/group-by.js";
import { shown } from "../../../support/paths.js";
import { isLibrary } from "../../code/schemas/faults.js";
import type { Found } from "../../code/schemas/find.js";
import { omissionAt, placeOfCall } from "../../code/schemas/omissions.js";
import type { Omission } from "../../code/schemas/schema.js";
import { bullet, section } from "../bullets.js";
import type { Settled } from "./settle.js";
import { wayOf, type Plan } from "./source.js";
import type { Way } from "./way.js";

const KEPT: readonly (readonly [Way["status"], string])[] = [
  [
    "kept",
    "Behind @parser. A schema gets its text trimmed, unless it gives a string. A result of undefined refuses the text, and the text null is null where the type has that.",
  ],
  ["default", "For the default only, behind @defaultFrom."],
  [
    "computed",
    "Behind @ignore @defaultFrom, with code that still reads the environment itself, unseen by envgen's checks.",
  ],
];

export function reportOf(
  plans: readonly Plan[],
  { schema, count }: Found,
  settled: Settled,
): string[] {
  const having = (status: Way["status"]): Plan[] =>
    plans.filter((plan) => wayOf(plan).status === status);
  const [translated, lost] = [having("translated"), having("lost")];
  const kept = plans.length - translated.length - lost.length;
  const counts = [
    `Translated to types and tags: ${translated.length} of ${plans.length}.`,
    kept && `Kept their own schema: ${kept}.`,
    lost.length && `Left without one: ${lost.length}.`,
  ];
  const differences = groupBy(plans, differencesIn);
  const omissions = [
    ...lost.map(({ variable, reason = "" }) =>
      omissionAt(variable.member.declaration, `the schema of ${variable.key}, since ${reason}`),
    ),
    ...schema.omissions,
  ];
  return [
    [
      ...(count > 1
        ? [
            `The file has ${count} schemas. This is the one with the most variables, at ${placeOf(placeOfCall(schema.node))}.`,
          ]
        : []),
      counts.filter(Boolean).join(" "),
    ].join("\n"),
    ...section(
      "Kept their own schema",
      KEPT.flatMap(([status, text]) => item(text, having(status))),
    ),
    ...section("Differences in behaviour", [
      ...[...differences]
        .sort(([a], [b]) => compareText(a, b))
        .flatMap(([text, each]) => item(text, each)),
      ...(settled.added
        ? [bullet(`Config also has ${settled.added}, since defaults depend on it.`)]
        : []),
    ]),
    ...section(
      "Not carried over",
      [...new Set(omissions.map(lineOf))].map((line) => bullet(line)),
    ),
    ...section(
      "Guessed to be secrets",
      item(
        "They are masked, and also read from NAME_FILE. Check that none is missing.",
        plans.filter(({ isSecret }) => isSecret),
      ),
    ),
    settled.absent.length
      ? `Install ${settled.absent.join(" and ")} before you generate, as the schemas that were kept need it.`
      : "",
  ].filter(Boolean);
}

export function emptyMessage({ schema, modules }: Found): string {
  const [specifier] = [...modules.unresolved]
    .map(({ text }) => text)
    .filter((text) => !isLibrary(text));
  const cause = specifier ? `; ${specifier} cannot be resolved, so install or build it` : "";
  return `found no variable that can be followed in the schema at ${placeOf(placeOfCall(schema.node))}${cause}`;
}

function differencesIn(plan: Plan): string[] {
  const { differences, names } = wayOf(plan);
  return [
    ...new Set([
      ...differences,
      ...(names.length > 1 ? ["Of its names, the first that is not empty now wins."] : []),
    ]),
  ];
}

/** Nothing, for an empty list of variables. */
function item(text: string, plans: readonly Plan[]): string[] {
  const keys = plans.map(({ variable: { groups = [], key } }) => [...groups, key].join("."));
  return keys.length ? [bullet(text, keys)] : [];
}

function lineOf({ at, what }: Omission): string {
  return `${placeOf(at)}: ${what}.`;
}

function placeOf({ file, text, start }: Position): string {
  return `${shown(file)}:${text.slice(0, start).split("\n").length}`;
}
