// Runs VS Code with the packed extension, in Chromium, cut off from all that is not on this machine.
import fs from "node:fs";
import path from "node:path";
import { inject, onTestFinished } from "vitest";
import { launchChromium } from "./browser.js";
import { copyProject, serve } from "./project.js";
import { node, PLATFORMS } from "./tools.js";
import { Workbench } from "./workbench.js";

const SETTINGS = {
  "telemetry.telemetryLevel": "off",
  "json.schemaDownload.enable": false,
  "npm.fetchOnlinePackageInfo": false,
  "typescript.disableAutomaticTypeAcquisition": true,
  "git.enabled": false,
  // Other tests' servers would be announced in a pop-up.
  "remote.autoForwardPorts": false,
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Dark Modern",
  "security.workspace.trust.startupPrompt": "always",
  // The server must work on text that is not saved.
  "files.autoSave": "off",
  // Otherwise VS Code itself would offer any word that is in the file.
  "editor.wordBasedSuggestions": "off",
  "workbench.editor.enablePreview": false,
  "editor.minimap.enabled": false,
  "editor.stickyScroll.enabled": false,
};

/** Opens a folder or a .code-workspace file, for the rest of the test. The question of trust is open. */
export async function startVsCode(target, settings = {}) {
  const home = copyProject([]);
  home.write("data/User/settings.json", JSON.stringify({ ...SETTINGS, ...settings }));
  home.write("config.yaml", "auth: none\nbind-addr: 127.0.0.1:0\n");
  const command = [
    node(20),
    path.join(PLATFORMS, "code-server/node_modules/code-server/out/node/entry.js"),
    ...["--config=config.yaml", "--user-data-dir=data", "--extensions-dir=extensions"],
    ...["--disable-telemetry", "--disable-update-check", "--disable-proxy"],
  ];
  // An empty gallery turns the marketplace off. The other keeps logs out of the user's home.
  const variables = { EXTENSIONS_GALLERY: "{}", XDG_DATA_HOME: home.root };
  await home.run([...command, "--install-extension", inject("vsix")], variables);
  const url = await serve(home, command, variables);

  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1280, height: 1100 } });
  page.setDefaultTimeout(90_000);
  await page.route(
    ({ hostname }) => hostname !== "127.0.0.1",
    (route) => route.abort(),
  );
  const kind = target.endsWith(".code-workspace") ? "workspace" : "folder";
  await page.goto(`${url}/?${kind}=${encodeURIComponent(target)}`);
  return new Workbench(page, () => logIn(home));
}

function logIn(home) {
  return fs
    .readdirSync(home.path("data/logs"), { recursive: true })
    .filter((file) => path.basename(file) === "envgen.log")
    .map((file) => home.read(`data/logs/${file}`))
    .join("");
}
