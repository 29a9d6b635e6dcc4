import { expect, test } from "vitest";
import { object, pod, read } from "./manifests.js";

const SPEC = "{ containers: [{ name: app, env: [{ name: A, value: a }] }] }";
const TEMPLATE = `{ template: { spec: ${SPEC} } }`;
const workload = (kind, metadata, spec = TEMPLATE, version = "apps/v1") =>
  `{ apiVersion: ${version}, kind: ${kind}, metadata: { ${metadata} }, spec: ${spec} }`;
const valuesOf = async (text, target) => (await read({ "m.yaml": text }, target)).values;

test.each([
  ...["Deployment", "StatefulSet", "DaemonSet", "ReplicaSet"].map((kind) =>
    workload(kind, "name: w"),
  ),
  workload("ReplicationController", "name: w", TEMPLATE, "v1"),
  workload("Job", "generateName: w-", TEMPLATE, "batch/v1"),
  workload("CronJob", "name: w", `{ jobTemplate: { spec: ${TEMPLATE} } }`, "batch/v1"),
  `{ apiVersion: v1, kind: List, items: [${workload("Pod", "name: w", SPEC, "v1")}] }`,
  `{ apiVersion: v1, kind: PodList, items: [{ metadata: { name: w }, spec: ${SPEC} }] }`,
  workload("Rollout", "name: w", TEMPLATE, "argoproj.io/v1alpha1"),
  workload("CloneSet", "name: w", TEMPLATE, "apps.kruise.io/v1alpha1"),
  workload("ScaledJob", "name: w", `{ jobTargetRef: ${TEMPLATE} }`, "keda.sh/v1alpha1"),
  workload("Job", "name: w", `{ template: { spec: ${TEMPLATE} } }`, "run.googleapis.com/v1"),
  `${workload("Service", "name: w", TEMPLATE, "serving.knative.dev/v1")}\n---\n${object("Service", "w", "")}`,
  `---\n# nothing\n---\n${workload("Rollout", "name: w", "{ workloadRef: { name: w } }", "argoproj.io/v1alpha1")}\n---\n${workload("Deployment", "name: w")}\n---\n`,
])("finds the container in %s", async (text) => {
  expect(await valuesOf(text)).toEqual({ A: "a" });
});

test("a custom workload is not passed over for another container", async () => {
  const text = `${workload("Rollout", "name: api", TEMPLATE, "argoproj.io/v1alpha1")}\n---\n${workload("StatefulSet", "name: db")}`;
  expect((await read({ "m.yaml": text })).error).toBe(
    "choose a container with --target:\n  api/app\n  db/app",
  );
});

test("env is over envFrom, and a reference sees only what is before it", async () => {
  const text = pod(
    `envFrom:
  - configMapRef: { name: c }
  - { secretRef: { name: s }, prefix: S_ }
env:
  - { name: B, value: "$(B)+$(S_K)" }
  - { name: C, value: "$(D) $$(A) $$$(A) $A $(A $$" }
  - { name: D, valueFrom: { configMapKeyRef: { name: c, key: RAW } } }
  - { name: A, valueFrom: { configMapKeyRef: { name: c, key: none, optional: true } } }
  - { name: E }`,
    object("ConfigMap", "c", "data: { A: a, B: b, RAW: $(A) }\nbinaryData: { BIN: YQ== }"),
    object("Secret", "s", "data: { K: w6k=, L: YQ== }\nstringData: { L: plain }"),
  );
  expect(await valuesOf(text)).toEqual({
    A: "a",
    B: "b+é",
    C: "$(D) $(A) $a $A $(A $",
    D: "$(A)",
    E: "",
    RAW: "$(A)",
    S_K: "é",
    S_L: "plain",
  });
});

