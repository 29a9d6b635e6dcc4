// What `validate` sees in the values of a load, beyond what the loader says.
import type { Evaluated } from "../../generator/model/build/config.js";
import { hasTag, nameOf, type Reading } from "../../support/runtime.js";
import { damageIn } from "./damage.js";
import type { Environment } from "./environment.js";
import type { Remarks } from "./remarks.js";

export function remarkOnValues(
  readings: readonly Reading[],
  failed: ReadonlySet<string | undefined>,
  { config }: Evaluated,
  environment: Environment,
  remarks: Remarks,
): void {
  for (const reading of readings) {
    const { name, field } = reading;
    const { value = "", origin = "" } = environment.get(name) ?? {};
    const place = /^.*?:\d+/.exec(origin)?.[0];
    const subject = `${place ? `${place}: ` : ""}the value of ${name}`;
    const hasIssue = failed.has(nameOf(reading));
    const damage = !hasIssue && damageIn(reading);
    if (damage) remarks.warn(`${subject} ${damage}`, name);

    const isUnexpanded =
      !!place && !environment.layered && !hasTag(field, "expand") && /\$\{?[A-Za-z_]/.test(value);
    if (isUnexpanded && (hasIssue || config.dotenv === "expanded"))
      remarks.note(`${subject} was checked as it is written; --expand substitutes its references`);
  }
}
