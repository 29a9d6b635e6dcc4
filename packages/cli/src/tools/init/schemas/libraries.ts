// How the new file calls a schema of each library.
import { memberAccess, propertyKey } from "../../../generator/emit/code.js";
import type { Carrier } from "../../code/schemas/carry.js";
import type { Validator } from "../../code/schemas/schema.js";
import type { Variable } from "../../code/schemas/variables.js";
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

function zod({ name, given, own, carrier: { imports }, setting: { byCall } }: Keeping): Kept {
  return {
    type: () =>
      imports.zod ? `${imports.zod}.output<typeof ${name}>` : `ReturnType<typeof ${name}.parse>`,
    parser: () => (byCall ? own("parser", `(text: string) => ${name}.parse(text)`) : name),
    computed: () => {
      const text = given();
      if (text) return own("value", `() => ${name}.parse(${text})`);
      // No default makes the variable `missing`, which says more than zod's error does.
      return own(
        "default",
        `() => ${name}.${byCall ? "parse(undefined)" : "safeParse(undefined).data"}`,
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
  return result instanceof Promise || result.issues ? undefined : result.value;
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
      // envalid looks at NODE_ENV as it is set, and the config has it with its default.
      if (setting.mode.hasDefault)
        return own(role, `() => ${clean("NODE_ENV: process.env.NODE_ENV", ...value)}`);
      return own(role, `({ NODE_ENV }: { NODE_ENV?: unknown }) => ${clean("NODE_ENV", ...value)}`);
    },
  };
}