test.each([
  ...["yes", "on", "N", "false"].map((text) => [text, "boolean"]),
  ...["80", "0x50", "1_000", "1e3", ".5", "089"].map((text) => [text, "number"]),
  ["[a]", "list"],
  ["{ a: b }", "mapping"],
  ...['"80"', "!!str 80", "12:30", "2024-01-01", "1.2.3", "10s", "oN"].map((text) => [text]),
])("the value %s", async (text, type = undefined) => {
  const { A } = await valuesOf(pod(`env:\n  - name: A\n    value: ${text}`));
  const refused = `is a YAML ${type}, and Kubernetes takes only a string; quote it`;
  expect(A).toEqual(typeof type === "string" ? { refused } : text.replace(/"|!!str /g, ""));
});

test.each([
  ["value: a, valueFrom: { fieldRef: {} }", { refused: "has both value and valueFrom; keep one" }],
  ["vaule: a", { refused: "has a field other than name, value and valueFrom" }],
  [
    "valueFrom: { secretKeyRef: { name: s, key: no } }",
    { refused: expect.stringContaining("Secret s has no key no") },
  ],
  [
    "valueFrom: { secretKeyRef: { name: s, key: bad } }",
    { refused: expect.stringContaining("is not base64") },
  ],
  ["valueFrom: { secretKeyRef: { name: s, key: sealed } }", { unknown: "Secret s is encrypted" }],
  [
    "valueFrom: { configMapKeyRef: { name: s, key: k } }",
    { unknown: "ConfigMap s is not among the manifests" },
  ],
  [
    "valueFrom: { resourceFieldRef: {} }",
    { unknown: expect.stringContaining("only in the cluster") },
  ],
  [
    "value: $(KUBERNETES_SERVICE_HOST)",
    { unknown: expect.stringContaining("KUBERNETES_SERVICE_HOST") },
  ],
])("an item with %s", async (fields, expected) => {
  const secret = object("Secret", "s", 'data: { bad: hunter2, sealed: "ENC[AES]" }\nsops: {}');
  expect((await valuesOf(pod(`env: [{ name: A, ${fields} }]`, secret))).A).toEqual(expected);
});

test("a workload sees the objects of its own namespace", async () => {
  const spec = "{ containers: [{ name: app, envFrom: [{ configMapRef: { name: c } }] }] }";
  const text = [
    ...["one", "two", "three"].map((space) =>
      workload("Pod", `name: w, namespace: ${space}`, spec, "v1"),
    ),
    ...["one", "two"].map((space) =>
      object("ConfigMap", `c, namespace: ${space}`, `data: { A: ${space} }`),
    ),
  ].join("\n---\n");
  expect(await valuesOf(text, "one/w")).toEqual({ A: "one" });
  expect(await valuesOf(text, "two/w/app")).toEqual({ A: "two" });
  expect(await valuesOf(text, "three/w")).toEqual({});
  expect((await read({ "m.yaml": text }, "w")).error).toBe(
    "--target w fits several containers; choose one:\n  one/w/app\n  two/w/app\n  three/w/app",
  );
});

test("--target chooses one container, or lists them", async () => {
  const spec =
    "{ template: { spec: { initContainers: [{ name: migrate }], containers: [{ name: app }] } } }";
  const text = [
    workload("Deployment", "name: api", spec),
    workload("StatefulSet", "name: db"),
    workload("DaemonSet", "name: db"),
  ].join("\n---\n");
  const choose = async (target) => {
    const { name, error } = await read({ "m.yaml": text }, target);
    return name ?? error;
  };
  const all = "\n  api/app\n  api/migrate (init)\n  statefulset/db/app\n  daemonset/db/app";
  expect(await choose("api")).toBe("api/app");
  expect(await choose("migrate")).toBe("api/migrate");
  expect(await choose("daemonset/db")).toBe("daemonset/db/app");
  expect(await choose(undefined)).toBe(`choose a container with --target:${all}`);
  expect(await choose("apii")).toBe(
    `the manifests have no container apii; did you mean api? They have:${all}`,
  );
});
