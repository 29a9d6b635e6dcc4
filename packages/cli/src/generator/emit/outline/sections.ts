// Divides a large config by its top-level groups and its bases.
import { groupBy } from "../../../support/group-by.js";
import { formOf } from "../../../support/runtime.js";
import type { Config } from "../../model/build/config.js";
import type { Origin } from "../../model/build/expression.js";
import type { Row } from "../rows.js";
import { titleOf } from "./titles.js";

export interface Section {
  readonly title: string;
  readonly description: string;
  readonly rows: readonly Row[];
  /** The groups that a base declares. */
  readonly groups: readonly Section[];
  /** It has the plain variables of the config type itself. */
  readonly isOwn: boolean;
}

/** Whether a document has too many variables for one list. */
export function isLarge(rows: readonly Row[]): boolean {
  return new Set(rows.map(({ name }) => name)).size > 20;
}

/** Each section stands where its first variable does. */
export function sectionsOf(config: Config, rows: readonly Row[]): Section[] {
  // In `type Config = Readonly<All>`, All is the config under another name.
  const hasBases = new Set(rows.map((row) => baseOf(row, config))).size > 1;
  const parts = groupBy(rows, (row) => [(hasBases && baseOf(row, config)) || groupOf(row)]);
  const sections = [...parts].map(([key, members]) => {
    if (!key) return { title: "", description: "", rows: members, groups: [], isOwn: true };
    return hasBases && baseOf(members[0] as Row, config) ? base(members) : group(members);
  });
  const title = sections.some((each) => each.title === "General") ? "Other" : "General";
  return sections.map((section) => (section.isOwn ? { ...section, title } : section));
}

/** The config's description, unless it only inherits that of a section. */
export function introductionOf({ description }: Config, sections: readonly Section[]): string {
  return sections.some((section) => section.description === description) ? "" : description;
}

/** What tells apart the base that declares a variable or its group, or "" for the config type. */
function baseOf({ lineage, slot }: Row, config: Config): string {
  const [top] = lineage;
  const { shape } = slot.scope;
  const isDiscriminant = shape?.branch && shape.fields[0]?.[1] === slot.field;
  // Every member of a union declares its discriminant, so it is in none of their sections.
  if (!top?.declaredIn || (lineage.length === 1 && isDiscriminant)) return "";
  const { name } = top.declaredIn;
  return name === config.name && top.at.file === config.at.file ? "" : `${top.at.file}\0${name}`;
}

/** The key of the top-level group, list or record of objects that holds a variable, or "". */
function groupOf({ lineage, slot }: Row): string {
  const isHeld = lineage.length > 1 || formOf(slot.field.type).kind === "objects";
  return (isHeld && lineage[0]?.key) || "";
}

function base(rows: readonly Row[]): Section {
  const types = rows.flatMap((row) => topOf(row).declaredIn ?? []);
  const description = types.find((type) => type.description)?.description ?? "";
  const parts = groupBy(rows, (row) => [groupOf(row)]);
  return {
    title: titleOf(types[0]?.name ?? "", proseOf(description, rows)),
    description,
    rows: parts.get("") ?? [],
    groups: [...parts].flatMap(([key, members]) => (key ? group(members) : [])),
    isOwn: false,
  };
}

function group(rows: readonly Row[]): Section {
  const tops = rows.map(topOf);
  // The members of a union may each describe it.
  const description = [...new Set(tops.map((top) => top.description))].filter(Boolean).join(" ");
  return {
    title: titleOf(tops[0]?.key ?? "", proseOf(description, rows)),
    description,
    // A list of objects is a variable too, whose description is now the section's.
    rows: rows.map((row) => (row.lineage.length > 1 ? row : { ...row, description: undefined })),
    groups: [],
    isOwn: false,
  };
}

function topOf({ lineage }: Row): Origin {
  return lineage[0] as Origin;
}

function proseOf(description: string, rows: readonly Row[]): string {
  return [description, ...rows.map((row) => row.description)].join(" ");
}
