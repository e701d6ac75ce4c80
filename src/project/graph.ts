/**
 * Analyses files and the files that they import. A graph may live as long as an editor or a watcher does:
 * after `refresh()` it reads each file again, and analyses only those that a change can affect.
 */
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { type Decoded, decodeSource } from "../base/decode.ts";
import { SourceFile, type Span } from "../base/source-file.ts";
import type { Analysis, FrontEnd } from "../core/front-end.ts";
import type { ImportResolver, ResolvedImport } from "../core/module-interface.ts";
import type { Diagnostic } from "../base/diagnostic.ts";
import { hasSourceExtension, languageOf } from "../languages/descriptors.ts";
import { FrontEndNotLoaded, frontEndOf } from "../languages/index.ts";
import { importCycle, importNotFound, importUnreadable } from "./import-messages.ts";
import { kindOf, readBounded, realPath } from "./disk.ts";
import { builtinExports, JavaScriptExports } from "./javascript-exports.ts";
import { locateFile, nearPath } from "./locate.ts";
import { displayPath } from "./paths.ts";
import { cannotRead, errorCode, systemReason } from "./problem.ts";
import type { Resolution } from "./resolution.ts";

export interface GraphOptions {
  /** The text of a file that is open in an editor, by its real path. Other files are read from disk. */
  readonly unsaved?: (path: string) => string | undefined;
  /** The encoding of the files in `named`, and of any other that does not show its own. */
  readonly encoding?: string;
  /** Real paths of the files that the user named. */
  readonly named?: readonly string[];
  /** The name that diagnostics show for a real path. */
  readonly displayPath?: (path: string) => string;
  /** The conditions that packages' `exports` and `imports` are read under. Those of this Node, unless given. */
  readonly conditions?: readonly string[];
  /** Each analysis has its `index`, and a module with errors offers its importers as much as could be read. */
  readonly forEditor?: boolean;
}

/** A source file and its analysis. It never changes: a file that must be analysed again gets a new one. */
export interface SourceModule {
  /** The real path. */
  readonly path: string;
  readonly source: SourceFile;
  readonly frontEnd: FrontEnd;
  /** In its program, an import of a file has that file's URL as its specifier. See `link.ts`. */
  readonly analysis: Analysis;
  readonly dependencies: readonly Dependency[];
}

export interface Dependency {
  /** The path as the `IMPORT` has it. */
  readonly written: string;
  readonly span: Span;
  readonly answer: ResolvedImport;
  /** The real path, unless it is a URL, or JavaScript in a package. */
  readonly file?: string;
  /** Present if the file was found by a package's name or through `#imports`, and not by its path. */
  readonly resolution?: Resolution;
  /** Present if the import names a source, and not JavaScript. */
  readonly module?: SourceModule;
}

/** Analysis recurses into each import. Past this depth it is abandoned, and starts again from the deep end. */
const MAX_NESTING = 40;
const TOO_DEEP = Symbol("too deep");

export class ModuleGraph {
  /** Every file that was read or looked for since the last refresh: what a watcher must watch. */
  readonly consulted = new Set<string>();
  private readonly modules = new Map<string, SourceModule>();
  /** The modules checked since the last refresh. */
  private readonly current = new Set<string>();
  /** A chain of imports whose analysis is waiting for the last of them. */
  private readonly unfinished: { readonly path: string; readonly decoded: Decoded }[] = [];
  /** The texts of files whose loading waits for a front end. They are kept because a pipe cannot be read twice. */
  private readonly postponed = new Map<string, Decoded>();
  private readonly javascript = new JavaScriptExports((file) => this.consulted.add(file));
  private readonly display: (path: string) => string;

  constructor(private readonly options: GraphOptions = {}) {
    this.display = options.displayPath ?? displayPath;
  }

  refresh(): void {
    this.current.clear();
    this.consulted.clear();
  }

  /**
   * Throws a `Problem` if the file cannot be read. Every other fault is a diagnostic of some module. Call it inside
   * `withFrontEnds`, unless every front end is loaded.
   */
  load(file: string): SourceModule {
    const path = realPath(file);
    if (this.current.has(path)) return this.modules.get(path)!;
    try {
      this.unfinished.push({ path, decoded: this.postponed.get(path) ?? this.read(path, file) });
      this.postponed.delete(path);
    } catch (error) {
      throw errorCode(error) ? cannotRead(file, error) : error;
    }
    try {
      while (this.unfinished.length > 0) {
        try {
          this.finish(0);
        } catch (signal) {
          if (signal instanceof FrontEndNotLoaded) this.postponed.set(path, this.unfinished[0].decoded);
          if (signal !== TOO_DEEP) throw signal;
        }
      }
    } finally {
      this.unfinished.length = 0;
    }
    return this.modules.get(path)!;
  }

  /** Answers the imports of a text that is not a file, such as an entry of the REPL. */
  resolverFor(folder: string, onImport?: (dependency: Dependency) => void): ImportResolver {
    return (written, span) => {
      const dependency = this.resolve(written, span, folder, (path) => this.load(path));
      onImport?.(dependency);
      return dependency.answer;
    };
  }

