/** Checks the declaration of a function: a header, a definition, or a function of another language. */
import type * as syntax from "../2-syntax/tree.ts";
import type { Context } from "./context.ts";
import { checkForeignFunction } from "./imports.ts";
import { headerMismatch } from "./messages/names.ts";
import * as messages from "./messages/statements.ts";
import { checkPurity } from "./purity.ts";
import { isSame } from "./relations.ts";
import { spell, spellSignature } from "./spelling.ts";
import type { FunctionSymbol, Statement, Variable } from "./tree.ts";
import { signatureType } from "./type-expressions.ts";
import { STRING, type Type, type TypeOf } from "./types.ts";

const ARGUMENTS: Type = { kind: "array", element: STRING };

export function checkFunction(context: Context, node: syntax.FunctionDeclaration): Statement | undefined {
  const type = signatureType(context, node.signature);
  const symbol = declareFunction(context, node, type);
  if (node.isMain) noteMain(context, node, symbol);
  if (node.path) checkForeignFunction(context, symbol, node, node.path);
  if (!node.body) return undefined;

  const words = node.signature.parameters.flatMap(({ names }) => names);
  const parameters = type.parameters.map(({ name, type, passing }, index): Variable => {
    return { kind: "variable", name, span: context.span(words[index]), type, role: passing, owner: symbol };
  });
  const { function: outer, loops } = context;
  context.function = symbol;
  context.loops = [];
  // A name that stands twice has been reported with the signature.
  const body = context.block(node.body, () =>
    parameters.forEach((each) => context.scope.names.has(each.name) || context.declare(each)),
  );
  context.function = outer;
  context.loops = loops;
  if (body.mayEnd && type.result.kind !== "void" && type.result.kind !== "invalid") {
    context.report(
      messages.missingReturn(symbol.span, symbol.name, spell(type.result), context.source.span(body.end, body.end + 1)),
    );
  }
  if (symbol.isPure) checkPurity(context, symbol);
  return { kind: "function", symbol, parameters, body, at: node.start };
}

/** Makes the function's symbol, or completes that of its header. */
function declareFunction(context: Context, node: syntax.FunctionDeclaration, type: TypeOf<"function">): FunctionSymbol {
  const { name, isPure } = node;
  const span = context.span(name);
  const isDefined = node.body !== undefined || node.path !== undefined;
  const header = context.scope.names.get(name.text);
  if (header?.kind === "function" && !header.isDefined && isDefined) {
    header.isDefined = true;
    // A definition need not repeat its header's `чистая`.
    if (isSame(header.type, type) && (header.isPure || !isPure)) {
      context.note(name, header, true);
      return Object.assign(header, { span, type, isExported: header.isExported || name.isExported });
    }
    context.report(
      headerMismatch(
        span,
        `${header.isPure ? "чистая " : ""}фун ${name.text}${spellSignature(header.type)}`,
        header.span,
      ),
    );
    context.scope.names.delete(name.text);
  }
  const { isExported } = name;
  const symbol: FunctionSymbol = {
    kind: "function",
    name: name.text,
    span,
    type,
    isPure,
    isDefined,
    isExported,
    owner: context.function,
    writes: [],
    callees: new Set(),
  };
  context.functions.push(symbol);
  context.declare(symbol);
  return symbol;
}

function noteMain(context: Context, node: syntax.FunctionDeclaration, symbol: FunctionSymbol): void {
  const span = context.span(node.name);
  const { parameters, result } = symbol.type;
  const takesArguments =
    parameters.length <= 1 && parameters.every(({ type, passing }) => passing === "value" && isSame(type, ARGUMENTS));
  if (context.main === symbol) return;
  if (context.main) context.report(messages.secondMain(span, context.main.span));
  else if (symbol.owner || node.path || !takesArguments || !["void", "integer", "invalid"].includes(result.kind))
    context.report(messages.badMain(span, symbol.name));
  context.main ??= symbol;
}
