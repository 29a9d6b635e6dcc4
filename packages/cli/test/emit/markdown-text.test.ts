import prettier from "prettier";
import markdown from "prettier/plugins/markdown";
import { expect, test } from "vitest";
import { emitMarkdown } from "../../src/generator/emit/markdown.js";
import { spliceDocument } from "../../src/generator/output/document.js";
import { runtime } from "../../src/support/runtime.js";

function tableWith(description) {
  const field = { env: "A", type: runtime.string, description };
  const slots = [{ field, key: "a", scope: { prefix: "", path: "" } }];
  return emitMarkdown([{ config: {}, slots, origins: new Map() }]);
}

test.each([
  ["Use `a_b *c* <d>` here", "Use `a_b *c* <d>` here"],
  ["`a|b` or c|d", "`a\\|b` or c\\|d"],
  ["`` a`b `` and ` c `", "``a`b`` and `c`"],
  ["it`s <b>", "it\\`s &lt;b&gt;"],
  ["``a` b", "\\`\\`a\\` b"],
  ["`a` `b", "`a` \\`b"],
  ["\\`a\\`", "\\\\\\`a\\\\\\`"],
  ["_`a`_", "\\_`a`\\_"],
  ["`a\\|b`", "<code>a&#92;&#124;b</code>"],
  ["`C:\\` x", "<code>C&#58;&#92;</code> x"],
  ["`<!-- envgen:end -->`", "<code>&#60;&#33;&#45;&#45; envgen&#58;end &#45;&#45;&#62;</code>"],
])("the description %s is written %s", async (description, cell) => {
  const table = tableWith(description);
  expect(table).toContain(`| **required** | ${cell} |\n`);

  const formatted = await prettier.format(table, { parser: "markdown" });
  expect(await prettier.format(formatted, { parser: "markdown" })).toBe(formatted);
  const [{ children: rows }] = (await markdown.parsers.markdown.parse(formatted, {})).children;
  expect(rows.map(({ children }) => children.length)).toEqual([4, 4]);
  const { content } = spliceDocument(undefined, formatted);
  expect(spliceDocument(content, formatted)).toEqual({ content, hadMarkers: true });
});

test("a code span shows its letters in a file that is not UTF-8", () => {
  const old = Buffer.from("é <!-- envgen:start --><!-- envgen:end -->", "latin1");
  const { content } = spliceDocument(old, tableWith("é `a` é `ж|*`"));
  expect(content.toString("latin1")).toContain(
    "&#233; `a` &#233; <code>&#1078;&#124;&#42;</code> |",
  );
});
