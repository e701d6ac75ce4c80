/** The sources named on a command line, and the files that a build makes of them. */
import { basename, dirname, join } from "node:path";
import { declare } from "../backend/4-emit/declarations/index.ts";
import type { Diagnostic, Language } from "../base/diagnostic.ts";
import { PACKAGED_RUNTIME, partFile } from "../core/runtime-parts.ts";
import { FrontEndNotLoaded } from "../languages/index.ts";
import { realPath } from "./disk.ts";
import { type SourceModule, ModuleGraph } from "./graph.ts";
import { Layout } from "./layout.ts";
import { link, withMapComment } from "./link.ts";
import { markedMap, type OutputFile } from "./output.ts";
import { missingPackages, packageSpecifier } from "./packages.ts";
import { commonFolder, sourceBetween, specifierBetween, urlBetween } from "./paths.ts";
import { type Place, placesOf } from "./places.ts";
import { mainNotBuilt, noCommonFolder } from "./problem.ts";
import { runtimeFile } from "./runtime-file.ts";
import { findSources, standingPath } from "./sources.ts";

export interface ProjectOptions {
  readonly encoding?: string;
  readonly outDir?: string;
  /** Where modules import the runtime from. Unless given, the build has a copy of its own. */
  readonly runtime?: string;
  readonly sourceMap?: boolean;
  readonly debug?: boolean;
  /** The language in which the modules have uncaught errors reported. The locale has no say, so builds are alike everywhere. */
  readonly lang?: Language;
  /** The source that is the program, however its module is loaded. */
  readonly main?: string;
}

export interface Compiled {
  /** None if the module, or one that it imports, has an error. */
  readonly files: readonly OutputFile[];
  /** The paths at which a module needs copies of parts of the runtime. */
  readonly runtimeParts?: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

/** All that a module's files depend on, besides its analysis and the options. */
interface Destination {
  readonly source: string;
  readonly output: string;
  readonly runtime: string;
  readonly displayPath: string;
  /** How the output spells each of the module's dependencies. */
  readonly specifiers: readonly string[];
  readonly isProgram: boolean;
}

/** `check` and `compile` may meet a language that is not loaded: call them inside `withFrontEnds`. */
export class Project {
  readonly graph: ModuleGraph;
  /** The folders in which the last pass looked for sources. */
  readonly folders = new Set<string>();
  /** What each module last gave, and the `Destination` that it was made for, as JSON. */
  private readonly compiled = new WeakMap<SourceModule, Compiled & { readonly destination: string }>();
  private layout?: Layout;
  /** The last pass stopped for a front end, so the next one goes on with the files that it has read. */
  private isPostponed = false;

  constructor(
    private readonly inputs: readonly string[],
    private readonly options: ProjectOptions,
  ) {
    this.graph = new ModuleGraph({ encoding: options.encoding, named: inputs.map(realPath) });
  }

  /** What a build would report, short of the faults that depend on where it writes. */
  check(): Diagnostic[] {
    return [...this.load().keys()].flatMap((module) => [
      ...link(module, { runtime: PACKAGED_RUNTIME, displayPath: module.source.path }).diagnostics,
      ...missingPackages(module),
    ]);
  }

  /** Compiles what has changed since the last call, and gives all the files. It writes nothing. */
  compile(): Compiled {
    const places = this.load();
    const layout = this.layOut(places);
    const { runtime, sourceMap = true } = this.options;
    layout.checkDistinct([...places.values()], runtime === undefined);

    const modules = [...places.keys()];
    const program = this.programAmong(modules);
    for (const module of modules) {
      const wanted = destinationOf(module, places, layout, module === program);
      const destination = JSON.stringify(wanted);
      if (this.compiled.get(module)?.destination === destination) continue;
      this.compiled.set(module, { ...this.compileModule(module, wanted), destination });
    }
    const files = modules.flatMap((module) => this.compiled.get(module)!.files);
    const parts = new Set(modules.flatMap((module) => this.compiled.get(module)!.runtimeParts ?? []));
    files.unshift(...[...parts].map((path) => runtimeFile(path, sourceMap, runtime)));
    if (files.length > 0 && runtime === undefined) files.unshift(runtimeFile(layout.runtime, sourceMap));
    const diagnostics = modules.flatMap((each) => [...this.compiled.get(each)!.diagnostics, ...missingPackages(each)]);
    return { files, diagnostics };
  }

