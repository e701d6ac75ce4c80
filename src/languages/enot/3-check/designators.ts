/** Checks the expressions that name or measure something: names, fields, elements, pointers, `#` and `##`. */
import type { Recursion } from "../../../base/recursion.ts";
import { nearWords } from "../../../base/spelling.ts";
import type * as syntax from "../2-syntax/tree.ts";
import type { Context } from "./context.ts";
import { anyInteger, anyValue, convert, isInvalid } from "./conversions.ts";
import { fold } from "./fold.ts";
import { layoutOf } from "./layout.ts";
import * as messages from "./messages/expressions.ts";
import { wrongKindOfName } from "./messages/names.ts";
import { holderOf, isPlace, isWritable, noteAddress } from "./places.ts";
import { LIBRARY } from "./predeclared.ts";
import { widens } from "./relations.ts";
import { spell } from "./spelling.ts";
import { type Expression, invalidAt, type Symbol } from "./tree.ts";
import { exportOf, isMeasurable } from "./type-expressions.ts";
import { CHARACTER, dimensionsOf, type Field, INTEGER, isDynamic, STRING, tupleOf, type Type, VOID } from "./types.ts";

export const integerAt = (value: number, at: number): Expression => ({
  kind: "constant",
  value: BigInt(value),
  type: INTEGER,
  at,
});

/** The meaning of a name, or of `модуль.имя`. Any other expression has none. */
export function symbolOf(context: Context, node: syntax.Expression): Symbol | undefined {
  if (node.kind === "name" && context.find(node.text)?.kind !== "constant") context.settleTypes();
  if (node.kind === "name") return context.resolve(node);
  if (node.kind !== "field" || node.holder.kind !== "name") return undefined;
  const module = context.find(node.holder.text);
  if (module?.kind !== "module") return undefined;
  context.note(node.holder, module);
  return exportOf(context, module, node.name);
}

export function valueOfSymbol(context: Context, node: syntax.Expression, symbol: Symbol): Expression {
  const at = node.start;
  switch (symbol.kind) {
    case "invalid":
      return invalidAt(at);
    case "constant":
      return { kind: "constant", value: symbol.value, type: symbol.type, at };
    case "function":
      return { kind: "function", symbol, type: symbol.type, at };
    case "variable": {
      const value: Expression = { kind: "variable", variable: symbol, type: symbol.type, at };
      const holder = holderOf(value)!;
      if (holder.owner && holder.owner !== context.function) holder.isCaptured = true;
      return value;
    }
    case "library":
      return context.refuse(
        messages.notCalled(
          context.span(node),
          symbol.name,
          LIBRARY.get(symbol.name)!.signature.replace(/\) : .*/, ")"),
          false,
        ),
      );
    default:
      return context.refuse(wrongKindOfName(context.span(node), symbol.name, symbol.kind, "value"));
  }
}

export function follow(context: Context, sign: syntax.Word, pointer: Expression): Expression {
  const { type } = pointer;
  // A pointer to a function is called with or without its `@`.
  if (isInvalid(pointer) || type.kind === "function") return pointer;
  if (type.kind === "pointer" && type.target.kind !== "void")
    return { kind: "follow", holder: pointer, type: type.target, at: sign.start };
  return context.refuse(messages.badOperand(context.span(sign), "@", spell(type)));
}

/** How the subject of a `разбор` is recognised in its branches. */
export function subjectKey(context: Context, node: syntax.Expression): string {
  return context
    .textOf(node)
    .replace(/\s/g, "")
    .replace(/@(?=\.|$)/g, "");
}

