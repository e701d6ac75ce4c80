/** Makes the expression that calls a function, in tail position or not. `calls.ts` puts the code for unwinding around it. */
import { FUNCTION } from "../../core/kinds.ts";
import { type Binding, type Call, calleeOf, type Step } from "../2-cps/cps.ts";
import { fieldNameOf } from "../2-cps/fields.ts";
import { kindsOf } from "../3-optimise/kinds.ts";
import * as b from "./builders.ts";
import type { ModuleContext } from "./context.ts";
import { heldAs, valueOf } from "./operand.ts";
import { type BlockContext, resultOf } from "./steps.ts";

export const BUDGET = b.name("$d");

const ESCAPE_FRAME_SIZE = 20;
/** What a call takes off the budget in a loop that may walk a stream: about a thousand turns spend a full one. */
const WEAR_OF_TURN = 32;

/** `budget` is what the caller passes on. */
export function callExpression(scope: BlockContext, budget: b.Expression, call: Call): b.Expression {
  const { context, out } = scope;
  const { how, site } = call;
  if (how === "known") return knownCall(scope, budget, call);
  if (how === "unknown") return methodCall(scope, budget, call) ?? unknownCall(scope, budget, call);
  const [first, ...rest] = out.operands(call.operands, false, site).map((operand) => valueOf(context, operand));
  switch (how) {
    case "apply":
      return naming(context, call, context.call("apply", [budget, first, ...rest]));
    case "capture":
      return context.call("capture", [first]);
    case "escape":
      return context.call("withEscape", [b.binary(budget, "-", b.number(ESCAPE_FRAME_SIZE)), first]);
    case "jump":
      return context.fallible("jump", [first, resultOf(context, rest)], site);
    case "jump and call":
      return context.fallible("jumpAndCall", [first, ...rest], site);
  }
}

function knownCall({ context, variables, out }: BlockContext, budget: b.Expression, call: Call): b.Expression {
  const { debug, library } = context.options;
  const callee = calleeOf(call);
  const operands = out.operands(call.operands, !library, call.site);
  const args = callee.parameters.map((parameter, index) =>
    heldAs(context, operands[index + 1], variables.kinds(parameter)),
  );
  // A function that cannot unwind never looks at its budget.
  const given = context.facts.effects.get(callee)!.unwinds || debug ? budget : b.number(0);
  return b.call((library ? naming : wearing)(context, call, operands[0].node), [given, ...args]);
}

/** A call of a method whose name is spelled out, or nothing for any other call. */
function methodCall({ context, out }: BlockContext, budget: b.Expression, call: Call): b.Expression | undefined {
  const method = context.options.debug || context.options.library ? undefined : invokedName(call);
  if (method === undefined || context.facts.streamCalls.has(call)) return undefined;
  const atoms = call.operands.filter((_, index) => index !== 0 && index !== 2);
  const [holder, ...args] = out.operands(atoms, false, call.site).map((operand) => valueOf(context, operand));
  const named = [holder, b.string(method), context.accessor(method, false)];
  const isDropped = (call as Step).kind === "call" && (call as Step).result === undefined;
  const invoke = context.runtime(isDropped ? "invokeForEffect" : "invokeNamed");
  return b.call(naming(context, call, invoke), [budget, ...named, ...args]);
}

function unknownCall({ context, out }: BlockContext, budget: b.Expression, call: Call): b.Expression {
  const { facts, options } = context;
  const [atom] = call.operands;
  const isLinked = atom.kind === "variable" && atom.isLinked;
  const [callee, ...args] = out.operands(call.operands, isLinked, call.site).map((each) => valueOf(context, each));
  const through = (target: b.Expression): b.Expression => b.call(target, [budget, ...args]);
  if (isLinked) return through(wearing(context, call, callee));
  if (isPlainTry(call)) return through(naming(context, call, wearing(context, call, context.runtime("tryPlain"))));

  const isFunction = kindsOf(atom, facts.kinds) === FUNCTION;
  // V8 never inlines the callee in a variable that a loop may assign, as resuming does, unless it comes out of a call.
  const isRestored =
    !options.debug && !options.library && facts.frames.saved.get(call as Step)?.includes(atom as Binding);
  const isBrief = isRestored || (!isFunction && facts.cold.has(call));
  if (isBrief && !facts.streamCalls.has(call))
    return through(context.call("callee", [callee, context.site(call.site)]));
  const checked = isFunction
    ? callee
    : b.conditional(b.hasType(callee, "function"), callee, context.call("callable", [callee]));
  return through(naming(context, call, wearing(context, call, checked)));
}

/** Notes the call's site in its register before `value` is evaluated, for errors that the callee raises. */
function naming(context: ModuleContext, { site }: Call, value: b.Expression): b.Expression {
  const named = b.assign(context.register("site"), context.site(site));
  // A debug build joins the two with `&&`, since a debugger would make a step of its own for a comma.
  return context.options.debug ? b.logical(named, "&&", value) : b.sequence([named, value]);
}

/** The function to call. In a loop that may walk a stream, it is now and then one that unwinds first. */
function wearing(context: ModuleContext, call: Call, callee: b.Expression): b.Expression {
  if (!context.facts.streamCalls.has(call)) return callee;
  return context.call("deferredIfSpent", [b.assign(BUDGET, b.offset(BUDGET, -WEAR_OF_TURN)), callee]);
}

/** The method's name, if the call is an `invoke` that spells it out and passes at most two arguments. */
function invokedName({ operands: [callee, ...args] }: Call): string | undefined {
  const isInvoke = callee.kind === "library" && callee.entry.runtime === "invoke";
  return isInvoke && args.length >= 2 && args.length <= 4 ? fieldNameOf(args[1]) : undefined;
}

/** Whether the call is a `try` of two functions that are defined here, whose handler takes only the error's value. */
function isPlainTry({ operands: [callee, ...args] }: Call): boolean {
  if (callee.kind !== "library" || callee.entry.runtime !== "tryCall") return false;
  const counts = args.map((atom) => (atom.kind === "variable" ? atom.procedure?.parameters.length : undefined));
  return counts.join() === "0,1";
}
