import { FORMAT, ITS_DEFAULT, runtime, type AnyField } from "../../../support/runtime.js";
import { readsText } from "../tags/declared.js";
import { isRefused } from "./context.js";
import { walk, type Expression } from "./expression.js";

/** False if a field needs a file, the user's parser or other variables, or its type has been refused. */
export function canBeTried(field: Expression): boolean {
  return ![...walk(field)].some(
    (part) =>
      (part.kind === "parser" && readsText(part.parser)) ||
      (part.kind === "runtime" &&
        (part.name === "file" || part.name === "ruledItem" || isRefused(part))),
  );
}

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
