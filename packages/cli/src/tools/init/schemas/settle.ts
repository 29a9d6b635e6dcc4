// Gives up each way of writing a variable that cannot be carried, or that the generator objects to.
import { Carrier, Uncarriable } from "../../code/schemas/carry.js";
import { isLibrary, type Found } from "../../code/schemas/find.js";
import { emitMember } from "../interface.js";
import { draftsOf, emitSource, TYPE_NAMES, wayOf, type Client, type Plan } from "./source.js";
import { analyseUnsaved, faultsIn } from "./unsaved.js";

export interface Settled {
  readonly code: string;
  /** The libraries that the code imports, and that are not installed. */
  readonly absent: readonly string[];
  readonly client: Client | undefined;
  /** The browser's variables that `ClientConfig` cannot have, and why. */
  readonly unfit: readonly (readonly [key: string, reason: string])[];
}

export async function settle(
  plans: readonly Plan[],
  { schema, modules }: Found,
  file: string,
): Promise<Settled> {
  const newCarrier = (): Carrier => new Carrier({ file, modules }, schema.node, TYPE_NAMES);
  const check = async (type: string, client?: Client) => {
    for (const plan of plans) dropUncarriable(plan, newCarrier);
    const carrier = newCarrier();
    const drafts = draftsOf(plans, carrier);
    const code = emitSource(plans, drafts, carrier, client);
    const absent = carrier.imports.specifiers.filter(
      (each) => isLibrary(each) && modules.resolve(each, file).kind === "unresolved",
    );
    // Without its library, the generator can say nothing of a schema.
    const { diagnostics } = absent.length
      ? { diagnostics: [] }
      : await analyseUnsaved(file, code, [type]);
    return { code, absent, faults: faultsIn(code, drafts.map(emitMember), file, diagnostics) };
  };

  let result = await check("Config");
  while (plans.filter((plan, index) => giveUp(plan, result.faults[index]?.message)).length)
    result = await check("Config");

  const keys = plans
    .filter(({ variable }) => variable.isPublic)
    .map(({ variable }) => variable.key);
  if (!schema.client || !keys.length) return { ...result, client: undefined, unfit: [] };
  const whole = { source: schema.client, keys };
  result = await check("ClientConfig", whole);
  const unfit = plans.flatMap(({ variable }, index) => {
    const fault = result.faults[index];
    return fault?.severity === "error" ? [[variable.key, fault.message] as const] : [];
  });
  if (!unfit.length) return { ...result, client: whole, unfit };
  const fit = keys.filter((key) => !unfit.some(([other]) => other === key));
  const client = fit.length ? { ...whole, keys: fit } : undefined;
  return { ...(await check("Config", client)), client, unfit };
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
