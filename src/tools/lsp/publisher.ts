/** Keeps the editor's diagnostics up to date for every open file. */
import { type Connection, type Diagnostic, SemanticTokensRefreshRequest } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { SourceModule } from "../../project/graph.ts";
import { asProblem } from "../../project/problem.ts";
import { diagnosticsOf, published } from "./diagnostics.ts";
import { Places } from "./places.ts";
import type { EditorSession } from "./request.ts";

/** Milliseconds in which a burst of changes, such as a rename's, is gathered into one analysis. */
const SETTLE = 20;

interface Sent {
  readonly version: number;
  readonly module: SourceModule | undefined;
  readonly json: string;
}

export class Publisher {
  private readonly sent = new Map<string, Sent>();
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly documents: { all(): TextDocument[] },
    private readonly session: EditorSession,
  ) {}

  /** Something has changed, in a buffer or on disk. */
  schedule(): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      this.publishAll();
    }, SETTLE);
  }

  close(uri: string): void {
    if (this.sent.get(uri)?.module) void this.connection.sendDiagnostics({ uri, diagnostics: [] });
    this.sent.delete(uri);
    this.schedule();
  }

  stop(): void {
    clearTimeout(this.timer);
  }

  private publishAll(): void {
    const { connection, session } = this;
    session.workspace.refresh();
    let importsChanged = false;
    for (const document of this.documents.all()) {
      try {
        importsChanged = this.publish(document) || importsChanged;
      } catch (error) {
        connection.console.error(`${document.uri}: ${asProblem(error).wording[session.language]}`);
      }
    }
    if (importsChanged && session.capabilities.workspace?.semanticTokens?.refreshSupport)
      connection.sendRequest(SemanticTokensRefreshRequest.type).catch(() => {});
  }

  /** Whether the file means something else though its text is the same. */
  private publish(document: TextDocument): boolean {
    const { workspace, language } = this.session;
    const { uri, version } = document;
    const module = workspace.moduleOf(document);
    const last = this.sent.get(uri);
    if (!module && !last?.module) return false;
    const places = new Places(workspace);
    const diagnostics: Diagnostic[] = (module ? diagnosticsOf(module) : []).map((each) =>
      published(each, places, language),
    );
    const json = JSON.stringify(diagnostics);
    this.sent.set(uri, { version, module, json });
    if (last?.version !== version || last.json !== json)
      void this.connection.sendDiagnostics({ uri, version, diagnostics });
    return last?.version === version && last.module !== module;
  }
}
