import { expect, test } from "vitest";
import { Project, SMALL } from "../project.js";

const COPY = "src/envgen.runtime.ts";
const JOB = SMALL.replace("Config", "Job");
const commandOf = (project, name = "config") =>
  /To regenerate: npx envgen \S+ ?(.*)/.exec(project.read(`src/${name}.gen.ts`))[1];
const linesIn = (text) => text.split("\n").length - 1;

function slim() {
  const project = new Project({ "src/config.ts": SMALL });
  project.generate("--runtime=slim", "--helper=redact");
  return project;
}

test("a bare call keeps a loader's runtime and helpers, also after a checkout with CRLF", () => {
  const project = slim();
  const copy = project.read(COPY);
  expect(project.generate()).toBe("2 files are up to date\n");
  project.write("src/config.gen.ts", project.read("src/config.gen.ts").replaceAll("\n", "\r\n"));
  project.generate("--check");
  project.write("src/config.ts", SMALL.replace("3000", "80"));
  expect(project.generate()).toBe("wrote src/config.gen.ts\n");
  expect(project.read(COPY)).toBe(copy);
});

test("--helper adds to the kept helpers, and --runtime starts afresh", () => {
  const project = slim();
  project.generate("--helper=env");
  expect(commandOf(project)).toBe("--runtime slim --helper env --helper redact");
  project.generate("--runtime=slim");
  expect(commandOf(project)).toBe("--runtime slim");
  project.generate("--runtime=package");
  project.generate();
  expect(commandOf(project)).toBe("--runtime package");
});

test.each([
  [{ envgen: { runtime: "copy" } }, "./envgen.runtime.js"],
  [{ dependencies: { "@envgen/runtime": "*" } }, "@envgen/runtime/core"],
])("%j wins over the header", (manifest, specifier) => {
  const project = slim();
  project.write("package.json", manifest);
  project.generate();
  expect(commandOf(project)).toBe("");
  expect(project.read("src/config.gen.ts")).toContain(`from "${specifier}"`);
});

test.each([
  ["added", SMALL + JOB],
  ["renamed", JOB],
])("a type that is %s takes the runtime of its source's loaders", (_, source) => {
  const project = slim();
  const copy = project.read(COPY);
  project.write("src/config.ts", source);
  project.generate();
  expect(commandOf(project, "job")).toBe("--runtime slim --helper redact");
  expect(project.read(COPY)).toBe(copy);
});

test("a value that looks like a flag chooses nothing", () => {
  const project = new Project({ "src/config.ts": SMALL });
  project.generate("--separator", "' --runtime slim ");
  project.generate();
  expect(commandOf(project)).toBe("");
});

test("a kept helper that this version lacks is an error", () => {
  const project = slim();
  project.write("src/config.gen.ts", project.read("src/config.gen.ts").replace("redact", "newer"));
  expect(project.run("src/config.ts")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("needs newer, which this version's runtime lacks"),
  });
});

test("a first bare call writes the full copy, and says once what a slim one saves", () => {
  const project = new Project({ "src/config.ts": SMALL });
  const [, , line, rest] = project.generate().split("\n");
  const [full, estimate] =
    /^--runtime slim would cut src.envgen.runtime.ts from (\S+) lines to about (\S+);/
      .exec(line)
      .slice(1)
      .map((figure) => Number(figure.replace(",", "")));
  expect([rest, full]).toEqual(["", linesIn(project.read(COPY))]);
  expect(project.read(COPY)).toContain("export function toEnv");

  project.write("src/config.ts", SMALL.replace("3000", "80"));
  expect(project.generate()).toBe("wrote src/config.gen.ts\n");
  project.generate("--runtime=slim");
  expect(Math.abs(linesIn(project.read(COPY)) - estimate)).toBeLessThanOrEqual(50);
});

test.each(["--runtime=copy", "--quiet"])("%s has nothing said of a slim copy", (flag) => {
  expect(new Project({ "src/config.ts": SMALL }).generate(flag)).not.toContain("slim");
});
