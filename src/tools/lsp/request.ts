/** Gathers what the handler of an editor's request needs. */
import type { ClientCapabilities, Position } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Language } from "../../base/diagnostic.ts";
import type { Assist, AssistContext, FileSearch } from "../../core/assist.ts";
import type { Analysis } from "../../core/front-end.ts";
import { type SourceModule, withImports } from "../../project/graph.ts";
import { Places } from "./places.ts";
import type { Workspace } from "./workspace.ts";

/** What is settled when the editor connects. */
export interface EditorSession {
  readonly workspace: Workspace;
  readonly capabilities: ClientCapabilities;
  readonly language: Language;
}

/** What a request about one open file starts from. */
export interface Request extends EditorSession {
  readonly module: SourceModule;
  /** The editor support of the module's language, and the two things that its features are given. */
  readonly assist: Assist<Analysis>;
  readonly context: AssistContext<Analysis>;
  readonly search: FileSearch<Analysis>;
  readonly places: Places;
  /** The cursor's, if the request has one. */
  readonly offset: number;
}

/** Starts from the disk as it is now, since not every editor reports changes there. */
export function requestFor(session: EditorSession, document: TextDocument, position?: Position): Request | undefined {
  const { workspace, language } = session;
  workspace.refresh();
  const module = workspace.moduleOf(document);
  const assist = module && workspace.assists.get(module.frontEnd);
  if (!assist || !module.analysis.index) return undefined;

  // A language can read only its own analyses.
  const ofLanguage = (modules: SourceModule[]): SourceModule[] =>
    modules.filter(({ frontEnd }) => frontEnd === module.frontEnd);
  const { source, analysis } = module;
  const context = { source, analysis, language, withImports: ofLanguage(withImports([module])) };
  const search: FileSearch<Analysis> = {
    around: () => ofLanguage(workspace.around(module)),
    withTexts: (files: readonly SourceModule[], texts) => workspace.withTexts(files, texts),
  };
  const places = new Places(workspace);
  return {
    ...session,
    module,
    assist,
    context,
    search,
    places,
    offset: position ? places.offset(source, position) : 0,
  };
}
