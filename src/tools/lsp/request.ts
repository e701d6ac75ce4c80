import type { ClientCapabilities } from "vscode-languageserver";
import type { SourceIndex } from "../../languages/prostets/5-resolve/source-index.ts";
import type { Meanings } from "../../languages/prostets/assist/meanings.ts";
import type { Language } from "../../base/diagnostic.ts";
import type { Module } from "../../project/graph.ts";
import type { Places } from "./places.ts";
import type { Workspace } from "./workspace.ts";

/** What is settled when the editor connects. */
export interface Session {
  readonly workspace: Workspace;
  readonly capabilities: ClientCapabilities;
  readonly language: Language;
}

/** What a request about one open file starts from. */
export interface Request extends Session {
  readonly module: Module;
  readonly index: SourceIndex;
  /** Over the module and all that it imports. */
  readonly meanings: Meanings;
  readonly places: Places;
  /** The cursor's, if the request has one. */
  readonly offset: number;
}
