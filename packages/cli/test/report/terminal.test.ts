import fc from "fast-check";
import stringWidth from "string-width";
import { expect, test, vi } from "vitest";
import { fitDiagnostics } from "../../src/generator/report/terminal/diagnostics.js";
import { screenOf } from "../../src/generator/report/terminal/screen.js";
import { fitTable } from "../../src/generator/report/terminal/table.js";
import { fitText } from "../../src/generator/report/terminal/wrap.js";
import { table } from "../../src/support/runtime.js";

const screen = (width, paths = []) => ({ width, measure: stringWidth, paths });
const HEADER = ["NAME", "TYPE", "DEFAULT", "DESCRIPTION"];
const ROWS = [
  ["PORT", "port", "3000", "Where the server listens for requests from the load balancer."],
  ["DATABASE_POOL_SIZE", "integer", "optional", ""],
];
const usage = (rows, width) => fitTable(rows, screen(width), { header: HEADER, prose: true });

test.each([
  [{ isTTY: true, columns: 100 }, "60", 100],
  [{ isTTY: true, columns: 0 }, "60", 60],
  [{ isTTY: true }, "wide", 80],
  [{ isTTY: true }, "-5", 80],
  [{ isTTY: true }, undefined, 80],
  [{ columns: 100 }, "60", undefined],
])("the width of %j with COLUMNS=%s is %s", async (stream, columns, width) => {
  vi.stubEnv("COLUMNS", columns);
  expect((await screenOf(stream))?.width).toBe(width);
});

test("a table that fits is as in a pipe", () => {
  expect(usage(ROWS, 120)).toBe(table([HEADER, ...ROWS]));
});

test("cells wrap in their columns", () => {
  expect(usage(ROWS, 72)).toBe(`\
NAME                TYPE     DEFAULT   DESCRIPTION
PORT                port     3000      Where the server listens for
                                       requests from the load balancer.
DATABASE_POOL_SIZE  integer  optional`);
});

test("a description with no room for a column goes under its row", () => {
  expect(usage(ROWS, 50)).toBe(`\
NAME                TYPE     DEFAULT
PORT                port     3000
    Where the server listens for requests from the
    load balancer.
DATABASE_POOL_SIZE  integer  optional`);
});

test("columns that cannot fit are stacked, with their labels", () => {
  const rows = [["DATABASE_REPLICA_POOL_SIZE", "integer", "required when STAGE=prod", "How many."]];
  expect(usage([...rows, ["DATABASE_REPLICA_POOL_IDLE", "integer", "5", ""]], 40)).toBe(`\
DATABASE_REPLICA_POOL_SIZE
    type: integer
    default: required when STAGE=prod
    How many.
DATABASE_REPLICA_POOL_IDLE
    type: integer  default: 5`);
});

test("one very long name takes a line of its own, and leaves the other rows alone", () => {
  const name = "LONG_".repeat(12);
  expect(usage([...ROWS, [name, "url", "required", "Far."]], 72)).toBe(
    `${usage(ROWS, 72)}\n${name}\n                    url      required  Far.`,
  );
});

test("wide and combining characters count by their width, and colours not at all", () => {
  const rows = ["日本語", "e\u0301", "👩‍👩‍👧"].map((text) => [text, "x"]);
  expect(fitTable(rows, screen(40))).toBe("日本語  x\ne\u0301       x\n👩‍👩‍👧      x");
  expect(fitText("\x1b[33mwarning\x1b[39m: four", screen(13))).not.toContain("\n");
  expect(fitText("接続先の名前。既定です", screen(12))).toBe("接続先の名\n  前。既定で\n  す");
});

test("a name or a place gives up its indent, or its brackets, before it is broken", () => {
  const name = "N".repeat(40);
  expect(fitText(`did you mean ${name}?`, screen(40))).toBe(`did you mean\n${name}\n  ?`);
  for (const place of ["deploy/本番,旧/app.env:12", "my app/prod.env:3"])
    for (let width = 26; width < 50; width++)
      expect(
        fitText(`PORT is not a port (${place})`, screen(width, ["my app/prod.env"])),
      ).toContain(place);
});

test("a name in a script without spaces is one word", () => {
  expect(fitText("did you mean 接続先の名前?", screen(20))).toBe("did you mean\n  接続先の名前?");
});

test("a value that is a link wraps in its column", () => {
  const rows = [["DB", "postgres://app@db.internal.example.com:5432/app", ".env:1"]];
  expect(fitTable(rows, screen(44))).toBe(`\
DB  postgres://app@db.internal.       .env:1
    example.com:5432/app`);
});

test("a code frame's marker stays under what it marks", () => {
  const frame = `> 3 | /** 港 is where the server listens. @defualt 80 */\n    | ${" ".repeat(35)}^^^^^^^^\n`;
  expect(fitDiagnostics(frame, screen(30))).toBe(`\
> 3 | /** 港 is where the
    | server listens. @defualt
    |                 ^^^^^^^^
    | 80 */
`);
});

test("at any width, no line is wider, nothing is lost and no name is broken", () => {
  const name = fc.stringMatching(/^[A-Z][A-Z_]{0,90}$/, { size: "max" });
  const unit = fc.constantFrom(..."abc ,|(:1\t", "語", "。", "👍🏽", "e\u0301", "x".repeat(30));
  const cell = fc.string({ unit, maxLength: 40, size: "max" });
  const rows = fc.array(fc.tuple(name, cell, cell, cell), { minLength: 1 });
  const letters = (text) => [...text.replace(/\s/g, "")].sort().join("");
  fc.assert(
    fc.property(rows, fc.integer({ min: 20, max: 220 }), fc.boolean(), (rows, width, prose) => {
      const all = rows.flat().join(" ");
      for (const text of [fitTable(rows, screen(width), { prose }), fitText(all, screen(width))]) {
        expect(text.split("\n").filter((line) => stringWidth(line) > width)).toEqual([]);
        expect(letters(text)).toBe(letters(all));
        for (const [name] of rows) if (name.length <= width) expect(text).toContain(name);
      }
    }),
    { seed: 1, numRuns: 30 },
  );
});
