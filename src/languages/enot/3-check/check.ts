/** Checks a module, and the declarations of each of its blocks, in the order of the text. */
import type { Diagnostic } from "../../../base/diagnostic.ts";
import { complete } from "../../../base/recursion.ts";
import type { SourceFile } from "../../../base/source-file.ts";
import type { AnalysisOptions } from "../../../core/front-end.ts";
import type * as syntax from "../2-syntax/tree.ts";
import { Context, TOO_MANY_ERRORS } from "./context.ts";
import { expect, isInvalid } from "./conversions.ts";
import { checkExpression } from "./expressions.ts";
import { checkFunction } from "./functions.ts";
import { checkImport } from "./imports.ts";
import { headerWithoutBody, onlyAtTopLevel } from "./messages/names.ts";
import { notConstant } from "./messages/statements.ts";
import { holderOf, noteWrite } from "./places.ts";
import { checkStatement } from "./statements.ts";
import type { Body, CheckedModule, Expression, Statement, Variable } from "./tree.ts";
import { TypeDeclarations } from "./type-declarations.ts";
import { resolveType, valueType } from "./type-expressions.ts";

export interface Checked {
  readonly module: CheckedModule;
  readonly diagnostics: readonly Diagnostic[];
  readonly hasFailedImport: boolean;
  readonly index: Context["index"];
}

export function check(source: SourceFile, items: readonly syntax.Item[], options: AnalysisOptions): Checked {
  const checkers = { expression: checkExpression, items: checkItems, type: resolveType };
  const context = new Context(source, checkers, options.resolveImport, options.index === true);
  let body: Body = { statements: [], mayEnd: true, hasHeaders: false, end: 0 };
  try {
    body = context.block({ items, start: 0, end: source.text.length });
  } catch (error) {
    if (error !== TOO_MANY_ERRORS) throw error;
  }
  const { modules, functions, main, diagnostics, hasFailedImport, index } = context;
  const exports = new Map([...context.scopes[0].names].filter(([, symbol]) => symbol.isExported));
  return { module: { body, modules, functions, exports, main }, diagnostics, hasFailedImport, index };
}

/** The names that a declaration brings. */
function namesOf(item: syntax.Item): readonly syntax.DeclaredName[] {
  if (item.kind === "variables") return item.names;
  if (item.kind !== "type" || !Array.isArray(item.definition)) return "name" in item ? [item.name] : [];
  return [
    item.name,
    ...item.definition.flatMap((each) => [each.name, ...(each.kind === "enumeration" ? each.values : [])]),
  ];
}

function checkItems(context: Context, { items, end }: syntax.Block): Body {
  const { scope, settleTypes } = context;
  for (const item of items) {
    if (item.kind === "unreadable") for (const name of item.names) scope.doubtful.add(name);
    for (const name of namesOf(item)) {
      if (!scope.declarations.has(name.text)) scope.declarations.set(name.text, item as syntax.Declaration);
      if (name.isExported && context.function) context.report(onlyAtTopLevel(context.span(name), "*"));
    }
  }
  const types = new TypeDeclarations(context);
  context.settleTypes = () => types.settle();
  const statements: Statement[] = [];
  let mayEnd = true;
  for (const item of items) {
    if (item.kind !== "type" && item.kind !== "constant") types.settle();
    switch (item.kind) {
      case "unreadable":
        // It may have been the `вернуть` that the function needs.
        mayEnd = false;
        break;
      case "type":
        types.declare(item);
        break;
      case "import":
        if (context.function) context.report(onlyAtTopLevel(context.span(item), "импорт"));
        checkImport(context, item);
        break;
      case "constant":
        statements.push(...checkConstant(context, item));
        break;
      case "variables":
        for (const statement of checkVariables(context, item)) statements.push(statement);
        break;
      case "function":
        statements.push(...[checkFunction(context, item) ?? []].flat());
        break;
      default: {
        const checked = checkStatement(context, item);
        statements.push(checked.statement);
        mayEnd &&= checked.mayEnd;
      }
    }
  }
  types.settle();
  context.settleTypes = settleTypes;
  for (const symbol of scope.names.values()) {
    if (symbol.kind === "function" && !symbol.isDefined && !scope.doubtful.has(symbol.name))
      context.report(headerWithoutBody(symbol.span, symbol.name));
  }
  const hasHeaders = items.some((item) => item.kind === "function" && !item.body && !item.path);
  return { statements, mayEnd, hasHeaders, end: end - 1 };
}

/** A constant of one value is put wherever it is used. A tuple or a structure is a variable that cannot be assigned. */
function checkConstant(context: Context, node: syntax.ItemOf<"constant">): Statement[] {
  const isStandard =
    node.type.kind === "named" && !node.type.module && context.find(node.type.name.text)?.span === undefined;
  // A later type may need this constant, so the types are left unsettled if they can be.
  if (!isStandard) context.settleTypes();
  const type = valueType(context, node.type);
  const value = complete(expect(context, node.value, type));
  const named = { name: node.name.text, span: context.span(node.name), isExported: node.name.isExported };
  if (value.kind === "constant") context.declare({ kind: "constant", ...named, type, value: value.value });
  else if (isInvalid(value) || !isConstant(value)) {
    if (!isInvalid(value)) context.report(notConstant(context.span(node.value), context.textOf(node.value)));
    context.declare({ kind: "invalid", ...named });
  } else {
    const variable: Variable = { kind: "variable", ...named, type, role: "constant", owner: context.function, value };
    context.declare(variable);
    return [{ kind: "variable", variable, value, at: node.start }];
  }
  return [];
}

function isConstant(value: Expression): boolean {
  if (value.kind === "record") return value.fields.every((field) => isConstant(field.value));
  if (value.kind === "convert") return value.type.kind === "union" && isConstant(value.operand);
  const isPart = (value.kind === "variable" || value.kind === "field") && holderOf(value)?.role === "constant";
  return value.kind === "constant" || value.kind === "invalid" || value.kind === "function" || isPart;
}

/** Each variable after the first starts as a copy of the first, so that the value is computed once. */
function checkVariables(context: Context, node: syntax.ItemOf<"variables">): Statement[] {
  const type = valueType(context, node.type);
  let next = node.value && complete(expect(context, node.value, type));
  return node.names.map((name) => {
    const variable: Variable = {
      kind: "variable",
      name: name.text,
      span: context.span(name),
      isExported: name.isExported,
      type,
      role: "variable",
      owner: context.function,
    };
    const value = next;
    context.declare(variable);
    if (value) noteWrite(context, name, (next = { kind: "variable", variable, type, at: name.start }), value, true);
    return { kind: "variable", variable, value, at: name.start };
  });
}