  /** `name` reaches a pipe, such as /dev/stdin, whose real path cannot be opened. */
  private read(path: string, name: string = path): Decoded {
    this.consulted.add(path);
    const { unsaved, encoding, named } = this.options;
    const text = unsaved?.(path);
    if (text !== undefined) return { source: new SourceFile(this.display(path), text) };
    const options = named?.includes(path) ? { encoding } : { fallback: encoding };
    return decodeSource(this.display(path), readBounded(name), options);
  }

  /** Analyses the last unfinished file. */
  private finish(nesting: number): SourceModule {
    if (nesting > MAX_NESTING) throw TOO_DEEP;
    const { path, decoded } = this.unfinished.at(-1)!;
    const { source, fault } = decoded;
    const frontEnd = frontEndOf(path);
    const resolve = (written: string, span: Span): Dependency =>
      this.resolve(written, span, dirname(path), (imported, importedText) => {
        this.unfinished.push({ path: imported, decoded: importedText });
        return this.finish(nesting + 1);
      });
    const stillHolds = (old: Dependency): boolean => isSame(old, resolve(old.written, old.span));

    let module = this.modules.get(path);
    if (fault) {
      module = { path, source, frontEnd, analysis: { diagnostics: [fault] }, dependencies: [] };
    } else if (
      !(module?.analysis.program || module?.analysis.index) ||
      module.source.text !== source.text ||
      !module.dependencies.every(stillHolds)
    ) {
      const dependencies: Dependency[] = [];
      const resolveImport: ImportResolver = (written, span) => {
        dependencies.push(resolve(written, span));
        return dependencies.at(-1)!.answer;
      };
      module = {
        path,
        source,
        frontEnd,
        analysis: frontEnd.analyse(source, { resolveImport, index: this.options.forEditor }),
        dependencies,
      };
    }
    this.unfinished.pop();
    this.modules.set(path, module);
    this.current.add(path);
    return module;
  }

  private resolve(
    written: string,
    span: Span,
    folder: string,
    analyseImport: (path: string, decoded: Decoded) => SourceModule,
  ): Dependency {
    const exists = (path: string): boolean => (this.options.unsaved?.(path) ?? kindOf(path)) !== undefined;
    const onLook = (path: string): void => void this.consulted.add(path);
    const { file: located, resolution } =
      locateFile(written, folder, { exists, onLook, conditions: this.options.conditions }) ?? {};
    if (located === undefined) {
      return {
        written,
        span,
        answer: { language: "javascript", specifier: written, exports: builtinExports(written) },
      };
    }
    const file = realPath(located);
    const specifier = pathToFileURL(file).href;
    const answered = (answer: ResolvedImport, module?: SourceModule): Dependency => ({
      written,
      span,
      file,
      resolution,
      answer,
      module,
    });
    const failed = (diagnostic: Diagnostic): Dependency => answered({ language: "failed", diagnostics: [diagnostic] });
    this.consulted.add(located).add(file);
    if (resolution?.refusal) return failed(importUnreadable(span, written, resolution.refusal));

    if (!hasSourceExtension(located)) {
      if (kindOf(file) !== "file") return failed(importNotFound(span, written, nearPath(written, located)));
      return answered({ language: "javascript", specifier, exports: this.javascript.ofFile(file) });
    }

    const cycleStart = this.unfinished.findIndex(({ path }) => path === file);
    if (cycleStart >= 0) {
      const cycle = [...this.unfinished.slice(cycleStart).map(({ path }) => path), file];
      return failed(importCycle(span, cycle.map(this.display)));
    }
    let module = this.current.has(file) ? this.modules.get(file) : undefined;
    if (!module) {
      let decoded: Decoded;
      try {
        decoded = this.read(file);
      } catch (error) {
        if (!errorCode(error)) throw error;
        if (errorCode(error) !== "ENOENT") return failed(importUnreadable(span, written, systemReason(error)));
        return failed(importNotFound(span, written, nearPath(written, located)));
      }
      module = analyseImport(file, decoded);
    }
    const moduleInterface = module.analysis.module ?? module.analysis.index?.module;
    if (!moduleInterface) return answered({ language: "failed", diagnostics: [] }, module);
    // Languages meet as JavaScript does: each converts its own values at its border.
    if (languageOf(file) !== languageOf(span.source.path)) {
      const exports = moduleInterface.exports.flatMap(({ javascriptName }) => javascriptName ?? []);
      return answered({ language: "javascript", specifier, exports, foreign: moduleInterface }, module);
    }
    return answered({ language: "prostets", specifier, module: moduleInterface }, module);
  }
}

function isSame(old: Dependency, now: Dependency): boolean {
  const names = ({ answer }: Dependency): string => JSON.stringify("exports" in answer && answer.exports);
  return (
    now.answer.language !== "failed" &&
    old.file === now.file &&
    old.resolution?.isInstalled === now.resolution?.isInstalled &&
    old.module === now.module &&
    names(old) === names(now)
  );
}

/** These modules and all that they import, each once, in the order in which they run. */
export function withImports(roots: readonly SourceModule[]): SourceModule[] {
  const ordered = new Set<SourceModule>();
  const opened = new Set<SourceModule>();
  const pending = roots.toReversed();
  while (pending.length > 0) {
    const module = pending.at(-1)!;
    if (opened.has(module)) {
      ordered.add(pending.pop()!);
      continue;
    }
    opened.add(module);
    for (const { module: imported } of module.dependencies.toReversed()) if (imported) pending.push(imported);
  }
  return [...ordered];
}
