// The connection to one run of `envgen lsp`.
import path from "node:path";
import { Uri, type LogOutputChannel } from "vscode";
import {
  CloseAction,
  ErrorAction,
  LanguageClient,
  RevealOutputChannelOn,
  type InitializeParams,
} from "vscode-languageclient/node";
import { NODE } from "./node.js";

/** A .env file is known by its name, since its language depends on the user's other extensions. */
export const DOCUMENTS = [
  { scheme: "file", language: "typescript" },
  { scheme: "file", language: "typescriptreact" },
  { scheme: "file", pattern: "**/{.env,.env.*,*.env}" },
];

export interface Launch {
  /** Node's arguments to run `envgen`. */
  command: string[];
  /** Where the server looks for configs. */
  folders: [string, ...string[]];
  serves: (file: string) => boolean;
  log: LogOutputChannel;
}

export class Client extends LanguageClient {
  readonly #folders: string[];

  constructor({ command, folders, serves, log }: Launch) {
    const [cwd] = folders;
    const args = [...command, "lsp", "--stdio"];
    // A selector cannot leave out a nested package that has its own envgen, so messages are filtered.
    const isOurs = (params: unknown) => {
      const uri = (params as { textDocument?: { uri: string } } | undefined)?.textDocument?.uri;
      return !uri || serves(Uri.parse(uri).fsPath);
    };
    super(
      "envgen",
      "envgen",
      { command: NODE.command, args, options: { cwd, env: NODE.env } },
      {
        documentSelector: DOCUMENTS,
        // With this, the library does not tell the server of the window's other folders.
        workspaceFolder: { uri: Uri.file(cwd), name: path.basename(cwd), index: 0 },
        middleware: {
          sendNotification: async (type, next, params) => {
            if (isOurs(params)) await next(type, params);
          },
          // Each request about a document takes null for an answer.
          sendRequest: async (type, params, token, next) =>
            isOurs(params) ? next(type, params, token) : (null as never),
        },
        outputChannel: log,
        revealOutputChannelOn: RevealOutputChannelOn.Never,
        // `Server` restarts it, at a pace that lets an install finish.
        initializationFailedHandler: () => false,
        errorHandler: {
          error: () => ({ action: ErrorAction.Continue }),
          closed: () => ({ action: CloseAction.DoNotRestart, message: `Stopped in ${cwd}` }),
        },
      },
    );
    this.#folders = folders;
  }

  /** Only logs. The library would show several pop-ups for each start that fails. */
  override error(message: string, data?: unknown): void {
    super.error(message, data, false);
  }

  protected override fillInitializeParams(params: InitializeParams): void {
    super.fillInitializeParams(params);
    params.workspaceFolders = this.#folders.map((folder) => ({
      uri: Uri.file(folder).toString(),
      name: path.basename(folder),
    }));
  }
}
