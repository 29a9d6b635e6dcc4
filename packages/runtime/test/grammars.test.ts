import { describe, expect, test } from "vitest";
import * as rt from "../src/index.js";
import { valueOf } from "./helpers.js";

const asGiven = (...texts) => Object.fromEntries(texts.map((text) => [text, text]));
const hole = (name) => ({ hole: name });

/** For each type: the texts that it takes with their values, and the texts that it refuses. */
const GRAMMARS = {
  number: [
    rt.number,
    {
      "010": 10,
      "+5": 5,
      ".5": 0.5,
      "5.": 5,
      "1e3": 1000,
      "1E30": 1e30,
      " 7\r": 7,
      "-Infinity": -Infinity,
      "9007199254740991": 2 ** 53 - 1,
    },
    [
      "10s",
      "1,5",
      "0x10",
      "0b1",
      "0o7",
      "NaN",
      "1 2",
      "1_000",
      "9007199254740993",
      "1e999",
      "infinity",
      "--1",
      ".",
      "٣",
    ],
  ],
  int: [rt.int, { "-3": -3, "1e3": 1000 }, ["1.5", "Infinity", "1e30"]],
  int8: [rt.int8, { "-128": -128, "127": 127 }, ["-129", "128"]],
  int16: [rt.int16, { "-32768": -32768, "32767": 32767 }, ["-32769", "32768"]],
  int32: [
    rt.int32,
    { "-2147483648": -(2 ** 31), "2147483647": 2 ** 31 - 1 },
    ["-2147483649", "2147483648"],
  ],
  int64: [rt.int64, { "-9007199254740991": 1 - 2 ** 53 }, ["9223372036854775807"]],
  uint: [rt.uint, { "0": 0 }, ["-1"]],
  uint16: [rt.uint16, { "65535": 65535 }, ["65536", "-1"]],
  uint32: [rt.uint32, { "4294967295": 2 ** 32 - 1 }, ["4294967296", "-1"]],
  uint64: [rt.uint64, { "9007199254740991": 2 ** 53 - 1 }, ["-1", "1e19"]],
  float32: [rt.float32, { "0.1": 0.1, "3e38": 3e38 }, ["4e38"]],
  float64: [rt.float64, { "4e38": 4e38 }, ["x"]],
  bigInt64: [
    rt.bigInt64,
    { "-9223372036854775808": -(2n ** 63n), "+1": 1n },
    ["9223372036854775808", "1n", "0x1", "1e3"],
  ],
  duration: [
    rt.duration,
    {
      "1h30m": 5_400_000,
      "1h 30m": 5_400_000,
      "1.1s": 1100,
      "-2m": -120_000,
      "250us": 0.25,
      "250µs": 0.25,
      "1ns": 1e-6,
      "90d": 7_776_000_000,
      "2w": 1_209_600_000,
      "15 days": 1_296_000_000,
      "0": 0,
      "-0s": 0,
    },
    ["30", "1x", "s", "1H", "1M", "1h30", "1h-30m", "1,5s", "1y", "1e3s", "999999999999w"],
  ],
  size: [
    rt.size,
    {
      "512": 512,
      "1B": 1,
      "50mb": 52_428_800,
      "1.5 GiB": 1_610_612_736,
      "1K": 1024,
      "1Ti": 2 ** 40,
    },
    ["-1", "1.5", "1pb", "kb", "1,5mb"],
  ],
  boolean: [
    rt.boolean,
    {
      true: true,
      T: true,
      "1": true,
      YES: true,
      y: true,
      "On\r": true,
      FALSE: false,
      f: false,
      "0": false,
      no: false,
      N: false,
      off: false,
    },
    ["2", "truee", '"true"'],
  ],
  words: [rt.oneOf(["debug", "info"]), { info: "info", " INFO ": "info" }, ["inf"]],
  "words that differ in case": [
    rt.literals(["ab", "AB", "cd"]),
    { ab: "ab", AB: "AB", CD: "cd" },
    ["Ab"],
  ],
  "other literals": [
    rt.literals([1, 2.5, true, "x"], { One: 1 }),
    { "1": 1, "01": 1, one: 1, "2.50": 2.5, yes: true },
    ["false", "3"],
  ],
  "mixed union": [
    rt.either(rt.oneOf(["auto"]), rt.number, rt.boolean, rt.string),
    { AUTO: "auto", "1": 1, yes: true, " x": " x" },
    [],
  ],
  url: [
    rt.url(),
    Object.fromEntries(
      [
        "https://a/b",
        "postgres://u:p@h:5432/d",
        "file:///a",
        "mailto:a@b.c",
        "sqlite::memory:",
      ].map((text) => [text, new URL(text)]),
    ),
    [
      "localhost:6379",
      "db.local:5432/app",
      "kafka1:9092,kafka2:9092",
      "localhost:",
      "localhost:${PORT}",
      "user:password@host",
      "example.com",
      "/path",
      "//h",
      "C:\\data",
      "http://a\n/b",
    ],
  ],
  date: [
    rt.date,
    {
      "2024-02-29": new Date("2024-02-29T00:00Z"),
      "2030-01-01T10:00:00.5+0530": new Date("2030-01-01T04:30:00.500Z"),
      "2030-01-01 10:00z": new Date("2030-01-01T10:00Z"),
    },
    [
      "2023-02-29",
      "2030-02-30T00:00Z",
      "2030-13-01",
      "2030-01-01T10:00",
      "2030-01-01T25:00Z",
      "01/02/2030",
      "1700000000",
    ],
  ],
  base64: [
    rt.bytes("base64"),
    {
      AQID: Uint8Array.of(1, 2, 3),
      "AQ==": Uint8Array.of(1),
      AQ: Uint8Array.of(1),
      "AQ\nID": Uint8Array.of(1, 2, 3),
    },
    ["A", "AQ ID", "AQ=", "é"],
  ],
  hostname: [
    rt.hostname,
    { "a-b.example.": "a-b.example.", "10.0.0.1": "10.0.0.1" },
    ["-a", "a-", "a..b", "http://a", "a".repeat(64)],
  ],
  "url as text": [
    rt.urlString,
    asGiven(
      "mongodb://u:p@h1:27017,h2:27017/db?replicaSet=a",
      "postgresql://h1:5432,[::1]:5432/db",
      "postgres://u:p@/db?host=/run/pg",
      "postgres://:5432/db?host=/run/pg",
      "mysql://u:p@unix(/tmp/my.sock)/db",
      "file:./dev.db",
    ),
    [
      "h1:27017,h2:27017",
      "mongodb://h1:x,h2:1/db",
      "mongodb://h1:1,,h2:1",
      "http://a:1,b:2",
      "postgres://u:p@",
      "pg://u:pa/ss@db/a",
    ],
  ],
  ip: [
    rt.ip,
    asGiven(
      "0.0.0.0",
      "255.1.2.3",
      "::",
      "::1",
      "1::",
      "fe80::1%eth0",
      "::ffff:10.0.0.1",
      "1:2:3:4:5:6:7:8",
    ),
    [
      "db",
      "1.2.3",
      "1.2.3.256",
      "01.2.3.4",
      "1::2::3",
      ":::",
      ":1",
      "1:2:3:4:5:6:7",
      "1::2:3:4:5:6:7:8",
      "[::1]",
      "12345::",
      "1.2.3.4%a",
    ],
  ],
  host: [
    rt.hostOrIp,
    asGiven("::1", "10.0.0.1", "db.internal", "3com", "a_b"),
    ["127.0.0.256", "1.2.3", "80", "db:5432"],
  ],
  timezone: [rt.timezone, { UTC: "UTC" }, ["+02:00", "Paris"]],
  template: [
    rt.template([hole("string"), ":", hole("number")], ["#", hole("bigint")]),
    { "h:80": "h:80", "#-1": "#-1" },
    ["h:", "h:x", "a:b:1", "#1.5"],
  ],
  "string list": [
    rt.list(rt.string),
    {
      "a, b ,c,": ["a", "b", "c"],
      '["a,b", " c", ""]': ["a,b", " c", ""],
      " [a, b]": ["a", "b"],
      "['a', 'b']": ["a", "b"],
      "[]": [],
      "['a,b', 'c']": ["a,b", "c"],
      "['a', b]": ["a", "b"],
      "[1.10, 2, true]": ["1.10", "2", "true"],
      "[::1]": ["[::1]"],
      "[2001:db8:0:0:0:0:0:1]": ["[2001:db8:0:0:0:0:0:1]"],
      "[::1]:80,[::2]:80": ["[::1]:80", "[::2]:80"],
      "[[::1],[::2]]": ["[::1]", "[::2]"],
      "[a:80]": ["a:80"],
    },
    ['[{"a":1}]', "[null]", '[["a"]]'],
  ],
  "list with a long separator": [
    rt.list(rt.bigint, "::"),
    { "1::2::": [1n, 2n], "[9007199254740993]": [9007199254740993n] },
    ["1:2"],
  ],
  record: [
    rt.record(rt.string, rt.number),
    {
      "a:1, b : 2,": { a: 1, b: 2 },
      "a:1,a:2": { a: 2 },
      '{"a,b": 1}': { "a,b": 1 },
      "__proto__:1": JSON.parse('{"__proto__":1}'),
    },
    ["a", ":1", "a:", '{"a":1,}', "{a:1}", `'{"a":1}'`],
  ],
  pattern: [
    rt.bounded(rt.string, { pattern: "^\\p{L}+$", max: "2" }),
    { "é𝒳": "é𝒳" },
    ["1", "abc"],
  ],
};

describe.each(Object.entries(GRAMMARS))("%s", (_, [type, taken, refused]) => {
  test.each(Object.entries(taken))("takes %j", (text, value) => {
    expect(valueOf({ type }, text)).toEqual(value);
    // A listener makes the load take the long way.
    expect(valueOf({ type }, text, { onSet() {} })).toEqual(value);
  });

  test.each(refused)("refuses %j", (text) => expect(valueOf({ type }, text)).toBe("<invalid>"));
});
