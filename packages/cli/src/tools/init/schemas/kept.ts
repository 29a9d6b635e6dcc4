// The code by which a variable goes on using its own schema.
import { camelCase, wordsOf } from "../../../generator/model/tags/names.js";
import { UNSURE } from "../../code/schemas/behaviour.js";
import { Uncarriable, type Carrier } from "../../code/schemas/carry.js";
import { mayBeUndefined } from "../../code/schemas/code-edits.js";
import type { Variable } from "../../code/schemas/variables.js";
import { isAbsent, outcomesOf, type Absence } from "./defaults.js";
import { LIBRARIES, type Kept } from "./libraries.js";
import type { Setting } from "./way.js";

/** Exports a constant that is named after the variable, and gives that name. */
export function declare(
  { key, groups = [] }: Variable,
  role: string,
  code: string,
  carrier: Carrier,
): string {
  const camel = camelCase([...groups, key, role].flatMap(wordsOf));
  const name = carrier.claim(camel.replace(/^(?=\d)/, "_").replace(/[^\w]/g, "_"));
  carrier.declarations.push(`export const ${name} = ${code};`);
  return name;
}

export function keep(variable: Variable, carrier: Carrier, setting: Setting): Kept {
  const { member, validator, input, plainNames } = variable;
  if (member.isPatchwork) throw new Uncarriable("it has another one in each alternative");
  const code = carrier.carry(member.code);
  const own = (role: string, text: string): string => declare(variable, role, text, carrier);
  const name = own(
    validator.library === "envalid" ? "spec" : "schema",
    member.suffix ? `(${code})${member.suffix}` : code,
  );
  const given = (): string | undefined => {
    const text =
      input && (variable.isFallback || !plainNames.length) ? carrier.carry(input) : undefined;
    return text && variable.dropsEmpty
      ? `${carrier.helper("unlessEmpty", UNLESS_EMPTY)}(${text})`
      : text;
  };
  return LIBRARIES[validator.library]({ name, given, own, variable, carrier, setting });
}

const UNLESS_EMPTY = '(value: unknown) => (value === "" ? undefined : value)';

export function computedAbsence(variable: Variable, kept: Kept): Absence {
  const { validator, member, inEmpty = UNSURE } = variable;
  // A zod schema's own type says whether it may give nothing.
  const code = validator.library === "envalid" ? validator.defaultCode : undefined;
  const optional =
    !!member.isConditional ||
    [...outcomesOf(variable), inEmpty].some(isAbsent) ||
    (!!code && mayBeUndefined(code.node));
  return { optional, tags: [["defaultFrom", kept.computed()]] };
}
