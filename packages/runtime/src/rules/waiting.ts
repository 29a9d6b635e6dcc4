// What a function of the user's waits for, when it is given an object.
import { shapeOf } from "../core/forms.js";
import type { Shape } from "../core/schema.js";
import { pathOf, type Slot } from "../core/scope.js";
import { pick } from "../support/objects.js";

/** Whether a function reads what is at a path, such as `db.port`, inside an object. */
export type Takes = (path: string, shape: Shape, object: unknown) => boolean;

/** The properties that a function takes. A fault in any other does not keep it from running. */
export function taking(...keys: string[]): Takes {
  return (path, shape, object) =>
    [...keys, ...discriminantsIn(shape, object)].some((key) => `${path}.`.startsWith(`${key}.`));
}

/** While one of these has an issue, the rest of its union is not loaded. */
function discriminantsIn({ fields, branch }: Shape, object: unknown): string[] {
  const [[key = ""] = []] = fields;
  if (!branch) return [];
  const taken = branch(pick(object, key));
  return [key, ...(taken ? discriminantsIn(taken, object) : [])];
}

/** Starts before a value is loaded, and then says whether a function can be called with it. */
export function watchValue(slot: Slot): (value: unknown, takes: Takes | undefined) => boolean {
  const { run } = slot.scope;
  const { issues, gaps } = run;
  const [issueCount, gapCount] = [issues.length, gaps.length];
  return (value, takes) => {
    const faults = [
      ...issues.slice(issueCount).map(({ path }) => path),
      ...gaps.slice(gapCount).map(pathOf),
    ];
    if (!faults.length) return true;
    const shape = shapeOf(slot.field.type);
    if (!shape || run.options.partial) return false;
    const own = pathOf(slot);
    // What an earlier check says of the whole is no fault of a property.
    return faults.every(
      (path) =>
        path === own || takes?.(path.slice(own ? own.length + 1 : 0), shape, value) === false,
    );
  };
}
