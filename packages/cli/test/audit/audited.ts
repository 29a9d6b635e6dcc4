import { Project } from "../project.js";

export const CONFIG = "export interface Config { port: number }";

/** Audits a project, and gives its findings as "kind NAME", and with their places. */
export function audited(files, ...args) {
  const project = new Project({ "src/config.ts": CONFIG, ...files });
  return { project, ...auditOf(project, "src/config.ts", ...args) };
}

export function auditOf(project, ...args) {
  const { status, stdout, stderr } = project.run("audit", ...args, "--json");
  if (!stdout) throw new Error(stderr);
  const { ok, findings } = JSON.parse(stdout);
  return {
    status,
    stderr,
    ok,
    findings,
    found: findings.map(({ kind, name }) => `${kind} ${name}`),
    placed: findings.map(({ name, file, line }) => `${name} ${file}:${line}`),
  };
}
