// The properties that no code can be reading.
import { withoutSecretDefaults } from "../../generator/model/checks/secret-defaults.js";
import { placeOf } from "../../generator/report/diagnostics.js";
import { warningAt } from "../../support/diagnostics.js";
import { isInstalled } from "../../support/paths.js";
import { nameOf, type Slot } from "../../support/runtime.js";
import { hasIgnoreComment } from "../code/syntax/places.js";
import { propertyOf, type ConfigUses } from "./config-uses.js";
import { IF_MEANT, type Finding } from "./finding.js";

/** `needed` are those whose variable something else reads, so that removing them would be wrong. */
export function unusedFindings(uses: ConfigUses, needed: (slot: Slot) => boolean): Finding[] {
  const { evaluated } = uses;
  const reported = new Set<string>();
  return uses.unused().flatMap((slot) => {
    const at = evaluated.origins.get(slot.field)?.at;
    const property = propertyOf(slot);
    if (!at || reported.has(property)) return [];
    reported.add(property);
    const { line } = placeOf(at, at.start);
    const [above = "", own = ""] = ["", ...at.text.split(/\r\n|[\n\r\u2028\u2029]/, line)].slice(
      -2,
    );
    if (needed(slot) || isInstalled(at.file) || hasIgnoreComment(own, above)) return [];
    const name = nameOf(slot);
    const subject = property === name ? name : `${property}, which ${name} sets`;
    const warning = warningAt(at, `no code reads ${subject}; remove it, or ${IF_MEANT}`);
    const [diagnostic = warning] = withoutSecretDefaults([warning], evaluated);
    return { kind: "unused" as const, name, file: at.file, line, diagnostic };
  });
}
