import { expect, test } from "vitest";
import { auditOf } from "../audit/audited.js";
import { Project } from "../project.js";

/** Runs init on some code, and checks that the result has no warning and leaves nothing undeclared. */
function adopted(code, files = {}) {
  const project = new Project({ "src/a.ts": code, ...files });
  const { status, stdout, stderr } = project.run("init", "--from", "src");
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  const source = project.read("src/config.ts");
  const audit = auditOf(project, "src/config.ts");
  expect(audit.stderr).toBe("");
  const undeclared = audit.found.filter((each) => each.startsWith("undeclared"));
  return { project, source, undeclared, report: stdout.replace(/\n {4}/g, " ") };
}

/** In a row, `$` is the read, and `X` its name. */
function expectProperties(rows, shared = "") {
  const code = rows.map(([text], at) =>
    text.replaceAll("$", "process.env.X").replace(/\bX\b/g, `V${at}`),
  );
  const { source, undeclared, report } = adopted(
    shared + code.map((each) => `{ ${each} }`).join("\n"),
  );
  const properties = source
    .replace(/\/\*\*|\*\/|^ *\* /gm, "")
    .replace(/\s+/g, " ")
    .split(/[{;]/);
  const propertyOf = (at) =>
    properties
      .find((each) => new RegExp(`V${at}\\b`).test(each))
      ?.trim()
      .replace(`V${at}`, "X");
  expect(rows.map(([text], at) => [text, propertyOf(at)])).toEqual(rows);
  expect(undeclared).toEqual([]);
  return report;
}

test("types and defaults", () => {
  expectProperties([
    ["use($)", "X?: string"],
    ["use($ ?? 'eu')", "@default eu @allowEmpty X: string"],
    ["use($ || 'eu')", "@default eu X: string"],
    ["use($ || '')", '@default "" X: string'],
    ["use($ || null)", "X?: string"],
    ["use($ || 3000)", "@default 3000 X: string"],
    ["use($ || false)", "X?: string"],
    ["use($ || home())", "X?: string"],
    ["use($ || '*\\\\/')", "X?: string"],
    ["const { X = 'a' } = process.env; use(X)", "@default a @allowEmpty X: string"],
    ["use(Number($), +$)", "X?: number"],
    ["const MINUTE = 60 * 1000; use(Number($ ?? MINUTE))", "@default 60000 X: number"],
    ["use(Number($) || 5)", "@default 5 X: number"],
    ["use(Number($) ?? 5)", "X?: number"],
    ["use(Number($ || 'many'))", "X?: number"],
    ["use(parseInt($ || '8', 10))", "@format int @default 8 X: number"],
    ["use(parseInt($, 16))", "X?: string"],
    ["use($ ? Number($) : 7)", "@default 7 X: number"],
    ["const text = $; if (text) use(Number(text))", "X?: number"],
    ["use($ === 'true', $?.toLowerCase() !== 'true' || other)", "X?: boolean"],
    ["use(($ ?? 'true') === 'true')", "@default true @allowEmpty X: boolean"],
    ["use($ ? $ !== 'true' : true)", "X?: boolean"],
    ["use(($ || 'TRUE').toLowerCase() === 'true')", "X?: boolean"],
    ["use(parseInt($ || '1e3'))", "@format int X?: number"],
    ["use(parseFloat($ || '0x10'))", "X?: number"],
    ["use($ !== 'false')", "X?: string"],
    ["use($?.split(','))", "X?: string[]"],
    ["use(($ || 'a,b').split(','))", "@default a,b X: string[]"],
    ["use($?.split(',') ?? [])", '@default "" X: string[]'],
    ["use($?.split(':'))", "X?: string"],
  ]);
});

test("what is required", () => {
  expectProperties([
    ["use($!)", "X: string"],
    ["use(Number($!))", "X: number"],
    ["if (!$) throw new Error(); use(Number($))", "X: number"],
    ["const a = $; if (other || a === undefined) { log(); process.exit(1) }", "X: string"],
    ["assert($)", "X: string"],
    ["use($ ?? (() => { throw new Error() })())", "X: string"],
    ["use($.split(','))", "X: string[]"],
    ["function f() { const a = $; if (a) return a; throw new Error() }", "X: string"],
    ["if ($ !== undefined) use(Number($)); else throw new Error()", "X: number"],
    ["if (typeof $ !== 'string') throw new Error()", "X: string"],
    ["if (!$?.trim()) throw new Error()", "X: string"],
    ["const a = $?.trim(); if (!a) throw new Error()", "X: string"],
    ["function fail() { throw new Error() } if (!$) fail()", "X: string"],
    [
      "const gone = ['X'].filter((name) => !process.env[name]); if (gone.length > 0) throw new Error()",
      "X: string",
    ],
    [
      "const gone = ['X'].filter((name) => !process.env[name]); if (gone.length) log()",
      "X?: string",
    ],
    ["function f() { if ($) return $; if (other) return 2; throw new Error() }", "X?: string"],
    ["function f() { if (other) return 2; if ($) return $; throw new Error() }", "X?: string"],
    ["function f() { if ($) return; throw new Error() }", "X?: string"],
    ["if ($) log($); process.exit(1)", "X?: string"],
    ["if (!$) use(); else throw new Error()", "X?: string"],
    ["if (live) assert($); else if ($) use($); else throw new Error()", "X?: string"],
    ["function again() { again() } if (!$) again()", "X?: string"],
    ["use(parseInt($!, 10) || 5)", "@format int @default 5 X: number"],
    ["use($! || 'a')", "@default a X: string"],
    ["if ($) use($.trim(), $!)", "X?: string"],
    ["if (live) { if (!$) throw new Error() }", "X?: string"],
    ["if (live && !$) throw new Error()", "X?: string"],
    ["function f() { if (!live) return; if (!$) throw new Error() }", "X?: string"],
    ["const isOn = Boolean(other && $); use(() => $.split(','))", "X?: string[]"],
    ["if ($) throw new Error()", "X?: string"],
    ["use($ as string)", "X?: string"],
  ]);
});

test("what a wrapper does counts for each call", () => {
  const shared = `
    function env(name, fallback?) {
      const value = process.env[name] || fallback;
      if (value === undefined) throw new Error(name);
      return value;
    }
    const count = (name, fallback = 1) => Number(env(name, fallback));
    const flag = (name) => process.env[name] === "true";`;
  expectProperties(
    [
      ["use(env('X'))", "X: string"],
      ["use(env('X', 'a'))", "@default a X: string"],
      ["use(env('X').split(','))", "X: string[]"],
      ["use(count('X', 4))", "@default 4 X: number"],
      ["use(count('X'))", "@default 1 X: number"],
      ["use(flag('X'))", "X?: boolean"],
    ],
    shared,
  );
});

test("reads that disagree give neither a type nor a default, and the report names them", () => {
  const report = expectProperties([
    ["use(Number($), $)", "X?: string"],
    ["use($ === 'true'); if ($) use()", "X?: string"],
    ["use($ || 'a', $ || 'b')", "X?: string"],
    ["use($ || 'a', $)", "X?: string"],
    ["use($ || 'a', $!)", "X: string"],
    ["use($ || 'a', $ ?? 'a')", "@default a X: string"],
    ["use(Number($) || 2)", "@default 2 X: number"],
    ["use($ === 'true', process.env[unknown])", "X?: boolean"],
    ["const all = $ || ''; use(all, all.split(','))", '@default "" X: string'],
  ]);
  for (const line of [
    /^wrote src\/config.ts with the 9 variables that 1 file reads$/m,
    /disagree on the type.*: V0, V1, V8$/m,
    /disagree on the default.*: V2, V3, V4$/m,
    /Required.*: V4$/m,
    /empty value now gives the default.*: V5$/m,
    /0 is now kept.*: V6$/m,
    /1, yes, on and TRUE.*: V7$/m,
    /name cannot be known: src\/a.ts:8$/m,
  ])
    expect(report).toMatch(line);
});

test("odd names and defaults compile, and load as the code had them", () => {
  const defaults = [
    "*/5 * * * *",
    "a @secret",
    "${HOME}",
    "a // b",
    "os.tmpdir()",
    "undefined",
    "null",
    " ",
    'a"\\\n\u2028',
    "`",
    "'a'",
    "{@link a}",
  ];
  const names = [
    "npm_package_version",
    "my-name",
    "2FA",
    "a.b",
    "_",
    "APP__URL",
    "apiUrl",
    "API_URL",
    "É",
    "default",
  ];
  const { project, undeclared, report } = adopted(
    [
      ...defaults.map((text, at) => `process.env.V${at} || ${JSON.stringify(text)};`),
      ...[...names, "a b", "__proto__"].map((name) => `process.env[${JSON.stringify(name)}];`),
    ].join("\n"),
    {
      "tsconfig.json": {
        compilerOptions: { strict: true, module: "nodenext", types: [] },
        exclude: ["src/a.ts"],
      },
    },
  );
  expect(undeclared).toEqual(["undeclared a b", "undeclared __proto__"]);
  expect(report).toMatch(/no property can have: src\/a.ts:\d+, src\/a.ts:\d+$/m);
  project.generate("--runtime", "slim", "--strict");
  expect(project.tsc()).toBe("");
  const environment = Object.fromEntries(names.map((name) => [name, `of ${name}`]));
  const program =
    'import { loadConfig } from "./config.gen.js"; console.log(JSON.stringify(loadConfig()))';
  expect(JSON.parse(project.execute(program, environment).stdout)).toEqual({
    ...environment,
    ...Object.fromEntries(defaults.map((text, at) => [`V${at}`, text])),
  });
});

test("a secret's default is not copied, and a NAME_FILE that the code reads stays its own", () => {
  const { source, report, undeclared } = adopted(`
    use(process.env.JWT_SECRET ?? "hunter2", process.env.DB || "postgres://app:hunter2@db/app");
    use(process.env.DB_PASSWORD || "hunter2", process.env.DB_PASSWORD_FILE, process.env.USE_TOKEN === "true");`);
  expect(source + report).not.toContain("hunter2");
  expect(source.match(/(?<=@secret \*\/\s+)\w+/g)).toEqual(["DB", "JWT_SECRET"]);
  expect(report).toMatch(
    /was not copied: DB, DB_PASSWORD, JWT_SECRET\n.*NAME_FILE.*: DB_PASSWORD\n/,
  );
  expect(undeclared).toEqual([]);
});

test("what audit allows gets no property, and a schema's file is pointed out", () => {
  const project = new Project({
    "package.json": { envgen: { allow: ["VERCEL_*"] } },
    "src/a.js": "process.env.NODE_ENV; process.env.VERCEL_URL; process.env.A; // envgen-ignore",
    "src/env.ts": "import { z } from 'zod'; z.object({}).parse(process.env)",
  });
  expect(project.run("init", "--from", "src")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^error: found no variable.*envgen init --from src\/env.ts\n$/s),
  });
  expect(project.exists("src/config.ts")).toBe(false);
});
