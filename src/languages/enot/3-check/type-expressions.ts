/** Turns the syntax of a type into the type. */
import { MAX_NESTING, MAX_PARAMETERS } from "../../../base/limits.ts";
import { nearWords } from "../../../base/spelling.ts";
import type { Stretch } from "../../../base/source-file.ts";
import type * as syntax from "../2-syntax/tree.ts";
import type { Context } from "./context.ts";
import { layoutOf } from "./layout.ts";
import { declaredTwice, notExported, wrongKindOfName } from "./messages/names.ts";
import * as messages from "./messages/types.ts";
import { PREDECLARED, withBits } from "./predeclared.ts";
import { spell } from "./spelling.ts";
import type { ModuleSymbol, Symbol } from "./tree.ts";
import { integer, INVALID, type Parameter, tupleOf, type Type, type TypeOf, VOID } from "./types.ts";

/** `##` gives a `целN`. */
const LARGEST_SIZE = 2 ** 31 - 1;
/** More would come close to filling Node's default heap. */
const MOST_WORDS = 200_000_000;

/** Any type, `ничего` included. */
export function resolveType(context: Context, node: syntax.TypeSyntax): Type {
  switch (node.kind) {
    case "void":
      return VOID;
    case "named":
      return warnOfPrecision(context, node, typeOfSymbol(context, node.name, namedSymbol(context, node)));
    case "sized":
      return warnOfPrecision(context, node, sizedType(context, node));
    case "pointer":
      return { kind: "pointer", target: resolveType(context, node.target) };
    case "reference":
      context.report(messages.referenceOutsideParameter(context.span(node), context.textOf(node.target)));
      return INVALID;
    case "tuple":
      return tupleOf(node.elements.map((element) => valueType(context, element)));
    case "array":
      return arrayType(context, node);
    case "function":
      return signatureType(context, node.signature);
  }
}

/** A type that has values. Outside a type's definition it is complete, and so it is also measured. */
export function valueType(context: Context, node: syntax.TypeSyntax): Type {
  const type = resolveType(context, node);
  if (type.kind === "void") context.report(messages.voidValue(context.span(node)));
  return type.kind !== "void" && (context.forwardType || isMeasurable(context, node, type)) ? type : INVALID;
}

/** Reports a type that holds itself or is too large, unless one of its parts has been reported. */
export function isMeasurable(context: Context, where: Stretch, type: Type): boolean {
  const { size, words, depth } = layoutOf(type);
  if (depth <= MAX_NESTING && size <= LARGEST_SIZE && words <= MOST_WORDS) return true;
  const message = depth === Infinity ? messages.typeHoldsItself : messages.typeTooLarge;
  if (!context.diagnostics.some(({ code }) => code === message.code))
    context.report(message(context.span(where), spell(type)));
  return false;
}

function namedSymbol(context: Context, { module, name }: syntax.TypeSyntax & { kind: "named" }): Symbol {
  if (!module) return context.resolve(name);
  const symbol = context.resolve(module);
  if (symbol.kind === "module") return exportOf(context, symbol, name);
  if (symbol.kind !== "invalid")
    context.report(wrongKindOfName(context.span(module), module.text, symbol.kind, "module"));
  return { kind: "invalid", name: name.text };
}

export function exportOf(context: Context, module: ModuleSymbol, word: syntax.Word): Symbol {
  const symbol = module.exports.get(word.text);
  if (symbol) context.note(word, symbol);
  else
    context.report(
      notExported(context.span(word), module.name, word.text, nearWords(word.text, module.exports.keys())),
    );
  return symbol ?? { kind: "invalid", name: word.text };
}

export function typeOfSymbol(context: Context, where: Stretch, symbol: Symbol): Type {
  if (symbol.kind === "type") return symbol.type;
  if (symbol.kind !== "invalid") context.report(wrongKindOfName(context.span(where), symbol.name, symbol.kind, "type"));
  return INVALID;
}

function warnOfPrecision(context: Context, where: Stretch, type: Type): Type {
  const isWide = (type.kind === "real" || type.kind === "complex") && type.bits > 64;
  if (isWide) context.report(messages.widePrecision(context.span(where), spell(type)));
  return type;
}

function sizedType(context: Context, node: syntax.TypeSyntax & { kind: "sized" }): Type {
  // After `бол`, `N` can only mean the type, even where a constant hides that name.
  const standard = context.find(node.name.text)?.kind === "type" ? undefined : PREDECLARED.get(node.name.text);
  const base = node.isUnsigned
    ? integer(32, false)
    : typeOfSymbol(context, node.name, standard ?? context.resolve(node.name));
  const sized = "bits" in base ? withBits(base, base.bits * 2 ** node.doublings) : undefined;
  if (!sized && base !== INVALID) context.report(messages.noSuchWidth(context.span(node), context.textOf(node)));
  return sized ?? INVALID;
}

function arrayType(context: Context, node: syntax.TypeSyntax & { kind: "array" }): Type {
  const lengths = node.lengths.map((length) => length && arrayLength(context, length));
  const element = resolveType(context, node.element);
  if (lengths.length > MAX_NESTING) context.report(messages.typeTooLarge(context.span(node), context.textOf(node)));
  if (lengths.includes(NaN) || lengths.length > MAX_NESTING) return INVALID;
  if (element.kind === "void") return VOID;
  return lengths.reduceRight<Type>((element, length) => ({ kind: "array", length, element }), element);
}

/** Gives `NaN` after an error. */
function arrayLength(context: Context, node: syntax.Expression): number {
  const { forwardType } = context;
  context.forwardType = undefined;
  const length = context.check(node);
  context.forwardType = forwardType;
  const value = length.kind === "constant" && length.type.kind === "integer" ? Number(length.value) : NaN;
  if (value >= 0 && value <= LARGEST_SIZE) return value;
  if (length.type.kind !== "invalid") context.report(messages.badArrayLength(context.span(node), LARGEST_SIZE));
  return NaN;
}

export function signatureType(context: Context, { parameters: groups, result }: syntax.Signature): TypeOf<"function"> {
  const parameters = groups.flatMap(({ names, type: node }) => {
    const isReference = node.kind === "reference";
    const type = valueType(context, isReference ? node.target : node);
    const passing = !isReference ? "value" : node.isConstant ? "constant reference" : "reference";
    return names.map(({ text }): Parameter => ({ name: text, type, passing }));
  });
  const names = groups.flatMap((group) => group.names);
  reportRepeats(context, names);
  if (names.length > MAX_PARAMETERS) context.report(messages.tooManyParameters(context.span(names[MAX_PARAMETERS])));
  const type = resolveType(context, result);
  return {
    kind: "function",
    parameters,
    result: context.forwardType || isMeasurable(context, result, type) ? type : INVALID,
  };
}

/** Reports each name that the list has had before. */
export function reportRepeats(context: Context, names: readonly syntax.Word[]): void {
  const seen = new Map<string, syntax.Word>();
  for (const name of names) {
    const earlier = seen.get(name.text);
    if (earlier) context.report(declaredTwice(context.span(name), name.text, context.span(earlier)));
    else seen.set(name.text, name);
  }
}
