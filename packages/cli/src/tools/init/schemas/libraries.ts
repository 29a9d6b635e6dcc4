// How the new file calls a schema of each library.
import { memberAccess, propertyKey } from "../../../generator/emit/code.js";
import type { Carrier } from "../../code/schemas/carry.js";
import type { Validator } from "../../code/schemas/schema.js";
import type { Variable } from "../../code/schemas/variables.js";
import { MODE_AS_SET } from "./mode.js";
import type { Setting } from "./way.js";

/** Each part writes its declarations only when it is asked for. */
export interface Kept {
  readonly type: () => string;
  readonly parser: () => string;
  /** What gives the schema's value for an unset variable, or for the code that it is given. */
  readonly computed: () => string;
}

interface Keeping {
  /** Of the schema's constant. */
  readonly name: string;
  /** The code that the schema is given, if that is no plain variable. */
  readonly given: () => string | undefined;
  /** Exports a constant, and gives its name. */
  readonly own: (role: string, code: string) => string;
  readonly variable: Variable;
  readonly carrier: Carrier;
  readonly setting: Setting;
}

export const LIBRARIES: Readonly<Record<Validator["library"], (keeping: Keeping) => Kept>> = {
  zod,
  standard,
  envalid,
};

/** For a default. To give none would make the variable optional wherever its type allows that. */
const OR_REFUSE = `<T>(result: { success: boolean; data?: T }) => {
  if (!result.success) throw new Error("its schema wants it to be set");
  return result.data as T;
}`;

function zod({ name, given, own, variable, carrier, setting: { byCall } }: Keeping): Kept {
  const { imports } = carrier;
  return {
    type: () =>
      imports.zod ? `${imports.zod}.output<typeof ${name}>` : `ReturnType<typeof ${name}.parse>`,
    parser: () => (byCall ? own("parser", `(text: string) => ${name}.parse(text)`) : name),
    computed: () => {
      const text = given();
      if (text) return own("value", `() => ${name}.parse(${text})`);
      if (variable.member.isConditional)
        return own("default", `() => ${name}.safeParse(undefined).data`);
      return own(
        "default",
        `() => ${carrier.helper("orRefuse", OR_REFUSE)}(${name}.safeParse(undefined))`,
      );
    },
  };
}

function standard({ name, given, own }: Keeping): Kept {
  return {
    type: () => `NonNullable<(typeof ${name})["~standard"]["types"]>["output"]`,
    parser: () => name,
    computed: () =>
      own(
        "default",
        `() => {
  const result = ${name}["~standard"].validate(${given() ?? "undefined"});
  if (result instanceof Promise || result.issues) throw new Error("its schema wants it to be set");
  return result.value;
}`,
      ),
  };
}

function envalid({ name, given, own, variable, carrier, setting }: Keeping): Kept {
  const { key, validator, modes } = variable;
  const type = `ReturnType<typeof ${name}._parse>`;
  const clean = (...environment: string[]): string =>
    `${carrier.imports.named("envalid", "cleanEnv")}({ ${environment.join(", ")} }, { ${propertyKey(key)}: ${name} }, { reporter: null })${memberAccess(key)}`;
  return {
    type: () => type,
    parser: () =>
      validator.hasChoices
        ? own("parser", `(text: string) => ${clean(`${propertyKey(key)}: text`)} as ${type}`)
        : `${name}._parse`,
    computed: () => {
      const text = given();
      const value = text ? [`${propertyKey(key)}: ${text}`] : [];
      const role = text ? "value" : "default";
      if (!modes.length || key === "NODE_ENV")
        return text ? own(role, `() => ${clean(...value)}`) : `${name}.default`;
      const mode = setting.mode.hasDefault ? MODE_AS_SET : "NODE_ENV";
      const argument = mode === "NODE_ENV" ? mode : `NODE_ENV: ${mode}`;
      return own(role, `({ ${mode} }: Pick<Config, "${mode}">) => ${clean(argument, ...value)}`);
    },
  };
}
