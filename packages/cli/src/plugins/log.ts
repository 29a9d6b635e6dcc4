import type { Outcome } from "./messages.js";

/** Where a framework wants its plugins' messages. */
export type Log = Readonly<Record<"info" | "warn" | "error", (text: string) => void>>;

/** A framework may load its configuration several times, and the warnings are the same each time. */
const lastWarnings = new Map<string, string>();

/** Says what a run did, but not that it failed: whether that is thrown or printed depends on the caller. */
export function announce({ changes, report, failure }: Outcome, root: string, log: Log): void {
  if (report && !failure && report !== lastWarnings.get(root)) log.warn(report);
  lastWarnings.set(root, report);
  for (const line of changes) log.info(line);
}

/** Nuxt has two dev servers, whose watchers both see each edit. */
const lastEdits = new Map<string, string>();

/** Says that an edit was a mistake, or that it has mended one. */
export function announceEdit(last: Outcome, next: Outcome, root: string, log: Log): void {
  const edit = JSON.stringify([next.report, next.facts]);
  if (edit === lastEdits.get(root)) return;
  lastEdits.set(root, edit);
  if (next.failure) log.error(next.report);
  else if (last.failure) log.info("the errors are gone");
}

/** An error for a framework to print. The fault is in the project, so envgen's stack would be noise. */
export function failure(report: string): Error {
  const error = Object.defineProperty(new Error(report), "name", { value: "envgen" });
  // Printers take a stack of any other shape for more text, and then repeat or bracket the report.
  error.stack = `envgen: ${report}\n    at envgen`;
  return error;
}
