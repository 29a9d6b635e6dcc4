// What the program in projects/service must do, wherever it runs.
import fs from "node:fs";
import { expect } from "vitest";

export const VARIABLES = {
  DATABASE_URL: "postgres://app:hunter2@localhost/app",
  HOSTS: "alpha, beta",
  SIGNING_KEY: "signing.key",
  CACHE_TTL: "90s",
};

export async function expectLoads(project, command) {
  const { stdout, stderr } = await project.run(command, VARIABLES);
  // Each platform has its own quotes, line breaks and last commas.
  const printed = stdout.replace(/['"]/g, "").replace(/\s+/g, " ").replace(/, }/g, " }");
  expect(printed).toBe(
    "{ port: 3000, databaseUrl: [secret], hosts: [ alpha, beta ], signingKey: [secret], " +
      "cache: { ttl: 90000 } } The key has 14 characters. ",
  );
  expect(stderr).toBe("");
}

export async function expectRefuses(project, command) {
  const key = project.read("signing.key");
  fs.rmSync(project.path("signing.key"));
  const variables = { PORT: "eighty", SIGNING_KEY: "signing.key" };
  const { status, stdout, stderr } = await project.attempt(command, variables);
  project.write("signing.key", key);
  expect(stderr).toContain("EnvError: Invalid environment:");
  expect(stderr).toMatch(/PORT .*eighty/);
  expect(stderr).toMatch(/DATABASE_URL .*not set/);
  expect(stderr).toMatch(/SIGNING_KEY .*does not exist/);
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
}
