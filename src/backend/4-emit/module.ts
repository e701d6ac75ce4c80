/** Emits a module: its functions, and around them its imports, its top-level names, its exports and the call that runs it. */
import type { Language } from "../../base/diagnostic.ts";
import { RUNTIME_VERSION } from "../../../runtime/modules/version.ts";
import { chunksOf } from "../../base/arrays.ts";
import { partSpecifier } from "../../core/runtime-parts.ts";
import type { Binding, CpsModule, Procedure } from "../2-cps/cps.ts";
import * as b from "./builders.ts";
import { type ModuleContext, RUNTIME, SITE_TABLE, SITES } from "./context.ts";
import { findJavaScriptUse } from "./javascript-use.ts";
import { emitExports, emitImports, MODULE, nameWatchers, reader } from "./linking.ts";
import { mirrorImports } from "./debug/imports.ts";
import { emitDebugProcedure } from "./debug/procedure.ts";
import { Names } from "./names.ts";
import { emitProcedure } from "./procedure.ts";
import { SourceLines } from "./source-lines.ts";
import { Variables } from "./variables.ts";

export interface RuntimeLocation {
  /** Where the module imports the runtime from. */
  readonly runtime: string;
  /** Where it imports a part of the runtime from, if that is not the usual place: see `core/runtime-parts.ts`. */
  readonly runtimePart?: (name: string) => string;
  /** The language in which uncaught errors are reported. Any but English is a part, which acts when it is imported. */
  readonly language?: Language;
}

export interface Registration {
  /** The path that run-time errors show. */
  readonly displayPath: string;
  /** The module is the program, however it is loaded. Otherwise the runtime asks the host. */
  readonly isProgram?: boolean;
}

/** What stands before and after a module's functions. It depends on what they use, so it is made last. */
interface Surroundings {
  readonly before: b.TopLevel[];
  readonly after: b.TopLevel[];
}

/** The library's sites start here. It is part of the runtime and has no table, and traces leave out sites below zero. */
const LIBRARY_SITES = -1_000_000;

const NAMES_IN_A_LINE = 12;
const CONSTANTS_IN_A_LINE = 4;

/** Each function goes to `print` as soon as it is made, since all their trees would take most of the compiler's memory. */
export function emitModule(
  context: ModuleContext,
  module: CpsModule,
  options: RuntimeLocation & Registration,
  print: (declaration: b.TopLevel, isCopy?: boolean) => void,
): Surroundings {
  const variables = nameTopLevel(context, module);
  if (!context.options.library) {
    nameWatchers(context, module);
    context.javascriptUse = findJavaScriptUse(module, context.facts.usage);
  }
  const mirrors = context.options.debug ? mirrorImports(context, variables, module) : [];
  const { copies } = context.facts;
  for (const [index, procedure] of module.procedures.entries()) {
    // The lines of a copied function are counted afresh for its original.
    if (index === copies && copies > 0) context.lines = new SourceLines(module.program.source);
    print(defineFunction(context, procedure), index < copies);
  }
  if (context.options.library) return surroundLibrary(context, module, options);

  const imports = emitImports(context, module);
  const exports = emitExports(context, variables, module);
  for (const [index, part] of module.parts.entries()) {
    context.identifiers.set(part.variable, `$topLevel${index || ""}`);
    print(defineFunction(context, part));
  }
  const run = runForms(context, variables, module);
  const before = [
    ...importRuntime(context, options),
    ...imports.declarations,
    ...registerModule(context, options),
    ...(context.options.debug ? [prepareForDebugger(context)] : []),
    ...declareConstants(context),
    ...imports.links,
    ...mirrors,
    ...declareVariables(context, module),
  ];
  return { before, after: [...exports, run] };
}

function importRuntime(
  { parts }: ModuleContext,
  { runtime, runtimePart, language = "en" }: RuntimeLocation,
): b.TopLevel[] {
  if (language !== "en") parts.set(language, b.name(`$${language}`));
  const specifierOf = runtimePart ?? ((name: string): string => partSpecifier(runtime, name));
  return [b.importAll(RUNTIME, runtime), ...[...parts].map(([name, local]) => b.importAll(local, specifierOf(name)))];
}

/** Names every top-level binding. Exports choose first, so that a function's own name is the one that JavaScript sees. */
function nameTopLevel(context: ModuleContext, { program, bindings, linked, procedures }: CpsModule): Variables {
  const variables = new Variables(context, new Names(program.reservedNames));
  const exported = program.exports.filter((each) => each.javascriptName).map(({ variable }) => bindings.get(variable)!);
  for (const binding of new Set<Binding>([
    ...exported,
    ...linked.values(),
    ...bindings.values(),
    ...procedures.map((each) => each.variable),
  ])) {
    variables.introduce(binding, binding.kind === "variable" ? binding.procedure?.name : undefined);
  }
  return variables;
}

