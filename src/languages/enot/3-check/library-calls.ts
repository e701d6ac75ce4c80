/** Checks the calls of the library, whose functions take several types each. */
import type { Recursion } from "../../../base/recursion.ts";
import type * as syntax from "../2-syntax/tree.ts";
import type { Context } from "./context.ts";
import { anyInteger, anyValue, coerce, convert, expect, isInvalid } from "./conversions.ts";
import { integerAt } from "./designators.ts";
import { fold } from "./fold.ts";
import * as messages from "./messages/expressions.ts";
import { impureCall } from "./messages/statements.ts";
import { isWritable, noteWrite } from "./places.ts";
import { LIBRARY } from "./predeclared.ts";
import { spell } from "./spelling.ts";
import { type Expression, invalidAt } from "./tree.ts";
import { integer, isNumeric, isOrdinal, LOGICAL, REAL, STRING, type Type, VOID } from "./types.ts";

type Call = syntax.ExpressionOf<"call">;

export function* checkLibraryCall(context: Context, node: Call, name: string): Recursion<Expression> {
  const { signature, least, most, isImpure } = LIBRARY.get(name)!;
  const { arguments: nodes, start: at } = node;
  if (isImpure && context.function?.isPure)
    context.report(impureCall(context.span(node.callee), context.function.name, name));
  if (nodes.length < least || nodes.length > most) {
    return context.refuse(
      messages.argumentCount(
        context.span(node),
        name,
        Math.min(Math.max(nodes.length, least), most),
        nodes.length,
        signature,
      ),
    );
  }
  const call = (type: Type, values: readonly Expression[]): Expression =>
    values.some(isInvalid) ? invalidAt(at) : fold({ kind: "library", name, arguments: values, type, at });

  if (most === Infinity) {
    const values: Expression[] = [];
    for (const argument of nodes) values.push(yield* anyValue(context, argument));
    return call(name === "текст" ? STRING : VOID, values);
  }
  if (most === 0) return call(REAL, []);
  if (name === "подстрока") {
    return call(STRING, [
      yield* expect(context, nodes[0], STRING),
      yield* anyInteger(context, nodes[1]),
      yield* anyInteger(context, nodes[2]),
    ]);
  }
  const value = yield* anyValue(context, nodes[0]);
  const { type } = value;
  if (name === "увелич") return yield* increase(context, node, value);
  if (name.startsWith("ввод")) {
    if (!isWritable(context, nodes[0], value)) return invalidAt(at);
    noteWrite(context, nodes[0], value);
    const isReadable =
      type.kind === "string" || (name === "ввод" && (isNumeric(type) || isOrdinal(type) || type.kind === "logical"));
    return isReadable
      ? call(LOGICAL, [value])
      : context.refuse(messages.badOperand(context.span(nodes[0]), name, spell(type)));
  }
  const real: Type = type.kind === "real" || type.kind === "complex" ? { kind: "real", bits: type.bits } : REAL;
  if (name === "модуль" && isNumeric(type)) return call(type.kind === "integer" ? type : real, [value]);
  return call(real, [
    coerce(context, nodes[0], value, name.endsWith("_часть") ? ({ ...real, kind: "complex" } as Type) : real),
  ]);
}

/** `увелич(v, шаг)` is an assignment. */
function* increase(context: Context, { arguments: nodes, start: at }: Call, target: Expression): Recursion<Expression> {
  const { type } = target;
  const isReal = isNumeric(type) && !isOrdinal(type);
  const step =
    nodes.length < 2
      ? integerAt(1, at)
      : isReal
        ? yield* expect(context, nodes[1], type)
        : yield* anyInteger(context, nodes[1]);
  if (!isWritable(context, nodes[0], target)) return invalidAt(at);
  if (!isReal && !isOrdinal(type))
    return context.refuse(messages.badOperand(context.span(nodes[0]), "увелич", spell(type)));
  noteWrite(context, nodes[0], target);
  // A character or an enumeration's value is counted in a type so wide that a wrong result cannot wrap into a right one.
  const counting = isNumeric(type)
    ? type
    : integer(step.kind === "constant" && Math.abs(Number(step.value)) < 2 ** 30 ? 32 : 128);
  const left = convert({ kind: "current", type, at }, counting);
  const sum: Expression = {
    kind: "binary",
    sign: isReal ? "+." : "+",
    left,
    right: convert(step, counting),
    type: counting,
    at,
  };
  return { kind: "assign", how: "update", target, value: convert(sum, type), type: VOID, at };
}
