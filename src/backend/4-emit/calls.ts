/** Emits calls, and the code that saves and restores their frames. `runtime/machine/machine.ts` has the convention. */
import { type Binding, type Call, calleeOf, type Step } from "../2-cps/cps.ts";
import { effectsOfCall } from "../3-optimise/effects.ts";
import { ANY_KIND, REAL, UNTAGGED_NUMBER } from "../../core/kinds.ts";
import * as b from "./builders.ts";
import { callExpression } from "./call-expression.ts";
import { CALLER, type ModuleContext } from "./context.ts";
import { at } from "./guards.ts";
import { heldAs, isRaw } from "./operand.ts";
import type { BlockContext } from "./steps.ts";

/** The function that makes the calls. */
export interface Caller {
  readonly self: b.Expression;
  /** The budget that it passes on: its own, less its frame. */
  readonly budget: b.Expression;
  /** Whether its frames must also keep the library's `CALLER`. */
  readonly keepsCaller: boolean;
  /** The user's variables in scope, which a debug build keeps in every frame. */
  readonly visible: Binding[];
  readonly form: CallForm;
  /** Set if it returns a real as a bare double. */
  readonly givesBare?: boolean;
  readonly isCalledInLoop?: boolean;
}

/** How a function makes its calls: in the fast form here, or in that of `debug/calls.ts`. */
export interface CallForm {
  call: typeof emitCall;
  /** The expression that a tail call returns. */
  tailCall(scope: BlockContext, caller: Caller, exit: Call): b.Expression;
}

export const FAST_CALLS: CallForm = {
  call: emitCall,
  tailCall(scope, caller, exit) {
    const { context } = scope;
    const node = b.from(context.origin(exit.site, "call"), callExpression(scope, caller.budget, exit));
    return heldAs(context, { node, raw: givesBare(context, exit) }, caller.givesBare ? REAL : ANY_KIND);
  },
};

function givesBare({ facts }: ModuleContext, call: Call): boolean {
  return call.how === "known" && facts.bareResults.has(calleeOf(call));
}

const FRAME_FIELDS = ["a", "b", "c", "d", "e", "f", "g", "h"];

/** A call that can be resumed, with all that its block has before it. */
export interface Resumption {
  readonly number: number;
  readonly statements: b.Statement[];
}

/**
 * Writes a call that is not in tail position, or if it may unwind gives its guarded statements: see `guards.ts`.
 * `isLast` says that nothing after it in its block can be resumed.
 */
