/** Compiles the text of one module: its language's front end, then the back end. */
import { SourceFile } from "./base/source-file.ts";
import { declare } from "./backend/4-emit/declarations/index.ts";
import type { ImportResolver, ModuleInterface } from "./core/module-interface.ts";
import { type Diagnostic, hasErrors, type Language } from "./base/diagnostic.ts";
import { generate } from "./backend/generate.ts";
import { PACKAGED_RUNTIME } from "./core/runtime-parts.ts";
import { MAIN_LANGUAGE } from "./languages/descriptors.ts";
import { frontEndOf, loadFrontEnds } from "./languages/index.ts";

export interface CompileOptions {
  /** The name that errors and the map show. Its extension tells the language, and whether the text must be literate. */
  readonly path?: string;
  /** Where the module imports the runtime from: `prostets/runtime` unless given. */
  readonly runtime?: string;
  /**
   * Where the module imports a part of the runtime from, such as a standard module. Unless given, that is beside a
   * runtime named `prostets-runtime.mjs`, and otherwise `prostets/runtime/NAME`.
   */
  readonly runtimePart?: (name: string) => string;
  /** Keeps every variable and call, for a debugger. */
  readonly debug?: boolean;
  /** `false` turns every optimisation off. */
  readonly optimise?: boolean;
  readonly sourceMap?: boolean;
  /** The module is the program, so its `main` runs however it is loaded. */
  readonly main?: boolean;
  /** The language in which the module has uncaught errors reported: English unless given. */
  readonly language?: Language;
  /** Answers each `IMPORT`. */
  readonly resolveImport?: ImportResolver;
  /** For the runtime's own library, whose errors belong to its callers. */
  readonly library?: boolean;
}

/** After an error there are only diagnostics. */
export interface CompileResult {
  /** An ES module. It does not name its map, since only the caller knows where that will be. */
  readonly code?: string;
  /** The source map, as JSON. */
  readonly map?: string;
  /** The text of a `.d.mts`. */
  readonly declarations?: string;
  /** What `resolveImport` gives to the modules that import this one. */
  readonly module?: ModuleInterface;
  readonly diagnostics: readonly Diagnostic[];
}

/** Loads the further languages. Until then `compile`, which cannot wait for one, takes only the main language. */
export async function loadLanguages(): Promise<void> {
  await loadFrontEnds();
}

/** Compiles one module. It touches no file and runs none of the program. */
export function compile(text: string, options: CompileOptions = {}): CompileResult {
  const {
    path = `main${MAIN_LANGUAGE.extension}`,
    runtime = PACKAGED_RUNTIME,
    runtimePart,
    sourceMap = true,
    debug,
    optimise,
    library,
  } = options;
  const frontEnd = frontEndOf(path);
  const source = new SourceFile(path, text);
  const analysed = frontEnd.analyse(source, { resolveImport: options.resolveImport });
  const { program, module } = analysed;
  if (!program || hasErrors(analysed.diagnostics)) return { diagnostics: analysed.diagnostics };

  const name = source.fileName;
  const map = sourceMap ? { file: name.replace(/(\.[^.]*)?$/, ".mjs"), source: encodeURIComponent(name) } : undefined;
  const settings = { runtime, runtimePart, debug, optimise, library, map, displayPath: path, isProgram: options.main };
  const generated = generate(program, { ...settings, language: options.language });
  const diagnostics = [...analysed.diagnostics, ...generated.diagnostics];
  if (hasErrors(diagnostics)) return { diagnostics };
  const declarations = frontEnd.declarations?.(analysed) ?? declare(program);
  return { code: generated.code, map: generated.map, declarations, module, diagnostics };
}
