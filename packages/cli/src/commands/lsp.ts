import { createConnection } from "vscode-languageserver/node";
import { serve } from "../editor/server.js";

/** The connection ends the process, when the editor says so or has gone. */
export function lspCommand(): Promise<never> {
  if (process.stdin.isTTY)
    process.stderr.write(
      "This is a language server, for an editor to start; see docs/editors.md in envgen's package. Press Ctrl+C to stop.\n",
    );
  serve(createConnection(process.stdin, process.stdout));
  return new Promise(() => undefined);
}
