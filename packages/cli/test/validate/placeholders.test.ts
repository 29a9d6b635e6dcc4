// Values that another tool fills in before the program starts.
import { expect, test } from "vitest";
import { object, pod, service, validate } from "../manifests/manifests.js";

const PORT = "export interface Config { port: number }";
const base64 = (text) => Buffer.from(text).toString("base64");

test("a placeholder that only an injector writes is unchecked, wherever it stands", () => {
  const placeholders = [
    "vault:secret/data/db#port",
    ">>vault:database/creds/app#port#2",
    "1${vault:secret/data/db#port}",
    "bao:secret/data/db#port",
    "<path:secret/data/db#port>",
    "1<path:secret/data/db#port | base64decode>",
    "op://shop/db/port",
    "ref+awsssm://shop/port",
    "db-port@azurekeyvault",
  ];
  const texts = [...placeholders, "vault:8200", "http://vault:8200/ui#a", "<port>"];
  const names = texts.map((_, at) => `V${at}`);
  const config = `export interface Config { ${[...names, "A", "B", "C"].map((name) => `${name}: number;`).join(" ")} }`;
  const env = texts.map((value, at) => ({ name: names[at], value }));
  const kubernetes = validate(config, {
    "m.yaml": pod(
      `envFrom: [{ secretRef: { name: s } }]\nenv: ${JSON.stringify([...env, { name: "C", value: "$(V4)" }])}`,
      object("Secret", "s", `data: { A: "<path:a#b>", B: ${base64("vault:a#b")} }`),
    ),
  });
  const codes = names.slice(placeholders.length).map((name) => `invalid:${name}`);
  const unchecked = [...names.slice(0, placeholders.length), "A", "B", "C"];
  expect(kubernetes).toMatchObject({ codes, unchecked });

  const compose = validate(PORT, { "m.yaml": service("environment: [PORT=op://shop/db/port]") });
  expect([compose.status, compose.unchecked]).toEqual([0, ["PORT"]]);
});

test("Flux's reference is unchecked only if it is assumed, and the issue says so", () => {
  const config = `export interface Config {
    port: number; size: number; /** @secret */ pin: number; /** @expand */ copy: number;
  }`;
  const files = {
    "m.yaml": pod(
      `envFrom: [{ configMapRef: { name: c } }]
env: [{ name: PORT, value: "\${app_port}" }, { name: PIN, value: "a\${hunter2}" }]`,
      object("ConfigMap", "c", 'data: { SIZE: "${app_size:=5}", N: "1", COPY: "${N}" }'),
    ),
  };
  const { codes, stderr, output } = validate(config, files);
  expect(codes).toEqual(["invalid:PORT", "invalid:SIZE", "invalid:PIN"]);
  expect(stderr).toContain(
    "; Kubernetes substitutes $(app_port), not ${app_port}; if Flux fills it in, pass --assume app_port (m.yaml:7)",
  );
  expect(stderr).toMatch(/SIZE .*leaves \$\{app_size\} as it is; if Flux .* --assume app_size/);
  expect(output).not.toContain("hunter2");
  expect(validate(config, files, ["--assume", "app_*", "--assume", "hunter2"])).toMatchObject({
    status: 0,
    config: { copy: 1 },
    unchecked: ["PORT", "SIZE", "PIN"],
  });
});

test("a string that names another variable in Flux's way gets a warning", () => {
  const config = `export interface Config {
    host: string; url: string; /** @expand */ expanded: string; template: string;
  }`;
  const env = { HOST: "db", URL: "pg://${HOST}", EXPANDED: "${HOST}", TEMPLATE: "${user}" };
  const items = Object.entries(env).map(([name, value]) => ({ name, value }));
  expect(validate(config, { "m.yaml": pod(`env: ${JSON.stringify(items)}`) }).warnings).toEqual([
    expect.stringMatching(/^m\.yaml:6: URL has a reference; .* substitutes \$\(HOST\)/),
  ]);
});

test.each([
  ["env: [{ name: PORT, value: $(A) }]", 2],
  ["env: [{ name: PORT, valueFrom: { configMapKeyRef: { name: c, key: A } } }]", 2],
  ['env: [{ name: PORT, value: "{{ .Values.port }}" }]', 2],
  ['env: [{ name: PORT, value: "80" }, { name: TEXT, value: "{{ .Values.text }}" }]', 0],
])("Helm's words stop the check only in a value that is read: %s", (env, expected) => {
  const manifest = pod(
    `envFrom: [{ configMapRef: { name: c } }]\n${env}`,
    object("ConfigMap", "c", 'data: { A: "{{ .Release.Name }}" }'),
  );
  const { status, stderr } = validate(PORT, { "m.yaml": manifest });
  expect(status).toBe(expected);
  expect(/m\.yaml:\d+: this is a template that has not been rendered/.test(stderr)).toBe(!!status);
});
