// `@defaultFrom`.
import type { Given } from "../core/fields.js";
import { shapeOf } from "../core/forms.js";
import { once } from "../core/once.js";
import type { SetEvent } from "../core/options.js";
import { fieldsFor, store } from "../core/properties.js";
import type { Reading } from "../core/reading.js";
import type { Run } from "../core/run.js";
import type { Shape, Tag } from "../core/schema.js";
import { nameOf, pathOf, whenOf, type Slot } from "../core/scope.js";
import { conceal, isSecret, maskedKeys, maskKeys, SECRET } from "../core/secrets.js";
import type { AnyType, Type } from "../core/type.js";
import { loadVariable, report } from "../core/variable.js";
import { derive } from "../parse/define.js";
import { put, type Dictionary } from "../support/objects.js";
import type { CheckedType } from "./checks.js";
import { isGiven } from "./outcomes.js";
import { holdsAny, messageOfThrown, secretTexts, withoutSecrets } from "./secret-texts.js";
import { watchValue, type Takes } from "./waiting.js";

/** A property whose value goes into its object only after the plain ones. */
interface Latecomer {
  readonly slot: Slot;
  /** Its place among the object's `onSet` events. */
  readonly events: SetEvent[];
  readonly takes: Takes | undefined;
  /** Gives its value. With no `holder`, the object is not fit to compute it from. */
  readonly finish: (holder: Dictionary | undefined) => unknown;
}

/** An object that is being loaded. */
interface Holder {
  readonly latecomers: Latecomer[];
  readonly batches: SetEvent[][];
}

function holdersIn(run: Run): Holder[] {
  return once<Holder[]>(run, "holders", () => []);
}

/** Marks a variable whose default comes from code. */
export const computed: Tag = {
  name: "computed",
  explain: (_, slot) => `computed by default${whenOf(slot)}`,
};

/** A default that is a constant of the user's. It is fetched late, as its module may not have run. */
export function constant<T>(type: Type<T>, get: () => Given<T> | undefined): Type<T> {
  const load = (slot: Slot): unknown => {
    const given = loadIfGiven(type, slot);
    return given ? given.value : loadComputed(type, slot, get, undefined);
  };
  return derive(type, { load });
}

/** A default that is a function of the object round it, which must be in `computing`. */
export function defaultFrom<T>(
  type: Type<T>,
  compute: (holder: never) => Given<T> | undefined,
  takes?: Takes,
): Type<T> {
  const load = (slot: Slot): unknown => {
    const given = loadIfGiven(type, slot);
    const [holder] = holdersIn(slot.scope.run).slice(-1);
    if (!holder) return given?.value;
    const finish = (object: Dictionary | undefined): unknown => {
      if (given) return given.value;
      if (object) return loadComputed(type, slot, compute, object);
      slot.scope.run.gaps.push(slot);
      return undefined;
    };
    const events: SetEvent[] = [];
    holder.latecomers.push({ slot, events, takes, finish });
    holder.batches.push(events, []);
    return undefined;
  };
  return derive(type, { load });
}

/** Loads a variable, unless it is left to its computed default. */
function loadIfGiven(type: AnyType, slot: Slot): { value: unknown } | undefined {
  let isLeft = false as boolean;
  const standAside: Tag = {
    name: "standAside",
    rewrite(reading) {
      const { field, text } = reading;
      const isSet = !type.ignored && (isGiven(reading) || (field.allowEmpty && text !== undefined));
      if (isSet || field.default !== undefined) return;
      isLeft = true;
      Object.assign(reading, {
        field: { ...field, optional: true },
        text: undefined,
        value: undefined,
      });
    },
  };
  const field = { ...slot.field, tags: [standAside, ...(slot.field.tags ?? [])] };
  const value = (type.load ?? loadVariable)({ ...slot, field });
  return isLeft ? undefined : { value };
}

function loadComputed(
  type: CheckedType,
  slot: Slot,
  compute: (holder: never) => unknown,
  holder: Dictionary | undefined,
): unknown {
  const { run } = slot.scope;
  const secrets = (): string[] => secretTexts(holder, false, run);
  let value: unknown;
  try {
    value = compute(holder as never);
  } catch (error) {
    report(
      slot,
      "invalid",
      `its default cannot be computed: ${withoutSecrets(messageOfThrown(error), secrets())}`,
    );
    return undefined;
  }
  if (value === undefined) return (type.load ?? loadVariable)(slot);
  const reading: Reading = { ...slot, name: nameOf(slot), text: undefined };
  if (isSecret(slot.field) || holdsAny(value, secrets())) conceal(reading);
  if (!type.ignored)
    run.options.onSet?.({
      name: reading.name,
      path: pathOf(slot),
      value: reading.secret ? SECRET : value,
      isDefault: true,
    });
  type.verify?.(slot, value);
  return value;
}

/** An object with `defaultFrom` properties, which are computed in their order once the rest is loaded. */
export function computing<T>(type: Type<T>): Type<T> {
  const load = (slot: Slot): unknown => {
    const { run } = slot.scope;
    const { options } = run;
    const holder: Holder = { latecomers: [], batches: [[]] };
    // The events are held back, to be passed on in the order of declaration.
    let batch: SetEvent[] | undefined;
    const onSet = (event: SetEvent): void =>
      void (batch ?? holder.batches[holder.batches.length - 1])?.push(event);
    if (options.onSet) run.options = { ...options, onSet };
    const isReady = watchValue(slot);
    holdersIn(run).push(holder);
    const target = type.load?.(slot) as Dictionary;
    holdersIn(run).pop();

    const secrets = new Set(maskedKeys(target));
    const shape = shapeOf(type) as Shape;
    for (const {
      slot: { key },
    } of holder.latecomers)
      Reflect.deleteProperty(target, key);
    for (const {
      slot: { field, key, scope },
      events,
      takes,
      finish,
    } of holder.latecomers) {
      batch = events;
      const value = finish(isReady(target, takes) ? arranged(target, shape, secrets) : undefined);
      put(target, key, value);
      store(target, key, field, value);
      if (scope.mask?.keys.has(key)) secrets.add(key);
    }
    run.options = options;
    for (const event of holder.batches.flat()) options.onSet?.(event);
    return arranged(target, shape, secrets);
  };
  return derive(type, { load });
}

/** A copy with its keys in the order of declaration, and its secrets masked. */
function arranged(target: Dictionary, shape: Shape, secrets: ReadonlySet<string>): Dictionary {
  const present = new Set(Object.keys(target));
  const copy: Dictionary = {};
  for (const [key] of fieldsFor(shape, target)) if (present.has(key)) put(copy, key, target[key]);
  if (secrets.size) maskKeys(copy, new Set(secrets));
  return copy;
}
