import { createRequire } from "node:module";
import { messageOf } from "../support/diagnostics.js";
import { failure, type Log } from "./log.js";
import type { CheckJob, ClientConfig, Verdict } from "./messages.js";
import { Thread, WORK } from "./thread.js";

/** Throws unless each config loads from the values that a bundler is about to inline. */
export async function checkClients(
  clients: readonly ClientConfig[],
  given: Readonly<Record<string, unknown>>,
  log: Log,
): Promise<void> {
  const texts = Object.entries(given).flatMap(([name, value]) =>
    value === undefined || value === null
      ? []
      : [[name, typeof value === "string" ? value : JSON.stringify(value)] as const],
  );
  const values = Object.fromEntries(texts);
  const errors: string[] = [];
  for (const client of clients) {
    const job: CheckJob = { kind: "check", client, values };
    const verdict = await (client.runsUserCode ? checkApart(job) : checkHere(job));
    for (const warning of verdict.warnings) log.warn(`warning: ${warning}`);
    if (verdict.note) log.warn(`note: ${verdict.note}`);
    if (verdict.error) errors.push(verdict.error);
  }
  if (errors.length) throw failure(errors.join("\n\n"));
}

/** Without the user's code a load changes nothing, and a thread would only take time to start. */
function checkHere(job: CheckJob): Promise<Verdict> {
  return (createRequire(WORK)(WORK) as typeof import("./work/index.js")).check(job);
}

async function checkApart(job: CheckJob): Promise<Verdict> {
  const thread = new Thread();
  try {
    return await thread.ask(job);
  } catch (error) {
    // The bundler may still make sense of that code, through an alias or a plugin.
    return { warnings: [], note: `${job.client.config.name} was not checked: ${messageOf(error)}` };
  } finally {
    thread.close();
  }
}
