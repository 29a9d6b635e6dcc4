import vm from "node:vm";

const context = vm.createContext();
const call = new vm.Script("action()");

/**
 * An action's result, or undefined if it was stopped: a `@pattern` can backtrack for years. It may
 * be stopped anywhere, so it must change nothing that outlasts it.
 */
export function withinTime<T>(milliseconds: number, action: () => T): { result: T } | undefined {
  context.action = action;
  try {
    return { result: call.runInContext(context, { timeout: milliseconds }) as T };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return undefined;
    throw error;
  } finally {
    context.action = undefined;
  }
}
