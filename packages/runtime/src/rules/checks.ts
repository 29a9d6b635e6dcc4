// `@checkedBy`.
import { Problem } from "../core/errors.js";
import { watchFaults } from "../core/faults.js";
import type { Given } from "../core/fields.js";
import { formOf } from "../core/forms.js";
import { once } from "../core/once.js";
import { fieldsFor } from "../core/properties.js";
import type { Run } from "../core/run.js";
import { enter, pathOf, type Slot } from "../core/scope.js";
import { maskedKeys } from "../core/secrets.js";
import type { Type } from "../core/type.js";
import { ITS_DEFAULT, loadVariable, report } from "../core/variable.js";
import { derive } from "../parse/define.js";
import type { ItemType } from "../parse/split.js";
import { memberOf } from "../shapes/members.js";
import { setName } from "../shapes/presence.js";
import { pick } from "../support/objects.js";
import { isDefaulted, withPlace } from "./places.js";
import { messageOfThrown, secretTexts, withoutSecrets } from "./secret-texts.js";
import { watchValue, type Takes } from "./waiting.js";

/** `path` is relative to the checked value, as in `smtp.host`. */
export type CheckMessage =
  string | { readonly path?: string | undefined; readonly message: string };

/** What a check returns: nothing if all is well. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a check may only throw
export type CheckResult =
  CheckMessage | readonly (CheckMessage | null | undefined)[] | null | undefined | void;

export interface CheckedType extends ItemType {
  /** Reports what the checks say of a property's value. */
  readonly verify?: (slot: Slot, value: unknown) => void;
}

interface Finding {
  readonly path: string;
  readonly message: string;
}

/** Runs the user's check on a value that is there, and sound. `name` is that of a config type. */
export function checked<T>(
  type: Type<T>,
  check: (value: NonNullable<Given<T>>) => CheckResult,
  name = "",
  takes?: Takes,
): Type<T> {
  const inner: CheckedType = type;
  const findingsIn = (value: unknown, isSecretValue: boolean, run: Run): Finding[] => {
    const findings = value === undefined || value === null ? [] : runCheck(check, value as never);
    const secrets = findings.length ? secretTexts(value, isSecretValue, run) : [];
    return findings.map(({ path, message }) => ({
      path,
      message: withoutSecrets(message, secrets),
    }));
  };
  const reportOwn = (slot: Slot, value: unknown): void => {
    for (const finding of findingsIn(value, isMasked(slot), slot.scope.run))
      reportFinding(slot, value, finding, name);
  };
  const wrapper: CheckedType = {
    ...derive(type, {}),
    load(slot) {
      const isReady = watchValue(slot);
      const value = (inner.load ?? loadVariable)(slot);
      if (isReady(value, takes)) reportOwn(slot, value);
      else skippedChecksIn(slot.scope.run).push(slot);
      return value;
    },
    verify(slot, value) {
      const isSound = watchFaults(slot.scope.run);
      inner.verify?.(slot, value);
      if (isSound()) reportOwn(slot, value);
    },
    check(value, reading) {
      inner.check?.(value, reading);
      const messages = findingsIn(value, !!reading.secret, reading.scope.run).map(
        ({ path, message }) => (path && !reading.secret ? `at ${path}: ${message}` : message),
      );
      if (messages.length) throw new Problem(messages.join("; "));
    },
  };
  return wrapper;
}

/** A check on one member of a union, which is known by the texts of its literal properties. */
export function checkedMember<T>(
  type: Type<T>,
  member: Readonly<Record<string, readonly string[]>>,
  check: (value: never) => CheckResult,
  name?: string,
  takes?: Takes,
): Type<T> {
  const isMember = (value: unknown): boolean =>
    Object.entries(member).every(([key, texts]) => texts.includes(String(pick(value, key))));
  return checked(
    type,
    (value) => (isMember(value) ? check(value as never) : undefined),
    name,
    takes,
  );
}

/** The values that have a check which was not run. */
export function skippedChecksIn(run: Run): Slot[] {
  return once<Slot[]>(run, "skipped checks", () => []);
}

function runCheck(check: (value: never) => CheckResult, value: never): Finding[] {
  let result: CheckResult;
  try {
    result = check(value);
  } catch (error) {
    result = messageOfThrown(error);
  }
  return [result].flat().flatMap((each) => {
    if (!each) return [];
    const { path = "", message } = typeof each === "string" ? { message: each } : each;
    // A function that is typed as `any` may return a promise, or `true`.
    return {
      path,
      message: typeof message === "string" ? message : "its check must return nothing, or messages",
    };
  });
}

function isMasked({ scope, key }: Slot): boolean {
  return !!scope.mask?.keys.has(key);
}

function reportFinding(
  start: Slot,
  whole: unknown,
  { path, message }: Finding,
  typeName: string,
): void {
  const keys = path.split(/[.[\]]/).filter(Boolean);
  let [slot, value] = [start, whole];
  let isHidden = isMasked(start);
  for (let part; keys.length && (part = partAt(slot, value, keys[0] ?? "")); keys.shift()) {
    isHidden = !!maskedKeys(Object(value) as object)?.has(part.key);
    [slot, value] = [part, pick(value, part.key)];
  }
  const { run } = slot.scope;
  // The keys inside a secret are a part of it.
  const text = keys.length && !isHidden ? `at ${keys.join(".")}: ${message}` : message;
  if (slot.field.env) {
    report(slot, "invalid", isDefaulted(slot, value) ? text + ITS_DEFAULT : withPlace(text, slot));
    return;
  }
  const name = pathOf(slot) || typeName;
  run.issues.push({ code: "invalid", name, path: pathOf(slot), message: text });
  run.rows.push(["", name, text]);
}

/** The slot of a property or item, where that has variables of its own. A group may be absent. */
function partAt(slot: Slot, value: unknown, key: string): Slot | undefined {
  const form = formOf(slot.field.type);
  if (form.kind === "group") {
    const [, field] = fieldsFor(form.shape, value).find(([name]) => name === key) ?? [];
    return field && { field, key, scope: enter(slot, form.shape) };
  }
  if (typeof value !== "object" || !value) return undefined;
  const isIndexed = form.kind === "family" || (form.kind === "objects" && !setName(slot));
  if (!isIndexed || pick(value, key) === undefined) return undefined;
  return memberOf(slot, form.item, key);
}
