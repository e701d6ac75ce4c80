/** Checks what a module takes from others: `импорт`, and functions of other languages. */
import { nearWords } from "../../../base/spelling.ts";
import type { LanguagePayload, ResolvedImport } from "../../../core/module-interface.ts";
import type * as syntax from "../2-syntax/tree.ts";
import type { Context } from "./context.ts";
import * as messages from "./messages/names.ts";
import type { FunctionSymbol, ModuleSymbol, Symbol } from "./tree.ts";

/** What a module tells those of its own language that import it. */
export interface Payload extends LanguagePayload {
  readonly language: "enot";
  readonly exports: ReadonlyMap<string, Symbol>;
}

function resolve(context: Context, path: syntax.Word): Exclude<ResolvedImport, { language: "failed" }> | undefined {
  const span = context.span(path);
  const answer = context.resolveImport?.(path.text, span) ?? {
    language: "failed",
    diagnostics: [messages.noImports(span)],
  };
  if (answer.language !== "failed") return answer;
  context.hasFailedImport = true;
  for (const diagnostic of answer.diagnostics) context.report(diagnostic);
  return undefined;
}

export function checkImport(context: Context, { name, path }: syntax.ItemOf<"import">): void {
  const answer = resolve(context, path);
  const payload = answer?.language === "prostets" ? answer.module.payload : undefined;
  const named = { name: name.text, span: context.span(name) };
  if (!answer || payload?.language !== "enot") {
    if (answer) context.report(messages.importOfOtherLanguage(context.span(path), context.textOf(path)));
    return context.declare({ kind: "invalid", ...named });
  }
  const from = { specifier: answer.specifier, span: context.span(path) };
  const symbol = { kind: "module", ...named, from, exports: (payload as Payload).exports } satisfies ModuleSymbol;
  context.modules.push(symbol);
  context.declare(symbol);
}

export function checkForeignFunction(
  context: Context,
  symbol: FunctionSymbol,
  node: syntax.FunctionDeclaration,
  path: syntax.Word,
): void {
  const reference = node.signature.parameters.find(({ type }) => type.kind === "reference" && !type.isConstant);
  if (reference) context.report(messages.foreignReference(context.span(reference.type)));
  const answer = resolve(context, path);
  if (!answer) return;
  const exports =
    answer.language === "javascript"
      ? answer.exports
      : answer.module.exports.flatMap((each) => each.javascriptName ?? []);
  if (exports && !exports.includes(symbol.name)) {
    context.report(
      messages.notExported(context.span(node.name), path.text, symbol.name, nearWords(symbol.name, exports)),
    );
  }
  symbol.from = { specifier: answer.specifier, span: context.span(path) };
}
