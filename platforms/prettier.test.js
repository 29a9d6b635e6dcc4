// envgen formats with the project's own prettier, so it must suit every 3.x.
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { installProject } from "./support/project.js";
import { tool } from "./support/tools.js";

const OUTPUTS = ["src/config.gen.ts", "src/envgen.runtime.ts", "env.md", "env.schema.json"];
const STYLE = { semi: false, singleQuote: true };

describe.each(["prettier-3.0", "prettier-3"])("%s", (name) => {
  test.for([
    ["no options", {}, '"PORT"'],
    ["options", { ".prettierrc": JSON.stringify(STYLE) }, "'PORT'"],
    ["an .editorconfig", { ".editorconfig": "[*]\nindent_style = tab\n" }, "\n\treturn"],
    [
      "a plugin",
      {
        ".prettierrc": JSON.stringify({ ...STYLE, plugins: ["./plugin.js"] }),
        "plugin.js": "export const options = {};",
      },
      "'PORT'",
    ],
  ])("agrees with the output under %s", async ([, files, sample]) => {
    const project = await installProject(["service"], "copy");
    fs.rmSync(project.path("node_modules/prettier"), { recursive: true });
    await project.link(tool(name), "node_modules/prettier");
    for (const [file, text] of Object.entries(files)) project.write(file, text);

    const { stderr } = await project.envgen("--docs=env.md", "--json-schema=env.schema.json");
    expect(stderr).toBe("");
    expect(project.read("src/config.gen.ts")).toContain(sample);
    await project.run(["node", "node_modules/prettier/bin/prettier.cjs", "--check", ...OUTPUTS]);
  });
});
