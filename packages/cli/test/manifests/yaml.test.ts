import { expect, test } from "vitest";
import { object, pod, read, service } from "./manifests.js";

const BOMB = Array.from(
  { length: 12 },
  (_, at) => `x-${at}: &a${at} [${Array(9).fill(at ? `*a${at - 1}` : "x")}]`,
).join("\n");

test.each([
  ["services:\n  api: [\n", /^m\.yaml:2:9: not valid YAML: .*bracket/],
  ["services:\n\tapi: {}", /^m\.yaml:2:1: not valid YAML: .*tab/],
  [pod("env:\n  {{- toYaml .Values.env | nindent 8 }}"), /^m\.yaml:7:9: .*helm template/],
  [pod("image: {{ image }}"), /^m\.yaml:6:14: .*not been rendered/],
  [
    pod('envFrom: [configMapRef: { name: "{{ .Release.Name }}" }]'),
    /^m\.yaml:6: .*not been rendered/,
  ],
  ["# values\nreplicas: 2", /^m\.yaml:2: this is neither a Compose file/],
  ["PORT=80", /^m\.yaml:1: this is neither/],
  ["# nothing\n---\n", /^m\.yaml:1: the manifest is empty/],
  ["kind: Kustomization", /^m\.yaml:1: .*kustomize build/],
  [
    `services: {}\n---\n${pod("")}`,
    /^m\.yaml:1: this is for Compose, but m\.yaml:3 is for Kubernetes/,
  ],
  [BOMB, /^m\.yaml:7:\d+: aliases multiply/],
  ["x-a: &a [*a]", /^m\.yaml:1:10: an alias has no anchor/],
  ["x-a: { <<: text }", /^m\.yaml:1:8: << can merge only mappings/],
  [`x-a: ${"[".repeat(300)}${"]".repeat(300)}`, /nesting limit/],
  [`x-a: ${"[".repeat(20_000)}${"]".repeat(20_000)}`, /nesting limit/],
  ["#".repeat(2 ** 24 + 1), /^cannot read m\.yaml: it exceeds the limit of 16 MiB/],
])("faulty file %# is refused with its place and cause", async (text, message) => {
  expect((await read({ "m.yaml": text })).error).toMatch(message);
});

test.each([
  "*hunter2",
  "|hunter2",
  '"\\Uhunter22"',
  '"hunter2',
  "hunter2: a: b",
  "!h!hunter2 a",
  "@hunter2",
  "]hunter2",
])("an error at the value %s does not quote it", async (value) => {
  const { error } = await read({
    "m.yaml": object("Secret", "s", `stringData:\n  key: ${value}\n`),
  });
  expect(error).toMatch(/^m\.yaml:5:\d+: /);
  expect(error).not.toContain("hunter");
});

test("templates for the application are left alone", async () => {
  const { values } = await read({ "m.yaml": pod('env: [{ name: A, value: "{{ .Name }}" }]') });
  expect(values).toEqual({ A: "{{ .Name }}" });
});

test("a stray document among manifests is skipped with a warning", async () => {
  const { name, warnings } = await read({ "m.yaml": `Pulled: chart\n---\n${pod("")}` });
  expect([name, warnings]).toEqual(["api/app", [expect.stringMatching(/^m\.yaml:1: .*skipped/)]]);
});

test("files are read as Windows saves them", async () => {
  const saved = (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le");
  const { values, places } = await read({
    "m.yaml": saved(service("env_file: a.env\nenvironment:\n  A: |\n    é\n    b")),
    "a.env": "\ufeffB=b\r\nC='c'\r\n",
  });
  expect(values).toEqual({ A: "é\nb\n", B: "b", C: "c" });
  expect(places).toEqual({ A: "m.yaml:5", B: "a.env:1", C: "a.env:2" });
});

test("thousands of services may share an anchor", async () => {
  const services = Array.from(
    { length: 5000 },
    (_, at) => `  s${at}: { environment: { <<: *e, N: ${at} } }`,
  );
  const text = `x-e: &e { A: a }\nservices:\n${services.join("\n")}`;
  expect((await read({ "m.yaml": text }, "s4999")).values).toEqual({ A: "a", N: "4999" });
});

test.each([
  ["environment:\n  A:\u00a0hunter2\n  B: b", "4:9", "a no-break space (U+00A0)"],
  ["environment:\n  A: a\n  B:\u202fhunter2", "5:9", "a narrow no-break space (U+202F)"],
  ["environment:\n  - A=a\n  -\u3000B=hunter2", "5:8", "an unusual space (U+3000)"],
  // These are YAML, but not what was meant.
  ["environment:\n  A:\u00a0hunter2", "4:9", "a no-break space (U+00A0)"],
  ["environment: { A:\u00a0a }", "3:22", "a no-break space (U+00A0)"],
  ["environment:\n\u00a0\u00a0A: hunter2", "4:5", "a no-break space (U+00A0)"],
])("the odd space in %j is named", async (attributes, place, name) => {
  const { error, warnings } = await read({ "m.yaml": service(attributes) });
  const said = [...warnings, error].join("\n");
  expect(said).toMatch(new RegExp(`^m\\.yaml:${place}: `));
  expect(said).toContain(`${name} stands here, which YAML takes for text; type a plain space`);
  expect(said).not.toContain("hunter2");
});

test("a no-break space inside a value is text", async () => {
  const { values, warnings } = await read({ "m.yaml": service("environment:\n  A: Note:\u00a0b") });
  expect([values, warnings]).toEqual([{ A: "Note:\u00a0b" }, []]);
});
