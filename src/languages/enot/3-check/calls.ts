/** Checks calls, the conversions that look like them, and the values of tuples and structures. */
import type { Recursion } from "../../../base/recursion.ts";
import type * as syntax from "../2-syntax/tree.ts";
import type { Context } from "./context.ts";
import { anyValue, coerce, convert, expect, isInvalid, widen } from "./conversions.ts";
import { findField, symbolOf, valueOfSymbol } from "./designators.ts";
import { checkLibraryCall } from "./library-calls.ts";
import * as messages from "./messages/expressions.ts";
import { impureCall } from "./messages/statements.ts";
import { isPlace, isWritable, noteAddress } from "./places.ts";
import { converts, isSame } from "./relations.ts";
import { spell, spellSignature } from "./spelling.ts";
import { type Expression, invalidAt } from "./tree.ts";
import { isMeasurable, reportRepeats, typeOfSymbol } from "./type-expressions.ts";
import { INVALID, type Parameter, tupleOf, type Type } from "./types.ts";

type Call = syntax.ExpressionOf<"call">;

export function* checkCall(context: Context, node: Call): Recursion<Expression> {
  if (node.callee.kind === "type") return yield* checkConversion(context, node, context.type(node.callee.type));
  const symbol = symbolOf(context, node.callee);
  if (symbol?.kind === "type") return yield* checkConversion(context, node, symbol.type);
  if (symbol?.kind === "library") return yield* checkLibraryCall(context, node, symbol.name);
  const callee = symbol ? valueOfSymbol(context, node.callee, symbol) : yield* anyValue(context, node.callee);
  const { type } = callee;
  const name = context.textOf(node.callee);
  if (type.kind !== "function" || type.parameters.length !== node.arguments.length) {
    for (const argument of node.arguments) yield* context.expression(argument, INVALID);
    if (type.kind === "invalid") return callee;
    if (type.kind !== "function")
      return context.refuse(messages.notCallable(context.span(node.callee), name, spell(type), type.kind === "array"));
    return context.refuse(
      messages.argumentCount(
        context.span(node),
        name,
        type.parameters.length,
        node.arguments.length,
        name + spellSignature(type),
      ),
    );
  }
  const known = callee.kind === "function" ? callee.symbol : undefined;
  context.function?.callees.add(known);
  if (context.function?.isPure && !known?.isPure)
    context.report(impureCall(context.span(node.callee), context.function.name, name));
  const values: Expression[] = [];
  for (const [index, parameter] of type.parameters.entries())
    values.push(yield* argument(context, node.arguments[index], parameter));
  return { kind: "call", callee, arguments: values, type: type.result, at: node.start };
}

function* argument(
  context: Context,
  node: syntax.Expression,
  { name, type, passing }: Parameter,
): Recursion<Expression> {
  if (passing === "value") return yield* expect(context, node, type);
  const value = yield* anyValue(context, node, type);
  const isAlike = isSame(value.type, type);
  if (isAlike && isPlace(value)) noteAddress(context, value);
  if (passing === "constant reference") return coerce(context, node, value, type);
  if (!isWritable(context, node, value) || isAlike) return value;
  return context.refuse(messages.referenceMismatch(context.span(node), name, spell(type), spell(value.type)));
}

function* checkConversion(context: Context, node: Call, type: Type): Recursion<Expression> {
  const name = context.textOf(node.callee);
  if (type.kind === "invalid") return invalidAt(node.start);
  const refuseAsCall = (): Expression =>
    context.refuse(
      messages.structureCalled(context.span(node), name, type.kind === "structure" ? type.fields[0]?.name : undefined),
    );
  if (node.arguments.length !== 1) {
    return type.kind === "structure"
      ? refuseAsCall()
      : context.refuse(messages.argumentCount(context.span(node), name, 1, node.arguments.length, `${name}(x)`));
  }
  const [operand] = node.arguments;
  // Literals are computed in a narrow type only where that is asked for: `беззнач8(600 / 4)` is 150.
  const value = yield* anyValue(context, operand, type.kind === "integer" && type.bits < 32 ? undefined : type);
  if (converts(value.type, type))
    return isPlace(value) && isSame(value.type, type)
      ? { kind: "convert", operand: value, type, at: node.start }
      : convert(value, type, node.start);
  return (
    widen(value, type) ??
    (type.kind === "structure" && value.type.kind !== "union" ? refuseAsCall() : coerce(context, operand, value, type))
  );
}

export function* checkTuple(context: Context, node: syntax.ExpressionOf<"tuple">, hint?: Type): Recursion<Expression> {
  const values: Expression[] = [];
  for (const [index, element] of node.elements.entries()) {
    values.push(yield* anyValue(context, element, hint?.kind === "tuple" ? hint.fields[index]?.type : undefined));
  }
  const type = tupleOf(values.map((value) => value.type));
  if (values.some(isInvalid) || !isMeasurable(context, node, type)) return invalidAt(node.start);
  return {
    kind: "record",
    fields: type.fields.map((field, index) => ({ field, value: values[index] })),
    type,
    at: node.start,
  };
}

export function* checkStructure(context: Context, node: syntax.ExpressionOf<"structure">): Recursion<Expression> {
  const symbol = symbolOf(context, node.type);
  let type = symbol && typeOfSymbol(context, node.type, symbol);
  if (type?.kind !== "structure" && type?.kind !== "invalid") {
    const choices =
      type?.kind === "union" ? type.components.filter(({ kind }) => kind === "structure").slice(0, 3) : [];
    context.report(
      messages.notStructure(
        context.span(node.type),
        context.textOf(node.type),
        choices.map((choice) => spell(choice)),
      ),
    );
    type = INVALID;
  }
  reportRepeats(
    context,
    node.fields.map(({ name }) => name),
  );
  const fields = [];
  for (const { name, value } of node.fields) {
    const field = type.kind === "structure" ? findField(context, type, name) : undefined;
    const checked = yield* expect(context, value, field?.type ?? INVALID);
    if (field) fields.push({ field, value: checked });
  }
  return type.kind === "structure" ? { kind: "record", fields, type, at: node.start } : invalidAt(node.start);
}
