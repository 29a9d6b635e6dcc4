// What a check says when the manifests do not show everything.
import { expect, test } from "vitest";
import { pod, service, validate } from "../manifests/manifests.js";

const CONFIG = `export interface Config {
  /** @secret */ dbPassword: string; dbUrl: string; /** @default 5 */ poolSize: number;
}`;
const UNSEEN = "envFrom: [{ secretRef: { name: vault } }]";
const BOTH = "env: [{ name: DB_PASSWORD, value: p }, { name: DB_URL, value: u }]";
const lastLine = ({ stdout }) => stdout.trimEnd().split("\n").at(-1);

test.each([
  [pod(BOTH), "The environment is valid."],
  [
    pod(UNSEEN),
    "No issue was found, but 2 variables are unchecked, and Secret vault was not seen.",
  ],
  [pod(`${UNSEEN}\n${BOTH}`), "No issue was found, but Secret vault was not seen."],
  [
    pod(`envFrom: [{ secretRef: { name: vault }, prefix: OTHER_ }]\n${BOTH}`),
    "The environment is valid.",
  ],
  [
    service("environment: [DB_PASSWORD_FILE=/run/p, DB_URL=u]"),
    "No issue was found, but 1 variable is unchecked.",
  ],
  [
    service("environment: [DB_PASSWORD=p, DB_URL=u, POOL_SIZ=1]"),
    "No issue was found, but there is 1 warning.",
  ],
  [service("environment: [DB_PASSWORD_FILE=/run/p]"), "Also, 1 variable is unchecked."],
])("the last line promises no more than was checked: %#", (manifest, line) => {
  expect(lastLine(validate(CONFIG, { "m.yaml": manifest }))).toBe(line);
});
