// The parts of a config that git has no past of.
import type { Inputs } from "../../../generator/disk/inputs.js";
import type { Evaluated } from "../../../generator/model/build/config.js";
import { walk } from "../../../generator/model/build/expression.js";
import { noteAt, type Diagnostic } from "../../../support/diagnostics.js";
import { shown } from "../../../support/paths.js";
import { say, type Message } from "../message.js";
import type { Snapshot } from "./snapshot.js";

/** `notes` are for stderr, and `unseen` for the report's last line. */
export function blindSpots(
  configs: readonly Evaluated[],
  snapshot: Snapshot,
  inputs: Inputs,
): { notes: Diagnostic[]; unseen: Message[] } {
  const declaring = configs.flatMap(({ origins }) =>
    [...origins.values()].map(({ at }) => at.file),
  );
  const files = [...new Set(declaring)].filter((file) =>
    snapshot.isUnversioned(inputs.realPath(file)),
  );
  const packages = configs
    .flatMap(({ config }) => [...walk(config.root)])
    .flatMap((part) => (part.kind === "parser" && part.parser.from) || [])
    .flatMap((from) => ("package" in from ? from.package : []));
  const since = `since ${snapshot.revision.name}`;
  const note = (name: string): Diagnostic => ({
    severity: "note",
    message: `the config runs code from the package ${name}, and what has changed in that ${since} cannot be seen`,
  });
  const names = [...new Set(packages)];
  return {
    notes: [
      ...files.map((file) =>
        noteAt(file, `this file is not in git, so what has changed in it ${since} cannot be seen`),
      ),
      ...names.map(note),
    ],
    unseen: [
      ...files.map((file) => say`${{ name: shown(file) }}, which is not in git`),
      ...names.map((name) => say`the code of the package ${{ name }}`),
    ],
  };
}
