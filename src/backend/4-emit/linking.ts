/** Emits a module's imports and exports. `runtime/modules/link.ts` and `exports.ts` are the other side. */
import { spelledOut } from "../../../runtime/modules/names.ts";
import { chunksOf } from "../../base/arrays.ts";
import { isJsonModule } from "../../core/json-modules.ts";
import type { Export, Import } from "../../core/tree.ts";
import type { Binding, CpsModule, Variable } from "../2-cps/cps.ts";
import * as b from "./builders.ts";
import { BUDGET } from "./call-expression.ts";
import type { ModuleContext } from "./context.ts";
import { isRaw, valueOf } from "./operand.ts";
import type { Variables } from "./variables.ts";

/** The runtime's record of this module. */
export const MODULE = b.name("$module");

/** The export through which compiled modules reach each other's records. */
const LINK_EXPORT = "$prostets";

const VALUE = b.name("$v");

const FUNCTIONS_IN_AN_OFFER = 8;

/** The `import` declarations, and the statements that bind each imported name once the module is registered. */
export function emitImports(
  context: ModuleContext,
  module: CpsModule,
): { declarations: b.TopLevel[]; links: b.Statement[] } {
  const { imports, exports } = module.program;
  const namespaces = imports.map((_, index) => b.name(`$i${index}`));
  const passedOn = new Set(exports.map(({ variable }) => module.bindings.get(variable)!));
  const isUsed = (binding: Binding): boolean => context.facts.usage.counts.has(binding) || passedOn.has(binding);
  const links = imports.flatMap((from, index) =>
    from.language === "javascript"
      ? linkJavaScript(context, module, from, namespaces[index])
      : linkCompiled(context, module, from, namespaces[index], isUsed),
  );
  return {
    declarations: imports.map(({ specifier, language }, index) =>
      language !== "javascript"
        ? b.importOne(LINK_EXPORT, namespaces[index], specifier)
        : b.importAll(namespaces[index], specifier, isJsonModule(specifier) ? "json" : undefined),
    ),
    links,
  };
}

/** Binds the names that the module uses of another compiled module. A bare import brings all, so most are unused. */
function linkCompiled(
  context: ModuleContext,
  { bindings, linked }: CpsModule,
  from: Import,
  record: b.Expression,
  isUsed: (binding: Binding) => boolean,
): b.Statement[] {
  const groups = new Map<string, [key: string, local: b.Identifier][]>();
  function add(group: string, name: string, binding: Binding): void {
    const local = context.nameOf(binding);
    if (!groups.has(group)) groups.set(group, []);
    groups.get(group)!.push([spelledOut(local.name) === name ? local.name : name, local]);
  }
  for (const { name, variable } of from.bindings) {
    if (linked.has(variable)) add(String(variable.arity), name, linked.get(variable)!);
    if (isUsed(bindings.get(variable)!)) add("values", name, bindings.get(variable)!);
  }
  if (groups.size === 0) return [b.statement(context.call("importModule", [MODULE, record]))];
  const pattern = b.objectPattern([...groups].map(([group, names]) => [group, b.objectPattern(names)]));
  return [b.destructure(pattern, context.call("links", [record, context.topLevelSite(from.place)]))];
}

/** Binds every name that is imported from JavaScript, so that a missing export is an error even if it is unused. */
function linkJavaScript(
  context: ModuleContext,
  { bindings }: CpsModule,
  from: Import,
  namespace: b.Expression,
): b.Statement[] {
  return from.bindings.map(({ name, variable }) => {
    const args = [namespace, b.string(from.specifier), b.string(name), context.topLevelSite(variable.place)];
    if (!from.isUntagged) args.push(context.glue([VALUE], b.member(VALUE, b.string(name))));
    return b.declare("const", [
      [
        context.nameOf(bindings.get(variable)!),
        context.call(from.isUntagged ? "importUntagged" : "importJavaScript", args),
      ],
    ]);
  });
}

