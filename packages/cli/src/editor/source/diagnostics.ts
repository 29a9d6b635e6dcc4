import { wholeOf } from "../../generator/read/cursor/view.js";
import { fileOf } from "../../support/diagnostics.js";
import { relativePath } from "../../support/paths.js";
import { placeIn, type Placed, type Subject } from "../answers/answers.js";
import { lineEnd } from "../answers/ranges.js";
import { realPath } from "../workspace/open-files.js";

/** The generator's own. One that has no place in the config's files stands on the first line of the open one. */
export function diagnose({ file, studies }: Subject): Placed[] {
  return studies.flatMap(({ diagnostics, views, project }) => {
    const served = new Set([...views.values()].map((view) => wholeOf(view).file));
    return diagnostics.map((diagnostic): Placed => {
      const { at, message } = diagnostic;
      if (typeof at === "object" && served.has(at.file)) return { ...diagnostic, at };
      const about = fileOf(diagnostic);
      const view = about ? views.get(realPath(about)) : undefined;
      const top = view ? wholeOf(view) : placeIn(file, 0, 0);
      return {
        severity: diagnostic.severity,
        message: about && !view ? `${relativePath(project.folder, about)}: ${message}` : message,
        at: { ...top, end: lineEnd(top.text, 0) },
        ...(typeof at === "object" && { related: { message: "it is here", at } }),
      };
    });
  });
}
