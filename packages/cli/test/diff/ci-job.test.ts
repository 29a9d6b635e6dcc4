// Runs the steps of the job in docs/deploying.md, on pull requests whose base has moved on.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { CLI, Project, SHORT_LIVED } from "../project.js";
import { config, Repository } from "./repository.js";

const page = fs.readFileSync(
  path.join(import.meta.dirname, "../../../../docs/deploying.md"),
  "utf8",
);
const { steps } = parse(/^## In CI$[^]*?^```yaml\n([^]*?)^```$/m.exec(page)[1]).jobs.config;

const MANIFEST = `apiVersion: apps/v1
kind: Deployment
metadata: { name: app }
spec:
  template:
    spec:
      containers:
        - name: app
          env:
            - { name: DB_PASSWORD, valueFrom: { secretKeyRef: { name: db, key: password } } }
`;

/** The machine that runs the job, with the built command for `npx envgen` and a `helm` that renders nothing. */
function runner() {
  const machine = new Project();
  const scripts = {
    npm: "",
    npx: `shift; exec "${process.execPath}" ${SHORT_LIVED.join(" ")} "${CLI}" "$@"`,
    helm: 'cat "$2"/templates/*.yaml',
  };
  for (const [name, script] of Object.entries(scripts))
    fs.writeFileSync(machine.path(name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  const env = {
    PATH: `${machine.folder}:${process.env.PATH}`,
    GITHUB_BASE_REF: "main",
    GITHUB_STEP_SUMMARY: machine.path("summary.md"),
  };
  /** The command of the step that fails, if any does, and the job's summary. */
  return ({ folder: cwd }) => {
    machine.write("summary.md", "");
    const failed = steps.find(
      ({ run }) =>
        run &&
        spawnSync("bash", ["--noprofile", "--norc", "-eo", "pipefail", "-c", run], { cwd, env })
          .status !== 0,
    );
    return {
      failed: failed && /envgen \S+/.exec(failed.run)[0],
      summary: machine.read("summary.md"),
    };
  };
}

test.skipIf(process.platform === "win32")(
  "the job blocks only a break that no commit accepts",
  () => {
    const runJob = runner();
    const repository = new Repository({
      "package.json": { type: "module", envgen: { runtime: "slim" } },
      "chart/templates/app.yaml": MANIFEST,
    });
    const commit = (properties) => {
      repository.write(
        "src/config.ts",
        config(`/** @secret */\ndbPassword: string;\n${properties}`),
      );
      repository.generate();
      repository.commit();
    };
    commit('level?: "info"; poolSize?: number; smtpHost?: string');
    repository.git("branch", "topic");
    // Against the base's tip, the pull request would seem to take this choice away.
    commit('level?: "info" | "debug"; poolSize?: number; smtpHost?: string');
    repository.git("update-ref", "refs/remotes/origin/main", "HEAD");
    repository.git("checkout", "-q", "--detach", "topic");

    commit('level?: "info"; poolSize?: number; smtpHost?: string; workers?: number');
    expect(runJob(repository)).toEqual({
      failed: undefined,
      summary: expect.stringContaining("You may set WORKERS"),
    });

    commit('level?: "info"; dbPoolSize?: number; mailHost?: string');
    const { failed, summary } = runJob(repository);
    expect([failed, summary]).toEqual([
      "envgen diff",
      expect.stringContaining("Rename POOL_SIZE to DB_POOL_SIZE"),
    ]);

    repository.git(
      "commit",
      "--allow-empty",
      "-m",
      "Accept",
      "-m",
      "Env-Accept: DB_POOL_SIZE MAIL_HOST",
    );
    expect(runJob(repository)).toEqual({ failed: undefined, summary });

    repository.write(
      "chart/templates/app.yaml",
      `${MANIFEST}            - { name: LEVLE, value: info }\n`,
    );
    expect(runJob(repository).failed).toBe("envgen validate");
  },
);
