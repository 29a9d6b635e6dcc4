// Starts the project's own `envgen lsp`. All that the user sees comes from that server.
import { window, workspace, type ExtensionContext } from "vscode";
import { Packages } from "./packages.js";
import { Servers } from "./servers.js";

/** Installs are found by polling, since file watchers are often told to leave out node_modules. */
const POLL = 3000;

let stop: (() => Promise<void>) | undefined;

export function activate({ subscriptions }: ExtensionContext): void {
  const log = window.createOutputChannel("envgen", { log: true });
  const packages = new Packages();
  const servers = new Servers(packages, log);

  // One update runs at a time, and one more waits for it, however many files are opened at once.
  let last = Promise.resolve();
  let isWaiting = false;
  const update = () => {
    // The manifest already keeps the extension out of an untrusted workspace, but a setting can let it in.
    if (isWaiting || !workspace.isTrusted) return;
    isWaiting = true;
    last = last.then(async () => {
      isWaiting = false;
      await servers.update().catch((error: Error) => log.error(error));
    });
  };

  const timer = setInterval(update, POLL);
  const opening = workspace.onDidOpenTextDocument(update);
  subscriptions.push(log, packages);
  stop = () => {
    clearInterval(timer);
    opening.dispose();
    return last.then(() => servers.stop());
  };
  update();
}

export async function deactivate(): Promise<void> {
  await stop?.();
}
