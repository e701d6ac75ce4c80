/** Checks an expression: its literals and assignments here, and the rest in the files beside this one. */
import type { Recursion } from "../../../base/recursion.ts";
import type * as syntax from "../2-syntax/tree.ts";
import { checkCall, checkStructure, checkTuple } from "./calls.ts";
import type { Context } from "./context.ts";
import { anyInteger, anyValue, coerce, expect, isInvalid, widen } from "./conversions.ts";
import {
  checkAddress,
  checkField,
  checkIndex,
  checkMeasure,
  checkNumbered,
  checkSize,
  follow,
  symbolOf,
  valueOfSymbol,
} from "./designators.ts";
import * as messages from "./messages/expressions.ts";
import { wrongKindOfName } from "./messages/names.ts";
import { widePrecision } from "./messages/types.ts";
import { checkBinary, checkConditional, checkUnary, combine } from "./operators.ts";
import { isWritable, noteWrite } from "./places.ts";
import { spell } from "./spelling.ts";
import { type Expression, invalidAt } from "./tree.ts";
import {
  CHARACTER,
  dimensionsOf,
  holds,
  integer,
  isDynamic,
  LOGICAL,
  NULL,
  rangeOf,
  STRING,
  type Type,
  VOID,
} from "./types.ts";

const LITERAL_TYPES = [32, 64, 128].map((bits) => integer(bits));

export function* checkExpression(context: Context, node: syntax.Expression, hint?: Type): Recursion<Expression> {
  const at = node.start;
  const symbol = symbolOf(context, node);
  if (symbol?.kind === "function" && hint?.kind !== "function" && hint?.kind !== "invalid") {
    const text = context.textOf(node);
    return context.refuse(
      messages.notCalled(context.span(node), text, `${text}(${symbol.type.parameters.length > 0 ? "…" : ""})`, true),
    );
  }
  if (symbol) return valueOfSymbol(context, node, symbol);
  switch (node.kind) {
    case "literal":
      return literal(context, node, hint);
    case "logical":
      return { kind: "constant", value: node.value, type: LOGICAL, at };
    case "nothing":
      return { kind: "constant", value: null, type: NULL, at };
    case "name":
    case "type":
      return context.refuse(wrongKindOfName(context.span(node), context.textOf(node), "type", "value"));
    case "field":
      return yield* checkField(context, node);
    case "follow":
      return follow(context, node.sign, yield* anyValue(context, node.pointer));
    case "index":
      return yield* checkIndex(context, node);
    case "call":
      return yield* checkCall(context, node);
    case "structure":
      return yield* checkStructure(context, node);
    case "tuple":
      return yield* checkTuple(context, node, hint);
    case "unary":
      if (node.sign.text === "##") return yield* checkSize(context, node);
      if (node.sign.text.startsWith("#")) return yield* checkMeasure(context, node);
      return yield* node.sign.text.startsWith("@") ? checkAddress(context, node) : checkUnary(context, node, hint);
    case "binary":
      return node.sign.text === "#"
        ? yield* checkNumbered(context, node)
        : settle(node, yield* checkBinary(context, node, hint), hint);
    case "conditional":
      return yield* checkConditional(context, node, hint);
    case "assignment":
      return yield* assignment(context, node);
    case "allocate":
    case "clear":
      return yield* memory(context, node);
  }
}

/** A result of literals takes the needed type if it fits, even where one of the literals did not, as in `300 - 100`. */
function settle(node: syntax.Expression, value: Expression, hint?: Type): Expression {
  const fits =
    node.isFlexible && value.kind === "constant" && hint?.kind === "integer" && holds(hint, value.value as bigint);
  return fits ? { ...value, type: hint } : value;
}

