// Text that parses, but not as it was meant; and text that only looks like it.
import { describe, expect, test } from "vitest";
import * as rt from "../src/index.js";
import { messageOf, valueOf } from "./helpers.js";

const list = { type: rt.list(rt.string) };
const record = { type: rt.record(rt.string, rt.string) };

describe("lists", () => {
  test.each([
    '["a","b"',
    '["a","b"],',
    '["a,b","c",]',
    '[a,"b,c"]',
    '["a" "b"]',
    "['a','b'",
    "[1,2",
    '[{"a":1,"b":2},]',
    '[\\"a\\",\\"b\\"]',
  ])("%s is broken JSON", (text) => {
    expect(messageOf(list, text)).toBe("looks like a JSON array, but is not valid JSON");
  });

  test.each(['"a,b"', ' "a" ', '""', "'a,b'", `'["a","b"]'`, '"["a","b"]"'])(
    "%s kept its quotes",
    (text) => {
      for (const type of [list.type, rt.set(rt.number), rt.tuple([rt.string, rt.string])])
        expect(messageOf({ type }, text)).toBe("the value kept its quotes; remove them");
    },
  );

  test.each([
    ["[a-z]+,[0-9]+", ["[a-z]+", "[0-9]+"]],
    [`["']+,x`, [`["']+`, "x"]],
    ["[,(,{", ["[", "(", "{"]],
    ["[bot] a,b", ["[bot] a", "b"]],
    ['["a","b",]', ["a", "b"]],
    ["[it's, 5\"]", ["it's", '5"']],
    ["'self'", ["'self'"]],
    ["'self',x,'unsafe-eval'", ["'self'", "x", "'unsafe-eval'"]],
    ['"Ann" <a@x.test>,"Bo" <b@x.test>', ['"Ann" <a@x.test>', '"Bo" <b@x.test>']],
  ])("%s loads", (text, items) => expect(valueOf(list, text)).toEqual(items));

  test("quotes are left to a parser of the user's", () => {
    expect(valueOf({ type: rt.list(rt.custom("text", JSON.parse)) }, '"a"')).toEqual(["a"]);
  });

  test("JSON that is too deep names the limit", () => {
    const deep = "[".repeat(65) + "]".repeat(65);
    expect(messageOf(list, deep)).toContain("nesting limit of 64");
    expect(messageOf(record, `{"a":${deep}}`)).toContain("nesting limit of 64");
  });
});

describe("maps", () => {
  const byEquals = { type: rt.record(rt.string, rt.string, { keyValueSeparator: "=" }) };

  test.each([
    [record, '"a:1,b:2"', "kept its quotes"],
    [record, "'a:1'", "kept its quotes"],
    [record, "{'a':1", "not valid JSON"],
    [
      record,
      "a:1,api=https://a.test",
      'entry 2: expected key:value, but its first ":" is inside a URL',
    ],
    [record, "https://a.test", "inside a URL"],
    [byEquals, "api:https://a.test?x=1", "inside a URL"],
  ])("refusal %#", (field, text, message) => expect(messageOf(field, text)).toContain(message));

  test.each([
    [record, "cn=admin:rw", { "cn=admin": "rw" }],
    [record, "YQ==:ann,share://nas/x", { "YQ==": "ann", share: "//nas/x" }],
    [byEquals, "https://a.test=1", { "https://a.test": "1" }],
  ])("odd entry %#", (field, text, value) => expect(valueOf(field, text)).toEqual(value));
});

test("a committed default goes on loading as it did, unless it is expanded", () => {
  expect(valueOf({ ...list, default: '"a,b"' }, undefined)).toEqual(['"a', 'b"']);
  expect(valueOf({ ...list, default: '${NONE:-"a,b"}', tags: [rt.expand] }, undefined)).toBe(
    "<invalid>",
  );
});

describe("URL", () => {
  test.each([
    ["postgres://app:/xyz@db/app", "ends its password early"],
    ["https://app:#xyz@h/", "ends its password early"],
    ["redis://app:123/xyz@db", "ends its password early"],
    ["mysql://app:123?xyz@db/app", "ends its password early"],
    ["http://a.test,http://b.test", "holds several"],
    ["http://a.test/x, https://b.test", "holds several"],
    ["http://a.test/ http://b.test", "holds several"],
    ["http://a.test,b.test", "holds several"],
    ["http://${HOST}/a", "not expanded"],
    ["pg://u:p@$HOST/a", "not expanded"],
    ["file:./dev.db", "relative path"],
    ["file:dev.db", "relative path"],
    ["file://./dev.db", "relative path"],
  ])("refuses %s", (text, cause) => {
    expect(messageOf({ type: rt.url() }, text)).toContain(cause);
  });

  test.each([
    "http://localhost:3000/@scope/name",
    "https://cdn.test:8443/react@18/umd",
    "postgres://db:5432/app?user=me@corp.test",
    "postgres://app:pa$word,x@db/app",
    "postgres://h1,h2/app",
    "https://a.test/?to=http://b.test,http://c.test",
    "https://archive.test/2020/http://a.test",
    "https://{s}.tile.test/{z}",
    "failover:(tcp://a:1,tcp://b:1)",
    "file:/data/a.db",
    "file:C:/data/a.db",
    "sqlite:./dev.db",
  ])("takes %s", (text) => expect(valueOf({ type: rt.url() }, text)).toEqual(new URL(text)));
});

describe("RegExp", () => {
  test.each(["/^a/i", "/^a$/", "/a$/", "/bot/i", "/a|b/gi"])("refuses %s", (text) => {
    expect(messageOf({ type: rt.regexp }, text)).toContain("without slashes or flags");
  });

  test.each(["/api/", "/static/img", "/api/v\\d+/", "^/a/i", "/a\\$/"])("takes %s", (text) => {
    expect(valueOf({ type: rt.regexp }, text)).toEqual(new RegExp(text));
  });
});
