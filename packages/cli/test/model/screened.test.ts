// `@pattern` or a string's `@format`, in one comment with `@parser`.
import { expect, test } from "vitest";
import { emitMarkdown } from "../../src/generator/emit/markdown.js";
import { analysed, issuesOf } from "../project.js";
import { compiled } from "../support/compiled.js";

test("a parser gets a text only once it has passed", async () => {
  const { load, seen, toEnv, configSchema } = await compiled(`
    export const seen: string[] = [];
    export const trimmed = (text: string) => (seen.push(text), text.replace(/\\/+$/, ""));
    export const size = (text: string) => (seen.push(text), text === "0x0" ? undefined : text.split("x").map(Number));
    export const octal = (text: string) => (seen.push(text), parseInt(text, 8));
    /** @format url @parser trimmed */ type Address = string & { readonly brand?: "address" };
    export interface Config {
      /** @format url @pattern ^https:.*[/]$ @parser trimmed @max 20 */ site?: string;
      api?: Address | null;
      mirrors?: Address[];
      proxy?: Address | false;
      /** @format json */ links?: { home: Address };
      /** @pattern ^\\d+x\\d+$ @parser size */ screen?: number[] | undefined;
      /** @pattern ^[0-7]+$ @parser octal @exclusiveMinimum 0 */ mode?: number;
    }`);
  const good = { SITE: "https://a.test//", API: "null", MIRRORS: "pg://b/", PROXY: "http://c/" };
  expect(load({ ...good, SCREEN: " 1x2 ", MODE: "10" })).toEqual({
    site: "https://a.test",
    api: null,
    mirrors: ["pg://b"],
    proxy: "http://c",
    screen: [1, 2],
    mode: 8,
  });
  expect(toEnv(configSchema, { api: "http://a" })).toEqual({ API: "http://a" });

  seen.length = 0;
  const bad = { SITE: "http://a.test/", API: "b", MIRRORS: "c", PROXY: "d", LINKS: '{"home":"e"}' };
  const noUrl = "expected an absolute URL; it has no scheme, such as https://";
  expect(issuesOf(load, { ...bad, SCREEN: "1", MODE: "8" })).toEqual([
    "invalid SITE: does not match the pattern /^https:.*[/]$/",
    `invalid API: ${noUrl}`,
    `invalid MIRRORS: item 1: ${noUrl}`,
    `invalid PROXY: ${noUrl}`,
    `invalid LINKS: at home: ${noUrl}`,
    "invalid SCREEN: does not match the pattern /^\\d+x\\d+$/",
    "invalid MODE: does not match the pattern /^[0-7]+$/",
  ]);
  expect(seen).toEqual([]);

  expect(issuesOf(load, { SITE: "https://much-too-long.test/", SCREEN: "0x0", MODE: "0" })).toEqual(
    [
      expect.stringMatching(/^invalid SITE: .*at most 20 characters$/),
      "invalid SCREEN: expected a valid list; its parser refused it",
      expect.stringMatching(/^invalid MODE: expected a valid number, matching .*, more than 0$/),
    ],
  );
});

test("from another comment, a pattern is about the parser's result, and a default that is meant is let through", async () => {
  const { load } = await compiled(`
    export const lower = (text: string) => text.toLowerCase();
    /** @parser lower */ type Word = string;
    export interface Config {
      /** @pattern ^[a-z]+$ */ word: Word;
      /** @pattern ^[a-z]+$ @parser lower @default "INFO" */ level: string;
    }`);
  expect(load({ WORD: "ABC" })).toEqual({ word: "abc", level: "info" });
  expect(issuesOf(load, { WORD: "ABC", LEVEL: "INFO" })).toHaveLength(1);
});

test("a default is held to the format and the pattern at build time", async () => {
  const { diagnostics } = await analysed(`
    export const same = (text: string) => text;
    /** @format url @parser same */ type Origin = string;
    export interface Config {
      /** @format url @parser same @default nope */ a: string;
      /** @pattern ^a @parser same @default b */ b: string;
      /** @pattern ^a @parser same @default "b" */ meant: string;
      /** @format url @parser same @default null */ nothing: string | null;
      /** @format url @parser same @file @default /run/url */ path: string;
      /** @default a.test */ origin: Origin;
      /** @format duration @parser same */ c: string;
    }`);
  expect(diagnostics.map(({ severity, message }) => `${severity}: ${message}`).sort()).toEqual([
    "error: @format has no effect on c, which its parser reads; remove it",
    expect.stringMatching(/^error: the default of a is invalid: expected an absolute URL/),
    expect.stringMatching(/^warning: the default of b goes to its parser, but the same text/),
    expect.stringMatching(/^warning: the default of origin goes to its parser/),
  ]);
});

test("the Markdown has the format, the pattern and the bounds", async () => {
  const { configs } = await analysed(`export const px = (text: string) => parseInt(text);
    export interface Config { /** @pattern px$ @parser px @min 1 */ width: number; /** @format url @parser px */ at: number }`);
  expect(emitMarkdown(configs)).toContain("At least 1, matching `px$`.");
  expect(emitMarkdown(configs)).toContain("Written as `url`.");
});
