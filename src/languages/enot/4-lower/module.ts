/** Lowers a checked module to a program of the core tree: its imports, its declarations, its exports and its entry. */
import type { SourceFile } from "../../../base/source-file.ts";
import { exportedName } from "../../../core/javascript-names.ts";
import * as t from "../../../core/terms.ts";
import { A, B } from "../../../core/terms.ts";
import type * as core from "../../../core/tree.ts";
import { TOP_LEVEL } from "../../../core/tree.ts";
import type { CheckedModule, FunctionSymbol, ModuleSymbol, StatementOf, Symbol } from "../3-check/tree.ts";
import { type Type, VOID } from "../3-check/types.ts";
import { Context, isBoxed, OBJECT } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import { isAggregate } from "./helpers.ts";
import { block, call, define, effect, fallible, formula, glue, logical, mention, runtime } from "./nodes.ts";
import { firstValue, lowerFunction } from "./statements.ts";
import { boxOf, constantOf, zero } from "./values.ts";

export function lower(source: SourceFile, module: CheckedModule): core.Program {
  const context = new Context(module, lowerExpression);
  const forms: core.Form[] = [];
  const imports = [
    ...module.modules.map((symbol) => importModule(context, symbol, forms)),
    ...module.functions.flatMap((symbol) => (symbol.from ? importFunction(context, symbol, forms) : [])),
  ].sort((a, b) => a.place.offset - b.place.offset);

  // A header lets an initial value call a function that uses a later variable, so those that start as zero come first.
  const { statements } = module.body;
  for (const statement of statements)
    if (statement.kind === "variable" && !statement.value) forms.push(zeroVariable(context, statement));
  for (const statement of statements) {
    if (statement.kind === "function")
      forms.push(define(context.variableOf(statement.symbol), lowerFunction(context, statement)));
    if (statement.kind === "variable" && statement.value)
      forms.push(define(context.variableOf(statement.variable), firstValue(context, statement)));
  }
  const names = javascriptNames(module);
  const exports = [...module.exports.values()].flatMap((symbol) =>
    exportSymbol(context, symbol, names.get(symbol)!, forms),
  );
  const entry = module.main && entryOf(context, module.main, forms);
  context.helpers.finish();
  return {
    source,
    imports,
    forms,
    exports,
    entry,
    awaits: false,
    callsNeverCapture: true,
    reservedNames: [...context.helpers.globals],
  };
}

/** The names under which JavaScript sees a module's values. */
export function javascriptNames({ exports }: CheckedModule): Map<Symbol, string> {
  const values = [...exports.values()].filter(
    ({ kind }) => kind === "variable" || kind === "function" || kind === "constant",
  );
  return new Map(values.map((symbol) => [symbol, exportedName(symbol.name, new Set())]));
}

function moduleVariable(name: string, offset: number, scope: "module" | "imported" = "module"): core.Variable {
  return { name, place: glue(offset), scope };
}

/** An object that is never replaced is a constant of the module, whose length and address an engine can fold. */
function zeroVariable(context: Context, statement: StatementOf<"variable">): core.Form {
  const { variable, at } = statement;
  const own = context.variableOf(variable);
  if (!isAggregate(variable.type) && !isBoxed(variable)) return define(own, firstValue(context, statement));
  const value = zero(context.helpers, variable.type);
  return define(
    own,
    context.compute(
      t.constant({ term: isBoxed(variable) ? boxOf(value) : value, name: variable.name }),
      [],
      OBJECT,
      at,
    ),
  );
}

