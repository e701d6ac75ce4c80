/** The files that the editor works on: its open buffers, and behind them the disk. */
import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { holdsCodeBlock } from "../../languages/prostets/1-literate/literate.ts";
import type { SourceFile } from "../../base/source-file.ts";
import { isStandardSyntax } from "../../languages/prostets/3-syntax/standard.ts";
import { Meanings } from "../../languages/prostets/assist/meanings.ts";
import type { Files } from "../../languages/prostets/assist/same-meaning.ts";
import { realPath } from "../../project/disk.ts";
import { type Module, ModuleGraph, withImports } from "../../project/graph.ts";
import { distributed } from "../../project/installation.ts";
import { isInside, pathBetween } from "../../project/paths.ts";
import { Problem } from "../../project/problem.ts";
import { searchFolder } from "../../project/sources.ts";

interface Folder {
  /** As the editor knows it, perhaps through a link. */
  readonly given: string;
  readonly real: string;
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
  moduleOf(document: TextDocument): Module | undefined {
    const path = this.pathOf(document);
    const isProse = /\.(md|txt)$/i.test(path) || document.languageId === "markdown";
    if (isProse && !holdsCodeBlock(document.getText())) return undefined;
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
  around(module: Module): Module[] {
    const isCovered = this.folders.some(({ real }) => isInside(real, module.path));
    const paths = [
      ...this.folders.flatMap(({ real }) => searchFolder(real, { lenient: true })),
      ...(isCovered ? [] : searchFolder(dirname(module.path), { lenient: true, shallow: true })),
    ];
    const open = [...this.buffers.values()].flatMap((document) => this.moduleOf(document) ?? []);
    return withImports([module, ...open, ...paths.flatMap((path) => this.loadIfReadable(path))]);
  }

  /** The same modules as they would be with these texts. */
  withTexts(modules: readonly Module[], texts: ReadonlyMap<SourceFile, string>): Module[] {
    const readable = modules.filter(({ analysis }) => analysis.index);
    const byPath = new Map(readable.map(({ path, source }) => [path, texts.get(source) ?? source.text]));
    const graph = this.newGraph((path) => byPath.get(path));
    return modules.map(({ path }) => graph.load(path));
  }

  pathOfSource(source: SourceFile): string {
    return isStandardSyntax(source) ? fileURLToPath(distributed("standard.prost")) : resolve(this.root, source.path);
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
    return join(this.root, `${encodeURIComponent(uri)}.${languageId === "markdown" ? "md" : "prost"}`);
  }

  private loadIfReadable(path: string): Module[] {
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
      // The dot also keeps a file of the user's apart from the standard syntax's own `standard.prost`.
      return name.startsWith("../") || isAbsolute(name) ? path : `./${name}`;
    };
    return new ModuleGraph({ forEditor: true, unsaved, displayPath });
  }
}

/** These modules, less any that could not be decoded. They must include all that they import. */
export function filesOf(modules: readonly Module[]): Files {
  const files = modules.flatMap(({ analysis: { index, diagnostics } }) => (index ? { index, diagnostics } : []));
  const indexes = new Map(files.map(({ index }) => [index.source, index]));
  return { files, meanings: new Meanings((source) => indexes.get(source)) };
}

function fileOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}
