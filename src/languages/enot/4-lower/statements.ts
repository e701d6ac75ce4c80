/**
 * Lowers functions and their statements. `вернуть` and `выход` are jumps to chains, and a loop is a label that calls itself.
 * The back end turns all three back into JavaScript's own statements.
 */
import { complete } from "../../../base/recursion.ts";
import { A } from "../../../core/terms.ts";
import type * as core from "../../../core/tree.ts";
import type {
  Body,
  Expression,
  ExpressionOf,
  FunctionSymbol,
  Loop,
  Statement,
  StatementOf,
  Variable,
} from "../3-check/tree.ts";
import { type Alternative, type Alternatives, caseAlternatives, halve, matchAlternatives } from "./choices.ts";
import { type Context, isBoxed, OBJECT } from "./context.ts";
import { countingLoop, testingLoop } from "./loops.ts";
import {
  block,
  choice,
  define,
  effect,
  generated,
  glue,
  kept,
  logical,
  mention,
  noValues,
  temporary,
} from "./nodes.ts";
import { assignment, locate, ownsComplex, storedValue, write } from "./places.ts";
import { isPinned, isReference } from "./sharing.ts";
import { boxOf, copy, freshComplex, isMutable } from "./values.ts";

/** Where the statements stand. */
interface Surroundings {
  readonly context: Context;
  readonly symbol: FunctionSymbol;
  /** The chain that `вернуть` jumps to. */
  readonly end: core.Variable;
  readonly exits: Map<Loop, core.Variable>;
}

const valueOf = (context: Context, node: Expression): core.Expression => complete(context.value(node));
const targetOf = (variable: Variable): Expression => ({
  kind: "variable",
  variable,
  type: variable.type,
  at: variable.span.start,
});
const chainAt = (offset: number): core.Variable => ({ name: "", place: generated(offset), scope: "local" });

export function lowerFunction(
  context: Context,
  { symbol, parameters, body, at }: StatementOf<"function">,
): core.Expression {
  const commands: core.Command[] = [];
  const received = parameters.map((parameter) => {
    const own = context.variableOf(parameter);
    const owns = ownsComplex(context, targetOf(parameter));
    const copies = owns || (isMutable(parameter.type) && !context.sharing.borrows(parameter));
    if (isReference(parameter) || (!copies && !isBoxed(parameter))) return own;
    const given = temporary(parameter.type, own.place.offset, parameter.name);
    const value = owns ? freshComplex(A) : copies ? copy(context.helpers, parameter.type, A) : A;
    commands.push(
      define(
        own,
        context.compute(
          isBoxed(parameter) ? boxOf(value) : value,
          [mention(given, given.place)],
          OBJECT,
          own.place.offset,
        ),
      ),
    );
    return given;
  });
  const around = { context, symbol, end: chainAt(at), exits: new Map() };
  const inner = lowerBody(around, body, nothingAt(body.end), commands);
  return {
    kind: "lambda",
    parameters: received,
    body: { kind: "capture", variable: around.end, body: inner, place: generated(at) },
    place: { offset: at },
  };
}

/** What a function with no result gives. One value is cheaper to return than none. */
const nothingAt = (offset: number): core.Expression => logical(true, { offset });

/** The first value of a variable, in its box if it has one. */
export function firstValue(context: Context, { variable, value, at }: StatementOf<"variable">): core.Expression {
  const node = value ?? { kind: "zero", type: variable.type, at };
  const lowered = complete(context.sharing.borrows(variable) ? context.value(node) : context.owned(node));
  if (ownsComplex(context, targetOf(variable))) return context.compute(freshComplex(A), [lowered], variable.type, at);
  return isBoxed(variable) ? context.compute(boxOf(A), [lowered], OBJECT, at) : lowered;
}

/** Lowers a block after `commands`. If a run reaches its end, `tail` is its result. */
function lowerBody(
  around: Surroundings,
  body: Body,
  tail: core.Expression,
  commands: core.Command[] = [],
): core.Expression {
  if (body.hasHeaders) hoistDeclarations(around.context, body, commands);
  for (const statement of body.statements) {
    const jump = lowerStatement(around, statement, commands, body.hasHeaders);
    if (jump) return block(commands, jump);
  }
  return block(commands, tail);
}

/** Defines a block's variables and then all its functions together, so that the functions see each other. */
function hoistDeclarations(context: Context, { statements }: Body, commands: core.Command[]): void {
  const definitions: core.Definition[] = [];
  for (const statement of statements) {
    if (statement.kind === "variable")
      commands.push(
        define(context.variableOf(statement.variable), firstValue(context, { ...statement, value: undefined })),
      );
    if (statement.kind === "function")
      definitions.push({ variable: context.variableOf(statement.symbol), value: lowerFunction(context, statement) });
  }
  commands.push({ kind: "define", definitions });
}

