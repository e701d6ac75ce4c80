/** A session: compiles each entry with what the earlier ones left, and runs it. It knows nothing of terminals. */
import { dirname, resolve } from "node:path";
import type { Value } from "../../../runtime/representation/value.ts";
import { decodeSource } from "../../base/decode.ts";
import type { SourceFile } from "../../base/source-file.ts";
import type { ImportDeclaration } from "../../languages/prostets/3-syntax/imports.ts";
import type { TopLevelDefinition } from "../../languages/prostets/5-resolve/resolve.ts";
import type { SourceIndex } from "../../languages/prostets/5-resolve/source-index.ts";
import { analyse, type AnalyseOptions, type Analysis, emptySession, type Session } from "../../languages/prostets/analyse.ts";
import type { Expression, Form, Program } from "../../core/tree.ts";
import { type Diagnostic, hasErrors } from "../../base/diagnostic.ts";
import { importFailed } from "../../project/import-messages.ts";
import { generate } from "../../backend/generate.ts";
import type { HookSettings } from "../integrations/hook-settings.ts";
import { readBounded, realPath } from "../../project/disk.ts";
import type { Module } from "../../project/graph.ts";
import { runtimeUrl } from "../../project/installation.ts";
import { hasScriptExtension } from "../../project/paths.ts";
import { cannotRead, notASource } from "../../project/problem.ts";
import { EntrySource } from "./entry-source.ts";
import { LateBinding } from "./late-binding.ts";
import { Loader } from "./loader.ts";
import type { Runtime } from "./runtime.ts";

export interface Entry {
  readonly analysis: Analysis;
  /** The sources that it imports. */
  readonly modules: readonly Module[];
  /** A file runs as a whole, and shows no results. */
  readonly isFile: boolean;
}

export interface Audience {
  /** The values of one formula, as a line of text. */
  show(results: string): void;
  report(diagnostics: readonly Diagnostic[]): Promise<void>;
}

/** The session variable that holds the procedure which shows a form's values. No name can be spelled so. */
const SHOW = "show$";

export class Evaluator {
  /** The latest definition of each name. */
  readonly definitions = new Map<string, TopLevelDefinition>();
  private session: Session = emptySession();
  private readonly loader: Loader;
  private readonly lateBinding: LateBinding;

  constructor(
    runtime: Runtime,
    private readonly settings: HookSettings,
    private readonly audience: Audience,
  ) {
    this.loader = new Loader(settings);
    this.lateBinding = new LateBinding(runtime, this.loader);
    runtime.sessionVariable(SHOW).value = (_budget: number, ...values: Value[]): undefined => {
      const shown = values.map((value) => runtime.show(value)).join(", ");
      if (values.length > 0) audience.show(values.length > 1 ? `(${shown})` : shown);
      return runtime.noValues();
    };
  }

  get rules(): Session["rules"] {
    return this.session.rules;
  }

  /** Changes nothing, so it may be tried on each line of an unfinished entry. */
  read(source: SourceFile, lastSemicolonOptional: boolean): Entry {
    return { ...this.analyse(source, resolve("repl"), { lastSemicolonOptional }), isFile: false };
  }

  /** Throws a `Problem` if the file cannot be read. */
  readFile(file: string): Entry {
    if (hasScriptExtension(file)) throw notASource(file);
    let bytes: Buffer;
    try {
      bytes = readBounded(file);
    } catch (error) {
      throw cannotRead(file, error);
    }
    const { source, fault } = decodeSource(file, bytes, { encoding: this.settings.encoding });
    if (fault) return { analysis: { diagnostics: [fault] }, modules: [], isFile: true };
    return { ...this.analyse(source, realPath(file), { plain: false }), isFile: true };
  }

  /** What is in scope at the end of this text. */
  index(text: string): SourceIndex {
    return this.read(new EntrySource("", text, 0), true).analysis.index!;
  }

  /** Gives `false` if it has reported a compile error. A run-time error is thrown. */
  async run({ analysis, modules, isFile }: Entry, signal: AbortSignal): Promise<boolean> {
    const { program, session, index } = analysis;
    const imported = this.loader.prepare(modules);
    if (!(await this.accepts([...imported.diagnostics, ...analysis.diagnostics])) || !program) return false;
    await imported.run();
    for (const declaration of index!.imports) if (!(await this.loads(declaration))) return false;
    signal.throwIfAborted();

    const { prelude, forms } = await this.lateBinding.bind(program, session!.imports);
    this.session = session!;
    for (const definition of index!.definitions) this.definitions.set(definition.variable.name, definition);
    // The chain of a form ends with its unit, which is what "print the result and prompt" comes to.
    const units = isFile ? [forms] : forms.map((form) => [showing(form)]);
    for (const unit of prelude.length > 0 || units.length === 0 ? [prelude, ...units] : units) {
      signal.throwIfAborted();
      if (!(await this.runUnit({ ...program, forms: unit, awaits: true }))) return false;
    }
    return true;
  }

  private analyse(source: SourceFile, path: string, options: AnalyseOptions): Omit<Entry, "isFile"> {
    const modules: Module[] = [];
    const resolveImport = this.loader.resolverFor(path, dirname(path), modules);
    return { analysis: analyse(source, { ...options, session: this.session, resolveImport, index: true }), modules };
  }

  private async accepts(diagnostics: readonly Diagnostic[]): Promise<boolean> {
    if (diagnostics.length > 0) await this.audience.report(diagnostics);
    return !hasErrors(diagnostics);
  }

  /** Tried by itself, so that a failure has a place and does not stay in the session. */
  private async loads({ resolved, path, pathSpan }: ImportDeclaration): Promise<boolean> {
    try {
      if (resolved.language === "javascript") await this.loader.import(resolved.specifier);
      return true;
    } catch (error) {
      const [reason] = (error instanceof Error ? error.message : String(error)).split("\n");
      return this.accepts([importFailed(pathSpan, path, reason.replace(/ imported from .*/, ""), undefined)]);
    }
  }

  private async runUnit(program: Program): Promise<boolean> {
    const { code, diagnostics } = generate(program, { runtime: runtimeUrl, displayPath: program.source.path });
    if (!(await this.accepts(diagnostics))) return false;
    await this.loader.run(code);
    return true;
  }
}

/** `formula` becomes `show$(formula...)`. */
function showing(form: Form): Form {
  if (form.kind !== "effect") return form;
  const { place } = form.value;
  const callee: Expression = { kind: "variable", place, variable: { name: SHOW, place, scope: "session" } };
  return { kind: "effect", value: { kind: "apply", place, callee, values: form.value } };
}
