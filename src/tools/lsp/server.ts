/** The language server: which request goes where. What the answers say is worked out by each language's `Assist`. */
import {
  type CancellationToken,
  type Connection,
  DidChangeWatchedFilesNotification,
  ErrorCodes,
  LSPErrorCodes,
  type Position,
  ResponseError,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  TextDocuments,
  TextDocumentSyncKind,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Language } from "../../base/diagnostic.ts";
import { Refusal } from "../../core/assist.ts";
import { SOURCE_EXTENSIONS } from "../../languages/descriptors.ts";
import { version } from "../../project/installation.ts";
import { asProblem } from "../../project/problem.ts";
import { codeActions, formatting } from "./editing.ts";
import { completion, hover, signatureHelp } from "./hints.ts";
import { definition, highlights, references, symbols } from "./navigation.ts";
import { Publisher } from "./publisher.ts";
import { prepareRename, rename } from "./renaming.ts";
import { type EditorSession, type Request, requestFor } from "./request.ts";
import { LEGEND, semanticTokens } from "./semantic-tokens.ts";
import { loadAssists, Workspace } from "./workspace.ts";

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  hoverProvider: true,
  completionProvider: { triggerCharacters: [" ", "."] },
  signatureHelpProvider: { triggerCharacters: ["(", ","] },
  codeActionProvider: { codeActionKinds: ["quickfix"] },
  documentFormattingProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  documentSymbolProvider: true,
  semanticTokensProvider: { legend: LEGEND, full: true },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

const WATCHED_EXTENSIONS = [...SOURCE_EXTENSIONS, ".js", ".mjs", ".cjs"];
const WATCHED = `**/*.{${WATCHED_EXTENSIONS.map((extension) => extension.slice(1)).join(",")}}`;

export interface ServerOptions {
  /** The language of messages, given the editor's own if it has told it. */
  languageFor(editor: Language | undefined): Language;
}

export async function serve(connection: Connection, options: ServerOptions): Promise<void> {
  const assists = await loadAssists();
  const documents = new TextDocuments(TextDocument);
  let session: EditorSession | undefined;
  let publisher: Publisher | undefined;

  connection.onInitialize(({ capabilities, workspaceFolders, rootUri, locale }) => {
    const folders = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    const language = options.languageFor(locale ? (/^ru\b/i.test(locale) ? "ru" : "en") : undefined);
    session = { workspace: new Workspace(documents, folders, assists), capabilities, language };
    publisher = new Publisher(connection, documents, session);
    const renameProvider = capabilities.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true;
    return { serverInfo: { name: "prostets", version }, capabilities: { ...CAPABILITIES, renameProvider } };
  });
  connection.onInitialized(() => {
    const supports = session?.capabilities.workspace;
    if (supports?.workspaceFolders) {
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) =>
        session!.workspace.changeFolders(
          added.map(({ uri }) => uri),
          removed.map(({ uri }) => uri),
        ),
      );
    }
    // Without this, a change on disk shows at the next edit or save.
    if (supports?.didChangeWatchedFiles?.dynamicRegistration) {
      const watchers = [{ globPattern: WATCHED }, { globPattern: "**/package.json" }];
      connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(() => {});
    }
  });
  connection.onShutdown(() => publisher?.stop());

  documents.onDidChangeContent(() => publisher?.schedule());
  documents.onDidSave(() => publisher?.schedule());
  documents.onDidClose(({ document }) => publisher?.close(document.uri));
  connection.onDidChangeWatchedFiles(() => publisher?.schedule());

  /** A request about a file that is not open, or holds no code, has the answer `null`. */
  function answer<Params extends { textDocument: TextDocumentIdentifier; position?: Position }, Result>(
    handler: (request: Request, params: Params) => Result,
  ): (params: Params, cancellation: CancellationToken) => Result | ResponseError | null {
    return (params, cancellation) => {
      // Fast typing in a large file queues requests, and each would analyse a text that is already out of date.
      if (cancellation.isCancellationRequested) return new ResponseError(LSPErrorCodes.RequestCancelled, "cancelled");
      if (!session) return new ResponseError(ErrorCodes.ServerNotInitialized, "initialize has not been sent");
      try {
        const document = documents.get(params.textDocument.uri);
        const request = document && requestFor(session, document, params.position);
        return request ? handler(request, params) : null;
      } catch (error) {
        if (error instanceof Refusal)
          return new ResponseError(LSPErrorCodes.RequestFailed, error.wording[session.language]);
        if (process.env.PROSTETS_TRACE) console.error(error);
        return new ResponseError(ErrorCodes.InternalError, asProblem(error).wording[session.language]);
      }
    };
  }

  connection.onHover(answer(hover));
  connection.onCompletion(answer(completion));
  connection.onSignatureHelp(answer(signatureHelp));
  connection.onCodeAction(answer(codeActions));
  connection.onDocumentFormatting(answer(formatting));
  connection.onDefinition(answer(definition));
  connection.onReferences(answer(references));
  connection.onDocumentHighlight(answer(highlights));
  connection.onDocumentSymbol(answer(symbols));
  connection.onPrepareRename(answer(prepareRename));
  connection.onRenameRequest(answer(rename));
  const tokens = answer(semanticTokens);
  connection.languages.semanticTokens.on((params, cancellation) => tokens(params, cancellation) ?? { data: [] });

  documents.listen(connection);
  connection.listen();
}
