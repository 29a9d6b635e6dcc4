// `type`, for a check on a group or a config type.
import { say } from "../phrase.js";
import { isRead } from "../search/environment.js";
import type { ObjectCheck, Side } from "../side.js";
import { compareChecks } from "../types/compare.js";
import type { Change, Comparison } from "./change.js";

export function objectChecks(old: Side, next: Side, { couldBefore }: Comparison): Change[] {
  const namesIn = ({ readers }: ObjectCheck): string[] => readers.flatMap(({ names }) => names);
  return next.checks.flatMap((check): Change[] => {
    const formers = old.checks.filter(
      (former) =>
        former.path === check.path || namesIn(former).some((name) => namesIn(check).includes(name)),
    );
    const [finding] = compareChecks(
      formers.map(({ code }) => code),
      [check.code],
    );
    if (!finding || !couldBefore((env) => isRead(check, env))) return [];
    const { name } = check;
    const message = say`Run envgen validate on each environment, for ${{ name }} as a whole: ${finding.text}.`;
    return [{ name, kind: "type", breaking: true, message }];
  });
}