function literal(context: Context, node: syntax.ExpressionOf<"literal">, hint?: Type): Expression {
  const { literal, start: at } = node;
  switch (literal.type) {
    case "integer": {
      const { value } = literal;
      const type = [...(hint?.kind === "integer" ? [hint] : []), ...LITERAL_TYPES].find((type) => holds(type, value));
      if (type) return { kind: "constant", value, type, at };
      if (hint?.kind === "real") return widen({ kind: "constant", value, type: integer(128, false), at }, hint)!;
      const widest = hint?.kind === "integer" ? hint : LITERAL_TYPES[2];
      return hint?.kind === "invalid"
        ? invalidAt(at)
        : context.refuse(messages.doesNotFit(context.span(node), String(value), spell(widest), rangeOf(widest)));
    }
    case "text": {
      const code = literal.value.codePointAt(0) ?? 0;
      const isCharacter = literal.value === String.fromCodePoint(code);
      return {
        kind: "constant",
        value: isCharacter ? BigInt(code) : literal.value,
        type: isCharacter ? CHARACTER : STRING,
        at,
      };
    }
    default: {
      const isReal = literal.type === "real";
      const type: Type = { kind: isReal ? "real" : "complex", bits: literal.bits };
      if (literal.bits > 64) context.report(widePrecision(context.span(node), spell(type)));
      return { kind: "constant", value: isReal ? literal.value : { re: 0, im: literal.value }, type, at };
    }
  }
}

function* assignment(context: Context, node: syntax.ExpressionOf<"assignment">): Recursion<Expression> {
  const { text: sign, start: at } = node.sign;
  let target = yield* anyValue(context, node.left);
  if (!isWritable(context, node.left, target)) target = invalidAt(at);
  const { type } = target;
  if (sign === "=" || sign === ":=") {
    const value = yield* expect(context, node.right, type);
    if (!isInvalid(target))
      noteWrite(context, node.left, target, sign === "=" || type.kind !== "array" ? value : undefined);
    return { kind: "assign", how: sign === "=" ? "share" : "copy", target, value, type, at: node.start };
  }
  const operand = yield* anyValue(context, node.right, type);
  const result = combine(context, node, sign.slice(0, -1), { kind: "current", type, at: target.at }, operand, true);
  if (isInvalid(result)) return result;
  noteWrite(context, node.left, target);
  // If the result is too wide, it is the right side that made it so.
  const value = widen(result, type) ?? coerce(context, node.right, operand, type);
  return { kind: "assign", how: "update", target, value, type, at: node.start };
}

/** `выдел` and `очистить` */
function* memory(context: Context, node: syntax.ExpressionOf<"allocate" | "clear">): Recursion<Expression> {
  const at = node.start;
  const name = node.kind === "clear" ? "очистить" : "выдел";
  const target = yield* anyValue(context, node.target);
  const sizes: Expression[] = [];
  for (const size of node.sizes) sizes.push(yield* anyInteger(context, size));
  if (!isWritable(context, node.target, target)) return invalidAt(at);
  noteWrite(context, node.target, target);
  const { type } = target;
  const made = type.kind === "pointer" ? type.target : type;
  const dynamic = dimensionsOf(made).dimensions.filter(isDynamic).length;
  const applies =
    node.kind === "clear"
      ? dynamic > 0 || ["pointer", "function", "string"].includes(type.kind)
      : dynamic > 0 || (type.kind === "pointer" && made.kind !== "void");
  if (!applies) return context.refuse(messages.badOperand(context.span(node.target), name, spell(type)));
  const [least, most] = node.kind === "clear" ? [0, 0] : [type.kind === "pointer" ? 0 : 1, dynamic];
  if (sizes.length < least || sizes.length > most) {
    const form = `${name}(${context.textOf(node.target)}${", n".repeat(most)})`;
    return context.refuse(messages.argumentCount(context.span(node), name, most + 1, sizes.length + 1, form));
  }
  if (node.kind === "allocate") return { kind: "allocate", target, sizes, type: VOID, at };
  return { kind: "assign", how: "share", target, value: { kind: "zero", type, at }, type: VOID, at };
}
