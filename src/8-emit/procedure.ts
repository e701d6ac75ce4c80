/**
 * Emits a function. Its body stands once: a resumed function enters it again, with `$at` set to the number of the call
 * that it left, and guards let it skip to that call. Numbers grow down the text, so the code after the call passes
 * every later guard, and only a loop has to set `$at` back to 0.
 *
 *     if ($at < 3) {
 *       …
 *       if ((x = f($d - 20, n)) === undefined) return $.save1(self, $s + 3, n);
 *     } else if ($at === 3) (n = $m.frame.a, x = $.resumedValue());
 *
 * A join is a labelled block, and a jump to it a `break`. A loop is a `for`, and a jump to it a `continue`.
 */
import type { Identifier } from "estree";
import { type Block, boundBy, type Exit, type Label, type Procedure, type Step, type Variable } from "../6-cps/cps.ts";
import * as b from "./builders.ts";
import { BUDGET, type Caller, callExpression, emitCall, RESUMED_AT } from "./calls.ts";
import { CALLER, type ModuleContext, SITES } from "./context.ts";
import { heldAs, isRaw } from "./operand.ts";
import { Statements } from "./statements.ts";
import {
  condition,
  emitCompute,
  emitDeclare,
  emitLoad,
  emitReturn,
  emitStore,
  emitUnpack,
  type Workplace,
} from "./steps.ts";
import { isUsers, type Variables } from "./variables.ts";

/** A statement that a resumed function enters only if its call is numbered `last` or less. */
interface Guarded {
  readonly statement: b.Statement;
  readonly last: number;
}

interface Destination {
  readonly name: string;
  /** Where a jump puts its values. */
  readonly homes: readonly b.Expression[];
  readonly loop?: Block;
}

/** A longer run of guards is nested, so that resuming does not test them all. */
const LONGEST_RUN_OF_GUARDS = 16;

const at = (operator: "<" | "<=" | "===", number: number): b.Expression =>
  b.binary(RESUMED_AT, operator, b.number(number));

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

class BodyEmitter {
  private readonly destinations = new Map<Label, Destination>();
  /** The number of the latest call that can be resumed. */
  private last = 0;

  constructor(
    private readonly context: ModuleContext,
    private readonly variables: Variables,
    private readonly caller: Caller,
  ) {}

  /** `first` are statements of the enclosing block that run just before. `next` is the join that this block ends. */
  block(
    block: Block,
    first: b.Statement[],
    next?: Label,
    copies: (place: Workplace) => void = () => {},
  ): b.Statement[] {
    const { context, variables, caller } = this;
    const { resumable, spills } = context.facts.frames;
    const visibleBefore = caller.visible.length;
    return variables.names.inScope(() => {
      const out = new Statements(context, variables, resumable.has(block), first);
      const place = { context, variables, out };
      const spill = spills.arrays.get(block);
      if (spill) out.write(out.binding(spill.array, b.construct(b.name("Array"), [b.number(spill.length)])));
      copies(place);
      const guards: Guarded[] = [];
      for (const step of block.steps) {
        const statement = this.step(place, step);
        if (statement) guards.push({ statement, last: this.last });
        this.show(step);
      }
      const statements = nest(guards).concat(this.exit(place, block.exit, next));
      caller.visible.length = visibleBefore;
      return out.hoisted.length > 0 ? [b.declare("let", out.hoisted), ...statements] : statements;
    });
  }

  private show(node: Step | Exit): void {
    if (!this.context.options.debug) return;
    for (const binding of boundBy(node))
      if (isUsers(binding) && !this.variables.isSpilled(binding)) this.caller.visible.push(binding);
  }

  /** Writes a step. If it can be resumed, gives a guarded statement that holds it and all that was written before. */
  private step(place: Workplace, step: Step): b.Statement | undefined {
    const { out } = place;
    switch (step.kind) {
      case "compute":
        return void emitCompute(place, step);
      case "declare":
        return void emitDeclare(place, step);
      case "load":
        return void emitLoad(place, step);
      case "store":
        return void emitStore(place, step);
      case "unpack":
        return void emitUnpack(place, step);
      case "functions":
        return void this.functions(place, step.procedures);
      case "call": {
        const resumption = emitCall(place, this.caller, step);
        if (resumption === undefined) return undefined;
        const { number, restore } = resumption;
        this.last = number;
        const otherwise = restore.type === "BlockStatement" ? undefined : b.ifThen(at("===", number), [restore]);
        return b.ifThen(at("<", number), out.drain(), otherwise);
      }
      case "branch": {
        const test = condition(place, step);
        const write = out.reserve(step.site);
        if (!this.resumes(step.body)) return void write(b.ifThen(test, this.block(step.body, [])));
        const name = this.variables.names.temporary();
        write(b.ifThen(b.not(test), [b.goto("BreakStatement", name)]));
        return b.labelled(name, this.guarded(this.block(step.body, out.drain())));
      }
      case "join": {
        const { label, body } = step;
        const homes = label.parameters.map((parameter) => out.declare(parameter));
        const name = this.variables.names.temporary();
        this.destinations.set(label, { name, homes });
        if (this.resumes(body)) return b.labelled(name, this.guarded(this.block(body, out.drain(), label)));
        const write = out.reserve(undefined);
        return void write(b.labelled(name, b.block(this.block(body, [], label))));
      }
    }
  }

