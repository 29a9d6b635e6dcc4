import { FORMAT, runtime, type AnyField } from "../runtime.js";

/** Loads one field from an empty environment, which tries its default with the runtime's own parser. */
export function trial(field: AnyField): { value?: unknown; problem?: string } {
  const root = runtime.group<unknown>({ value: { ...field, env: "VALUE" } });
  try {
    return runtime.load<unknown>(
      { format: FORMAT, root },
      { source: {}, onWarning: () => undefined },
    ) as { value: unknown };
  } catch (error) {
    if (!(error instanceof runtime.EnvError)) throw error;
    return { problem: error.issues.map(({ message }) => message).join("; ") };
  }
}
