/** Brings a value to the type that its place needs, or says why it cannot be brought. */
import type { Wording } from "../../../base/diagnostic.ts";
import type { Recursion } from "../../../base/recursion.ts";
import type * as syntax from "../2-syntax/tree.ts";
import type { Context } from "./context.ts";
import { fold } from "./fold.ts";
import * as messages from "./messages/expressions.ts";
import { converts, isSame, widens } from "./relations.ts";
import { spell } from "./spelling.ts";
import { type Expression, invalidAt } from "./tree.ts";
import { isNumeric, rangeOf, type Type } from "./types.ts";

export function isInvalid({ type }: Expression): boolean {
  return type.kind === "invalid";
}

/** Converts with no questions asked. */
export function convert(operand: Expression, type: Type, at = operand.at): Expression {
  if (isInvalid(operand) || type.kind === "invalid") return invalidAt(at);
  return isSame(operand.type, type) ? operand : fold({ kind: "convert", operand, type, at });
}

/** The value in this type, if it converts by itself. A tuple that is written out converts element by element. */
export function widen(value: Expression, type: Type): Expression | undefined {
  if (widens(value.type, type)) return convert(value, type);
  const isWrittenTuple = value.kind === "record" && value.type.kind === "tuple";
  if (!isWrittenTuple || type.kind !== "tuple" || type.fields.length !== value.fields.length) return undefined;
  const fields = [];
  for (const [index, field] of type.fields.entries()) {
    const element = widen(value.fields[index].value, field.type);
    if (!element) return undefined;
    fields.push({ field, value: element });
  }
  return { ...value, type, fields };
}

/** `node` is the text of the value. */
export function coerce(context: Context, node: syntax.Expression, value: Expression, type: Type): Expression {
  const widened = widen(value, type);
  if (widened) return widened;
  const span = context.span(node);
  if (value.type.kind === "void") return context.refuse(messages.noValue(span, context.textOf(node)));
  if (node.isFlexible && value.kind === "constant" && type.kind === "integer") {
    return context.refuse(messages.doesNotFit(span, String(value.value), spell(type), rangeOf(type)));
  }
  return context.refuse(messages.typeMismatch(span, spell(type), spell(value.type), mend(context, node, value, type)));
}

/** Checks an expression whose place needs this type. */
export function* expect(context: Context, node: syntax.Expression, type: Type): Recursion<Expression> {
  return coerce(context, node, yield* context.expression(node, type), type);
}

/** Checks an expression that must have a value, of any type. */
export function* anyValue(context: Context, node: syntax.Expression, hint?: Type): Recursion<Expression> {
  const value = yield* context.expression(node, hint);
  return value.type.kind === "void"
    ? context.refuse(messages.noValue(context.span(node), context.textOf(node)))
    : value;
}

/** Checks an index, a count or a size, which may be of any integer type. */
export function* anyInteger(context: Context, node: syntax.Expression): Recursion<Expression> {
  const value = yield* context.expression(node);
  return value.type.kind === "integer"
    ? value
    : coerce(context, node, value, { kind: "integer", bits: 32, isSigned: true });
}

/** Advice on how to make a value fit a type. */
function mend(context: Context, node: syntax.Expression, { type: from }: Expression, to: Type): Wording {
  const text = context.textOf(node);
  const operand = node.kind === "binary" || node.kind === "conditional" ? `(${text})` : text;
  const { write, advice } = messages;
  if (node.kind === "literal" && from.kind === "real" && to.kind === "real" && /\d$/.test(text))
    return write(`${text}f`);
  if (converts(from, to)) return write(`${spell(to)}(${text})`);
  if (from.kind === "pointer" && widens(from.target, to)) return write(`${operand}@`);
  if (to.kind === "pointer" && isSame(from, to.target)) return write(`@${operand}`);
  if (from.kind === "function" && widens(from.result, to)) return write(`${operand}(…)`);
  if (to.kind === "string") return write(`текст(${text})`);
  if (to.kind === "logical" && (isNumeric(from) || from.kind === "pointer")) {
    return write(
      node.kind === "assignment"
        ? `${context.textOf(node.left)} == ${context.textOf(node.right)}`
        : `${operand} != ${isNumeric(from) ? 0 : "ничего"}`,
    );
  }
  if (from.kind === "logical" && isNumeric(to)) return write(`${operand} ? 1 : 0`);
  if (from.kind === "complex" && isNumeric(to)) return write(`вещ_часть(${text})`);
  if (from.kind === "string" && to.kind === "character") return write(`${operand}[0]`);
  if (from.kind === "union" && widens(to, from)) return write(`разбор(${text}) { ${spell(to)} -> { … } … }`);
  return from.kind === "array" && to.kind === "array" ? advice.copyElements : advice.changeOne(spell(to), spell(from));
}
