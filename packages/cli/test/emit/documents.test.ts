import fs from "node:fs";
import Ajv from "ajv";
import dotenv from "dotenv";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { emitExample } from "../../src/generator/emit/example.js";
import { runtime } from "../../src/support/runtime.js";
import { loadIn, Project, SMALL } from "../project.js";

describe("--docs", () => {
  const mine =
    "# Café\r\n\r\nUse `<!-- envgen:start -->`:\r\n\r\n```\r\n<!-- envgen:end -->\r\n```\r\n\r\n<!-- envgen:start -->";

  test.each(["utf8", "utf16le", "latin1"])(
    "keeps all that is outside the markers, in %s",
    (encoding) => {
      const [head, tail] = [
        encoding === "latin1" ? mine : `\ufeff${mine}`,
        "<!-- envgen:end -->\r\n*  odd   list",
      ];
      const project = new Project({
        "src/config.ts": SMALL,
        "README.md": Buffer.from(`${head}old${tail}`, encoding),
      });
      project.generate("--docs", "README.md");
      const text = fs.readFileSync(project.path("README.md"), encoding);
      expect([text.slice(0, head.length), text.slice(-tail.length)]).toEqual([head, tail]);
      expect(text).toMatch(/\r\n\| `PORT` .*\r\n/);
    },
  );

  test("refuses markers that do not pair, even with --force", () => {
    const project = new Project({ "src/config.ts": SMALL, "README.md": mine });
    expect(project.run("src/config.ts", "--docs", "README.md", "--force")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("followed by one"),
    });
  });
});

test("a default in the template reads back, or the template says that it cannot", () => {
  const values = fc
    .array(fc.constantFrom(..."a \"'`#$\\\n={", "\\n"), { maxLength: 6 })
    .map((pieces) => pieces.join(""));
  fc.assert(
    fc.property(fc.array(values, { minLength: 2, maxLength: 2 }), (defaults) => {
      const scope = { prefix: "", path: "" };
      const slots = defaults.map((text, n) => ({
        field: { env: `V${n}`, type: runtime.string, default: text },
        key: `v${n}`,
        scope,
      }));
      const text = emitExample([{ config: {}, slots, origins: new Map() }], [], "env");
      expect(dotenv.parse(text)).toEqual({});
      fc.pre(!text.includes("cannot hold"));
      const active = text.replace(/^# V\d=.*(\n#.*)*/gm, (entry) => entry.replace(/^# ?/gm, ""));
      const values = { V0: defaults[0], V1: defaults[1] };
      expect(dotenv.parse(active)).toEqual(values);
      const onWarning = (warning) => expect.fail(warning);
      expect(runtime.parseEnvFile(active, { expand: true, onWarning })).toEqual(values);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test("the template has no quotes that Docker would keep, or says to leave them off", () => {
  const entry = (text) => {
    const field = { env: "A", type: runtime.string, default: text };
    const slots = [{ field, key: "a", scope: { prefix: "", path: "" } }];
    return emitExample([{ config: {}, slots, origins: new Map() }], [], "env");
  };
  for (const text of ["0 */5 * * *", '{"a":["b"]}', "it's", "a|b;c", "Zoë", "C:\\new", "^a$"])
    expect(entry(text)).toContain(`\n# A string.\n# A=${text}\n`);
  expect(entry("pa$word")).toContain("leave its quotes off.\n# A='pa$word'\n");
  expect(entry("#fff")).toContain("leave its quotes off.\n# A='#fff'\n");
  expect(entry(" a")).toContain("leave its quotes off.\n# A=' a'\n");
});

test("the JSON Schema agrees with the loader, and no document holds a secret's default", async () => {
  const project = new Project({
    "src/config.ts": `export interface Config {
      /** @env PORT|HTTP_PORT */ port: number;
      debug?: boolean;
      /** @default info */ level: "info" | "a.b";
      /** @secret @default hunter2 @example hunter2 */ token: string;
      /** @notEmpty */ name: string;
      smtp?: { host: string; /** @format duration @default 1s */ timeout: number };
      store: { /** @default disk */ kind: "disk"; size: number } | { kind: "s3"; bucket: string };
      shards?: { port: number }[];
    }`,
  });
  project.generate("--json-schema", "env.json", "--docs", "ENV.md", "--example", "env");
  for (const file of ["env.json", "ENV.md", "env"])
    expect(project.read(file)).not.toContain("hunter2");
  const validate = new Ajv({ strict: true, strictRequired: false }).compile(
    JSON.parse(project.read("env.json")),
  );
  const { load } = await project.analyse();
  const rows = [
    [{}, true],
    [{ PORT: undefined, HTTP_PORT: "1", OTHER: "x" }, true],
    [{ PORT: " 1e3 ", DEBUG: "Yes", LEVEL: "INFO", SMTP_HOST: "", SHARDS_0_PORT: "1" }, true],
    [{ DEBUG: "", LEVEL: "" }, true],
    [{ STORE_KIND: "S3", STORE_BUCKET: "b", STORE_SIZE: "unread" }, true],
    [{ PORT: undefined }, false],
    [{ PORT: "80a" }, false],
    [{ DEBUG: "maybe" }, false],
    [{ LEVEL: "axb" }, false],
    [{ NAME: "" }, false],
    [{ SMTP_TIMEOUT: "1s" }, false],
    [{ SMTP_HOST: "h", SMTP_TIMEOUT: "30" }, false],
    [{ STORE_SIZE: undefined }, false],
    [{ STORE_KIND: "s3" }, false],
    [{ SHARDS_0_PORT: "x" }, false],
  ];
  for (const [changes, isValid] of rows) {
    const environment = JSON.parse(
      JSON.stringify({ PORT: "1", NAME: "n", STORE_SIZE: "1", ...changes }),
    );
    expect([changes, validate(environment)]).toEqual([changes, isValid]);
    (isValid ? expect(() => load(environment)).not : expect(() => load(environment))).toThrow();
  }
});

test.each(["@dotenv", "@dotenv literal"])(
  "under %s, each line of the template loads as the default that it stands for",
  async (tag) => {
    const project = new Project({
      "src/config.ts": `/** ${tag} */
      export interface Config {
        /** @default US$5 $name */ price: string;
        /** @default it's $$ \\$1 */ mixed: string;
        /** @default "\${PRICE}" */ shown: string;
        /** @default \${ENVGEN_NONE:-a} #b @expand */ outer: string;
        /** @default $$5 C:\\\${PRICE} @expand */ escapes: string;
        db: { /** @default h */ host: string; /** @default tcp://\${HOST} @expand */ dsn: string };
      }`,
    });
    const { configs, schema } = await project.analyse();
    const defaults = loadIn(project, schema);
    const template = emitExample(configs, [], ".env.example");
    expect(template).toContain("\n# PRICE='US$5 $name'\n");
    expect(template).toContain('By default "tcp://${HOST}".\n# DB_DSN=\n');
    project.write(".env", template.replace(/^# (?=[A-Z_]+=)/gm, ""));
    expect(project.read(".env").match(/^\w+=/gm)).toHaveLength(7);
    expect(loadIn(project, schema)).toEqual(defaults);
  },
);
