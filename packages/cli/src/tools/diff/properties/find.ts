// Finds the properties of a config. Its listing will not do, as that merges similar branches.
import {
  evaluateConfig,
  type Config,
  type Evaluated,
} from "../../../generator/model/build/config.js";
import { evaluate, type Expression } from "../../../generator/model/build/expression.js";
import { CONDITIONS } from "../../../generator/model/build/rules.js";
import * as core from "../../../support/runtime.js";
import type { Scope, Shape, Slot } from "../../../support/runtime.js";
import { codeOf, entryOf, grammarOf, layersOf, type Identify } from "../types/grammar.js";
import { keysAmong } from "./entry-keys.js";
import { namesIn, ruledAmong, withSampleKey } from "./property.js";
import type { Guard, Inventory, ObjectCheck, Property, Rule, Ruled } from "./property.js";

interface Context {
  readonly evaluated: Evaluated;
  readonly identify: Identify;
  readonly formerNames: readonly string[];
  readonly checks: ObjectCheck[];
  /** The ways to write the prefix of the present entry of a list or family, the usual one first. */
  readonly prefixes: readonly string[];
  readonly path: string;
  readonly guards: readonly Guard[];
}

/** A former name that fits an entry, as `S_EU_X` fits `S_<KEY>_X`, gets a property of its own. */
export function inventoryOf(
  config: Config,
  identify: Identify,
  formerNames: readonly string[],
): Inventory {
  const evaluated = evaluateConfig(config);
  const checks: ObjectCheck[] = [];
  const context = {
    evaluated,
    identify,
    formerNames,
    checks,
    prefixes: [""],
    path: "",
    guards: [],
  };
  const properties = inObject(core.begin(evaluated.schema, { source: {} }), config.root, context);
  for (const ruled of ruledAmong(properties)) ruled.rules.push(...rulesOf(ruled, properties));
  for (const property of checks.flatMap((check) => check.properties))
    property.isInCheckedObject = true;
  return { properties, checks };
}

function inObject(slot: Slot, type: Expression, outer: Context, isEntry = false): Property[] {
  const anyOf: Property[] = [];
  const group = slot.field.tags && { field: slot.field, slot, rules: [] };
  const context = isEntry || isOptional(type) ? guarded(outer, [{ anyOf, group }]) : outer;
  const shape = core.shapeOf(slot.field.type) as Shape;
  const properties = inShape(shape, core.enter(slot, shape), context);
  // An absolute REGION is the same for S_0 and S_1, so setting it creates neither.
  anyOf.push(...properties.filter(({ field }) => !field.absolute || !context.prefixes[0]));
  addChecks(type, properties, context);
  return properties;
}

function inShape({ fields, branch }: Shape, scope: Scope, context: Context): Property[] {
  const properties = fields.flatMap(([key, field]) =>
    inField({ field, key, scope }, { ...context, path: pathTo(key, context) }),
  );
  const choices = (fields[0] && core.choicesOf(fields[0][1].type)) ?? [];
  const inBranches = [...choices, undefined].flatMap((value) => {
    const shape = branch?.(value);
    const guards = properties.map((discriminant) => ({ discriminant, values: [String(value)] }));
    return shape ? inShape(shape, scope, guarded(context, guards)) : [];
  });
  return [...properties, ...inBranches];
}

function inField(slot: Slot, context: Context): Property[] {
  const { kind, ignored } = slot.field.type;
  const type = entryOf(context.evaluated.origins.get(slot.field)?.expression ?? "", "type");
  if (ignored) {
    addChecks(type, [], context);
    return [];
  }
  if (kind === "group") return inObject(slot, type, context);
  const property = propertyAt(slot, type, context);
  const { members, isFamily } = property;
  members.push(...inEntries(property, type, context));
  if (isFamily)
    addChecks(type, members, guarded(context, isOptional(type) ? [{ anyOf: members }] : []));
  return [property, ...members];
}

