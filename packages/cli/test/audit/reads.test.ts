import { expect, test } from "vitest";
import { audited } from "./audited.js";

/** Each row is a file, and the names that it reads. A name with a star is dynamic. */
function expectReads(rows, others = {}, ending = "ts") {
  const files = Object.fromEntries(rows.map(([code], at) => [`src/case${at}.${ending}`, code]));
  const { findings, stderr } = audited({ ...files, ...others });
  const namesIn = (file) => findings.flatMap((each) => (each.file === file ? each.name : []));
  expect(rows.map(([code], at) => [code, namesIn(`src/case${at}.${ending}`).join(" ")])).toEqual(
    rows,
  );
  expect(stderr).not.toMatch(/warning/);
  return findings.filter(({ file }) => file in others).map(({ name, file }) => `${name} ${file}`);
}

test("each way to the environment", () => {
  expectReads([
    ["process.env.A; process.env['B']; process.env[`C`]", "A B C"],
    ["import.meta.env.A; Bun.env.B; import.meta.env?.C", "A B C"],
    ["Deno.env.get('A'); Deno.env.has('B'); Deno.env.toObject().C; Deno.env.set('D', '')", "A B C"],
    ["globalThis.process?.env?.A; global['process'].env.B; window.process.env.C", "A B C"],
    ["(process.env as any).A; (<any>process).env!.B; (import.meta as any).env.C", "A B C"],
    ["const { A, B: b, C = '', ['D']: d, ...rest } = process.env; rest.E", "A B C D E"],
    ["let A, b; ({ A, B: b = '' } = process.env)", "A B"],
    ["const { env } = process; env.A; const { env: { B } } = process", "A B"],
    ["function f() { return e.A } const p = process, e = p.env", "A"],
    [
      "let e; e = process.env ?? {}; e.A; const f = typeof process === 'object' ? process.env : {}; f.B",
      "A B",
    ],
    ["import p from 'node:process'; import { env as e } from 'process'; p.env.A; e.B", "A B"],
    [
      "import * as process from 'node:process'; import { env } from 'bun'; process.env.A; env.B",
      "A B",
    ],
    ["const process = require('process'); process.env.A; require('node:process').env.B", "A B"],
    ["import p = require('process'); p.env.A; (await import('node:process')).default.env.B", "A B"],
    ["const all = { ...defaults, ...process.env }; all.A; Object.assign({}, process.env).B", "A B"],
    ["function f(env = process.env) { env.A } function g({ B }) {} g(process.env)", "A B"],
    [
      "class C { #e = process.env; constructor(private f = process.env) {} m() { this.#e.A; this.f.B } }",
      "A B",
    ],
    [
      "'A' in process.env; Object.hasOwn(process.env, 'B'); process.env.hasOwnProperty('C')",
      "A B C",
    ],
    ["declare const process: any; process.env.A", "A"],
    ["const e = () => process.env; e().A; const port = (process.env.B ??= '1')", "A B"],
  ]);
});

test("what is no read", () => {
  expectReads([
    [
      "// process.env.A\n/** process.env.B */ 'process.env.C'; `process.env.D`; /process.env.E/",
      "",
    ],
    ["type A = typeof process.env.A; type B = (typeof process.env)['B']", ""],
    [
      "process.env.A = ''; process.env['B'] ??= ''; delete process.env.C; (process.env.D as any) = 1",
      "",
    ],
    ["[process.env.A] = list; ({ a: process.env.B } = other); process.env = {}", ""],
    ["for (process.env.A of list); for (process.env.B in all);", ""],
    ["function f(process) { process.env.A } for (const process of all) process.env.B", ""],
    ["function f() { process.env.A; { var process } } try {} catch (Bun) { Bun.env.B }", ""],
    ["import process from './other.js'; process.env.A", ""],
    ["const { env } = process; (({ env }) => env.A)(x); { const env = {}; env.B } env.C", "C"],
    ["{ const process = {} } process.env.A; child.process.env.B; options.env.C", "A"],
    ["Object.assign(process.env, {}); process.env.toString(); process.argv.length", ""],
  ]);
});

