// Gives up each way of writing a variable that cannot be carried, or that the generator objects to.
import { Carrier, Uncarriable } from "../../code/schemas/carry.js";
import { isLibrary } from "../../code/schemas/faults.js";
import type { Found } from "../../code/schemas/find.js";
import { emitMember } from "../interface.js";
import { draftsOf, emitSource, TYPE_NAMES, wayOf, type Plan } from "./source.js";
import { analyseUnsaved, faultsIn } from "./unsaved.js";

export interface Settled {
  readonly code: string;
  /** The libraries that the code imports, and that are not installed. */
  readonly absent: readonly string[];
  readonly hasClient: boolean;
  /** A property that the schema did not have. */
  readonly added: string | undefined;
}

export async function settle(
  plans: readonly Plan[],
  { schema, modules }: Found,
  file: string,
): Promise<Settled> {
  const newCarrier = (): Carrier => new Carrier({ file, modules }, schema.node, TYPE_NAMES);
  const keys = plans
    .filter(({ variable }) => variable.isPublic)
    .map(({ variable }) => variable.key);
  const client = schema.client && keys.length ? { source: schema.client, keys } : undefined;
  for (;;) {
    for (const plan of plans) dropUncarriable(plan, newCarrier);
    const carrier = newCarrier();
    const { drafts, mode } = draftsOf(plans, carrier);
    const code = emitSource(plans, drafts, mode, carrier, client);
    const absent = carrier.imports.specifiers.filter(
      (each) => isLibrary(each) && modules.resolve(each, file).kind === "unresolved",
    );
    // Without its library, the generator can say nothing of a schema.
    const diagnostics = absent.length
      ? []
      : (await analyseUnsaved(file, code, ["Config"])).diagnostics;
    const faults = faultsIn(code, drafts.map(emitMember), file, diagnostics);
    const changed = plans.filter((plan, index) => giveUp(plan, faults[index]?.message));
    if (!changed.length) return { code, absent, hasClient: !!client, added: mode?.key };
  }
}

function dropUncarriable(plan: Plan, newCarrier: () => Carrier): void {
  try {
    wayOf(plan).write(newCarrier());
  } catch (error) {
    if (!(error instanceof Uncarriable) || !giveUp(plan, error.message)) throw error;
    dropUncarriable(plan, newCarrier);
  }
}

function giveUp(plan: Plan, reason: string | undefined): boolean {
  if (reason === undefined || plan.ways.length < 2) return false;
  plan.ways.shift();
  plan.reason = reason;
  return true;
}
