import { expect, test } from "vitest";
import { installProject } from "./support/project.js";
import { tool } from "./support/tools.js";

const MODES = ["development", "production", "test"];
const FILES = [
  ".env",
  ".env.local",
  ...MODES.flatMap((mode) => [`.env.${mode}`, `.env.${mode}.local`]),
];

/** Each pair of files sets a variable of its own, so the winners give the whole order. */
const PAIRS = FILES.flatMap((a, first) =>
  FILES.slice(first).map((b, at) => [`V_${first}_${first + at}`, a, b]),
);

const print = (values) =>
  `console.log(JSON.stringify(Object.entries(${values}).filter(([name]) => name.startsWith("V_")).sort()));`;

test("the files win in the order in which they do in Next.js and Bun", async () => {
  const project = await installProject([], "package");
  for (const file of FILES) {
    const own = PAIRS.filter((pair) => pair.includes(file)).map(([name]) => `${name}=${file}`);
    project.write(file, own.join("\n"));
  }
  project.write("ours.cjs", print('require("@envgen/runtime").readEnvFiles()'));
  project.write(
    "next.cjs",
    `require("@next/env").loadEnvConfig(".", process.env.NODE_ENV === "development"); ${print("process.env")}`,
  );
  project.write("bun.cjs", print("process.env"));
  for (const NODE_ENV of MODES) {
    const winners = async (...command) =>
      JSON.parse((await project.run(command, { NODE_ENV })).stdout);
    const ours = await winners(process.execPath, "ours.cjs");
    expect(ours.length).toBeGreaterThan(20);
    expect(await winners(process.execPath, "next.cjs")).toEqual(ours);
    expect(await winners(tool("@oven/bun-linux-x64/bin/bun"), "--no-install", "bun.cjs")).toEqual(
      ours,
    );
  }
});
