import { FORMAT, ITS_DEFAULT, runtime, type AnyField } from "../../../support/runtime.js";

/** Loads one field with the runtime's own parser: from `text`, or else from its default. */
export function tryField(field: AnyField, text?: string): { value?: unknown; problem?: string } {
  const root = runtime.group<unknown>({ value: { ...field, env: "VALUE" } });
  try {
    return runtime.load<unknown>(
      { format: FORMAT, root },
      { source: { VALUE: text }, onWarning: () => undefined },
    ) as { value: unknown };
  } catch (error) {
    if (!(error instanceof runtime.EnvError)) throw error;
    return {
      problem: error.issues.map(({ message }) => message.replace(ITS_DEFAULT, "")).join("; "),
    };
  }
}
