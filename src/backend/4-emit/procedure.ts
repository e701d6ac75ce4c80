/** Emits a function in its fast form: its name, its parameters, and the prologue that minds the stack and the count of arguments. */
import type { FunctionExpression, VariableDeclaration } from "estree";
import type { Procedure, Variable } from "../2-cps/cps.ts";
import { BodyEmitter } from "./body.ts";
import * as b from "./builders.ts";
import { BUDGET } from "./call-expression.ts";
import { FAST_CALLS } from "./calls.ts";
import { CALLER, type ModuleContext, SITES } from "./context.ts";
import { frameSizeOf } from "./frame-size.ts";
import { RESUMED_AT } from "./guards.ts";
import { anonymousIn } from "./names.ts";
import { isRaw } from "./operand.ts";
import { isUsers, type Variables } from "./variables.ts";

/** Emits a function as an expression. `depth` counts the functions around it. */
export function emitProcedure(
  context: ModuleContext,
  variables: Variables,
  procedure: Procedure,
  depth: number,
): b.Expression {
  const isLocal = depth > 0;
  const { names } = variables;
  const { effects, frames, usage } = context.facts;
  const { unwinds, frameSize, inliningAllowance } = effects.get(procedure)!;
  const resumes = frames.resumable.has(procedure.body);
  const escapes = usage.firstClass.has(procedure);

  return names.inScope(() => {
    const isNamed = context.identifiers.has(procedure.variable);
    const own = isNamed ? context.identifiers.get(procedure.variable)! : names.take(procedure.name);
    const self = b.name(isLocal && procedure.name === "" ? anonymousIn(procedure.site.owner) : own);
    const { exit, steps } = procedure.body;
    // A function that is one loop names its parameters after the loop's.
    const loopParameters = steps.length === 0 && exit.kind === "loop" ? exit.label.parameters : [];
    const parameters = procedure.parameters.map((parameter) => {
      const loopParameter = exit.kind === "loop" ? loopParameters[exit.operands.indexOf(parameter)] : undefined;
      if (loopParameter && canShare(context, variables, parameter, loopParameter)) {
        variables.introduce(loopParameter);
        context.identifiers.set(parameter, context.identifiers.get(loopParameter)!);
        return variables.identifier(loopParameter);
      }
      return variables.introduce(parameter);
    });

    const keepsCaller = context.options.library && !isLocal;
    const emitInner = (inner: Procedure): b.Expression => emitProcedure(context, variables, inner, depth + 1);
    const budget = b.offset(BUDGET, -frameSize);
    const emitter = new BodyEmitter(
      context,
      variables,
      {
        self,
        budget,
        keepsCaller,
        visible: [],
        form: FAST_CALLS,
        isCalledInLoop: context.facts.calledInLoops.has(procedure),
        givesBare: context.facts.bareResults.has(procedure),
      },
      depth,
      emitInner,
    );
    const { isInHelper, heldStores } = context;
    context.heldStores = undefined;
    context.isInHelper = context.facts.helpers.has(procedure);
    const body = emitter.block(procedure.body, []);
    context.isInHelper = isInHelper;
    context.heldStores = heldStores;

    const given = b.binary(b.member(b.name("arguments"), "length"), "-", b.number(1));
    const miscounted = b.binary(b.member(b.name("arguments"), "length"), "!==", b.number(parameters.length + 1));
    const starved = b.tight(BUDGET, "<", 0);
    const prologue: b.Statement[] = [];
    if (keepsCaller) prologue.push(b.declare("let", [[CALLER, context.register("site")]]));
    if (resumes) {
      const locals = body[0]?.type === "VariableDeclaration" ? (body.shift() as VariableDeclaration).declarations : [];
      const declaration = b.declare("let", [[RESUMED_AT, b.number(0)]]);
      prologue.push({ ...declaration, declarations: declaration.declarations.concat(locals) });
    }
    if (unwinds) {
      const args = b.array(parameters);
      const leave = b.returns(
        escapes
          ? context.call("decline", [self, b.string(procedure.name), given, args])
          : context.call("suspend", [self, args]),
      );
      const counting = escapes ? [b.string(procedure.name), b.member(b.name("arguments"), "length")] : [];
      const resumedAt = context.call(escapes ? "admit" : "enter", [BUDGET, SITES, self, ...counting, ...parameters]);
      const restart = b.statement(b.assign(BUDGET, context.register("allowance")));
      const resume = b.ifElse(b.assign(RESUMED_AT, resumedAt), restart, b.returns());
      prologue.push(b.ifElse(escapes ? b.logical(starved, "||", miscounted) : starved, resumes ? resume : leave));
    } else if (escapes) {
      const refuse = context.call("wrongArguments", [b.string(procedure.name), given, b.number(parameters.length)]);
      prologue.push(b.ifThen(miscounted, [b.statement(refuse)]));
    }
    // Chrome's call stack reads a name from the map only if the function has one after `function`.
    const node = b.functionOf(self, [BUDGET, ...parameters], [...prologue, ...body]);
    // The calls share one node for their budget, so the finished code can replace the estimate in it.
    if (unwinds) budget.right = b.number(frameSizeOf(node) + inliningAllowance);
    return withHead(context, procedure, node);
  });
}

/** Maps the function's head, under the user's name for it. */
function withHead(context: ModuleContext, { site, name }: Procedure, node: FunctionExpression): b.Expression {
  const head = context.origin(site, "head");
  if (head === undefined || site.place.isGenerated) return b.from(head, node);
  return b.from({ offset: head.offset, role: head.role, caller: head.caller, name: name || undefined }, node);
}

/** Whether a function's parameter, whose one use starts a loop, can be the loop's own variable. */
function canShare(
  { facts: { usage } }: ModuleContext,
  variables: Variables,
  parameter: Variable,
  loopParameter: Variable,
): boolean {
  const isOnlyUse = usage.counts.get(parameter) === 1 && !isUsers(parameter);
  return (
    isOnlyUse &&
    !usage.captured.has(loopParameter) &&
    isRaw(variables.kinds(parameter)) === isRaw(variables.kinds(loopParameter))
  );
}