function propertyAt(slot: Slot, type: Expression, context: Context): Property {
  const { evaluated, identify, path, guards } = context;
  const { field, scope } = slot;
  const isFamily = field.type.kind === "family";
  const slots = context.prefixes.map((prefix) => ({ ...slot, scope: { ...scope, prefix } }));
  const shown = (name: string): string => (isFamily ? core.asPrefix(name) + core.KEY : name);
  const fileTags = field.tags?.filter((tag) => tag.name !== "renamedFrom") ?? [];
  const computation = layersOf(type).find(({ name }) => /^(constant|defaultFrom)$/.test(name));
  const originOf = (each: Slot): unknown => evaluated.origins.get(each.field)?.key;
  return {
    name: shown(core.nameOf(slots[0] as Slot)),
    names: [...new Set(slots.flatMap(core.everyName))].map(shown),
    fileNames: slots.flatMap((each) => fileTags.flatMap((tag) => tag.names?.(each) ?? [])),
    config: evaluated.config.name,
    dotenv: evaluated.config.dotenv,
    path,
    field: { ...field },
    slot,
    grammar: grammarOf(type, identify),
    computedBy: computation && codeOf(computation, identify),
    guards,
    rules: [],
    members: [],
    isFamily,
    listed: evaluated.slots
      .filter((each) => originOf(each) === originOf(slot))
      .map(core.describeSlot),
  };
}

/** The properties inside a list or family of objects. Other types have none. */
function inEntries(holder: Property, type: Expression, context: Context): Property[] {
  const { slot, names, fileNames, isFamily } = holder;
  const form = core.formOf(slot.field.type);
  if (form.kind !== "objects" && form.kind !== "family") return [];
  const placeholder = isFamily ? core.KEY : core.INDEX;
  const bases = names
    .filter((name) => !fileNames.includes(name))
    .map((name) => (isFamily ? name.slice(0, -placeholder.length) : core.asPrefix(name)));
  const item = layersOf(type).at(-1)?.args?.[0] ?? "";
  const inEntry = (key: string): Property[] => {
    const prefixes = bases.map((base) => core.entryPrefix(slot, key, base));
    const entry = core.memberOf(
      slot,
      form.item,
      withSampleKey(key),
      withSampleKey(prefixes[0] ?? ""),
    );
    return inObject(entry, item, { ...context, prefixes, path: pathTo(key, context) }, true);
  };
  const template = inEntry(placeholder);
  const formerKeys = keysAmong(context.formerNames, namesIn(template), placeholder);
  return [...template, ...formerKeys.flatMap(inEntry)];
}

function addChecks(type: Expression, properties: readonly Property[], context: Context): void {
  const { evaluated, identify, path, checks } = context;
  for (const call of layersOf(type).reverse()) {
    if (call.name !== "checked" && call.name !== "checkedMember") continue;
    const branch = call.name === "checked" ? {} : evaluate(call.args?.[1] ?? "");
    const inBranch = Object.entries(branch as Record<string, string[]>).flatMap(([key, values]) => {
      const [discriminant, ...others] = properties.filter(
        (each) => each.path === pathTo(key, context),
      );
      return discriminant && !others.length ? { discriminant, values } : [];
    });
    const { guards } = guarded(context, inBranch);
    const name = path || evaluated.config.name;
    checks.push({ name, path, code: codeOf(call, identify), guards, properties });
  }
}

function rulesOf({ field, slot }: Ruled, properties: readonly Property[]): Rule[] {
  return CONDITIONS.flatMap((tag) =>
    core.rulesOf(field, tag).map(([condition, text]) => {
      const terms = core.termsOf(condition).map((term, index) => {
        const paths = core.subjectsOf(term, slot).map(core.pathOf).map(withSampleKey);
        const subjects = properties.filter((each) => paths.includes(core.pathOf(each.slot)));
        return { ...term, written: condition.split("&")[index] ?? "", subjects };
      });
      return { tag, text, terms };
    }),
  );
}

function isOptional(type: Expression): boolean {
  return layersOf(type).some(({ name }) => name === "whenSet" || name === "ruledGroup");
}

function guarded(context: Context, guards: readonly Guard[]): Context {
  return { ...context, guards: [...context.guards, ...guards] };
}

function pathTo(key: string, { path }: Context): string {
  return path ? `${path}.${key}` : key;
}
