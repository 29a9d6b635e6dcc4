// Each peer's module, in its best idiomatic form: the schema is built once, and `load(env)` uses it.
import { LEVELS, variables } from "./config.js";

const levels = JSON.stringify(LEVELS);
const split = `(text) => text.split(",").map((item) => item.trim()).filter(Boolean)`;

/** An object literal with one entry for each variable. */
function fields(byKind) {
  const entries = variables().map(
    ({ kind, name, fallback }) => `${name}: ${byKind[kind](JSON.stringify(fallback), name)}`,
  );
  return `{\n${entries.join(",\n")}\n}`;
}

const zodFields = fields({
  text: (fallback) => `z.string().default(${fallback})`,
  number: (fallback) => `z.coerce.number().default(${fallback})`,
  flag: () => "z.stringbool()",
  level: () => `z.enum(${levels})`,
  list: () => "z.string().transform(split)",
});

export const HAND_WRITTEN = `
const split = ${split};
const fail = (name) => { throw new Error(name + " is invalid"); };
const number = (text, name) => (Number.isNaN(+text) ? fail(name) : +text);
const flag = (text, name) => text === "true" || (text === "false" ? false : fail(name));
const level = (text, name) => (${levels}.includes(text) ? text : fail(name));
export const load = (env) => (${fields({
  text: (fallback, name) => `env.${name} || ${fallback}`,
  number: (fallback, name) => `number(env.${name} || ${fallback}, "${name}")`,
  flag: (_, name) => `flag(env.${name}, "${name}")`,
  level: (_, name) => `level(env.${name}, "${name}")`,
  list: (_, name) => `split(env.${name} ?? fail("${name}"))`,
})});`;

export const PEERS = {
  valibot: `
import * as v from "valibot";
const split = ${split};
const schema = v.object(${fields({
    text: (fallback) => `v.optional(v.string(), ${fallback})`,
    number: (fallback) => `v.optional(v.pipe(v.string(), v.toNumber()), "${fallback}")`,
    flag: () => "v.pipe(v.string(), v.parseBoolean())",
    level: () => `v.picklist(${levels})`,
    list: () => "v.pipe(v.string(), v.transform(split))",
  })});
export const load = (env) => v.parse(schema, env);`,

  envalid: `
import { bool, cleanEnv, makeValidator, num, str } from "envalid";
const list = makeValidator(${split});
const specs = ${fields({
    text: (fallback) => `str({ default: ${fallback} })`,
    number: (fallback) => `num({ default: ${fallback} })`,
    flag: () => "bool()",
    level: () => `str({ choices: ${levels} })`,
    list: () => "list()",
  })};
export const load = (env) => cleanEnv(env, specs);`,

  "env-var": `
import envVar from "env-var";
export function load(source) {
  const env = envVar.from(source);
  return ${fields({
    text: (fallback, name) => `env.get("${name}").default(${fallback}).asString()`,
    number: (fallback, name) => `env.get("${name}").default(${fallback}).asFloat()`,
    flag: (_, name) => `env.get("${name}").required().asBool()`,
    level: (_, name) => `env.get("${name}").required().asEnum(${levels})`,
    list: (_, name) => `env.get("${name}").required().asArray()`,
  })};
}`,

  convict: `
import convict from "convict";
const schema = ${fields({
    text: (fallback, name) => `{ env: "${name}", format: String, default: ${fallback} }`,
    number: (fallback, name) => `{ env: "${name}", format: Number, default: ${fallback} }`,
    flag: (_, name) => `{ env: "${name}", format: Boolean, default: null }`,
    level: (_, name) => `{ env: "${name}", format: ${levels}, default: null }`,
    list: (_, name) => `{ env: "${name}", format: Array, default: null }`,
  })};
export const load = (env) => convict(schema, { env, args: [] }).validate().getProperties();`,

  "t3-env with zod": `
import { createEnv } from "@t3-oss/env-core";
import * as z from "zod";
const split = ${split};
const server = ${zodFields};
export const load = (runtimeEnv) => createEnv({ server, runtimeEnv });`,

  zod: `
import * as z from "zod";
const split = ${split};
const schema = z.object(${zodFields});
export const load = (env) => schema.parse(env);`,
};
