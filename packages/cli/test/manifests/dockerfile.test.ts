// The ENV of the image that a Compose service builds.
import { expect, test } from "vitest";
import { read, service, validate } from "./manifests.js";

const UNKNOWN = { unknown: expect.any(String) };
const imageOf = (Dockerfile, build = ".") =>
  read({ "c.yaml": service(`build: ${build}`), Dockerfile });

test.each([
  [
    "ENV A=1 B=\"two words\" C='$A' D=a\\ b E= F=a#b",
    { A: "1", B: "two words", C: "$A", D: "a b", E: "", F: "a#b" },
  ],
  [
    'env A=1 \\\n  # remark\n\n  B="two \\\n  words" \\  \n  C=3',
    { A: "1", B: "two   words", C: "3" },
  ],
  ['ENV A some  "old" \\\n style', { A: "some  old  style" }],
  [
    'ENV A="a\\"b \\$c \\n it\'s" B=\\$x C={"k":"v"}',
    { A: "a\"b $c \\n it's", B: "$x", C: "{k:v}" },
  ],
  [
    'ENV A=1\nENV A=2 B=$A C="${A}0" D=${NO:-d} E=${A:+e}',
    { A: "2", B: "1", C: "10", D: "d", E: "e" },
  ],
  ["ARG B A=1\nENV C=$A$B", { C: "1" }],
  [
    "ENV A=/app/bin:$PATH B=${A#/app}\nARG TARGETARCH\nENV C=$TARGETARCH",
    { A: UNKNOWN, B: UNKNOWN, C: UNKNOWN },
  ],
  ['RUN echo "a <<EOF b" $((1 <<2))\nENV A="<<B"', { A: "<<B" }],
  ["RUN <<EOT\nENV A=1\nEOT\nONBUILD ENV B=1\nENV C=1", { C: "1" }],
])("the instructions %j", async (instructions, image) => {
  const result = await imageOf(`FROM node\n${instructions}\n`);
  expect([result.image, result.warnings]).toEqual([image, []]);
});

const STAGES = `ARG FLAVOUR=slim PORT=1
FROM node AS Base
ARG PORT
ENV A=base B=base
FROM base AS slim
ENV B=slim P=$PORT
FROM base AS fat
ENV B=fat
FROM \${FLAVOUR} as run
ENV C=run
FROM scratch
ENV D=last$NOTHING
`;

test.each([
  [".", { D: "last" }],
  ["{ target: run }", { A: "base", B: "slim", C: "run", P: "1" }],
  ["{ target: RUN, args: [FLAVOUR=fat] }", { A: "base", B: "fat", C: "run" }],
  ["{ target: slim, args: { PORT: 2, OTHER: x } }", { A: "base", B: "slim", P: "2" }],
  ['{ dockerfile_inline: "FROM node\\nENV A=${NO:-1} B=$$B0" }', { A: "1", B: UNKNOWN }],
])("build: %s takes its stage, and those that it is from", async (build, image) => {
  expect((await imageOf(STAGES, build)).image).toEqual(image);
});

test("a later file changes a part of the build, and Windows may have saved the Dockerfile", async () => {
  const files = {
    "c.yaml": service("build: { context: app, dockerfile: docker/web, args: [A=1, B=1] }"),
    "o.yaml": service("build: { target: one, args: [B=2] }"),
    "app/docker/web":
      "\ufeff# escape=`\r\nFROM a AS one\r\nARG A B\r\nENV X=C:\\$A `\r\n  Y=$B\r\nFROM b\r\n",
  };
  expect((await read(files, "api", ["c.yaml", "o.yaml"])).image).toEqual({ X: "C:\\1", Y: "2" });
  files["o.yaml"] = service("build: !reset null");
  expect((await read(files, "api", ["c.yaml", "o.yaml"])).image).toEqual({});
});

test.each([
  ["FROM a", "app", "c.yaml:3: app/Dockerfile is absent, so its ENV was not read"],
  [
    "FROM a",
    "https://example.invalid/app.git",
    "c.yaml:3: the context is remote, so its ENV was not read",
  ],
  [
    "FROM a",
    "${WHERE:?}",
    "c.yaml:3: the build depends on a variable with no value here, so its ENV was not read",
  ],
  [
    "FROM a AS prod",
    "{ target: prdo }",
    "c.yaml:3: Dockerfile has no stage prdo; did you mean prod?",
  ],
  ["FROM a\nENV hunter2", ".", "Dockerfile:2: Docker cannot read this line; write ENV NAME=value"],
  [
    'FROM a\nENV A="hunter2',
    ".",
    "Dockerfile:2: Docker cannot read this line; write ENV NAME=value",
  ],
])("%j with build: %s stops nothing", async (text, build, message) => {
  expect(await imageOf(text, build)).toMatchObject({ image: {}, warnings: [message] });
});

test("ENV is the lowest layer", () => {
  const config =
    "export interface Config { a: string; b: string; c: string; d: number; e?: string }";
  const files = {
    "m.yaml": service("build: .\nenvironment: [A=own, E]"),
    "image.env": "A=given\nB=given",
    Dockerfile: "FROM node\nENV A=image B=image \\\n  C=image D=4 E=image OTHER=1",
  };
  const { config: loaded, stdout, warnings } = validate(config, files, ["image.env"]);
  expect([loaded, warnings]).toEqual([{ a: "own", b: "given", c: "image", d: 4 }, []]);
  expect(stdout).toMatch(/C +image +Dockerfile:3/);
});

test("a Dockerfile that was not read is named in the last line", () => {
  const check = (config, build, args) =>
    validate(
      `export interface Config { ${config} }`,
      { "m.yaml": service(`build: ${build}`) },
      args,
    );
  expect(check("a?: string", ".").stdout).toContain("but the Dockerfile was not seen.");
  expect(check("a: string", ".").codes).toEqual(["missing:A"]);
  expect(check("a: string", "$WHERE", ["--assume", "WHERE"]).unchecked).toEqual(["A"]);
});