  /** Every module, imported ones first, with the place where it stands. */
  private load(): Map<SourceModule, Place> {
    if (!this.isPostponed) this.graph.refresh();
    this.isPostponed = false;
    this.folders.clear();
    const named = new Map<SourceModule, string>();
    try {
      for (const file of findSources(this.inputs, this.options.encoding, (folder) => this.folders.add(folder))) {
        const module = this.graph.load(file);
        if (named.get(module) !== module.path) named.set(module, standingPath(file));
      }
    } catch (error) {
      this.isPostponed = error instanceof FrontEndNotLoaded;
      throw error;
    }
    return placesOf(named);
  }

  private programAmong(modules: readonly SourceModule[]): SourceModule | undefined {
    const { main } = this.options;
    if (main === undefined) return undefined;
    const program = modules.find(({ path }) => path === realPath(main));
    if (!program) throw mainNotBuilt(main);
    return program;
  }

  private layOut(places: ReadonlyMap<SourceModule, Place>): Layout {
    const folders = [...places.values()].flatMap(({ path, inPackage }) => (inPackage ? [] : dirname(path)));
    // An error may hide a module's imports for a while, and that must not move the output.
    if (this.layout && [...places.keys()].some(({ analysis }) => !analysis.program)) folders.push(this.layout.root);
    const root = commonFolder(folders);
    if (root === undefined) throw noCommonFolder();
    const { outDir } = this.options;
    return (this.layout = new Layout(root, outDir === undefined ? root : realPath(outDir)));
  }

  private compileModule(module: SourceModule, destination: Destination): Compiled {
    const { runtime, sourceMap = true, debug, lang } = this.options;
    const { source, output, displayPath, specifiers, isProgram } = destination;
    const folder = dirname(output);
    // A runtime of the user's choice may have no parts beside it, so they stand with the module and import it as that does.
    const partPath = (name: string): string => join(runtime ? folder : dirname(destination.runtime), partFile(name));
    const isPackaged = runtime === PACKAGED_RUNTIME;
    const { code, map, runtimeParts, diagnostics } = link(module, {
      runtimePart: isPackaged ? undefined : (name) => specifierBetween(folder, partPath(name)),
      runtime: runtime ?? specifierBetween(folder, destination.runtime),
      debug,
      language: lang,
      map: sourceMap ? { file: basename(output), source: sourceBetween(folder, source) } : undefined,
      displayPath,
      specifierOf: (dependency) => specifiers[module.dependencies.indexOf(dependency)],
      isProgram,
      isExecutable: module.source.text.startsWith("#!"),
    });
    if (code === undefined) return { files: [], diagnostics };
    const { frontEnd, analysis } = module;
    const declarations = frontEnd.declarations?.(analysis) ?? declare(analysis.program!);
    const files = [
      { path: `${output}.map`, text: map && markedMap(map) },
      { path: output.replace(/\.mjs$/, ".d.mts"), text: declarations },
      { path: output, text: map ? withMapComment(code, urlBetween(folder, `${output}.map`)) : code },
    ];
    return { files, runtimeParts: isPackaged ? [] : runtimeParts!.map(partPath), diagnostics };
  }
}

function destinationOf(
  module: SourceModule,
  places: ReadonlyMap<SourceModule, Place>,
  layout: Layout,
  isProgram: boolean,
): Destination {
  const place = places.get(module)!;
  const output = layout.outputOf(place);
  const specifiers = module.dependencies.map(({ written, file, module: imported }) => {
    const target = imported ? layout.outputOf(places.get(imported)!) : file;
    return target ? specifierBetween(dirname(output), target) : packageSpecifier(written, module.path, output);
  });
  const displayPath = layout.nameOf(place);
  return { source: place.path, output, runtime: layout.runtime, displayPath, specifiers, isProgram };
}