test("a name that is computed", () => {
  expectReads(
    [
      [
        "const KEY = 'A', P = 'B_'; process.env[KEY]; process.env[P + 'C']; process.env[`${P}D`]",
        "A B_C B_D",
      ],
      [
        "const N = { a: 'A' } as const; enum E { b = 'B' } process.env[N.a]; process.env[E.b]",
        "A B",
      ],
      ["process.env[x ? 'A' : 'B']", "A B"],
      [
        "for (const k of ['A', 'B']) process.env[k]; const L = ['C']; L.filter((k) => !process.env[k])",
        "A B C",
      ],
      ["import { KEY, NAMES } from './barrel.js'; process.env[KEY]; process.env[NAMES.b]", "A B"],
      [
        "let k = 'A'; k += x; process.env[k]; const L = ['B']; L.push(x); for (const l of L) process.env[l]",
        "* *",
      ],
      ["process.env['FEATURE_' + x]; const { [y]: z } = process.env", "FEATURE_* *"],
      ["keys.forEach((key) => process.env[key])", "*"],
      ["const a = b, b = a; process.env[a]", "*"],
    ],
    {
      "src/barrel.ts": "export * from './names.js'; export * from './barrel.js'",
      "src/names.ts":
        "export const KEY = 'A'; const NAMES = Object.freeze({ b: 'B' }); export { NAMES }",
    },
  );
});

test("a function that passes its parameter on", () => {
  expectReads([
    ["env('A'); function env(name) { return process.env[name] }", "A"],
    [
      "const env = (fallback, name) => Deno.env.get(name) ?? fallback; env('no', 'A'); env('no', x)",
      "A *",
    ],
    [
      "const env = (n) => process.env[`APP_${n}`] ?? process.env[n + '_FILE']; env('A')",
      "A_FILE APP_A",
    ],
    [
      "const a = (n) => process.env['X_' + n]; const b = (n) => Number(a('Y_' + n)); b('A')",
      "X_Y_A",
    ],
    [
      "const o = { get(n) { return process.env[n] }, b() { this.get('A') } }; o.get('B'); other.get('no')",
      "A B",
    ],
    [
      "class C { get(n) { return process.env[n] } static s = (n) => process.env[n] } new C().get('A'); C.s('B')",
      "A B",
    ],
    ["const env = (n) => process.env[n]; ['A', 'B'].map(env); ((env) => env('no'))(x)", "A B"],
    ["const env = (n) => process.env[n]; env('A'); use(env)", "* A"],
    ["export const env = (n) => process.env[n]", "*"],
    ["function env(n) { n = n.trim(); return process.env[n] } env('A')", "*"],
    ["function env(n) { return process.env[n] ?? env(n) } env('A')", "A"],
    ["function env(n) { return process.env[n] ?? env(n + '_X') } env('A')", "*_X A"],
    ["@Injectable() class C { get(n) { return process.env[n] } a = this.get('A') }", "* A"],
    ["import { env } from '@envgen/runtime'; env.int('A', 1); env.set('B', 1)", "A"],
  ]);
});

test("such a function, or the environment, from another file", () => {
  const inOthers = expectReads(
    [
      ["import { env } from './lib/env.js'; env('A')", "A"],
      ["import read, { env as e } from './lib/env'; read('A'); e('B')", "A B"],
      ["import * as all from './lib'; all.env('A'); all.int('B'); all.inner.env('C')", "A B C"],
      ["import { int } from '@app/index'; import { env } from '#env'; int('A'); env('B')", "A B"],
      ["import { env } from '$lib/env'; env('A')", "A"],
      ["import { raw } from './lib/env.js'; raw.A", "A"],
      ["const { get } = require('./old.cjs'); get('A'); require('./old.cjs').other('B')", "A B"],
      ["import whole from './whole.cjs'; whole('A'); require('./whole.cjs')('B')", "A B"],
      [
        "import { env } from './unrelated.js'; import { int } from 'a-package'; env('A'); int('B')",
        "",
      ],
    ],
    {
      "package.json": { imports: { "#env": { default: "./src/lib/env.js" } } },
      "tsconfig.json": { compilerOptions: { paths: { "@app/*": ["./src/lib/*"] } } },
      "src/lib/env.ts": `export const env = (name) => process.env[name], raw = process.env;
        export default function (name) { return env(name) }`,
      "src/lib/int.ts":
        "import { env } from './index.js'; export function number(n) { return +env(n) }",
      "src/lib/index.ts":
        "export * from './env.js'; export * as inner from './env.js'; export { number as int } from './int.js'",
      "src/old.cjs":
        "module.exports = { get: (n) => process.env[n] }; module.exports.other = (n) => process.env[n]",
      "src/whole.cjs": "module.exports = function (n) { return process.env[n] }",
      "src/unrelated.ts": "export const env = (name) => name",
    },
  );
  expect(inOthers).toEqual([]);
});

