/** Emits a module: its imports, its top-level names, what it offers to other modules, and the call that runs it. */
import type * as js from "estree";
import { RUNTIME_VERSION } from "../../../runtime/modules/version.ts";
import type { Binding, Module, Procedure } from "../2-cps/cps.ts";
import { TOP_LEVEL } from "../2-cps/cps.ts";
import type * as core from "../../core/tree.ts";
import * as b from "./builders.ts";
import { type ModuleContext, RUNTIME, SITES } from "./context.ts";
import { Names } from "./names.ts";
import { isRaw, valueOf } from "./operand.ts";
import { emitProcedure } from "./procedure.ts";
import { Variables } from "./variables.ts";

export type TopLevel = js.Statement | js.ModuleDeclaration;

const MODULE = b.name("$module");
export const SITE_TABLE = b.name("$sites");

/** The export through which ПРОСТЕЦ modules reach each other. */
const LINK_EXPORT = "$prostets";

/** The library is part of the runtime and has no table: sites below zero are left out of traces. */
const LIBRARY_SITES = -1_000_000;

/**
 * The functions' trees would take most of the compiler's memory, so each goes to `print` as soon as it is made. The
 * result is what stands before and after them, which depends on what they use.
 */
export function emitModule(
  context: ModuleContext,
  module: Module,
  { runtime, displayPath }: { readonly runtime: string; readonly displayPath: string },
  print: (declaration: TopLevel) => void,
): { before: TopLevel[]; after: TopLevel[] } {
  const { program, bindings } = module;
  const variables = new Variables(context, new Names());
  const siteOf = ({ place }: { place: core.Place }): b.Expression => context.site({ place, owner: TOP_LEVEL });
  // Exports choose first, so that a function's own name is the one that JavaScript knows it by.
  const first = program.exports.filter((entry) => entry.javascriptName).map(({ variable }) => bindings.get(variable)!);
  const named = new Set<Binding>([
    ...first,
    ...bindings.values(),
    ...module.procedures.map(({ variable }) => variable),
  ]);
  for (const binding of named)
    variables.introduce(binding, binding.kind === "variable" ? binding.procedure!.name : undefined);

  const emit = (procedure: Procedure): b.Expression => {
    const outer = [procedure.variable, ...context.facts.usage.free.get(procedure)!];
    const names = new Names(outer.flatMap((binding) => context.identifiers.get(binding) ?? []));
    return emitProcedure(context, new Variables(context, names), procedure, 0);
  };
  const plain = (binding: Binding): js.Identifier => b.name(context.identifiers.get(binding)!);
  const define = (procedure: Procedure): void =>
    print(b.declare("const", [[plain(procedure.variable), emit(procedure)]]));
  module.procedures.forEach(define);
  const header: TopLevel[] = [importAll(RUNTIME, runtime)];
  const constants = (): b.Statement[] =>
    [...context.constants.values()].map((constant) => b.declare("const", [constant]));

  if (context.options.library) {
    const exported = program.exports.map(({ variable, javascriptName }): Exported => [
      plain(bindings.get(variable)!),
      javascriptName!,
    ]);
    const sites = b.declare("const", [[SITES, b.number(LIBRARY_SITES)]]);
    return { before: [...header, sites, ...constants()], after: [exportAs(exported)] };
  }

  const body: TopLevel[] = [];
  program.imports.forEach((entry, index) => {
    const namespace = b.name(`$import${index}`);
    const imported = b.member(namespace, LINK_EXPORT);
    header.push(importAll(namespace, entry.specifier));
    if (entry.language === "prostets") body.push(b.statement(context.call("importModule", [MODULE, imported])));
    const { usage } = context.facts;
    const passedOn = new Set(program.exports.map(({ variable }) => variable));
    for (const { name, variable } of entry.bindings) {
      const binding = bindings.get(variable)!;
      if (entry.language === "prostets" && !usage.counts.has(binding) && !passedOn.has(variable)) continue;
      const holder =
        entry.language === "prostets"
          ? context.call("link", [imported, b.string(name), siteOf(entry)])
          : context.call("importJavaScript", [namespace, b.string(entry.specifier), b.string(name), siteOf(variable)]);
      body.push(b.declare("const", [[plain(binding), holder]]));
    }
  });
  for (const [{ scope, name }, binding] of bindings) {
    if (scope === "session")
      body.push(b.declare("const", [[plain(binding), context.call("sessionVariable", [b.string(name)])]]));
    else if (scope === "module" && binding.kind === "cell") body.push(b.declare("let", [[plain(binding)]]));
  }

  /** A function that gives a top-level name's value, or `undefined` before it has one. */
  function reader(binding: Binding): b.Expression {
    const node = binding.kind === "cell" ? variables.content(binding) : plain(binding);
    const kinds = variables.kinds(binding);
    return b.arrow([], valueOf(context, { node, kinds, raw: isRaw(kinds) }));
  }

  const offers: b.Statement[] = [];
  const exported: Exported[] = [];
  for (const { name, javascriptName, variable } of program.exports) {
    const binding = bindings.get(variable)!;
    const isFunction = binding.kind === "variable";
    const offered = isFunction ? plain(binding) : reader(binding);
    offers.push(
      b.statement(context.call(isFunction ? "offerFunction" : "offerVariable", [MODULE, b.string(name), offered])),
    );
    if (javascriptName === undefined) continue;
    const view = b.name(`$${context.identifiers.get(binding)}$`);
    const label = [b.string(javascriptName), siteOf(variable)];
    exported.push([view, javascriptName]);
    if (isFunction) offers.push(b.declare("const", [[view, context.call("exportValue", [offered, ...label])]]));
    else {
      const value = b.name("$value");
      const args = [
        MODULE,
        ...label,
        b.boolean(module.assigned.has(variable)),
        offered,
        b.arrow([value], b.assign(view, value)),
      ];
      offers.push(b.declare("let", [[view]]), b.statement(context.call("exportVariable", args)));
    }
  }

  const parts = module.parts.map((part, index) => {
    context.identifiers.set(part.variable, `$topLevel${index || ""}`);
    define(part);
    return plain(part.variable);
  });
  const runArguments = [MODULE, b.array(parts)];
  if (program.entry) runArguments.push(b.array([reader(bindings.get(program.entry)!), siteOf(program.entry)]));
  const run = context.call("run", runArguments);

  const url = b.member({ type: "MetaProperty", meta: b.name("import"), property: b.name("meta") }, "url");
  const load = context.call("load", [
    b.number(RUNTIME_VERSION),
    url,
    b.string(displayPath),
    b.number(context.sites.length),
    SITE_TABLE,
  ]);
  const before = [
    ...header,
    b.declare("const", [[MODULE, load]]),
    b.declare("const", [[SITES, b.member(MODULE, "sites")]]),
    ...constants(),
    ...body,
  ];
  const after = [
    ...offers,
    exportAs([...exported, [MODULE, LINK_EXPORT]]),
    b.statement(program.awaits ? { type: "AwaitExpression", argument: run } : run),
  ];
  return { before, after };
}

function importAll(local: js.Identifier, specifier: string): TopLevel {
  const specifiers = [{ type: "ImportNamespaceSpecifier", local } as const];
  return { type: "ImportDeclaration", specifiers, source: b.string(specifier), attributes: [] };
}

type Exported = readonly [local: js.Identifier, name: string];

function exportAs(exported: readonly Exported[]): TopLevel {
  const specifiers = exported.map(([local, name]): js.ExportSpecifier => ({
    type: "ExportSpecifier",
    local,
    exported: b.name(name),
  }));
  return { type: "ExportNamedDeclaration", specifiers, attributes: [] };
}