/** An exported variable is an object that is never replaced, so the importer reads it once. */
function importModule(context: Context, { from, exports }: ModuleSymbol, forms: core.Form[]): core.Import {
  const at = from.span.start;
  const bindings = [...exports.values()].flatMap((symbol) => {
    if ((symbol.kind !== "variable" && symbol.kind !== "function") || context.variables.has(symbol)) return [];
    const { name } = symbol;
    const arity = symbol.kind === "function" ? symbol.type.parameters.length : undefined;
    const variable = { ...moduleVariable(name, at, "imported"), arity };
    const own = symbol.kind === "function" ? variable : moduleVariable(name, at);
    if (own !== variable) forms.push(define(own, mention(variable, glue(at))));
    context.variables.set(symbol, own);
    return { name, variable };
  });
  return { language: "prostets", specifier: from.specifier, place: { offset: at }, bindings };
}

function importFunction(context: Context, symbol: FunctionSymbol, forms: core.Form[]): core.Import {
  const { name, type, from, span } = symbol;
  const variable = moduleVariable(name, span.start, "imported");
  const term = fallible("importFunction", A, context.helpers.describe(type), t.constant(name));
  forms.push(
    define(context.variableOf(symbol), formula(term, [mention(variable, variable.place)], OBJECT, variable.place)),
  );
  return {
    language: "javascript",
    isUntagged: true,
    specifier: from!.specifier,
    place: { offset: from!.span.start },
    bindings: [{ name, variable }],
  };
}

/** A module in Енот links to the value itself. JavaScript gets a second variable, which holds it converted. */
function exportSymbol(context: Context, symbol: Symbol, javascriptName: string, forms: core.Form[]): core.Export[] {
  if (symbol.kind !== "variable" && symbol.kind !== "function" && symbol.kind !== "constant") return [];
  const { name, type } = symbol;
  const converted = moduleVariable(name, symbol.span!.start);
  const { place } = converted;
  const described = context.helpers.describe(type);
  const forJavaScript = { name: `${name}$`, javascriptName, variable: converted, isUntagged: true };
  if (symbol.kind === "constant") {
    forms.push(
      define(
        converted,
        formula(fallible("toJavaScript", constantOf(symbol.value, type), described), [], OBJECT, place),
      ),
    );
    return [forJavaScript];
  }
  const variable = context.variableOf(symbol);
  const own = mention(variable, place);
  if (symbol.kind === "function") {
    forms.push(
      define(
        converted,
        formula(
          fallible("exportFunction", A, described, t.constant(name), t.constant(symbol.isPure)),
          [own],
          OBJECT,
          place,
        ),
      ),
    );
  } else if (symbol.role === "constant") {
    forms.push(
      define(
        converted,
        formula(fallible("toJavaScript", isBoxed(symbol) ? t.field(A, "value") : A, described), [own], OBJECT, place),
      ),
    );
  } else {
    const value: core.Variable = { name: "value", place, scope: "local" };
    const body = block(
      [{ kind: "assign", variable: converted, value: mention(value, place), place }],
      logical(true, place),
    );
    const show: core.Expression = { kind: "lambda", parameters: [value], body, place };
    forms.push(
      define(converted, logical(false, place)),
      effect(formula(fallible("watchVariable", A, described, B), [own, show], VOID, place)),
    );
  }
  return [{ name, variable }, forJavaScript];
}

/** The `шапка` itself, or a function around it that converts its arguments and takes its status. */
function entryOf(context: Context, main: FunctionSymbol, forms: core.Form[]): core.Variable {
  const { parameters, result } = main.type;
  if (parameters.length === 0 && result.kind === "void") return context.variableOf(main);
  const entry = moduleVariable(TOP_LEVEL, main.span.start);
  const { place } = entry;
  const given = parameters.map(({ name }): core.Variable => ({ name, place, scope: "local" }));
  const passed = (term: t.Term, value: core.Expression, type: Type): core.Expression =>
    formula(term, [value], type, place);
  const run = call(
    mention(context.variableOf(main), place),
    given.map((each) => passed(t.call(runtime("argumentsOf"), A), mention(each, place), OBJECT)),
    place,
  );
  forms.push(
    define(entry, {
      kind: "lambda",
      parameters: given,
      body: result.kind === "void" ? run : passed(fallible("endWith", A), run, VOID),
      place,
    }),
  );
  return entry;
}
