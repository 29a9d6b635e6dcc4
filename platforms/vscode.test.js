// What a person gets in VS Code, from the packed extension and the packed command line.
import { expect, test } from "vitest";
import { startVsCode } from "./support/code-server.js";
import { eventually, installProject } from "./support/project.js";
import { REPOSITORY } from "./support/tools.js";

async function openConfig(project, settings) {
  const code = await startVsCode(project.root, settings);
  await code.trust();
  await code.open(project.path("src/config.ts"));
  // This inlay hint shows that the server is up, and so will hear what is typed.
  await eventually(code.text).toContain("CACHE_TTL");
  return code;
}

test("VS Code completes, checks and explains a config", async () => {
  const project = await installProject(["editor"], "copy", ".");
  const saved = project.read("src/config.ts");
  const code = await openConfig(project);
  await code.showProblems();

  await code.goTo("is kept.");
  await code.type(" @");
  // TypeScript offers JSDoc's many tags too, with no @. They must not push envgen's out of sight.
  await eventually(code.suggestions).toContain("@default");
  await code.type("forma");
  await code.accept("@format");
  await code.type(" ");
  await eventually(code.suggestions).toContain("port");
  await code.accept("duration");
  await eventually(code.text).toContain("is kept. @format duration */");

  await code.goTo("Sends traces.");
  await code.type(" @requiredWhen LOG_LEVEL=");
  await code.accept("warn");
  await eventually(code.text).toContain("@requiredWhen LOG_LEVEL=warn */");
  await eventually(code.problems).toEqual([]);

  await code.goTo("@requiredWhen LOG_");
  await code.press("F12");
  await eventually(code.cursor).toBe("Ln 5, Col 3");
  await code.command("Show or Focus Hover");
  await eventually(code.hover).toContain("LOG_LEVEL");

  await code.goTo("@secre");
  await code.press("Backspace");
  await eventually(code.problems).toEqual([expect.stringContaining("unknown tag @secrt")]);
  await code.quickFix("@secret");
  await eventually(code.text).toContain("Where the orders live. @secret */");
  await eventually(code.problems).toEqual([]);

  expect(project.read("src/config.ts")).toBe(saved);
  expect(await code.notifications()).toBe("");
});

test("VS Code completes, checks and explains a .env file", async () => {
  const project = await installProject(["editor"], "copy", ".");
  project.write(".env.local", "PORT=80a\n");
  const code = await startVsCode(project.root);
  await code.trust();
  await code.showProblems();
  await code.open(project.path(".env.local"));
  await eventually(code.problems).toEqual([expect.stringContaining("expected a port")]);

  await code.goTo("80a");
  await code.press("Backspace");
  await eventually(code.problems).toEqual([]);
  await code.type("\nLOG");
  await code.accept("LOG_LEVEL");
  await code.type("=");
  await code.accept("warn");
  await eventually(code.text).toContain("LOG_LEVEL=warn");

  await code.goTo("POR");
  await code.command("Show or Focus Hover");
  await eventually(code.hover).toContain("Port to listen on.");
  await code.press("F12");
  await eventually(code.tab).toBe("config.ts");
  await eventually(code.cursor).toBe("Ln 3, Col 3");
});

test.runIf(process.env.SCREENSHOT)("the manual's picture is taken", async () => {
  const project = await installProject(["editor"], "copy", ".");
  project.replace("src/config.ts", "@format port", "@format prot");
  const code = await openConfig(project, {
    "editor.renderLineHighlight": "none",
    "editor.lightbulb.enabled": "off",
    "editor.occurrencesHighlight": "off",
    "editor.matchBrackets": "never",
    "editor.cursorBlinking": "solid",
  });
  await code.press("Control+b");
  await code.page.setViewportSize({ width: 960, height: 600 });
  // F8 shows the error between the lines. Escape would close it, so the cursor goes on by arrows.
  await code.press("F8");
  await eventually(() => code.shown(".marker-widget")).toContain("did you mean port?");
  await code.press(
    "Control+End",
    ...Array(3).fill("ArrowUp"),
    "End",
    ...Array(3).fill("ArrowLeft"),
  );
  await code.type(" @requiredWhen LOG_LEVEL=");
  await eventually(code.suggestions).toEqual(["debug", "info", "warn"]);
  const { x, y, width } = await code.page.locator(".editor-instance").boundingBox();
  const clip = { x, y, width: width - 16, height: 390 };
  await code.page.screenshot({ path: `${REPOSITORY}/docs/editor.png`, clip });
});
