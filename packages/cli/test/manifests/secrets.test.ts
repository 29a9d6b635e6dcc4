// Secrets that an operator makes inside the cluster.
import { expect, test } from "vitest";
import { object, pod, validate } from "./manifests.js";

const CONFIG = "export interface Config { a: number; b: number; c?: number }";
const FROM = "envFrom: [{ secretRef: { name: db } }]";
const A = "data: [{ secretKey: A, remoteRef: { key: k } }]";
const external = (spec, name = "db") =>
  `{ apiVersion: external-secrets.io/v1, kind: ExternalSecret, metadata: { name: ${name} }, spec: { ${spec} } }`;
const sealed = (spec, metadata = "") =>
  `{ apiVersion: bitnami.com/v1alpha1, kind: SealedSecret, metadata: { name: db, ${metadata} }, spec: { ${spec} } }`;

test.each([
  [external(A), "A", "B"],
  [external(`target: { name: db }, ${A}`, "sync"), "A", "B"],
  [external(`target: { name: other }, ${A}`), "A B", ""],
  [external(`${A}, dataFrom: [{ extract: { key: k } }]`), "A B", ""],
  [external(`${A}, target: { creationPolicy: Merge }`), "A B", ""],
  [external(`${A}, target: { template: { type: Opaque } }`), "A", "B"],
  [external(`${A}, target: { template: { templateFrom: [{ literal: x }] } }`), "A B", ""],
  [external(`${A}, dataFrom: [{}], target: { template: { data: { B: "{{ .A }}" } } }`), "B", "A"],
  [external(`${A}, target: { template: { mergePolicy: Merge, data: { C: x } } }`), "A C", "B"],
  [
    `${external(`${A}, target: { creationPolicy: Merge }`)}\n---\n${object("Secret", "db", "")}`,
    "A",
    "B",
  ],
  [sealed("encryptedData: { A: AgB1 }"), "A", "B"],
  [sealed("encryptedData: { A: AgB1 }, template: { data: { C: x } }"), "A C", "B"],
  [
    sealed(
      "encryptedData: { A: AgB1 }",
      'annotations: { sealedsecrets.bitnami.com/patch: "true" }',
    ),
    "A B",
    "",
  ],
])("%s leaves %s unchecked and %j missing", (secret, unchecked, missing) => {
  const result = validate(CONFIG, { "m.yaml": pod(FROM, secret) });
  expect([result.unchecked.join(" "), result.codes]).toEqual([
    unchecked,
    missing ? [`missing:${missing}`] : [],
  ]);
});

test("--strict trusts the keys that are listed, and not dataFrom", () => {
  const files = { "m.yaml": pod(FROM, external(`${A}, dataFrom: [{ extract: { key: k } }]`)) };
  expect(validate(CONFIG, files, ["--strict"])).toMatchObject({
    codes: ["missing:B"],
    unchecked: ["A"],
  });
});

test("a key that the Secret cannot have stops the container", () => {
  const env = ["A", "B"].map(
    (key) => `{ name: ${key}, valueFrom: { secretKeyRef: { name: db, key: ${key} } } }`,
  );
  const check = (spec) => validate(CONFIG, { "m.yaml": pod(`env: [${env}]`, external(spec)) });
  expect(check(A).stderr).toContain("Secret db has no key B, so the container will not start");
  expect(check(`${A}, dataFrom: [{}]`)).toMatchObject({ status: 0, unchecked: ["A", "B"] });
});
