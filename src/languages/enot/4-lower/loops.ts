/** Lowers loops to labels that call themselves. */
import { complete } from "../../../base/recursion.ts";
import * as t from "../../../core/terms.ts";
import { A, B, binary, C, type Term } from "../../../core/terms.ts";
import type * as core from "../../../core/tree.ts";
import type { Expression, StatementOf } from "../3-check/tree.ts";
import { LOGICAL, rangeOf, type Type } from "../3-check/types.ts";
import { toBigInt, toNumber, wrap } from "./arithmetic.ts";
import { type Context, isBoxed, OBJECT } from "./context.ts";
import {
  block,
  call,
  choice,
  define,
  generated,
  integerIn,
  isWide,
  kept,
  mention,
  noValues,
  temporary,
} from "./nodes.ts";
import { locate, write } from "./places.ts";
import { boxOf } from "./values.ts";

/** Lowers the loop's body, after `first`, and with `tail` at its end. */
type Turn = (tail: core.Expression, first?: core.Command[]) => core.Expression;

/** A label, and the call that enters it. `build` is given what makes the call for the next turn. */
function label(
  at: number,
  parameters: readonly core.Variable[],
  first: readonly core.Expression[],
  build: (again: (args: readonly core.Expression[]) => core.Expression) => core.Expression,
): core.Expression {
  const variable: core.Variable = { name: "loop", place: generated(at), scope: "local" };
  const again = (args: readonly core.Expression[]): core.Expression =>
    call(mention(variable, variable.place), args, variable.place);
  return block(
    [define(variable, { kind: "lambda", isLabel: true, parameters, body: build(again), place: variable.place })],
    again(first),
  );
}

export function testingLoop(context: Context, { before, after, at }: StatementOf<"loop">, turn: Turn): core.Expression {
  const onlyIf = (test: Expression | undefined, rest: () => core.Expression): core.Expression => {
    if (!test) return rest();
    const condition = complete(context.value(test));
    // A block on this side makes the back end test for the way out, and leave the rest unnested.
    const result: core.Expression = { kind: "block", commands: [], result: rest(), place: generated(at) };
    return block([choice(condition, result, { offset: test === before ? at : test.at })], noValues(at));
  };
  return label(at, [], [], (again) => onlyIf(before, () => turn(onlyIf(after, () => again([])))));
}

/** The counter does not wrap, so it passes the last value even if that is the greatest of its type. */
export function countingLoop(context: Context, node: StatementOf<"for">, turn: Turn): core.Expression {
  const { counter, declares, at } = node;
  const { type, variable } = counter;
  const commands: core.Command[] = [];
  const [first, bound] = [node.first, node.last].map((each) => kept(commands, complete(context.value(each)), type));
  const given = kept(commands, stepIn(context, node.step, type), type);
  const sign = node.step.kind === "constant" ? Math.sign(Number(node.step.value)) : 0;
  const [last, step] =
    sign === 0
      ? withoutZeroStep(type).map((term) =>
          kept(commands, context.compute(term, [first, bound, given], type, at), type),
        )
      : [bound, given];

  const isBare = declares && !isBoxed(variable);
  const parameter = isBare ? context.variableOf(variable) : temporary(type, at, variable.name);
  const count = mention(parameter, generated(at));
  const assign = (value: core.Expression): core.Form => write(context, complete(locate(context, counter)), value);

  const loop = label(at, [parameter], [first], (again) => {
    const isDone =
      sign === 0
        ? context.compute(PASSED_BY_ANY_STEP, [count, last, step], LOGICAL, at)
        : context.compute(binary(A, sign > 0 ? ">" : "<", B), [count, last], LOGICAL, at);
    const passed = sign === 0 ? context.compute(t.conditional(A, B, C), [given, count, first], type, at) : count;
    const ending = declares ? [] : [assign(context.compute(finalValue(type), [passed], type, at))];
    const start = [choice(isDone, block(ending, noValues(at)), { offset: at })];
    if (!isBare)
      start.push(
        declares ? define(context.variableOf(variable), context.compute(boxOf(A), [count], OBJECT, at)) : assign(count),
      );
    return turn(again([context.compute(binary(A, "+", B), [count, step], type, at)]), start);
  });
  return block(commands, loop);
}

/** Of the counter, the last value and the step. */
const PASSED_BY_ANY_STEP = t.conditional(binary(C, "<", t.constant(0)), binary(A, "<", B), binary(A, ">", B));

/**
 * Of the two bounds and the step: the last value and the step to count with. A step of 0 runs once if the bounds are
 * equal, and otherwise for ever. Settling that before the loop keeps it out of each turn's test.
 */
function withoutZeroStep(type: Type): [last: Term, step: Term] {
  return [t.conditional(C, B, A), t.logical(C, "||", t.conditional(binary(A, "===", B), integerIn(type, 1), C))];
}

/** The step as a number or a `bigint`, whichever the counter is. */
function stepIn(context: Context, step: Expression, type: Type): core.Expression {
  if (step.kind === "constant") return context.compute(integerIn(type, step.value as bigint), [], type, step.at);
  const term = isWide(type) === isWide(step.type) ? A : isWide(type) ? toBigInt(A) : toNumber(A);
  return context.compute(term, [complete(context.value(step))], type, step.at);
}

/** What a variable from outside is left with: the value that ended the loop, brought into its type. */
function finalValue(type: Type): Term {
  return type.kind === "integer"
    ? wrap(type, A)
    : t.math("max", t.math("min", A, integerIn(type, rangeOf(type)[1])), t.constant(0));
}
