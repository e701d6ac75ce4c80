/**
 * Emits the calls of a debug build. Where a default build saves a frame and returns, a generator yields, and does so in
 * the statement of its call, so that one step passes both. `runtime/control/debug/activation.ts` is the other side.
 *
 *     x = f(this.budget-20, n) ?? (yield this.wait($s+3, n));
 *     return g(this.budget-20, x) ?? ($m.signal ? yield : undefined);
 */
import { type Binding, type Call, type Procedure, someNode, type Step } from "../../2-cps/cps.ts";
import { effectsOfCall } from "../../3-optimise/effects.ts";
import * as b from "../builders.ts";
import { callExpression } from "../call-expression.ts";
import { type Caller, type CallForm, emitCall, frameAt, type Resumption } from "../calls.ts";
import type { ModuleContext } from "../context.ts";
import { at } from "../guards.ts";
import { isRaw, valueOf } from "../operand.ts";
import type { BlockContext } from "../steps.ts";
import { ACTIVATION, isMirrored } from "./activation.ts";

/** The most variables that a frame keeps only for the debugger, and the most mirrors that a call brings up to date. */
const MOST_KEPT = 32;
const MOST_REFRESHED = 12;

/**
 * Whether a function's body is a generator. One whose only calls that unwind are ordinary tail calls need not be, and
 * is much faster. Nor need the body of a `<:` that only jumps: a generator is slow to make, and that one is made often.
 */
export function isGenerator(
  { facts: { effects } }: ModuleContext,
  procedure: Procedure,
  isChainBody: boolean,
): boolean {
  return someNode(procedure.body, (node) => {
    if (!node.how || !effectsOfCall(node, effects).unwinds) return false;
    const [callee] = node.operands;
    const isCall = ["known", "unknown", "apply"].includes(node.how) && callee.kind !== "library";
    const isOrdinary = isCall || (isChainBody && node.how.startsWith("jump"));
    return node.kind === "call" || !isOrdinary;
  });
}

export class DebugCalls implements CallForm {
  constructor(
    private readonly yields: boolean,
    /** The variables with mirrors that the function has from those around it. */
    private readonly outerMirrors: readonly Binding[],
  ) {}

  call(scope: BlockContext, caller: Caller, step: Extract<Step, { kind: "call" }>): Resumption | undefined {
    const { context, variables, out } = scope;
    const { result, anyCount, site } = step;
    if (!effectsOfCall(step, context.facts.effects).unwinds) return emitCall(scope, caller, step, false);
    const call = expressionOf(scope, caller, step);
    const number = context.addCallSite(site);
    const traced = b.from(context.originOfCall(site, number), call);
    const origin = out.startStep(site);
    const kept = new Set([...context.facts.frames.saved.get(step)!, ...caller.visible.slice(-MOST_KEPT)]);
    const { fields, restores } = frameAt(scope, caller, [...kept]);
    const wait = method(anyCount ? "waitForAny" : "wait", [context.siteNumbered(number), ...fields]);
    const value = anyCount ? orUnwinding(context, traced, wait) : b.logical(traced, "??", b.yields(wait));
    const isUnboxed = result !== undefined && !anyCount && isRaw(variables.kinds(result));
    const held = (node: b.Expression): b.Expression => (isUnboxed ? context.call("toDouble", [node]) : node);
    const home = result && out.declare(result);
    const mirrored = [...this.outerMirrors, ...caller.visible.filter((binding) => isMirrored(context, binding))];
    const refreshes = mirrored.slice(-MOST_REFRESHED).map((binding) => refresh(scope, binding));
    const whole = home ? b.assign(home, held(value)) : value;
    // A debugger would make a step of its own for what follows a comma, but not in an array.
    const statement = b.from(origin, b.statement(refreshes.length > 0 ? b.array([whole, ...refreshes]) : whole));

    // `resumedValue` may find a wrong count of values, so it is mapped to the call.
    const resumed = anyCount
      ? context.register("value")
      : b.from(context.origin(site), context.call("resumedValue", []));
    if (home || !anyCount) restores.push(home ? b.assign(home, held(resumed)) : resumed);
    const restore = b.statement(b.array(restores));
    const otherwise = restores.length > 0 ? b.ifThen(at("===", number), [restore]) : undefined;
    return { number, statements: [b.ifThen(at("<", number), [...out.drain(), statement], otherwise)] };
  }

  tailCall(scope: BlockContext, caller: Caller, exit: Call): b.Expression {
    const { context } = scope;
    const call = b.from(context.origin(exit.site, "call"), expressionOf(scope, caller, exit));
    return this.yields && effectsOfCall(exit, context.facts.effects).unwinds ? orUnwinding(context, call) : call;
  }
}

/** Brings a variable's mirror up to date: `activation.ts` makes every assignment of a box do that. */
export function refresh({ variables }: Pick<BlockContext, "variables">, binding: Binding): b.Expression {
  return b.assign(variables.identifier(binding), variables.identifier(binding));
}

/** Gives the call's result, of any count, or yields if it has unwound. Of the signals, only `VALUES` is zero. */
function orUnwinding(context: ModuleContext, call: b.Expression, frame?: b.Expression): b.Expression {
  return b.logical(call, "??", b.conditional(context.register("signal"), b.yields(frame), b.UNDEFINED));
}

function method(name: string, args: readonly b.Expression[]): b.Expression {
  return b.call(b.member(ACTIVATION, name), args);
}

function expressionOf(scope: BlockContext, caller: Caller, call: Call): b.Expression {
  const { context, out } = scope;
  const { how, site } = call;
  const [callee] = call.operands;
  const isLinked = callee.kind === "variable" && callee.isLinked;
  if (!["unknown", "capture", "escape"].includes(how) || isLinked) return callExpression(scope, caller.budget, call);
  const { budget } = caller;
  const operands = out.operands(call.operands, true, site).map((operand) => valueOf(context, operand));
  if (how !== "unknown") {
    const entering = how === "capture" ? method("capturing", operands) : method("escaping", [budget, ...operands]);
    return b.member(b.logical(entering, "??", b.yields()), "result");
  }
  const isTry = callee.kind === "library" && callee.entry.runtime === "tryCall" && operands.length === 3;
  const args = [context.site(site), budget, ...operands];
  return isTry ? method("trying", args) : context.call("callFrom", args);
}
