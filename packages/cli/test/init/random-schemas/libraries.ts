// For each library: a random schema file, and a module that asks the library about one variable of it.
import { ENVALID_DECLARATIONS, envalidSpec } from "./envalid.js";
import { ZOD_DECLARATIONS, zodSchema } from "./zod.js";

const zod = (major) => ({
  packages: { zod: major === 3 ? "zod3" : "zod" },
  declarations: `import { z } from "zod";${ZOD_DECLARATIONS}`,
  variable: (pick) => zodSchema(major, pick),
  call: (shape) => `z.object(${shape}).parse(process.env)`,
  reader: (shape) => `z.object(${shape}).transform((env) => env[key]).parse`,
});

const t3 = (major, dropsEmpty) => ({
  ...zod(major),
  packages: { ...zod(major).packages, "@t3-oss/env-core": "@t3-oss/env-core" },
  declarations: `import { createEnv } from "@t3-oss/env-core";\n${zod(major).declarations}`,
  call: (shape) =>
    `createEnv({ server: ${shape}, runtimeEnv: process.env, emptyStringAsUndefined: ${dropsEmpty} })`,
  // Its own handler would log each refusal.
  reader: (shape) =>
    `(runtimeEnv) => createEnv({ server: ${shape}, runtimeEnv, emptyStringAsUndefined: ${dropsEmpty}, onValidationError(issues) { throw issues; } })[key]`,
});

const MODES = ["development", "test", "production"];

const envalid = (fixed, modes) => ({
  packages: { envalid: "envalid" },
  declarations: ENVALID_DECLARATIONS,
  variable: envalidSpec,
  fixed,
  modes: [undefined, ...modes],
  call: (shape) => `cleanEnv(process.env, ${shape})`,
  // Its own reporter would end the process.
  reader: (shape) =>
    `(source) => cleanEnv(source, ${shape}, { reporter({ errors }) { for (const error of Object.values(errors)) throw error; } })[key]`,
});

export const LIBRARIES = {
  "zod 3": zod(3),
  "zod 4": zod(4),
  "t3-env with zod 3": t3(3, false),
  "t3-env with zod 4 and emptyStringAsUndefined": t3(4, true),
  envalid: envalid({}, [...MODES, "staging"]),
  "envalid with its own NODE_ENV": envalid(
    { NODE_ENV: `str({ choices: ${JSON.stringify(MODES)}, default: "development" })` },
    MODES,
  ),
};

export function filesOf({ declarations, fixed, call, reader }, variables) {
  const entries = Object.entries({ ...fixed, ...variables });
  const shape = `{\n${entries.map(([key, code]) => `  ${key}: ${code},\n`).join("")}}`;
  return {
    "src/env.ts": `${declarations}\nexport const env = ${call(shape)};\n`,
    "src/library.ts": `${declarations}
const shape = ${shape};
export const libraryOf = (key) => ${reader("{ [key]: shape[key] }")};
`,
  };
}
