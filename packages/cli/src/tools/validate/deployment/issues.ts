// Adds to a load's issues what only the manifests know.
import type { Run, runtime } from "../../../support/runtime.js";
import type { Container } from "../../manifests/container.js";
import type { Environment } from "../environment.js";

/** Ends a message. A folder in it may have brackets in its name. */
const PLACE = / \((?:[^()]|\([^()]*\))*(?::\d+|--assume)(?:, from .*)?\)$/;

export function completeIssues(run: Run, container: Container, environment: Environment): void {
  const rows = run.rows.filter(([, name]) => name);
  for (const issue of run.issues) {
    const row = rows.find(([, name, text]) => name === issue.name && text === issue.message);
    const given = PLACE.exec(issue.message);
    const place = given?.[0] ?? ` (${environment.get(issue.name)?.origin ?? container.place})`;
    issue.message = issue.message.slice(0, given?.index) + hintFor(issue, container) + place;
    row?.splice(2, 1, issue.message);
  }
  addRefusals(run, container);
}

function hintFor({ code, name }: runtime.Issue, { unseen, variables }: Container): string {
  if (code !== "missing" || variables.has(name)) return "";
  const source = unseen.find(({ absent, maySet }) => absent && maySet(name))?.absent;
  return source ? `; if ${source} sets it, pass --assume ${name}` : "";
}

/** What stops the container, though the config does not read it. */
function addRefusals({ issues, rows }: Run, { variables }: Container): void {
  for (const [name, { refusal }] of variables) {
    if (!refusal) continue;
    const isReported = issues.some(
      (issue) =>
        issue.message.endsWith(`(${refusal.place})`) &&
        (issue.name === name || issue.message.startsWith(`${name}: `)),
    );
    if (isReported) continue;
    const message = `${refusal.discreet ?? refusal.message} (${refusal.place})`;
    issues.push({ code: refusal.code, name, path: "", message });
    rows.push(["", name, message]);
  }
}