export function* checkField(context: Context, node: syntax.ExpressionOf<"field">): Recursion<Expression> {
  const { name } = node;
  let holder = yield* anyValue(context, node.holder);
  if (holder.type.kind === "pointer" && holder.type.target.kind !== "void")
    holder = follow(context, { ...name, start: node.holder.end }, holder);
  if (isInvalid(holder)) return holder;
  if (holder.type.kind === "union") {
    const { components } = holder.type;
    const key = subjectKey(context, node.holder);
    const type = context.knownComponents.findLast(({ subject }) => subject === key)?.component;
    const owner = components.find(
      (each) => each.kind === "structure" && each.fields.some((field) => field.name === name.text),
    );
    if (type?.kind === "structure" && widens(type, holder.type))
      holder = { kind: "component", holder, type, at: name.start };
    else if (owner)
      return context.refuse(
        messages.fieldOutsideMatch(
          context.span(name),
          name.text,
          spell(holder.type),
          context.textOf(node.holder),
          spell(owner),
        ),
      );
  }
  const field = findField(context, holder.type, name);
  return field ? select(holder, field, name.start) : invalidAt(name.start);
}

export function findField(context: Context, type: Type, name: syntax.Word): Field | undefined {
  const fields = type.kind === "structure" ? type.fields : [];
  const field = fields.find((each) => each.name === name.text);
  if (field) context.note(name, field);
  else
    context.report(
      messages.unknownField(
        context.span(name),
        spell(type),
        name.text,
        nearWords(
          name.text,
          fields.map((each) => each.name),
        ),
      ),
    );
  return field;
}

/** A field of a constant is a constant too. */
function select(holder: Expression, field: Field, at: number): Expression {
  const node: Expression = { kind: "field", holder, field, type: field.type, at };
  const known = holderOf(node)?.role === "constant" ? definitionOf(node) : undefined;
  return known?.kind === "constant" ? { ...known, at } : node;
}

function definitionOf(node: Expression): Expression | undefined {
  const names: string[] = [];
  for (let part: Expression | undefined = node; part;) {
    if (part.kind === "field") {
      names.push(part.field.name);
      part = part.holder;
    } else if (part.kind === "variable" && part.variable.role === "constant") part = part.variable.value;
    else if (part.kind === "record" && names.length > 0) {
      const name = names.pop();
      part = part.fields.find(({ field }) => field.name === name)?.value;
    } else return names.length === 0 ? part : undefined;
  }
  return undefined;
}

export function* checkIndex(context: Context, node: syntax.ExpressionOf<"index">): Recursion<Expression> {
  const at = node.sign.start;
  let holder = yield* anyValue(context, node.holder);
  const index = yield* anyInteger(context, node.index);
  if (holder.type.kind === "pointer" && holder.type.target.kind === "array")
    holder = follow(context, node.sign, holder);
  if (isInvalid(holder) || isInvalid(index)) return invalidAt(at);
  if (holder.type.kind === "array") return { kind: "element", holder, index, type: holder.type.element, at };
  if (widens(holder.type, STRING))
    return fold({ kind: "binary", sign: "[]", left: convert(holder, STRING), right: index, type: CHARACTER, at });
  return context.refuse(
    messages.badOperand(
      context.span(node.sign),
      "[ ]",
      spell(holder.type),
      holder.type.kind === "tuple" ? "#" : undefined,
    ),
  );
}

/** `x # i`: an element of a tuple, or the length of one of an array's dimensions. */
export function* checkNumbered(context: Context, node: syntax.ExpressionOf<"binary">): Recursion<Expression> {
  const at = node.sign.start;
  const left = yield* anyValue(context, node.left);
  const right = yield* anyInteger(context, node.right);
  if (isInvalid(left) || isInvalid(right)) return invalidAt(at);
  const index = right.kind === "constant" ? Number(right.value) : undefined;
  if (left.type.kind === "array") return lengthOf(left, right, at);
  if (left.type.kind !== "tuple")
    return context.refuse(messages.badOperand(context.span(node.sign), "#", spell(left.type)));
  const field = index === undefined ? undefined : (left.type.fields[index] as Field | undefined);
  return field
    ? select(left, field, at)
    : context.refuse(messages.badTupleIndex(context.span(node.right), spell(left.type), left.type.fields.length));
}

