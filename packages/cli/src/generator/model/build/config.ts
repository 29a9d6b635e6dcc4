import type { Diagnostic } from "../../../support/diagnostics.js";
import { choosing } from "../../../support/fixes.js";
import {
  begin,
  FORMAT,
  slotsOf,
  type AnyField,
  type AnySchema,
  type AnyType,
  type Slot,
} from "../../../support/runtime.js";
import { choiceHint } from "../../../support/suggest.js";
import { hasTagInside, type DeclaredConfig, type Parser } from "../tags/declared.js";
import type { Naming } from "../tags/names.js";
import { CLIENTS } from "../tags/table.js";
import { NOT_FOR_CLIENTS, refuse, type FieldContext } from "./context.js";
import { call, evaluate, walk, type Expression, type Origin } from "./expression.js";
import { buildObject } from "./groups.js";
import { PendingTags } from "./pending-tags.js";
import { CONDITIONS, withChecks } from "./rules.js";
import { writtenPrefix } from "./tag-names.js";

/** The options that a tag on the config type overrides. */
export interface ConfigDefaults {
  readonly prefix?: string | undefined;
  readonly naming?: Naming | undefined;
  readonly separator?: string | undefined;
}

/** A config type with its names and parsers settled. */
export interface Config extends Omit<DeclaredConfig, "type"> {
  readonly description: string;
  readonly root: Expression;
  /** Under `@client`: the object that a bundler inlines, or "runtime". */
  readonly client: string | undefined;
  readonly isServerOnly: boolean;
  /** Under `@dotenv`: what becomes of a dollar sign in a file. */
  readonly dotenv: "expanded" | "literal" | undefined;
}

export function buildConfig(
  { type, ...declared }: DeclaredConfig,
  defaults: ConfigDefaults,
  diagnostics: Diagnostic[],
): Config {
  const pending = new PendingTags(type.tags, diagnostics);
  const client = pending.take("client");
  if (client && !CLIENTS.includes(client.value))
    pending.fail(
      client,
      `cannot read ${client.value}; ${choiceHint(client.value, CLIENTS)}`,
      ...choosing(client.value, CLIENTS),
    );
  const serverOnly = pending.take("serverOnly");
  const dotenv = pending.take("dotenv");
  if (client && serverOnly)
    pending.reject(serverOnly, NOT_FOR_CLIENTS, { other: client, fixes: [] });
  if (client && dotenv)
    pending.reject(
      dotenv,
      "cannot be used under @client, as a browser has no files; the bundler or the server reads them",
      { other: client },
    );
  const naming = defaults.naming ?? "derived";
  const prefix =
    writtenPrefix(pending, naming)?.names ?? (defaults.prefix ? [defaults.prefix] : undefined);
  const context: FieldContext = {
    diagnostics,
    subject: { path: declared.name, at: declared.at, isRoot: true },
    naming,
    steps: prefix ? [{ written: prefix }] : [],
    separator: defaults.separator,
    keyValueSeparator: undefined,
    notEmpty: false,
    secret: undefined,
    covering: {},
    deprecated: undefined,
    inJson: false,
    isClient: !!client,
    hasReferences: hasTagInside(type, "expand", ...CONDITIONS),
  };
  const isObject =
    (type.kind === "object" || type.kind === "variants") && !type.nullable && !type.undefinable;
  const root = isObject
    ? withChecks(buildObject(type, pending, context), type, declared.name)
    : type.kind === "unsupported"
      ? refuse(context, type.reason, type)
      : refuse(context, "is not an object with named properties, so it cannot be a config type");
  // These count where the same type serves as a property of another config.
  pending.excuse(
    ({ name }) =>
      !isObject || name === "flatten" || (name === "format" && type.tags.format?.value === "json"),
  );
  pending.close(`the config type ${declared.name}`);
  const isPath = (type.tags.naming?.value ?? naming) === "path";
  const named = isPath ? call("upperCased", root) : root;
  return {
    ...declared,
    description: type.description,
    root: dotenv ? withDotenv(named, !!dotenv.value) : named,
    client: client?.value,
    isServerOnly: !!serverOnly,
    dotenv: dotenv && (dotenv.value ? "literal" : "expanded"),
  };
}

/** A literal config carries the code for references only if it has an `@expand`. */
function withDotenv(root: Expression, isLiteral: boolean): Expression {
  if (!isLiteral) return call("dotenv", root);
  const expands = [...walk(root)].some((part) => part.kind === "runtime" && part.name === "expand");
  return call(expands ? "dotenvSelective" : "dotenvLiteral", root);
}

/** A config as the runtime sees it, with the way back from each field to the source. */
export interface Evaluated {
  readonly config: Config;
  readonly schema: AnySchema;
  /** Its variables, in declaration order. */
  readonly slots: readonly Slot[];
  /** Every field, groups and keys of JSON included. */
  readonly origins: ReadonlyMap<AnyField, Origin & { readonly expression: Expression }>;
}

export function evaluateConfig(
  config: Config,
  importParser?: (parser: Parser) => unknown,
): Evaluated {
  const origins = new Map<AnyField, Origin & { expression: Expression }>();
  const onField = (field: AnyField, origin: Origin, expression: Expression): void =>
    void origins.set(field, { ...origin, expression });
  const schema = {
    format: FORMAT,
    root: evaluate(config.root, { importParser, onField }) as AnyType,
  };
  const slots = slotsOf(begin(schema, { source: {} })).filter(({ field }) => origins.has(field));
  return { config, schema, slots, origins };
}
