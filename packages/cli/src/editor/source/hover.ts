// Shows the variables of a property: in a hover, and as an inlay hint.
import type { InlayHint } from "vscode-languageserver";
import { codeSpan } from "../../generator/emit/markdown-text.js";
import type { Row } from "../../generator/emit/rows.js";
import { declarationAt, propertiesBetween } from "../../generator/read/cursor/declarations.js";
import { wholeOf, type View } from "../../generator/read/cursor/view.js";
import { groupBy } from "../../support/group-by.js";
import type { Explanation, Subject } from "../answers/answers.js";
import { describeVariables } from "../answers/describe.js";
import { isSamePlace, lineEnd, rangeOf, touches } from "../answers/ranges.js";
import { variablesOf, type Study } from "../workspace/study.js";
import { namedAt, namesCode, variablesNamed } from "./named.js";
import { placedVariables } from "./places.js";
import { spotsAt, viewsOf, type Spot } from "./spot.js";
import { describeTag } from "./tag-docs.js";

/** More names than this would crowd a line, or a hover. */
const MOST_HINTED = 3;
const MOST_LISTED = 20;

export function explain(subject: Subject, offset: number): Explanation | undefined {
  const [spot] = spotsAt(subject, offset);
  if (spot) return explainComment(spot);
  const found = viewsOf(subject).flatMap(({ study, view }) => {
    const { name } = declarationAt(view, offset) ?? {};
    return name && touches(name, offset) ? study.configs.map((config) => ({ config, name })) : [];
  });
  const at = found[0]?.name;
  const own = found.flatMap(({ config, name }) =>
    placedVariables(config).flatMap((each) => (isSamePlace(each.at, name) ? each.row : [])),
  );
  // TypeScript's own hover has the description.
  const rows = own.map((row) => ({ ...row, description: undefined }));
  if (at && rows.length) return { at, markdown: describeVariables(rows) };
  // A group is no variable, so it lists those inside it.
  const inside = found.flatMap(({ config, name }) =>
    variablesOf(config).filter(({ lineage }) =>
      lineage.some((origin) => isSamePlace(origin.at, name)),
    ),
  );
  const names = inside.map((row) => codeSpan(row.name));
  return at && names.length ? { at, markdown: shortened(names, MOST_LISTED) } : undefined;
}

function explainComment(spot: Spot): Explanation | undefined {
  const tag = spot.comment.tags.find(({ at }) => touches(at, spot.offset));
  if (tag) return { at: tag.at, markdown: describeTag(tag.name, spot.view.reader.words) };
  const named = namedAt(spot);
  const rows = named && !namesCode(named) ? variablesNamed(named, spot) : [];
  return named && rows.length ? { at: named.at, markdown: describeVariables(rows) } : undefined;
}

/** Each stands after its property, or at the end of its first line. */
export function hint(subject: Subject, start: number, end: number): InlayHint[] {
  const views = viewsOf(subject);
  const [first] = views;
  if (!first) return [];
  const names = views.map(({ study, view }) => variablesByStart(study, view));
  return propertiesBetween(first.view, start, end).flatMap(({ name, end: after }) => {
    const rows = names.flatMap((each) => each.get(name.start) ?? []);
    const at = Math.min(after, lineEnd(name.text, name.start));
    if (!rows.length || name.start > end || at < start) return [];
    const label = shortened(
      rows.map(({ row }) => row.name),
      MOST_HINTED,
    );
    return { position: rangeOf({ ...name, end: at }).end, label, paddingLeft: true };
  });
}

function variablesByStart({ configs }: Study, view: View): Map<number, { row: Row }[]> {
  const { file } = wholeOf(view);
  return groupBy(configs.flatMap(placedVariables), ({ at }) =>
    at.file === file ? [at.start] : [],
  );
}

function shortened(all: readonly string[], most: number): string {
  const names = [...new Set(all)];
  const more = names.length > most ? ` and ${names.length - most} more` : "";
  return names.slice(0, most).join(", ") + more;
}
