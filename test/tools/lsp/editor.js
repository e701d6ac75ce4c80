// An editor for tests: a real protocol client, which works out positions and applies edits with no help from the server.
import { readFileSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { PassThrough } from "node:stream";
import { fileURLToPath, pathToFileURL } from "node:url";
import { onTestFinished } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import {
  createConnection,
  createProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";
import { serve } from "../../../src/tools/lsp/server.ts";
import { folder, writeFiles } from "../../support/cli.js";

/** Marks the cursor in a text. */
const CURSOR = "‸";

const CAPABILITIES = {
  workspace: { workspaceEdit: { documentChanges: true }, workspaceFolders: true },
  textDocument: {
    hover: { contentFormat: ["markdown"] },
    completion: { completionItem: { documentationFormat: ["markdown"] } },
    rename: { prepareSupport: true },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
  },
};

export const uriOf = (path) => pathToFileURL(path).href;

/**
 * Writes the files to a new folder, and opens the one that has a cursor. A lone text is `main.prost`. Options: `root`,
 * the folder; `streams`, those of a server that is already running; and any parameter of `initialize`.
 */
export async function edit(given, { root = folder(), streams = inProcess(), ...parameters } = {}) {
  const files = Object.entries(typeof given === "string" ? { "main.prost": given } : given);
  for (const [name, text] of files) writeFiles(root, { [name]: text.replace?.(CURSOR, "") ?? text });
  const editor = new Editor(root, streams);
  editor.server = await editor.connection.sendRequest("initialize", {
    processId: null,
    rootUri: uriOf(root),
    capabilities: CAPABILITIES,
    ...parameters,
  });
  await editor.connection.sendNotification("initialized", {});
  for (const [name, text] of files) if (text.includes(CURSOR)) await editor.open(name, text);
  return editor;
}

export function inProcess() {
  const [input, output] = [new PassThrough(), new PassThrough()];
  const connection = createConnection(new StreamMessageReader(input), new StreamMessageWriter(output));
  serve(connection, { languageFor: (editor) => editor ?? "en" });
  return { input, output };
}

class Editor {
  documents = new Map();
  /** Every `publishDiagnostics` so far, and every request from the server. */
  published = [];
  asked = [];
  #unread = new Map();
  #wake = () => {};

  constructor(root, { input, output }) {
    this.root = root;
    this.connection = createProtocolConnection(new StreamMessageReader(output), new StreamMessageWriter(input));
    this.connection.onNotification("textDocument/publishDiagnostics", (params) => {
      this.published.push(params);
      this.#unread.set(params.uri, params);
      this.#wake();
    });
    this.connection.onRequest((method, params) => {
      this.asked.push({ method, params });
      return null;
    });
    this.connection.listen();
    onTestFinished(() => this.connection.dispose());
  }

  /** A name with a scheme is a URI already. */
  uri(name) {
    return /^\w+:/.test(name) ? name : uriOf(join(this.root, name));
  }

  name(uri) {
    if (!uri.startsWith("file:")) return uri;
    const name = relative(this.root, fileURLToPath(uri)).replaceAll("\\", "/");
    return name.startsWith("..") ? `outside/${basename(name)}` : name;
  }

  document(uri) {
    return this.documents.get(uri) ?? TextDocument.create(uri, "", 0, readFileSync(new URL(uri), "utf8"));
  }

  open(name, marked = this.document(this.uri(name)).getText()) {
    const [uri, text] = [this.uri(name), marked.replace(CURSOR, "")];
    const languageId = name.endsWith(".md") ? "markdown" : "prostets";
    this.documents.set(uri, TextDocument.create(uri, languageId, 1, text));
    this.moveTo(name, Math.max(0, marked.indexOf(CURSOR)));
    const textDocument = { uri, languageId, version: 1, text };
    return this.connection.sendNotification("textDocument/didOpen", { textDocument });
  }

  moveTo(name, offset) {
    const uri = this.uri(name);
    this.cursor = { textDocument: { uri }, position: this.documents.get(uri).positionAt(offset) };
  }

  /** Replaces the first `old` in a buffer, and leaves the cursor after the new text. */
  replace(name, old, text) {
    const document = this.documents.get(this.uri(name));
    const start = old === "" ? document.getText().length : document.getText().indexOf(old);
    if (start < 0) throw new Error(`${name} has no ${old}`);
    const range = { start: document.positionAt(start), end: document.positionAt(start + old.length) };
    const contentChanges = [{ range, text }];
    TextDocument.update(document, contentChanges, document.version + 1);
    this.moveTo(name, start + text.length);
    const textDocument = { uri: document.uri, version: document.version };
    return this.connection.sendNotification("textDocument/didChange", { textDocument, contentChanges });
  }

  close(name) {
    this.documents.delete(this.uri(name));
    return this.connection.sendNotification("textDocument/didClose", { textDocument: { uri: this.uri(name) } });
  }

  /** Waits for diagnostics of the buffer's present version that have not been read yet. */
  async diagnostics(name = "main.prost") {
    const uri = this.uri(name);
    const isFresh = (params) => params && params.version === this.documents.get(uri)?.version;
    while (!isFresh(this.#unread.get(uri))) await new Promise((wake) => (this.#wake = wake));
    const { diagnostics } = this.#unread.get(uri);
    this.#unread.delete(uri);
    return diagnostics;
  }

  /** The same, each as its code and the text under it. */
  async faults(name = "main.prost") {
    const diagnostics = await this.diagnostics(name);
    return diagnostics.map(({ code, range }) => `${code}: ${this.document(this.uri(name)).getText(range)}`);
  }

  /** A request at the cursor. */
  ask(method, params) {
    return this.connection.sendRequest(`textDocument/${method}`, { ...this.cursor, ...params });
  }

  /** `file:line: the line, with the ⟦range⟧ marked` */
  show({ uri = this.cursor.textDocument.uri, range: { start, end } }) {
    const lines = this.document(uri)
      .getText()
      .split(/\r\n?|\n/);
    const line = lines[start.line];
    const stop = end.line === start.line ? end.character : line.length;
    const marked = `${line.slice(0, start.character)}⟦${line.slice(start.character, stop)}⟧${line.slice(stop)}`;
    return `${this.name(uri)}:${start.line + 1}: ${marked.trim()}`;
  }

  /** The new text of each file that a rename changes. */
  async renamed(newName) {
    const { documentChanges, changes } = await this.ask("rename", { newName });
    const byUri =
      documentChanges?.map(({ textDocument, edits }) => [textDocument.uri, edits]) ?? Object.entries(changes);
    return Object.fromEntries(
      byUri.map(([uri, edits]) => [this.name(uri), TextDocument.applyEdits(this.document(uri), edits)]),
    );
  }

  /** Each semantic token as `text type modifier…`. */
  async tokens() {
    const { tokenTypes, tokenModifiers } = this.server.capabilities.semanticTokensProvider.legend;
    const { data } = await this.ask("semanticTokens/full");
    const document = this.document(this.cursor.textDocument.uri);
    const tokens = [];
    for (let at = 0, line = 0, character = 0; at < data.length; at += 5) {
      const [down, right, length, type, modifiers] = data.slice(at, at + 5);
      [line, character] = [line + down, down === 0 ? character + right : right];
      const start = document.offsetAt({ line, character });
      const flags = tokenModifiers.filter((_, bit) => modifiers & (1 << bit));
      tokens.push([document.getText().slice(start, start + length), tokenTypes[type], ...flags].join(" "));
    }
    return tokens;
  }
}
