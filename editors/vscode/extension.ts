/** Starts `prostets lsp` for VS Code. Everything but the grammar comes from that server. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { commands, type ExtensionContext, type TextDocument, window, workspace } from "vscode";
import { type Executable, LanguageClient, RevealOutputChannelOn } from "vscode-languageclient/node";
import { executable } from "./executable.ts";

const OPENING_FENCE = /^~~~\s*ПРОСТЕЦ/m;
const LANGUAGES = ["prostets", "enot", "newlang"];
const ARGUMENTS = ["lsp", "--stdio"];

let client: LanguageClient | undefined;

export function activate(context: ExtensionContext): void {
  const startForOpenFiles = (): void => workspace.textDocuments.forEach(startFor);
  const restart = async (): Promise<void> => {
    await deactivate();
    startForOpenFiles();
  };
  context.subscriptions.push(
    commands.registerCommand("prostets.restart", restart),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("prostets.command") && restart()),
    workspace.onDidOpenTextDocument(startFor),
    workspace.onDidChangeTextDocument(({ document }) => startFor(document)),
    workspace.onDidGrantWorkspaceTrust(startForOpenFiles),
  );
  startForOpenFiles();
}

export async function deactivate(): Promise<void> {
  const stopping = client;
  client = undefined;
  // A client that never started refuses to stop.
  await stopping?.dispose().catch(() => {});
}

/** Most Markdown is no program, and must neither cost a process nor complain that `prostets` is missing. */
function startFor(document: TextDocument): void {
  if (client || !workspace.isTrusted) return;
  const { languageId } = document;
  if (!LANGUAGES.includes(languageId) && !(languageId === "markdown" && OPENING_FENCE.test(document.getText()))) return;

  const server = findServer();
  client = new LanguageClient("prostets", "ПРОСТЕЦ", server, {
    documentSelector: [...LANGUAGES, "markdown"].flatMap((language) =>
      ["file", "untitled"].map((scheme) => ({ language, scheme })),
    ),
    // A refused rename is an error to the protocol, and its message is shown where the user is typing.
    revealOutputChannelOn: RevealOutputChannelOn.Never,
  });
  client.start().catch(() => {
    void window.showErrorMessage(`Cannot run "${server.command}": install prostets, or set prostets.command.`);
  });
}

function findServer(): Executable {
  const [command, ...args] = workspace.getConfiguration("prostets").get<string[]>("command", []);
  if (command) return executable([command, ...args, ...ARGUMENTS], process.platform);
  const own = workspace.workspaceFolders
    ?.map(({ uri }) => join(uri.fsPath, "node_modules/prostets/bin/prostets.js"))
    .find(existsSync);
  if (own) return { command: "node", args: [own, ...ARGUMENTS] };
  return executable(["prostets", ...ARGUMENTS], process.platform);
}