export function emitCall(
  scope: BlockContext,
  caller: Caller,
  step: Extract<Step, { kind: "call" }>,
  isLast: boolean,
): Resumption | undefined {
  const { context, variables, out } = scope;
  const { result, anyCount, site } = step;
  const call = callExpression(scope, caller.budget, step);
  const number = context.addCallSite(site);
  const traced = b.from(context.originOfCall(site, number), call);
  const { unwinds, severalValues } = effectsOfCall(step, context.facts.effects);
  const kinds = result ? variables.kinds(result) : 0;
  // A result of any count stays as it came, for the next step to take apart.
  const isUnboxed = !anyCount && isRaw(kinds);
  const unboxed = (node: b.Expression): b.Expression => (isUnboxed ? context.call("toDouble", [node]) : node);

  if (!unwinds) {
    const wrong = (): b.Expression => context.fallible("wrongResult", [b.UNDEFINED, b.number(1)], site);
    const node = severalValues && !anyCount ? b.logical(traced, "??", wrong()) : traced;
    const value = result ? heldAs(context, { node, raw: givesBare(context, step) }, isUnboxed ? REAL : ANY_KIND) : node;
    return void out.write(result ? out.binding(result, value) : b.statement(value), site);
  }

  // Temporaries that were held back are among the variables to save, so they are written out, and named, first.
  const origin = out.startStep(site);
  const { fields, restores } = frameAt(scope, caller, context.facts.frames.saved.get(step)!);
  const saver = fields.length <= 1 ? "save1" : fields.length === 2 ? "save2" : fields.length <= 4 ? "save4" : "save8";
  const save = context.call(saver, [caller.self, context.siteNumbered(number), ...fields]);

  const home = result && out.declare(result);
  // A slot cannot be assigned directly: JavaScript would read its array before resuming has restored that.
  const isIndirect = isUnboxed || (result !== undefined && variables.isSpilled(result));
  const incoming = isIndirect ? out.temporary() : home;
  // Comparing with `null` is shorter, and a little slower.
  const isUndefined = (value: b.Expression): b.Expression =>
    context.facts.cold.has(step) ? b.binary(value, "==", b.name("null")) : b.binary(value, "===", b.UNDEFINED);
  const saveIfUnwound = (value: b.Expression, guards: b.Expression[]): b.Statement => {
    const tests = [...guards, isUndefined(incoming ? b.assign(incoming, value) : value)];
    // Of the signals, only `VALUES` is zero.
    if (anyCount && severalValues) tests.push(context.register("signal"));
    return b.ifThen(b.all(tests), [b.returns(save)]);
  };
  const storing = isIndirect ? [b.statement(b.assign(home!, unboxed(incoming!)))] : [];
  const before = out.drain();
  const resumed = b.sequence([...restores, context.register("value")]);
  const value = b.conditional(at("<", number), b.startingAt(origin, traced), resumed);
  const statements = before.length > 0 ? [b.briefIf(at("<", number), before)] : [];
  if (isLast) statements.push(saveIfUnwound(value, []), ...storing);
  else if (isIndirect) statements.push(b.ifThen(at("<=", number), [saveIfUnwound(value, []), ...storing]));
  else statements.push(saveIfUnwound(value, [at("<=", number)]));
  return { number, statements };
}

/** Gives the fields of a frame that saves these bindings, and the assignments that restore them from it. */
export function frameAt(
  scope: BlockContext,
  caller: Caller,
  bindings: readonly Binding[],
): { fields: b.Expression[]; restores: b.Expression[] } {
  const homes = [...bindings.map((binding) => scope.variables.home(binding)), ...(caller.keepsCaller ? [CALLER] : [])];
  const last = FRAME_FIELDS.length - 1;
  const fields = homes.length > FRAME_FIELDS.length ? [...homes.slice(0, last), b.array(homes.slice(last))] : homes;
  return { fields, restores: restoreFrame(scope, homes, bindings) };
}

/** The assignments that fill `homes` from the frame that is being resumed. The first homes are those of `bindings`. */
function restoreFrame(
  scope: BlockContext,
  homes: readonly b.Expression[],
  bindings: readonly Binding[],
): b.Expression[] {
  const frame = scope.context.register("frame");
  const last = FRAME_FIELDS.length - 1;
  const overflows = homes.length > FRAME_FIELDS.length;
  const plain: [field: string, home: b.Expression][] = [];
  const others: b.Expression[] = [];
  homes.forEach((home, index) => {
    const field = b.member(frame, FRAME_FIELDS[Math.min(index, last)]);
    const stored = overflows && index >= last ? b.member(field, b.number(index - last)) : field;
    const value = index < bindings.length ? restored(scope, bindings[index], stored) : stored;
    // A debug build rewrites assignments, and not patterns.
    if (value !== field || homes.length === 1 || scope.context.options.debug) others.push(b.assign(home, value));
    else plain.push([FRAME_FIELDS[index], home]);
  });
  return plain.length > 0 ? [b.assignFields(plain, frame), ...others] : others;
}

/** The value that a resumed function gives a binding, from the field in which its frame stored it. */
function restored({ context, variables }: BlockContext, binding: Binding, stored: b.Expression): b.Expression {
  // A binding with no owner is a spill array. Copy it, so that two resumptions of one frame do not share variables.
  if (!context.facts.usage.owner.has(binding)) return b.call(b.member(stored, "slice"), []);
  const kinds = variables.kinds(binding);
  return binding.kind === "variable" && (isRaw(kinds) || kinds === UNTAGGED_NUMBER) ? b.unary("+", stored) : stored;
}
