// The last line, which says what was found and what was not looked at.
import { shown } from "../../support/paths.js";
import type { Audit } from "./audit.js";

const KINDS = [
  ["undeclared", "undeclared read", "undeclared reads"],
  ["bypass", "read round the loader", "reads round the loader"],
  ["dynamic", "dynamic read", "dynamic reads"],
  ["unused", "unused property", "unused properties"],
] as const;

export function verdictOf(audit: Audit): string {
  const { findings, count, faults, unreadable, blindSpots, nested, doubts } = audit;
  const found = KINDS.flatMap(([kind, one, many]) =>
    counted(findings.filter((finding) => finding.kind === kind).length, one, many),
  );
  const [files = "0 files"] = counted(count, "file", "files");
  const unchecked = [
    ...counted(unreadable, "path that cannot be read", "paths that cannot be read"),
    ...counted(faults.length - unreadable, "file that does not parse", "files that do not parse"),
    ...counted(blindSpots.length, "place with a note", "places with a note"),
    ...counted(nested.length, `nested package (${shown(nested[0] ?? "")})`, "nested packages"),
    ...(doubts.length ? [`unused properties, as ${doubts.join(", and ")}`] : []),
  ];
  const rest = unchecked.length ? ` Not checked: ${unchecked.join("; ")}.` : "";
  return `Audited ${files}: ${found.join(", ") || "no findings"}.${rest}`;
}

function counted(count: number, one: string, many: string): string[] {
  return count ? [`${count.toLocaleString("en")} ${count === 1 ? one : many}`] : [];
}