/** Offers each export to compiled modules as it is, and to JavaScript converted. */
export function emitExports(context: ModuleContext, variables: Variables, module: CpsModule): b.TopLevel[] {
  const statements: b.Statement[] = [];
  const exported: b.Exported[] = [];
  const uncounting: Export[] = [];
  const assignable: b.Declarator[] = [];
  for (const each of module.program.exports) {
    const binding = module.bindings.get(each.variable)!;
    if (binding.kind === "variable" && !context.facts.usage.firstClass.has(binding.procedure!)) {
      uncounting.push(each);
      continue;
    }
    if (each.isUntagged) {
      exported.push([context.nameOf(binding), each.javascriptName!]);
      continue;
    }
    const isFunction = binding.kind === "variable";
    const offered = isFunction ? context.nameOf(binding) : reader(context, variables, binding);
    if (isFunction || each.javascriptName === undefined) {
      const offer = context.call(isFunction ? "offerFunction" : "offerVariable", [
        MODULE,
        b.string(each.name),
        offered,
      ]);
      statements.push(b.statement(offer));
    }
    if (each.javascriptName === undefined) continue;
    const converted = b.name(`$e${exported.length}`);
    exported.push([converted, each.javascriptName]);
    if (!isFunction) assignable.push([converted]);
    statements.push(...convertExport(context, binding, each, offered, converted));
  }
  for (const functions of chunksOf(uncounting, FUNCTIONS_IN_AN_OFFER)) {
    const converted = functions.map(({ javascriptName }) => {
      exported.push([b.name(`$e${exported.length}`), javascriptName!]);
      return exported.at(-1)![0];
    });
    statements.push(b.destructure(converted, offerFunctions(context, module, functions)));
  }
  const declarations = assignable.length > 0 ? [b.declare("let", assignable)] : [];
  return [...declarations, ...statements, b.exportAs([...exported, [MODULE, LINK_EXPORT]])];
}

/** Offers functions that leave it to the runtime to count their arguments, and gives them as JavaScript sees them. */
function offerFunctions(context: ModuleContext, { bindings }: CpsModule, functions: readonly Export[]): b.Expression {
  const [site] = functions.map(({ variable }) => context.topLevelSite(variable.place));
  const offers = functions.map(({ javascriptName, variable }) => {
    const name = context.nameOf(bindings.get(variable)!);
    const procedure = (bindings.get(variable) as Variable).procedure!;
    if (!context.facts.bareResults.has(procedure)) return [javascriptName!, name] as const;
    const parameters = [BUDGET, ...procedure.parameters.map((_, index) => b.name(`$${index + 1}`))];
    return [javascriptName!, b.arrow(parameters, context.call("real", [b.call(name, parameters)]))] as const;
  });
  return context.call("offerFunctions", [site, b.object(offers)]);
}

/** Names the runtime's record of each exported variable that is assigned, for the assignments to report to. */
export function nameWatchers(context: ModuleContext, { program, bindings, assigned }: CpsModule): void {
  for (const { variable, javascriptName, isUntagged } of program.exports) {
    if (javascriptName === undefined || isUntagged || !assigned.has(variable)) continue;
    context.watchers.set(bindings.get(variable)!, b.name(`$w${context.watchers.size}`));
  }
}

/** Fills the variable that JavaScript imports. A function is converted once; the runtime keeps any other up to date. */
function convertExport(
  context: ModuleContext,
  binding: Binding,
  { name, variable, javascriptName }: Export,
  offered: b.Expression,
  converted: b.Identifier,
): b.Statement[] {
  const [label, site] = [b.string(javascriptName!), context.topLevelSite(variable.place)];
  if (binding.kind === "variable") {
    return [b.declare("const", [[converted, context.call("exportValue", [offered, label, site])]])];
  }
  const args = [label, site, offered, context.glue([VALUE], b.assign(converted, VALUE))];
  const shown = context.call("showVariable", spelledOut(javascriptName!) === name ? args : [...args, b.string(name)]);
  const watcher = context.watchers.get(binding);
  return [watcher ? b.declare("const", [[watcher, shown]]) : b.statement(shown)];
}

/** A function that gives a top-level name's value, or `undefined` before it has one. */
export function reader(context: ModuleContext, variables: Variables, binding: Binding): b.Expression {
  const node = binding.kind === "cell" ? variables.content(binding) : context.nameOf(binding);
  const kinds = variables.kinds(binding);
  return context.glue([], valueOf(context, { node, raw: isRaw(kinds) }));
}
