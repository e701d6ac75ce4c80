/**
 * Emits the blocks of one function. A join is a labelled block, and a jump to it a `break`. A loop is a `for`, and a
 * jump to it a `continue`. `guards.ts` tells how a resumed function finds its way through them.
 */
import type { Identifier } from "estree";
import { type Block, boundBy, type Exit, type Label, type Procedure, type Step, type Variable } from "../6-cps/cps.ts";
import * as b from "./builders.ts";
import { type Caller, callExpression, emitCall, RESUMED_AT } from "./calls.ts";
import type { ModuleContext } from "./context.ts";
import { at, type Guarded, nest } from "./guards.ts";
import { moves } from "./moves.ts";
import { emitProcedure } from "./procedure.ts";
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

interface Destination {
  readonly name: string;
  /** Where a jump puts its values. */
  readonly homes: readonly b.Expression[];
  readonly loop?: Block;
}

export class BodyEmitter {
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
        const assignments = moves(place, exit, homes, loop !== undefined);
        if (loop && this.resumes(loop)) assignments.push(b.assign(RESUMED_AT, b.number(0)));
        if (assignments.length > 0) out.write(b.statement(b.sequence(assignments)), exit.site);
        // A debugger can stop at a jump that moves nothing only if the jump itself stands for the line.
        const site = assignments.length === 0 && loop ? exit.site : undefined;
        if (exit.label !== next) out.write(b.goto(loop ? "ContinueStatement" : "BreakStatement", name), site);
        return out.drain();
      }
    }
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
    const assignments = moves(place, { ...exit, operands }, homes, false);
    if (assignments.length > 0) out.write(b.statement(b.sequence(assignments)), exit.site);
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