  private resumes(block: Block): boolean {
    return this.context.facts.frames.resumable.has(block);
  }

  private guarded(body: b.Statement[]): b.Statement {
    return b.ifThen(at("<=", this.last), body);
  }

  private functions({ context, variables, out }: Workplace, procedures: readonly Procedure[]): void {
    const write = out.reserve(undefined);
    const homes = procedures.map(({ variable, name }) => out.declare(variable, name || "lambda"));
    procedures.forEach((procedure, index) => {
      write(b.statement(b.assign(homes[index], emitProcedure(context, variables, procedure, true))));
    });
  }

  private exit(place: Workplace, exit: Exit, next: Label | undefined): b.Statement[] {
    const { out } = place;
    switch (exit.kind) {
      case "return":
        emitReturn(place, exit.operands, exit.site);
        return out.drain();
      case "tail call":
        out.write(
          b.returns(b.from({ offset: exit.site.place.offset }, callExpression(place, this.caller, exit))),
          exit.site,
        );
        return out.drain();
      case "loop":
        return this.loop(place, exit);
      case "jump": {
        const { name, homes, loop } = this.destinations.get(exit.label)!;
        const moves = this.moves(place, exit, homes, loop !== undefined);
        if (loop && this.resumes(loop)) moves.push(b.assign(RESUMED_AT, b.number(0)));
        if (moves.length > 0) out.write(b.statement(b.sequence(moves)), exit.site);
        // A debugger can stop at a jump that moves nothing only if the jump itself stands for the line.
        const site = moves.length === 0 && loop ? exit.site : undefined;
        if (exit.label !== next) out.write(b.goto(loop ? "ContinueStatement" : "BreakStatement", name), site);
        return out.drain();
      }
    }
  }

  /** The assignments that give a label's parameters their values, all as if at once. */
  private moves(
    { context, variables, out }: Workplace,
    jump: Extract<Exit, { label: Label }>,
    homes: readonly b.Expression[],
    mayClash: boolean,
  ): b.Expression[] {
    const { parameters } = jump.label;
    const isKept = (index: number): boolean =>
      jump.operands[index] === parameters[index] || (mayClash && jump.operands[index].kind === "nothing");
    const changed = parameters.map((_, index) => index).filter((index) => !isKept(index));
    const atoms = changed.map((index) => jump.operands[index]);
    const operands = out.operands(atoms, !mayClash || changed.length === 1, jump.site);
    const position = new Map<unknown, number>(changed.map((index, order) => [parameters[index], order]));
    const copies: b.Expression[] = [];
    const moves = changed.map((index, order) => {
      let value = heldAs(context, operands[order], variables.kinds(parameters[index]));
      if ((position.get(atoms[order]) ?? Infinity) < order) {
        const copy = b.name(variables.names.temporary());
        out.hoisted.push([copy]);
        copies.push(b.assign(copy, value));
        value = copy;
      }
      return b.assign(homes[index], value);
    });
    return [...copies, ...moves];
  }

  private loop(place: Workplace, exit: Extract<Exit, { kind: "loop" }>): b.Statement[] {
    const { context, variables, out } = place;
    const { label, body } = exit;
    // A closure must see its own turn's value, so what it captures is copied into a variable of the turn.
    const carriers = new Map<Variable, Identifier>();
    const homes = label.parameters.map((parameter) => {
      if (context.identifiers.has(parameter)) return variables.home(parameter);
      if (!context.facts.usage.captured.has(parameter)) return out.declare(parameter);
      carriers.set(parameter, b.name(variables.names.temporary()));
      out.hoisted.push([carriers.get(parameter)!]);
      return carriers.get(parameter)!;
    });
    const isShared = (index: number): boolean => {
      const operand = exit.operands[index];
      return operand.kind === "variable" && context.identifiers.get(operand) === (homes[index] as Identifier).name;
    };
    const operands = exit.operands.map((operand, index) => (isShared(index) ? label.parameters[index] : operand));
    const moves = this.moves(place, { ...exit, operands }, homes, false);
    if (moves.length > 0) out.write(b.statement(b.sequence(moves)), exit.site);
    const before = out.drain();
    const beforeFirstCall = context.sites.length + 1;

    const name = variables.names.temporary();
    this.destinations.set(label, { name, homes, loop: body });
    this.show(exit);
    const turn = this.block(body, [], undefined, ({ out }) => {
      for (const [parameter, carrier] of carriers) out.write(out.binding(parameter, carrier));
    });
    const entry = this.resumes(body) && before.length > 0 ? [b.ifThen(at("<", beforeFirstCall), before)] : before;
    return [...entry, b.labelled(name, b.forever(turn))];
  }
}

function nest(guards: readonly Guarded[]): b.Statement[] {
  if (guards.length <= LONGEST_RUN_OF_GUARDS) return guards.map(({ statement }) => statement);
  const runs: Guarded[] = [];
  for (let start = 0; start < guards.length; start += LONGEST_RUN_OF_GUARDS) {
    const run = guards.slice(start, start + LONGEST_RUN_OF_GUARDS);
    const { last } = run.at(-1)!;
    runs.push({ statement: b.ifThen(at("<=", last), nest(run)), last });
  }
  return nest(runs);
}
