// Large files are read in pieces. That must change nothing, and must keep memory flat.
import fc from "fast-check";
import { expect, test } from "vitest";
import * as yaml from "yaml";
import { parseYaml } from "../../src/tools/manifests/yaml/parse.js";
import { CLI, Project, SMALL } from "../project.js";
import { pod, read, service } from "./manifests.js";

function plain(node, withPlaces) {
  const inner = (each) => plain(each, withPlaces);
  const content =
    node.kind === "scalar"
      ? node.text
      : node.kind === "list"
        ? node.items.map(inner)
        : Object.fromEntries([...node.entries].map(([key, value]) => [key, inner(value)]));
  return withPlaces ? [node.place, node.tag, node.repeats, node.isBare, content] : content;
}

function parsed(text, batch, withPlaces = true) {
  try {
    return parseYaml({ label: "m", text }, expect.unreachable, batch).map((node) =>
      plain(node, withPlaces),
    );
  } catch (error) {
    if (!/^m:\d+:\d+: /.test(error.message)) throw error;
    return "refused";
  }
}

const word = fc.constantFrom(
  "a",
  "b",
  "c",
  "two words",
  "a: b",
  "one\ntwo",
  "#",
  "é",
  "x".repeat(120),
);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    word,
    fc.array(tie("value"), { maxLength: 4 }),
    fc.dictionary(word, tie("value"), { maxKeys: 4 }),
  ),
}));
const style = fc.constantFrom(
  { lineWidth: 20 },
  { lineWidth: 0, indentSeq: false },
  { lineWidth: 20, collectionStyle: "flow" },
  { lineWidth: 0, collectionStyle: "flow" },
);

test("a file gives the same nodes, or is refused, wherever it is cut", () => {
  const slip = fc.constantFrom(
    "",
    " ",
    "\n",
    ",",
    "[",
    "]",
    "}",
    ":",
    "- ",
    " # c\n",
    "\n\n# c\n",
    "!t ",
    "<<: ",
  );
  const property = fc.property(
    value,
    value,
    style,
    fc.nat(),
    slip,
    fc.integer({ min: 1, max: 9 }),
    (a, b, options, at, extra, batch) => {
      // What stands twice gets an anchor and an alias.
      const data = { a, rest: [b, { a, b }] };
      const text = `${yaml.stringify(data, options)}---\n${yaml.stringify(data, options)}`;
      expect(parsed(text, batch, false)).toEqual([data, data]);
      const cut = at % text.length;
      const changed = text.slice(0, cut) + extra + text.slice(cut);
      expect(parsed(changed, batch)).toEqual(parsed(changed, Infinity));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test("directives, long runs of comments and long quoted texts keep their meaning and places", () => {
  const long = 'one  "two"\n\u00e9\u{1f600} and some more '.repeat(20_000);
  const text = `%TAG !e! tag:e,2000:\n---\na: !e!x 1\n${"# c\n\n".repeat(200)}b: ${JSON.stringify(long)}\nc: 3\n`;
  const [{ entries }] = parseYaml({ label: "m", text }, expect.unreachable, 1);
  expect([entries.get("a").tag, entries.get("c").place]).toEqual(["tag:e,2000:x", "m:405"]);
  expect(entries.get("b").text === long).toBe(true);
  expect(parsed(`a: ${JSON.stringify(long).slice(0, -1)}`)).toBe("refused");
});

test("a file whose tokens would fill the heap is read", () => {
  const items = "  - { name: a, ports: [{ port: 80 }] }\n".repeat(15_000);
  const text = `${service("environment: [PORT=80]")}x-items:\n${items}x-text: "${"a ".repeat(2e6)}"\n`;
  const project = new Project({ "src/config.ts": SMALL, "m.yaml": text });
  const args = [
    "--max-old-space-size=90",
    CLI,
    "validate",
    "src/config.ts",
    "--manifest",
    "m.yaml",
  ];
  expect(project.node(args)).toMatchObject({ status: 0, stderr: "" });
});

test("what is past a limit is refused", async () => {
  const lines = await read({ "m.yaml": pod(`args: |\n${"  a\n".repeat(500_000)}`) });
  expect(lines.error).toBe("m.yaml:7:1: a value exceeds the limit of 500,000 lines");
  const names = Array.from({ length: 100_001 }, (_, at) => `A${at}=`).join("\n");
  const variables = await read({
    "m.yaml": service("env_file: { path: a.env, format: raw }"),
    "a.env": names,
  });
  expect(variables.error).toBe("a.env:100001: exceeds the limit of 100,000 variables");
});

test("a container may have as many variables as the limit, and set one of them again", async () => {
  const names = Array.from({ length: 100_000 }, (_, at) => `A${at}=`).join("\n");
  const { error, values } = await read({
    "m.yaml": service("env_file: { path: a.env, format: raw }\nenvironment: { A7: again }"),
    "a.env": names,
  });
  expect(error).toBeUndefined();
  expect(values).toMatchObject({ A7: "again", A99999: "" });
});