/** Declares a top-level function. Its locals avoid only the top-level names that it uses. */
function defineFunction(context: ModuleContext, procedure: Procedure): b.Statement {
  const outer = [procedure.variable, ...context.facts.usage.free.get(procedure)!];
  const nameOf = (binding: Binding): string | undefined =>
    context.mirrors.get(binding)?.name ?? context.identifiers.get(binding);
  const names = new Names(outer.flatMap((binding) => nameOf(binding) ?? []));
  const emit = context.options.debug ? emitDebugProcedure : emitProcedure;
  const value = emit(context, new Variables(context, names), procedure, 0);
  return b.declare("const", [[context.nameOf(procedure.variable), value]]);
}

/** A part of the runtime's library exports its functions as they are, and is never registered or run. */
function surroundLibrary(
  context: ModuleContext,
  { program, bindings }: CpsModule,
  location: RuntimeLocation,
): Surroundings {
  const exported = program.exports.map(({ variable, javascriptName }): b.Exported => [
    context.nameOf(bindings.get(variable)!),
    javascriptName!,
  ]);
  const sites = b.declare("const", [[SITES, b.number(LIBRARY_SITES)]]);
  return {
    before: [...importRuntime(context, location), sites, ...declareConstants(context)],
    after: [b.exportAs(exported)],
  };
}

/** Registers the module with the runtime, which gives it a range of site numbers. Call it once every site is numbered. */
function registerModule(context: ModuleContext, { displayPath, isProgram }: Registration): b.Statement[] {
  const meta = (field: string): b.Expression =>
    b.member({ type: "MetaProperty", meta: b.name("import"), property: b.name("meta") }, field);
  // Webpack would put the source's absolute URL there. It drops the branch instead, and answers `import.meta.main`.
  const url = isProgram ? b.UNDEFINED : b.conditional(meta("webpack"), b.UNDEFINED, meta("url"));
  const role = isProgram ? b.string("program") : meta("main");
  const count = b.number(context.sites.length);
  const args = [b.number(RUNTIME_VERSION), url, b.string(displayPath), count, SITE_TABLE, role];
  return [
    b.declare("const", [[MODULE, context.call("load", args)]]),
    // Reading a `var` needs no check that it has its value, which shortens each slow path.
    b.declare("var", [[SITES, b.member(MODULE, "sites")]]),
  ];
}

function prepareForDebugger(context: ModuleContext): b.Statement {
  return b.statement(context.call("prepareForDebugger", [MODULE, ...context.parts.values()]));
}

function declareConstants(context: ModuleContext): b.Statement[] {
  const strings = chunksOf([...context.strings], NAMES_IN_A_LINE).map((line) =>
    b.destructure(
      line.map(([, name]) => name),
      context.call(
        "strings",
        line.map(([text]) => b.string(text)),
      ),
    ),
  );
  return [
    ...strings,
    ...chunksOf([...context.constants.values()], CONSTANTS_IN_A_LINE).map((line) => b.declare("const", line)),
    // As with the sites, a `var` is shorter to read.
    ...chunksOf(context.slowPaths, CONSTANTS_IN_A_LINE).map((line) => b.declare("var", line)),
  ];
}

/** Declares the module's own variables, and finds those of the REPL by their names. */
function declareVariables(context: ModuleContext, { bindings }: CpsModule): b.Statement[] {
  const own: b.Declarator[] = [];
  const found = [...bindings].flatMap(([{ scope, name }, binding]) => {
    const identifier = context.nameOf(binding);
    if (scope === "module" && binding.kind === "cell") own.push([identifier]);
    return scope === "session"
      ? b.declare("const", [[identifier, context.call("sessionVariable", [b.string(name)])]])
      : [];
  });
  return [...found, ...chunksOf(own, NAMES_IN_A_LINE).map((line) => b.declare("let", line))];
}

/** The module's last statement, which has the runtime run the forms and then, in a program, the entry procedure. */
function runForms(context: ModuleContext, variables: Variables, { program, bindings, parts }: CpsModule): b.Statement {
  const { entry, awaits } = program;
  const args = [MODULE, b.array(parts.map((part) => context.nameOf(part.variable)))];
  if (entry) args.push(b.array([reader(context, variables, bindings.get(entry)!), context.topLevelSite(entry.place)]));
  const run = context.call("run", args);
  return b.statement(awaits ? { type: "AwaitExpression", argument: run } : run);
}
