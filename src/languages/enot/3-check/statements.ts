/** Checks statements, and finds whether a run may go on after each. */
import { complete } from "../../../base/recursion.ts";
import type * as syntax from "../2-syntax/tree.ts";
import { checkCase, type Checked, checkMatch } from "./choices.ts";
import type { Context } from "./context.ts";
import { anyInteger, anyValue, coerce, expect, isInvalid } from "./conversions.ts";
import { integerAt, symbolOf, valueOfSymbol } from "./designators.ts";
import * as messages from "./messages/statements.ts";
import { isWritable, noteWrite } from "./places.ts";
import { widens } from "./relations.ts";
import { spell } from "./spelling.ts";
import type { Body, Expression, ExpressionOf, Loop, Variable } from "./tree.ts";
import { INVALID, isOrdinal, LOGICAL, type Type } from "./types.ts";

const EFFECTS: ReadonlySet<Expression["kind"]> = new Set(["call", "library", "assign", "allocate"]);

export function checkStatement(context: Context, node: syntax.Statement): Checked {
  const at = node.start;
  switch (node.kind) {
    case "expression":
      return { statement: { kind: "expression", value: checkEffect(context, node.value), at }, mayEnd: true };
    case "if": {
      const branches = node.branches.map(({ test, body }) => ({
        test: condition(context, test),
        at: test.start,
        body: context.block(body),
      }));
      const otherwise = node.otherwise && context.block(node.otherwise);
      return {
        statement: { kind: "if", branches, otherwise, at },
        mayEnd: (otherwise?.mayEnd ?? true) || branches.some(({ body }) => body.mayEnd),
      };
    }
    case "case":
      return checkCase(context, node);
    case "match":
      return checkMatch(context, node);
    case "loop": {
      const before = node.before && condition(context, node.before);
      const { loop, body } = loopBody(context, node);
      const after = node.after && condition(context, node.after);
      const mayFail = (test?: Expression): boolean => test !== undefined && !(test.kind === "constant" && test.value);
      return {
        statement: { kind: "loop", loop, before, body, after, at },
        mayEnd: loop.hasExit || mayFail(before) || (body.mayEnd && mayFail(after)),
      };
    }
    case "for":
      return checkFor(context, node);
    case "exit": {
      const loop = context.loops.findLast(({ name }) => !node.label || name === node.label.text);
      if (loop) loop.hasExit = true;
      else context.report(messages.exitOutsideLoop(context.span(node), node.label?.text));
      return { statement: { kind: "exit", loop: loop!, at }, mayEnd: false };
    }
    case "return":
      return { statement: { kind: "return", value: returnedValue(context, node), at }, mayEnd: false };
  }
}

function condition(context: Context, node: syntax.Expression): Expression {
  return complete(expect(context, node, LOGICAL));
}

function checkEffect(context: Context, node: syntax.Expression): Expression {
  const value = context.check(node);
  if (EFFECTS.has(value.kind) || isInvalid(value)) return value;
  const text = context.textOf(node);
  let mended: string | undefined;
  if (node.kind === "unary" && /^(\+\+|--)/.test(node.sign.text)) mended = `${context.textOf(node.operand)} = ${text}`;
  if (node.kind === "binary" && node.sign.text === "==")
    mended = `${context.textOf(node.left)} = ${context.textOf(node.right)}`;
  // `готово || сделать()` is there for its call.
  const isChoice = value.kind === "conditional" || (value.kind === "binary" && value.left.type.kind === "logical");
  return isChoice && !mended ? value : context.refuse(messages.unusedValue(context.span(node), mended));
}

function returnedValue(context: Context, node: syntax.ItemOf<"return">): Expression | undefined {
  const { name, type } = context.function!;
  const { result } = type;
  if (node.value && result.kind !== "void") return complete(expect(context, node.value, result));
  const value = node.value && context.check(node.value);
  if (value && !isInvalid(value) && value.type.kind !== "void" && value.type.kind !== "null") {
    context.report(messages.returnWithValue(context.span(node.value!), name, spell(value.type)));
  }
  if (!value && result.kind !== "void" && result.kind !== "invalid")
    context.report(messages.returnWithoutValue(context.span(node), name, spell(result)));
  return value;
}

function loopBody(context: Context, { label, body }: syntax.ItemOf<"loop" | "for">): { loop: Loop; body: Body } {
  const loop = { name: label?.text, hasExit: false };
  context.loops.push(loop);
  const checked = context.block(body);
  context.loops.pop();
  return { loop, body: checked };
}

function checkFor(context: Context, node: syntax.ItemOf<"for">): Checked {
  const { variable: word } = node;
  const name: syntax.Expression = { ...word, kind: "name" };
  const declares = context.find(word.text)?.kind !== "variable";
  const existing = declares ? undefined : valueOfSymbol(context, name, symbolOf(context, name)!);
  const isWritten = existing && isWritable(context, word, existing);
  if (isWritten) noteWrite(context, word, existing);
  const { type, first, last } = bounds(context, node, existing?.type);
  const step = node.step ? complete(anyInteger(context, node.step)) : integerAt(1, node.start);

  const variable: Variable =
    existing?.kind === "variable"
      ? existing.variable
      : {
          kind: "variable",
          name: word.text,
          span: context.span(word),
          type,
          role: "variable",
          owner: context.function,
        };
  const counter: ExpressionOf<"variable"> = { kind: "variable", variable, type, at: word.start };
  const scope = {
    start: word.start,
    end: node.end,
    names: new Map(),
    declarations: new Map(),
    doubtful: new Set<string>(),
  };
  context.scopes.push(scope);
  context.index?.scopes.push(scope);
  if (declares) context.declare(variable);
  const wasCounter = context.counters.has(variable);
  context.counters.add(variable);
  const { loop, body } = loopBody(context, node);
  if (!wasCounter) context.counters.delete(variable);
  context.scopes.pop();
  return { statement: { kind: "for", loop, counter, declares, first, last, step, body, at: node.start }, mayEnd: true };
}

/** The bounds of a `для`, in the type of its variable. A new variable takes the type to which the other bound converts. */
function bounds(
  context: Context,
  node: syntax.ItemOf<"for">,
  declared: Type | undefined,
): { type: Type; first: Expression; last: Expression } {
  const isSwapped = node.first.isFlexible && !node.last.isFlexible;
  const one = complete(anyValue(context, isSwapped ? node.last : node.first, declared));
  const other = complete(anyValue(context, isSwapped ? node.first : node.last, declared ?? one.type));
  let type = declared ?? (widens(one.type, other.type) ? other.type : one.type);
  if (!isOrdinal(type)) {
    if (type.kind !== "invalid")
      context.report(messages.notOrdinal(context.span(node.variable), "для", spell(type), false));
    type = INVALID;
  }
  return {
    type,
    first: coerce(context, node.first, isSwapped ? other : one, type),
    last: coerce(context, node.last, isSwapped ? one : other, type),
  };
}
