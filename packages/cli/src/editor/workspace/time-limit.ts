import vm from "node:vm";

let context: vm.Context | undefined;

/**
 * An action's result, or undefined if it was stopped: a `@pattern` can backtrack for years. It may
 * be stopped anywhere, so it must change nothing that outlasts it.
 */
export function withinTime<T>(milliseconds: number, action: () => T): { result: T } | undefined {
  context ??= vm.createContext();
  context.action = action;
  try {
    return { result: vm.runInContext("action()", context, { timeout: milliseconds }) as T };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return undefined;
    throw error;
  } finally {
    context.action = undefined;
  }
}
