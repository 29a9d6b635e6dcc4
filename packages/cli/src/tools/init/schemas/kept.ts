// The code by which a variable goes on using its own schema.
import { memberAccess, propertyKey } from "../../../generator/emit/code.js";
import { wordsOf } from "../../../generator/model/tags/names.js";
import type { Carrier } from "../../code/schemas/carry.js";
import type { Variable } from "../../code/schemas/variables.js";

/** Writes its declarations only when they are asked for. */
export interface Kept {
  readonly type: () => string;
  readonly parser: () => string;
  /** A function that gives what the schema does for an unset variable, or for the code that it is given. */
  readonly computed: () => string;
}

/** Exports a constant that is named after the variable, and gives that name. */
export function declare(
  { key, groups = [] }: Variable,
  role: string,
  code: string,
  carrier: Carrier,
): string {
  const words = [...groups, key, role].flatMap(wordsOf).map((word) => word.toLowerCase());
  const camel = words
    .map((word, index) => (index ? word.charAt(0).toUpperCase() + word.slice(1) : word))
    .join("");
  const name = carrier.claim(camel.replace(/^(?=\d)/, "_").replace(/[^\w]/g, "_"));
  carrier.declarations.push(`export const ${name} = ${code};`);
  return name;
}

/** `byCall` is for a schema that `@parser` does not take as it is, such as one of a zod before 3.24. */
export function keep(variable: Variable, carrier: Carrier, byCall: boolean): Kept {
  const { member, suffix, validator, input, plainNames } = variable;
  const code = carrier.carry(member.code);
  const role = validator.library === "envalid" ? "spec" : "schema";
  const name = declare(variable, role, suffix ? `(${code})${suffix}` : code, carrier);
  const given = (): string | undefined =>
    input && !plainNames.length ? carrier.carry(input) : undefined;
  const own = (part: string, text: string): string => declare(variable, part, text, carrier);
  if (validator.library === "envalid") return keepSpec(variable, name, given, own, carrier);
  const argument = (text: string): string =>
    variable.dropsEmpty ? `[${text}].find((value: unknown) => value !== "")` : text;
  if (validator.library === "standard") {
    const validate = (text: string | undefined): string => `() => {
  const result = ${name}["~standard"].validate(${text ? argument(text) : "undefined"});
  return result instanceof Promise || result.issues ? undefined : result.value;
}`;
    return {
      type: () => `NonNullable<(typeof ${name})["~standard"]["types"]>["output"]`,
      parser: () => name,
      computed: () => own("default", validate(given())),
    };
  }
  return {
    type: () =>
      carrier.imports.zod
        ? `${carrier.imports.zod}.output<typeof ${name}>`
        : `ReturnType<typeof ${name}.parse>`,
    parser: () => (byCall ? own("parser", `(text: string) => ${name}.parse(text)`) : name),
    computed: () => {
      const text = given();
      if (text) return own("value", `() => ${name}.parse(${argument(text)})`);
      return own(
        "default",
        `() => ${name}.${byCall ? "parse(undefined)" : "safeParse(undefined).data"}`,
      );
    },
  };
}

function keepSpec(
  { key, validator, modes }: Variable,
  name: string,
  given: () => string | undefined,
  own: (part: string, text: string) => string,
  carrier: Carrier,
): Kept {
  const clean = (...environment: string[]): string =>
    `${carrier.imports.named("envalid", "cleanEnv")}({ ${environment.join(", ")} }, { ${propertyKey(key)}: ${name} }, { reporter: null })${memberAccess(key)}`;
  return {
    type: () => `ReturnType<typeof ${name}._parse>`,
    parser: () =>
      validator.hasChoices
        ? own(
            "parser",
            `(text: string) => ${clean(`${propertyKey(key)}: text`)} as ReturnType<typeof ${name}._parse>`,
          )
        : `${name}._parse`,
    computed: () => {
      const text = given();
      const takesMode = modes.length > 0 && key !== "NODE_ENV";
      const environment = [
        ...(takesMode ? ["NODE_ENV"] : []),
        ...(text ? [`${propertyKey(key)}: ${text}`] : []),
      ];
      if (!environment.length) return `${name}.default`;
      return own(
        text ? "value" : "default",
        `(${takesMode ? "{ NODE_ENV }: { NODE_ENV?: unknown }" : ""}) => ${clean(...environment)}`,
      );
    },
  };
}
