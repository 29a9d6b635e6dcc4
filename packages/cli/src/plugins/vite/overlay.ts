import path from "node:path";
import type { ErrorPayload, ViteDevServer } from "vite";
import type { Outcome } from "../messages.js";

/** Keeps the error overlay of every page in step with the outcomes that the result is called with. */
export function overlayFor({ ws }: ViteDevServer, first: Outcome): (outcome: Outcome) => void {
  let shown = payloadOf(first);
  // A page that is opened or reloaded later must see it too.
  ws.on("connection", (socket) => shown && socket.send(JSON.stringify(shown)));
  return (outcome) => {
    const earlier = shown;
    shown = payloadOf(outcome);
    // Vite would keep an error that no page has heard, and show it after it is mended.
    if (shown && ws.clients.size) ws.send(shown);
    // Mending a mistake may leave the loader as it was, which gives Vite no reason to update.
    if (earlier && !shown) ws.send({ type: "full-reload" });
  };
}

/** Vite sends no update for a module that never loaded, so the overlay about it would stay. */
export function reloadOnChange({ watcher, ws }: ViteDevServer, refused: Set<string>): void {
  watcher.on("change", (file) => {
    // A module's id has forward slashes on Windows too.
    if (refused.delete(file.replaceAll(path.sep, "/"))) ws.send({ type: "full-reload" });
  });
}

function payloadOf({ failure, report }: Outcome): ErrorPayload | undefined {
  const loc = failure?.place;
  return (
    failure && {
      type: "error",
      err: { plugin: "envgen", message: report, stack: "", ...(loc && { loc }) },
    }
  );
}
