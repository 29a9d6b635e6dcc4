// What the user must know of a config that was made from plain reads.
import { shown } from "../../../support/paths.js";
import type { Read } from "../../code/reads/read.js";
import { bullet, section } from "../bullets.js";
import type { Remark } from "./agreement.js";
import type { Drafted } from "./drafts.js";

const MOST_PLACES = 10;

type Rule = readonly [applies: Remark | ((variable: Drafted) => boolean), sentence: string];

const DIFFERENCES: readonly Rule[] = [
  [
    ({ isRequired }) => isRequired,
    "Required, so no load succeeds without them, even where the code that needs them never runs",
  ],
  [
    ({ kind }) => kind === "boolean",
    "Booleans, so 1, yes, on and TRUE are now true too, and a word that is neither is refused",
  ],
  [({ kind }) => kind === "number", "Numbers, so text such as 10s or 0x10 is refused"],
  [
    ({ kind }) => kind === "integer",
    "Whole numbers, so text such as 10s or 1.5 is refused, where parseInt cut it short",
  ],
  [({ kind }) => kind === "list", "Lists, whose items are now trimmed, with empty ones dropped"],
  ["zero", "0 is now kept, where it gave the default"],
  ["emptyDefault", "An empty value now gives the default, where ?? kept it"],
  ["wasNumber", "Strings, as no read converts them, so the default is now text too"],
  [
    ({ isSecret }) => isSecret,
    "Taken for secrets, so they are masked in logs, read from NAME_FILE too, and not empty if required",
  ],
  [
    "inlined",
    "Now read from process.env, not import.meta.env; one that a browser needs, and may see, belongs in a type with @client import.meta.env",
  ],
];

const LEFT_OUT: readonly Rule[] = [
  ["types", "The reads disagree on the type, so these are strings"],
  ["defaults", "The reads disagree on the default, so these have none"],
  ["computed", "The default is computed, or no tag can say it"],
  ["secretDefault", "The default may be a secret, and was not copied"],
  ["hasFile", "Not tagged @secret, which would also read the NAME_FILE that has its own property"],
];

export function reportOn(
  variables: readonly Drafted[],
  dynamic: readonly Read[],
  odd: readonly Read[],
): string[] {
  const lines = (rules: readonly Rule[]): string[] =>
    rules.flatMap(([applies, sentence]) => {
      const found = variables.filter((each) =>
        typeof applies === "string" ? each.remarks.includes(applies) : applies(each),
      );
      return listed(
        sentence,
        found.map(({ name }) => name),
      );
    });
  const hasOptional = variables.some(({ draft }) => draft.optional);
  return [
    paragraph("What changes once the code uses the config", [
      ...lines(DIFFERENCES),
      ...(hasOptional ? ["An optional variable that is empty is now undefined."] : []),
    ]),
    paragraph("Not carried over", [
      ...lines(LEFT_OUT),
      ...listed("Reads whose name cannot be known", placesOf(dynamic)),
      ...listed("Reads of a name that no property can have", placesOf(odd)),
    ]),
  ].flat();
}

function listed(sentence: string, items: readonly string[]): string[] {
  return items.length ? [`${sentence}: ${items.join(", ")}`] : [];
}

function placesOf(reads: readonly Read[]): string[] {
  const places = [...new Set(reads.map(({ place }) => `${shown(place.file)}:${place.line}`))];
  const more = places.length - MOST_PLACES;
  return more > 0 ? [...places.slice(0, MOST_PLACES), `and ${more} more`] : places;
}

function paragraph(title: string, items: readonly string[]): string[] {
  return section(
    title,
    items.map((item) => bullet(item)),
  );
}
