// `type`, for a check on a group or a config type.
import type { Comparison } from "../environments/comparison.js";
import { say } from "../message.js";
import { namesIn, type ObjectCheck } from "../properties/property.js";
import { compareChecks } from "../types/compare.js";
import type { Change } from "./change.js";
import { undecided } from "./undecided.js";

export function changedCheck(
  check: ObjectCheck,
  olds: readonly ObjectCheck[],
  { couldBefore }: Comparison,
): Change[] {
  const { name, path, code } = check;
  const names = namesIn(check.properties);
  const formerCodes = olds
    .filter(
      (old) => old.path === path || namesIn(old.properties).some((one) => names.includes(one)),
    )
    .map((old) => old.code);
  const [finding] = compareChecks(formerCodes, [code]);
  if (!finding || !couldBefore((env) => env.isRead(check))) return [];
  const message = say`Run envgen validate on each environment, for ${{ name }} as a whole: ${finding.text}.`;
  return [undecided({ name, kind: "type", breaking: true, message }, "code")];
}
