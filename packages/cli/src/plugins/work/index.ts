// The heavy half of the plugins. It is a bundle of its own, which an unchanged project may never load.
import { parentPort } from "node:worker_threads";
import type { CheckJob, Job, Verdict } from "../messages.js";

/** Answers a `Thread`. An error ends the thread, and so reaches whoever asked. */
export function serve(): void {
  const answer = async (job: Job): Promise<unknown> =>
    job.kind === "check" ? check(job) : (await import("./outcome.js")).outcomeOf(job);
  parentPort?.on("message", (job: Job) => {
    answer(job).then(
      (reply) => parentPort?.postMessage(reply),
      // Thrown apart from the promise, as the process may have been told to ignore rejections.
      (error: unknown) =>
        process.nextTick(() => {
          throw error;
        }),
    );
  });
}

export async function check(job: CheckJob): Promise<Verdict> {
  return (await import("./verdict.js")).verdictOn(job);
}
