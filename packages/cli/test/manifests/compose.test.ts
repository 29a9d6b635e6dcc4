// What the specification has and docker-compose 1.29 lacks; platforms/compose.test.js has the rest.
import { afterEach, expect, test, vi } from "vitest";
import { read, service } from "./manifests.js";

afterEach(() => vi.unstubAllEnvs());

test("env files are read in Compose's dialect", async () => {
  const { values, places } = await read({
    "c.yaml": service("env_file: a.env\nenvironment: { OWN: own }"),
    ".env": "OUTER=outer",
    "a.env": String.raw`# comment
HASH=a#b # comment
export SPACED = x y  
COLON: z
SINGLE='Let\'s $OUTER\t' # comment
DOUBLE="a\tb \"$OUTER\" \$5 \\n \q"
BARE=a\tb $$ ${"${HASH} ${OWN}"}
LINES="one
two"
EMPTY=
OUTER
ABSENT
TICKS=${"`a`"}`,
  });
  expect(values).toEqual({
    HASH: "a#b",
    SPACED: "x y",
    COLON: "z",
    SINGLE: "Let's $OUTER\\t",
    DOUBLE: 'a\tb "outer" $5 \\n \\q',
    BARE: "a\\tb $ a#b own",
    LINES: "one\ntwo",
    EMPTY: "",
    OUTER: "outer",
    TICKS: "`a`",
    OWN: "own",
  });
  expect(places).toMatchObject({ LINES: "a.env:8", EMPTY: "a.env:10", OWN: "c.yaml:4" });
});

test("env_file may be optional or raw", async () => {
  const { values } = await read({
    "c.yaml": service(
      "env_file:\n- { path: no.env, required: false }\n- { path: a.env, format: raw }",
    ),
    "a.env": 'A="$B" # kept\n  # comment\n',
  });
  expect(values).toEqual({ A: '"$B" # kept' });
});

test("interpolation nests, and a failure stays with its variable", async () => {
  vi.stubEnv("SET", "process");
  const { values } = await read({
    "shop/c.yaml": service(`environment:
  - A=\${NO:-\${NEITHER:-$SET}}
  - B=\${SET:+yes}\${NO+no} 5$ $1
  - \${KEY}=named
  - C=\${NO:?set it}
  - D=\${a.b}
  - E=$COMPOSE_PROJECT_NAME
  - F=$BUILT`),
    "shop/.env": "SET=file\nKEY=K\nBUILT=$SET-$KEY",
  });
  expect(values).toEqual({
    A: "process",
    B: "yes 5$ $1",
    K: "named",
    C: { refused: expect.stringContaining("Compose needs NO to be set: set it;") },
    D: { refused: expect.stringContaining("malformed reference") },
    E: "shop",
    F: "process-K",
  });
});

test("bare scalars become what Compose prints", async () => {
  const { values } = await read({
    "c.yaml": service(
      'environment: { A: yes, B: True, C: 1.10, D: 010, E: 0x1f, F: 1e3, G: "010", H: 12:30, I: [a], J: !!str 1.0, K: 9007199254740993 }',
    ),
  });
  expect(Object.values(values)).toEqual([
    ...["yes", "true", "1.1", "8", "31", "1000", "010", "12:30"],
    { refused: "is a YAML list, which Compose refuses; quote it" },
    ...["1.0", "9007199254740993"],
  ]);
});

test.each([
  ["environment: { A: !reset null }", { F: "f", B: "b" }],
  ["environment: !override { C: c }", { F: "f", C: "c" }],
  ["environment: !reset {}\nenv_file: !reset []", {}],
  ["environment: [F]", { A: "a", B: "b" }],
])("an override with %j", async (attributes, expected) => {
  const files = {
    "c.yaml": service("env_file: a.env\nenvironment: [A=a, B=b]"),
    "o.yaml": service(attributes),
    "a.env": "F=f",
  };
  expect((await read(files, "api", ["c.yaml", "o.yaml"])).values).toEqual(expected);
});

test("an included file has its own folder and .env file", async () => {
  const files = {
    "c.yaml": "include:\n  - sub/c.yaml\n  - { path: [two/a.yaml, two/b.yaml], env_file: two.env }",
    ".env": "A=outer",
    "sub/c.yaml": service("env_file: x.env\nenvironment: [A, B]"),
    "sub/.env": "A=inner\nB=inner",
    "sub/x.env": "X=x",
    "two/a.yaml": "services: { job: { environment: [B, C=a] } }",
    "two/b.yaml": "services: { job: { environment: [C=b] } }",
    "two.env": "B=two",
  };
  expect((await read(files, "api")).values).toEqual({ A: "outer", B: "inner", X: "x" });
  expect((await read(files, "job")).values).toEqual({ B: "two", C: "b" });
});

test("a problem in another service does not stop this one", async () => {
  const others = `  a: { env_file: absent.env }
  b: { environment: { X: "\${NO:?}", X: 1 } }
  c: { extends: nothing }
  d: text`;
  const { values } = await read({ "c.yaml": service("environment: [A=1]") + others }, "api");
  expect(values).toEqual({ A: "1" });
});

test.each([
  [service("env_file: no.env"), "c.yaml:3: env_file: cannot read no.env: no such file"],
  [service("env_file: bad.env"), "bad.env:2: Compose cannot read this line; write NAME=value"],
  [service("env_file: open.env"), "open.env:1: a quote is not closed"],
  [service("environment: text"), "c.yaml:3: environment must be a mapping or a list"],
  [service("environment:\n  - A: b"), "c.yaml:4: an item of environment must be NAME=value"],
  [
    service("environment: []\nenvironment: []"),
    "c.yaml:4: environment is already given at c.yaml:3",
  ],
  [service("extends: api"), "c.yaml:3: extends forms a cycle: api -> api"],
  [service("extends: { file: c.yaml, service: api }"), "extends forms a cycle"],
  [service("extends: base"), "c.yaml:3: extends names base, which is no service of this file"],
  ["include: [c.yaml]", "c.yaml:1: include forms a cycle"],
  ["include: [no.yaml]", "c.yaml:1: include: cannot read no.yaml: no such file"],
  ["include: [oci://registry.invalid/app]", "c.yaml:1: include names a remote file"],
])("%j is refused", async (text, message) => {
  const files = { "c.yaml": text, "bad.env": "A=1\nmy password\n", "open.env": 'A="b\n' };
  expect((await read(files)).error).toContain(message);
});
