// Adds to a load's issues what only the manifests know.
import type { Run, runtime } from "../../../support/runtime.js";
import { withParts, type Container } from "../../manifests/container.js";
import { absentSourceOf } from "./doubts.js";
import { originOf, wordsOf, type Seen } from "./source.js";

/** Ends a message. A folder in it may have brackets in its name. */
const PLACE = / \((?:[^()]|\([^()]*\))*(?::\d+|--assume)(?:, from .*)?\)$/;

export function completeIssues(run: Run, seen: Seen): void {
  const { container, variables } = seen;
  const rows = run.rows.filter(([, name]) => name);
  for (const issue of run.issues) {
    const row = rows.find(([, name, text]) => name === issue.name && text === issue.message);
    const given = PLACE.exec(issue.message);
    const value = variables.get(issue.name);
    const place = given?.[0] ?? ` (${value ? originOf(value) : container.place})`;
    issue.message = issue.message.slice(0, given?.index) + hintFor(issue, seen) + place;
    row?.splice(2, 1, issue.message);
  }
  addRefusals(run, container);
}

function hintFor({ code, name }: runtime.Issue, { container, variables, secrecy }: Seen): string {
  const value = variables.get(name);
  if (value) {
    const hint = [...withParts(name, value).keys()].find((part) => part.hint)?.hint;
    return hint ? `; ${wordsOf(hint, name, secrecy)}` : "";
  }
  const source = code === "missing" && absentSourceOf(name, container.unseen)?.absent;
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