/** Adds a statement's commands. If it ends with a jump, gives that instead of adding it. */
function lowerStatement(
  around: Surroundings,
  statement: Statement,
  commands: core.Command[],
  isHoisted: boolean,
): core.Expression | undefined {
  const { context } = around;
  const place = { offset: statement.at };
  switch (statement.kind) {
    case "variable": {
      const { variable, value } = statement;
      const target = targetOf(variable);
      if (!isHoisted) commands.push(define(context.variableOf(variable), firstValue(context, statement)));
      else if (value)
        commands.push(write(context, complete(locate(context, target)), complete(storedValue(context, target, value))));
      return undefined;
    }
    case "function":
      if (!isHoisted) commands.push(define(context.variableOf(statement.symbol), lowerFunction(context, statement)));
      return undefined;
    case "expression": {
      const { value } = statement;
      return void commands.push(
        effect(complete(value.kind === "assign" ? assignment(context, value, false) : context.value(value))),
      );
    }
    case "if": {
      const list = statement.branches.map(({ test, at, body }) => ({ test: valueOf(context, test), at, body }));
      return void lowerAlternatives(around, statement, { list }, commands);
    }
    case "case":
      return void lowerAlternatives(around, statement, caseAlternatives(context, statement, commands), commands);
    case "match":
      return void lowerAlternatives(around, statement, matchAlternatives(context, statement, commands), commands);
    case "loop":
    case "for": {
      const exit = chainAt(statement.at);
      around.exits.set(statement.loop, exit);
      const turn = (tail: core.Expression, first?: core.Command[]): core.Expression =>
        lowerBody(around, statement.body, tail, first);
      const body =
        statement.kind === "for" ? countingLoop(context, statement, turn) : testingLoop(context, statement, turn);
      return void commands.push(
        effect(statement.loop.hasExit ? { kind: "capture", variable: exit, body, place: exit.place } : body),
      );
    }
    case "exit":
      return {
        kind: "return",
        chain: mention(around.exits.get(statement.loop)!, generated(statement.at)),
        value: { kind: "values", elements: [], place },
        place,
      };
    case "return":
      return {
        kind: "return",
        chain: mention(around.end, generated(statement.at)),
        value: returned(around, statement),
        place,
      };
  }
}

/** The first alternative whose test holds runs. One with no test is the last. */
function lowerAlternatives(
  around: Surroundings,
  { otherwise, at }: StatementOf<"if" | "case" | "match">,
  { list: alternatives, isBelow }: Alternatives,
  commands: core.Command[],
): void {
  if (isBelow && halve(alternatives))
    return void commands.push(effect(search(around, alternatives, isBelow, otherwise, at)));
  // Where no branch comes back, its choice can stand among the block's own commands.
  const isFlat = alternatives.every(({ test, body }) => !test || !body.mayEnd);
  const choices = isFlat ? commands : [];
  let rest = otherwise ? lowerBody(around, otherwise, noValues(at)) : noValues(at);
  for (const { test, body, first, at: offset } of alternatives) {
    const result = lowerBody(around, body, noValues(at), first);
    if (test) choices.push(choice(test, result, { offset }));
    else rest = result;
  }
  commands.push(effect(isFlat ? rest : block(choices, rest, generated(at))));
}

/** Finds one of many alternatives by halves. A search that finds none goes on to `otherwise`, which a branch jumps over. */
function search(
  around: Surroundings,
  all: readonly Alternative[],
  isBelow: (bound: bigint) => core.Expression,
  otherwise: Body | undefined,
  at: number,
): core.Expression {
  const place = generated(at);
  const done = chainAt(at);
  const leave = (): core.Expression =>
    otherwise ? { kind: "return", chain: mention(done, glue(at)), value: noValues(at), place: glue(at) } : noValues(at);
  function among(list: readonly Alternative[]): core.Expression {
    const halves = halve(list);
    if (halves) return block([choice(isBelow(halves.bound), among(halves.below), place)], among(halves.rest), place);
    const choices: core.Command[] = [];
    for (const { test, body, first, at: offset } of list) {
      const result = lowerBody(around, body, leave(), first);
      if (!test) return block(choices, result, place);
      choices.push(choice(test, result, { offset }));
    }
    return block(choices, noValues(at), place);
  }
  if (!otherwise) return among(all);
  return {
    kind: "capture",
    variable: done,
    body: lowerBody(around, otherwise, noValues(at), [effect(among(all))]),
    place,
  };
}

function returned({ context, symbol }: Surroundings, { value, at }: StatementOf<"return">): core.Expression {
  if (!value) return nothingAt(at);
  const isOwn =
    value.kind === "variable" &&
    value.variable.role !== "narrowed" &&
    !isPinned(value.variable) &&
    !context.sharing.borrows(value.variable);
  const result = isOwn ? valueOf(context, value) : complete(context.owned(value));
  // A tail call would take this function out of traces, so only recursion makes one.
  const calls = tailCalls(value);
  const isRecursive = ({ callee }: ExpressionOf<"call">): boolean =>
    callee.kind === "function" && context.sharing.areRecursive(symbol, callee.symbol);
  if (calls.length > 0 && calls.every(isRecursive)) return result;
  if (symbol.type.result.kind === "void") return block([effect(result)], nothingAt(at));
  if (calls.length === 0) return result;
  const commands: core.Command[] = [];
  return block(commands, kept(commands, result, value.type));
}

/** The calls whose result may be the value itself. */
function tailCalls(value: Expression): ExpressionOf<"call">[] {
  const ends = [value];
  for (const end of ends) {
    if (end.kind === "conditional" && end.isLazy) ends.push(end.yes, end.no);
    if (end.kind === "binary" && (end.sign === "||" || end.sign === "&&")) ends.push(end.right);
    if (end.kind === "convert") ends.push(end.operand);
  }
  return ends.filter((end) => end.kind === "call");
}
