/** The language server: which request goes where. What the answers say is worked out in `assist/`. */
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
import { Refusal } from "../../languages/prostets/assist/refusals.ts";
import type { Language } from "../../base/diagnostic.ts";
import { withImports } from "../../project/graph.ts";
import { version } from "../../project/installation.ts";
import { asProblem } from "../../project/problem.ts";
import { completion, hover } from "./hints.ts";
import { definition, highlights, references, symbols } from "./navigation.ts";
import { Places } from "./places.ts";
import { Publisher } from "./publisher.ts";
import { prepareRename, rename } from "./renaming.ts";
import type { Request, Session } from "./request.ts";
import { LEGEND, semanticTokens } from "./semantic-tokens.ts";
import { filesOf, Workspace } from "./workspace.ts";

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  hoverProvider: true,
  completionProvider: { triggerCharacters: [" "] },
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  documentSymbolProvider: true,
  semanticTokensProvider: { legend: LEGEND, full: true },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

const WATCHED = "**/*.{prost,md,txt,js,mjs,cjs}";

export interface ServerOptions {
  /** The language of messages, given the editor's own if it has told it. */
  languageFor(editor: Language | undefined): Language;
}

export function serve(connection: Connection, options: ServerOptions): void {
  const documents = new TextDocuments(TextDocument);
  let session: Session | undefined;
  let publisher: Publisher | undefined;

  connection.onInitialize(({ capabilities, workspaceFolders, rootUri, locale }) => {
    const folders = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    const language = options.languageFor(locale ? (/^ru\b/i.test(locale) ? "ru" : "en") : undefined);
    session = { workspace: new Workspace(documents, folders), capabilities, language };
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
      const watchers = [{ globPattern: WATCHED }];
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

/** It starts from the disk as it is now, since not every editor reports changes there. */
function requestFor(session: Session, document: TextDocument, position?: Position): Request | undefined {
  const { workspace } = session;
  workspace.refresh();
  const module = workspace.moduleOf(document);
  const index = module?.analysis.index;
  if (!index) return undefined;
  const places = new Places(workspace);
  const { meanings } = filesOf(withImports([module]));
  return { ...session, module, index, meanings, places, offset: position ? places.offset(index.source, position) : 0 };
}