function lengthOf(array: Expression, dimension: Expression, at: number): Expression {
  if (dimension.kind === "constant" && isStill(array)) {
    const type = dimensionsOf(array.type).dimensions[Number(dimension.value)];
    if (!type || !isDynamic(type)) return integerAt(type?.length ?? 0, at);
  }
  return { kind: "binary", sign: "#", left: array, right: dimension, type: INTEGER, at };
}

/** Whether a value can be left uncomputed: it is a path with nothing in it but names and constants. */
function isStill(value: Expression): boolean {
  let part = value;
  for (; "holder" in part; part = part.holder) {
    if (part.kind === "element" && part.index.kind !== "constant" && part.index.kind !== "variable") return false;
  }
  return part.kind === "variable";
}

/** `#x` and `###x` */
export function* checkMeasure(context: Context, node: syntax.ExpressionOf<"unary">): Recursion<Expression> {
  const { text: sign, start: at } = node.sign;
  const operand = yield* anyValue(context, node.operand);
  if (isInvalid(operand)) return operand;
  if (operand.type.kind === "array") {
    if (sign === "#") return lengthOf(operand, integerAt(0, at), at);
    const isFixed = !dimensionsOf(operand.type).dimensions.some(isDynamic);
    return isFixed && isStill(operand)
      ? integerAt(layoutOf(operand.type).size, at)
      : { kind: "unary", sign, operand, type: INTEGER, at };
  }
  if (sign === "#" && widens(operand.type, STRING))
    return fold({ kind: "unary", sign, operand: convert(operand, STRING), type: INTEGER, at });
  return context.refuse(messages.badOperand(context.span(node.sign), sign, spell(operand.type), "##"));
}

/** `##x`, where `x` is a type or a value. The value is not computed. */
export function* checkSize(context: Context, node: syntax.ExpressionOf<"unary">): Recursion<Expression> {
  const type = yield* typeOrTypeOf(context, node.operand);
  return type.kind !== "invalid" && isMeasurable(context, node.operand, type)
    ? integerAt(layoutOf(type).size, node.start)
    : invalidAt(node.start);
}

function* typeOrTypeOf(context: Context, node: syntax.Expression): Recursion<Type> {
  if (node.kind === "nothing") return VOID;
  if (node.kind === "type") return context.type(node.type);
  if (node.kind === "unary" && node.sign.text.startsWith("@"))
    return { kind: "pointer", target: (yield typeOrTypeOf(context, node.operand)) as Type };
  if (node.kind === "tuple") {
    const elements: Type[] = [];
    for (const element of node.elements) elements.push((yield typeOrTypeOf(context, element)) as Type);
    return tupleOf(elements);
  }
  const symbol = symbolOf(context, node);
  if (symbol) return symbol.kind === "type" ? symbol.type : valueOfSymbol(context, node, symbol).type;
  return (yield* context.expression(node)).type;
}

/** `@x` and `@@a` */
export function* checkAddress(context: Context, node: syntax.ExpressionOf<"unary">): Recursion<Expression> {
  const at = node.sign.start;
  const symbol = symbolOf(context, node.operand);
  let target = symbol ? valueOfSymbol(context, node.operand, symbol) : yield* anyValue(context, node.operand);
  if (isInvalid(target)) return target;
  if (node.sign.text === "@@") {
    if (target.type.kind !== "array")
      return context.refuse(messages.badOperand(context.span(node.sign), "@@", spell(target.type), "@"));
    for (const { element } of dimensionsOf(target.type).dimensions)
      target = { kind: "element", holder: target, index: integerAt(0, at), type: element, at };
  }
  if (target.kind === "function") return target;
  if (!isPlace(target))
    return context.refuse(messages.noAddress(context.span(node.operand), context.textOf(node.operand)));
  // A pointer can change what it points to. A loop counts with a variable of its own, so that does it no harm.
  const isCounter = target.kind === "variable" && context.counters.has(target.variable);
  if (!isCounter && !isWritable(context, node.operand, target)) return invalidAt(at);
  noteAddress(context, target);
  return { kind: "address", target, type: { kind: "pointer", target: target.type }, at };
}
