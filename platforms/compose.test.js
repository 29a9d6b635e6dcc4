// `validate --manifest` gives a service the variables that docker-compose does. Debian's is 1.29,
// so what the specification has added or changed since is left to the CLI's own tests.
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { installProject } from "./support/project.js";
import { node } from "./support/tools.js";

const CASES = {
  "a map, with anchors and lists of merge keys": {
    files: {
      "compose.yaml": `x-one: &one { A: one, B: one, C: one }
x-two: &two
  <<: *one
  B: two
x-three: &three { B: three, D: three }
x-service: &service { image: app, environment: { E: replaced } }
services:
  api:
    <<: *service
    environment:
      C: own
      <<: [*two, *three]
      F: 8080
      G: 1.50
      H: 0x10
      I: ""
      J: |
        two
        lines
  other: { image: app, environment: { A: other } }
`,
    },
  },
  "a list, and names without values": {
    variables: { B: "process" },
    files: {
      "compose.yaml": `services:
  api:
    image: app
    env_file: a.env
    environment: [A=x=y, B, C, D, E=, F=first, F=last, 'G="quoted"', "H= a # b "]
`,
      ".env": "B=file\nC=file\n",
      "a.env": "D=removed\nE=overridden\n",
    },
  },
  "interpolation from the process, and then .env": {
    variables: { BOTH: "process", EMPTY: "" },
    files: {
      "compose.yaml": `services:
  api:
    image: app
    environment:
      A: $BOTH/\${FILE}
      B: \${EMPTY:-fallback}
      C: a\${EMPTY-fallback}
      D: \${UNSET-fall-back}
      E: a\${UNSET}b
      F: $$FILE $$$FILE
      G: '\${FILE:?needed}'
      H: $QUOTED
      I: \${UNSET:-pg://db:5432/app?a=b}
`,
      ".env": 'BOTH=file\nFILE=file\nQUOTED="a # b"\n',
    },
  },
  "env files, with CRLF": {
    variables: { H: "process" },
    files: {
      "compose.yaml":
        "services:\r\n  api:\r\n    image: app\r\n    env_file: [a.env, env/b.env]\r\n",
      "a.env": "# comment\r\nA=a\r\nB=a\r\n\r\nC=pg://db#main\r\nD=d # comment\r\n",
      "env/b.env": `export B=b\nE="one\\ntwo \\"2\\""\nF='Let\\'s # go'\nG=\${E}!\nH\nI=\nJ="two\nlines"\n`,
    },
  },
  "later files over earlier ones, with paths from the first": {
    manifests: ["deploy/compose.yaml", "override.yaml"],
    files: {
      "deploy/compose.yaml":
        "services:\n  api:\n    image: app\n    env_file: a.env\n    environment: { A: first, B: first, E: $WHERE }\n",
      "override.yaml": "services:\n  api:\n    env_file: [b.env]\n    environment: [B=second]\n",
      "deploy/.env": "WHERE=deploy\n",
      "deploy/a.env": "C=a\nD=a\n",
      "deploy/b.env": "A=b\nD=b\n",
      "b.env": "D=wrong folder\n",
    },
  },
  "extends, in the same file and in another folder": {
    files: {
      "compose.yaml": `services:
  api: { extends: middle, environment: [A=api] }
  middle:
    extends: { file: shared/base.yaml, service: base }
    environment: { A: middle, B: middle }
`,
      ".env": "WHERE=project\n",
      "shared/base.yaml":
        "services:\n  base: { image: app, env_file: base.env, environment: [B=base, C=$WHERE] }\n",
      "shared/base.env": "D=shared\n",
    },
  },
};

const NAMES = [..."ABCDEFGHIJ"];

test.each(Object.entries(CASES))(
  "%s",
  async (_, { files, variables, manifests = ["compose.yaml"] }) => {
    const project = await installProject([], "copy");
    const properties = NAMES.map((name) => `/** @env ${name} @allowEmpty */ ${name}?: string;`);
    project.write("config.ts", `export interface Config {\n${properties.join("\n")}\n}`);
    for (const [name, text] of Object.entries(files)) project.write(name, text);

    const flags = manifests.flatMap((file) => ["-f", file]);
    const { stdout: resolved } = await project.run(
      ["docker-compose", ...flags, "config"],
      variables,
    );
    const { parse } = createRequire(project.path("node_modules/envgen/"))("yaml");
    const expected = Object.entries(parse(resolved).services.api.environment)
      .filter(([, value]) => value !== null)
      // Its output is a Compose file again, in which a dollar sign is doubled.
      .map(([name, value]) => [name, `${value}`.replaceAll("$$", () => "$")]);
    expect(expected.length).toBeGreaterThan(3);

    const validate = [node(22), "node_modules/.bin/envgen", "validate", "config.ts", "--json"];
    const { stdout } = await project.run(
      [...validate, "--target", "api", "--manifest", ...manifests],
      variables,
    );
    expect(JSON.parse(stdout).config).toEqual(Object.fromEntries(expected));
  },
);
