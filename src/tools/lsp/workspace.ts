/** The files that the editor works on: its open buffers, and behind them the disk. */
import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { SourceFile } from "../../base/source-file.ts";
import type { Assist } from "../../core/assist.ts";
import type { Analysis, FrontEnd } from "../../core/front-end.ts";
import type { ImportResolver } from "../../core/module-interface.ts";
import { hasLiterateExtension, LANGUAGES, MAIN_LANGUAGE, MARKDOWN_EXTENSION } from "../../languages/descriptors.ts";
import { holdsLiterateProgram, loadFrontEnds } from "../../languages/index.ts";
import { realPath } from "../../project/disk.ts";
import { type SourceModule, ModuleGraph, withImports } from "../../project/graph.ts";
import { distributed } from "../../project/installation.ts";
import { isInside, pathBetween } from "../../project/paths.ts";
import { Problem } from "../../project/problem.ts";
import { searchFolder } from "../../project/sources.ts";

interface Folder {
  /** As the editor knows it, perhaps through a link. */
  readonly given: string;
  readonly real: string;
}

/** The editor support of each language that has any. */
export type Assists = ReadonlyMap<FrontEnd, Assist<Analysis>>;

/** Loads every language at once, since requests are answered without waiting, and a file of any may be opened. */
export async function loadAssists(): Promise<Assists> {
  const assists = new Map<FrontEnd, Assist<Analysis>>();
  for (const frontEnd of await loadFrontEnds()) if (frontEnd.assist) assists.set(frontEnd, await frontEnd.assist());
  return assists;
}

export class Workspace {
  /** What the names of files in messages start from. It never changes, since analyses hold those names. */
  private readonly root: string;
  private folders: Folder[] = [];
  /** By real path. */
  private buffers = new Map<string, TextDocument>();
  private readonly graph = this.newGraph((path) => this.buffers.get(path)?.getText());

  constructor(
    private readonly documents: { all(): TextDocument[] },
    folders: readonly string[],
    readonly assists: Assists,
  ) {
    this.changeFolders(folders, []);
    this.root = this.folders[0]?.real ?? realPath(".");
  }

  /** Takes URIs. */
  changeFolders(added: readonly string[], removed: readonly string[]): void {
    const gone = removed.map(fileOf);
    const fresh = added.flatMap((uri) => fileOf(uri) ?? []).map((given) => ({ given, real: realPath(given) }));
    this.folders = [...this.folders.filter(({ given }) => !gone.includes(given)), ...fresh];
  }

  /** Looks at the buffers and the disk again. Only what a change can affect will be analysed anew. */
  refresh(): void {
    this.buffers = new Map(this.documents.all().map((document) => [this.pathOf(document), document]));
    this.graph.refresh();
  }

  /** Gives nothing for prose that holds no code. */
  moduleOf(document: TextDocument): SourceModule | undefined {
    const path = this.pathOf(document);
    const isProse = hasLiterateExtension(path) || document.languageId === "markdown";
    if (isProse && !holdsLiterateProgram(document.getText())) return undefined;
    // Through a link, one file can be open twice with different texts.
    if (this.buffers.get(path) !== document) {
      this.buffers.set(path, document);
      this.graph.refresh();
    }
    return this.graph.load(path);
  }

  /**
   * Every module that may mention a name of `module`: the open ones, those in the editor's folders, and what they
   * import. A file outside those folders adds its neighbours.
   */
  around(module: SourceModule): SourceModule[] {
    const isCovered = this.folders.some(({ real }) => isInside(real, module.path));
    const paths = [
      ...this.folders.flatMap(({ real }) => searchFolder(real, { lenient: true })),
      ...(isCovered ? [] : searchFolder(dirname(module.path), { lenient: true, shallow: true })),
    ];
    const open = [...this.buffers.values()].flatMap((document) => this.moduleOf(document) ?? []);
    return withImports([module, ...open, ...paths.flatMap((path) => this.loadIfReadable(path))]);
  }

  /** The same modules as they would be with these texts. */
  withTexts(modules: readonly SourceModule[], texts: ReadonlyMap<SourceFile, string>): SourceModule[] {
    const readable = modules.filter(({ analysis }) => analysis.index);
    const byPath = new Map(readable.map(({ path, source }) => [path, texts.get(source) ?? source.text]));
    const graph = this.newGraph((path) => byPath.get(path));
    return modules.map(({ path }) => graph.load(path));
  }

  resolverFor(folder: string): ImportResolver {
    return this.graph.resolverFor(folder);
  }

  pathOfSource(source: SourceFile): string {
    for (const assist of this.assists.values()) {
      const name = assist.distributedName?.(source);
      if (name) return fileURLToPath(distributed(name));
    }
    return resolve(this.root, source.path);
  }

  bufferOf(source: SourceFile): TextDocument | undefined {
    return this.buffers.get(this.pathOfSource(source));
  }

  /** As the editor would spell it, or it would open the file a second time. */
  uriOf(path: string): string {
    const folder = this.folders.find(({ real }) => isInside(real, path));
    const given = folder ? join(folder.given, relative(folder.real, path)) : path;
    return this.buffers.get(path)?.uri ?? pathToFileURL(given).href;
  }

  /** A buffer that is no file, such as a new one, stands in the first folder under a name that no file has. */
  private pathOf({ uri, languageId }: TextDocument): string {
    const file = fileOf(uri);
    if (file !== undefined) return realPath(file);
    const { extension } = LANGUAGES.find(({ name }) => name === languageId) ?? MAIN_LANGUAGE;
    return join(this.root, encodeURIComponent(uri) + (languageId === "markdown" ? MARKDOWN_EXTENSION : extension));
  }

  private loadIfReadable(path: string): SourceModule[] {
    try {
      return [this.graph.load(path)];
    } catch (error) {
      if (error instanceof Problem) return [];
      throw error;
    }
  }

  private newGraph(unsaved: (path: string) => string | undefined): ModuleGraph {
    const displayPath = (path: string): string => {
      const name = pathBetween(this.root, path);
      // The dot also keeps a file of the user's apart from a language's own source of the same name.
      return name.startsWith("../") || isAbsolute(name) ? path : `./${name}`;
    };
    return new ModuleGraph({ forEditor: true, unsaved, displayPath });
  }
}

function fileOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}
