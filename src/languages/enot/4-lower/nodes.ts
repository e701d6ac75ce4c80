/** Small constructors for the core tree and for terms, and the kinds that the back end is told of each type. */
import { LOGICAL, UNTAGGED_NUMBER, UNTAGGED_OTHER, type Kinds } from "../../../core/kinds.ts";
import * as t from "../../../core/terms.ts";
import type * as core from "../../../core/tree.ts";
import type * as part from "../../../../runtime/languages/enot/index.ts";
import type { Type } from "../3-check/types.ts";

export type RuntimeName = keyof typeof part;

export const runtime = (name: RuntimeName): t.Term => t.runtime(name, "enot");

/** A call of the runtime that may fail at the operation's site. */
export const fallible = (name: RuntimeName, ...args: t.Term[]): t.Term => t.call(runtime(name), ...args, t.SITE);

export const OUT_OF_RANGE = fallible("outOfRange", t.A, t.B);

/** `result`, if the number `B` is an index of the array or the string `A`. */
export function ifInRange(result: t.Term): t.Term {
  return t.conditional(
    t.binary(t.binary(t.B, ">>>", t.constant(0)), "<", t.field(t.A, "length")),
    result,
    OUT_OF_RANGE,
  );
}

/** Whether its values are `bigint`s. */
export function isWide(type: Type): boolean {
  return type.kind === "integer" && type.bits > 32;
}

/** An integer in the form that this type has. */
export function integerIn(type: Type, value: number | bigint): t.Term {
  return t.constant(isWide(type) ? BigInt(value) : Number(value));
}

export function kindsOf(type: Type): Kinds {
  if (type.kind === "logical") return LOGICAL;
  return ["integer", "real", "character", "enumeration"].includes(type.kind) && !isWide(type)
    ? UNTAGGED_NUMBER
    : UNTAGGED_OTHER;
}

export const generated = (offset: number): core.Place => ({ offset, isGenerated: true });
export const glue = (offset: number): core.Place => ({ offset, isGenerated: true, isGlue: true });

/** Computes a term of the operands. A term that only passes an operand or a constant on makes no step. */
export function formula(
  term: t.Term,
  operands: readonly core.Expression[],
  type: Type,
  place: core.Place,
  hasPureOperands = false,
): core.Expression {
  if (term.kind === "operand" && operands.length === 1) return operands[0];
  if (term.kind === "constant" && operands.length === 0) {
    if (type.kind === "logical")
      return { kind: "literal", literal: { type: "logical", value: term.value as boolean }, place };
    return { kind: "untagged", operation: { type: "constant", value: term.value }, operands, place };
  }
  const result = type.kind === "void" ? "none" : kindsOf(type);
  return { kind: "untagged", operation: { type: "formula", term, result, hasPureOperands }, operands, place };
}

export const logical = (value: boolean, place: core.Place): core.Expression => ({
  kind: "literal",
  literal: { type: "logical", value },
  place,
});
export const noValues = (offset: number): core.Expression => ({
  kind: "values",
  elements: [],
  place: generated(offset),
});
export const mention = (variable: core.Variable, place: core.Place): core.Expression => ({
  kind: "variable",
  variable,
  place,
});
export const effect = (value: core.Expression): core.Form => ({ kind: "effect", value });
export const define = (variable: core.Variable, value: core.Expression): core.Form => ({
  kind: "define",
  definitions: [{ variable, value }],
});

export function choice(test: core.Expression, result: core.Expression, place: core.Place): core.Command {
  return { kind: "choice", test, result, spelling: "если", place };
}

export function block(
  commands: readonly core.Command[],
  result: core.Expression,
  place = result.place,
): core.Expression {
  return commands.length === 0 ? result : { kind: "block", commands, result, place };
}

export function call(callee: core.Expression, args: readonly core.Expression[], place: core.Place): core.Expression {
  return { kind: "call", callee, arguments: args, place };
}

/** A variable that the user did not write. With no name, the output numbers it. */
export function temporary(type: Type, offset: number, name = ""): core.Variable {
  return { name, place: generated(offset), scope: "local", kinds: kindsOf(type) };
}

/** Adds a command that computes a value once, and gives what reads it again. */
export function kept(commands: core.Command[], value: core.Expression, type: Type): core.Expression {
  if (value.kind === "literal" || (value.kind === "untagged" && value.operation.type === "constant")) return value;
  const variable = temporary(type, value.place.offset);
  commands.push(define(variable, value));
  return mention(variable, variable.place);
}

/** Joins terms by `&&` or `||` in a balanced tree, which stays shallow however many they are. */
export function joined(operator: "&&" | "||", terms: readonly t.Term[]): t.Term {
  if (terms.length <= 1) return terms[0] ?? t.constant(operator === "&&");
  const middle = terms.length <= 8 ? terms.length - 1 : terms.length >> 1;
  return t.logical(joined(operator, terms.slice(0, middle)), operator, joined(operator, terms.slice(middle)));
}
