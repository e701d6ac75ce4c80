/** Emits a function: its name, its parameters, and the prologue that minds the stack and the count of arguments. */
import type { Procedure, Variable } from "../6-cps/cps.ts";
import { BodyEmitter } from "./body.ts";
import * as b from "./builders.ts";
import { BUDGET, RESUMED_AT } from "./calls.ts";
import { CALLER, type ModuleContext, SITES } from "./context.ts";
import { isRaw } from "./operand.ts";
import { isUsers, type Variables } from "./variables.ts";

/** `self` is how the function names itself; a local function passes the name to give its expression. */
export function emitProcedure(
  context: ModuleContext,
  variables: Variables,
  procedure: Procedure,
  isLocal: boolean,
): b.Expression {
  const { names } = variables;
  const { effects, frames, usage } = context.facts;
  const { unwinds, frameSize } = effects.get(procedure)!;
  const resumes = frames.resumable.has(procedure.body);
  const escapes = usage.escaping.has(procedure);

  return names.inScope(() => {
    const isNamed = context.identifiers.has(procedure.variable);
    const self = b.name(
      isNamed ? context.identifiers.get(procedure.variable)! : names.take(procedure.name || "lambda$"),
    );
    const { exit, steps } = procedure.body;
    // A function that is one loop names its parameters after the loop's.
    const twins = steps.length === 0 && exit.kind === "loop" ? exit.label.parameters : [];
    const parameters = procedure.parameters.map((parameter) => {
      const twin = exit.kind === "loop" ? twins[exit.operands.indexOf(parameter)] : undefined;
      if (twin && canShare(context, variables, parameter, twin)) {
        variables.introduce(twin);
        context.identifiers.set(parameter, context.identifiers.get(twin)!);
        return b.name(context.identifiers.get(twin)!);
      }
      return b.name(variables.introduce(parameter).name);
    });

    const keepsCaller = context.options.library && !isLocal;
    const visible = context.options.debug ? procedure.parameters.filter(isUsers) : [];
    const body = new BodyEmitter(context, variables, { self, frameSize, keepsCaller, visible }).block(
      procedure.body,
      [],
    );

    const given = b.binary(b.member(b.name("arguments"), "length"), "-", b.number(1));
    const miscounted = b.binary(b.member(b.name("arguments"), "length"), "!==", b.number(parameters.length + 1));
    const starved = b.binary(BUDGET, "<", b.number(0));
    const prologue: b.Statement[] = [];
    if (keepsCaller) prologue.push(b.declare("let", [[CALLER, context.register("site")]]));
    if (resumes) prologue.push(b.declare("let", [[RESUMED_AT, b.number(0)]]));
    if (unwinds) {
      const args = b.array(parameters);
      const leave = b.returns(
        escapes
          ? context.call("decline", [self, b.string(procedure.name), given, args])
          : context.call("suspend", [self, args]),
      );
      const resume = [
        b.ifThen(b.binary(BUDGET, "!==", context.hot("RESUME")), [leave]),
        b.statement(b.assign(BUDGET, context.register("budget"))),
        b.statement(b.assign(RESUMED_AT, b.binary(b.member(context.register("frame"), "site"), "-", SITES))),
      ];
      prologue.push(b.ifThen(escapes ? b.logical(starved, "||", miscounted) : starved, resumes ? resume : [leave]));
    } else if (escapes) {
      const refuse = context.call("wrongArguments", [b.string(procedure.name), given, b.number(parameters.length)]);
      prologue.push(b.ifThen(miscounted, [b.statement(refuse)]));
    }
    const isRespelled = procedure.name !== "" && procedure.name !== self.name && !procedure.site.place.template;
    const id = isLocal || !isNamed ? self : null;
    const budget = b.from(
      isRespelled ? { offset: procedure.site.place.offset, name: procedure.name } : undefined,
      BUDGET,
    );
    return b.functionOf(id, [budget, ...parameters], [...prologue, ...body]);
  });
}

/** Whether a function's parameter, whose one use starts a loop, can be the loop's own variable. */
function canShare(
  { facts: { usage } }: ModuleContext,
  variables: Variables,
  parameter: Variable,
  twin: Variable,
): boolean {
  const isOnlyUse = usage.counts.get(parameter) === 1 && !isUsers(parameter);
  return isOnlyUse && !usage.captured.has(twin) && isRaw(variables.kinds(parameter)) === isRaw(variables.kinds(twin));
}