test("modules that export each other come to an end", () => {
  const names = ["a", "b", "c", "d", "e"];
  const all = names.map((name) => `export * as ${name} from "./${name}.js";`).join("");
  const { found } = audited({
    ...Object.fromEntries(names.map((name) => [`${name}.js`, all])),
    "a.js": `${all} export const env = process.env`,
    "main.js": "import { a } from './b.js'; a.env.A",
  });
  expect(found).toEqual(["undeclared A"]);
});

test("JavaScript may have JSX, octal numbers and a hashbang", () => {
  expectReads(
    [
      ["<a href={process.env.A}>process.env.B</a>", "A"],
      ["#!/usr/bin/env node\nchmod(process.env.A, 0755, '\\033'); return", "A"],
    ],
    {},
    "js",
  );
});

test("the scripts of components, each read on its own line", () => {
  const { placed, stderr } = audited({
    "a.vue": `<!-- <script>process.env.NO</script> -->
<script>process.env.A // the end</script><script setup lang="ts" generic="T extends B<C>">
const b = <string>import.meta.env.B
</script>
<template><p>process.env.NO</p></template>`,
    "b.svelte": `<svelte:head><script src="x.js" /><script type="application/ld+json">{ "a": 1, "b": 2 }</script></svelte:head>
<script context="module">process.env.C</script>`,
    "c.astro": `---\r\nconst d = "<script>" + import.meta.env.D;\r\nif (!d) return;\r\n---\r\n<p>{import.meta.env.F}{import.meta.env.PROD}</p>\r\n<script>import.meta.env.E</script>`,
  });
  expect(placed).toEqual([
    "A a.vue:2",
    "B a.vue:3",
    "C b.svelte:2",
    "D c.astro:2",
    "F c.astro:5",
    "E c.astro:6",
  ]);
  expect(stderr).toBe("");
});

test("the expressions in a component's markup", () => {
  expectReads(
    [
      ["<p>{{ process.env.A }} { process.env.NO } {{ 'process.env.NO' }}</p>", "A"],
      [`<a title="process.env.NO" :class="{ a: process.env.A }" v-if='process.env.B' />`, "A B"],
      ["<!-- {{ process.env.NO }} --><script>const a = 1</script>{{ process.env[a] }}", "*"],
    ],
    {},
    "vue",
  );
  expectReads(
    [
      ["{#if import.meta.env.A}{process.env.B}{:else if process.env.C}{/if}", "A B C"],
      ['<a href="{process.env.A}/b" {...f({ c: process.env.B })} /><script>let a</script>', "A B"],
      ["<style>a { b: process.env.NO }</style>\n<!-- envgen-ignore -->\n{process.env.NO}", ""],
    ],
    {},
    "svelte",
  );
  expectReads(
    [["{process.env.A && <p>It's process.env.NO {process.env.B}</p>}", "A B"]],
    {},
    "astro",
  );
  const { found, stderr } = audited({ "a.svelte": "{#await f(process.env.A) then b}{/await}" });
  expect(found).toEqual([]);
  expect(stderr).toMatch(/^a.svelte:1:11: note: this markup is not understood.*\n$/);
});

test("a file gives the same however it was saved", () => {
  const text = "// é\nconst a = 1;\nprocess.env.A;\nprocess.env.B; // envgen-ignore\n";
  const saved = {
    "bom.ts": `\ufeff${text}`,
    "cr.ts": text.replaceAll("\n", "\r"),
    "crlf.ts": text.replaceAll("\n", "\r\n"),
    "latin.ts": Buffer.from(text, "latin1"),
    "utf16.ts": Buffer.from(`\ufeff${text}`, "utf16le"),
    "utf16be.ts": Buffer.from(text.replace("é", "e"), "utf16le").swap16(),
  };
  expect(audited(saved)).toMatchObject({
    placed: Object.keys(saved).map((file) => `A ${file}:3`),
    stderr: "",
  });
});

test("in a large package, a file is still read if only its imports lead to the environment", () => {
  const filler = Array.from({ length: 501 }, (_, n) => [`src/part/${n}.ts`, "export {}"]);
  const { placed, stderr } = audited({
    ...Object.fromEntries(filler),
    "src/a.ts": "import get from /* why */ './z.js';\nget('A')",
    "src/z.ts": "export { read as default } from './read.js'",
    "src/read.ts": "export const read = (name) => process.env[name]",
    "src/broken.ts": "process.env.B +",
  });
  expect(placed).toEqual(["A src/a.ts:2", "B src/broken.ts:1"]);
  expect(stderr).toMatch(/^src\/broken.ts:1:16: warning: this file does not parse/);
});
