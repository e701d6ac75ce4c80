/**
 * Emits the blocks of one function. A join is a labelled block, and a jump to it a `break`. A loop is a `for`, and a
 * jump to it a `continue`. `guards.ts` tells how a resumed function finds its way through them.
 */
import {
  type Block,
  boundBy,
  type Exit,
  type Label,
  type Procedure,
  type SourceSite,
  type Step,
} from "../2-cps/cps.ts";
import * as b from "./builders.ts";
import { type Caller } from "./calls.ts";
import type { ModuleContext } from "./context.ts";
import { assumeNotResumed, at, type Guarded, nest, RESUMED_AT } from "./guards.ts";
import { HeldStores } from "./held-stores.ts";
import { enterLoop, hasHotGuards, type Loop, loopHead } from "./loops.ts";
import { moves } from "./moves.ts";
import { realLoop } from "./real-loops.ts";
import { Statements } from "./statements.ts";
import {
  condition,
  emitCompute,
  emitDeclare,
  emitLoad,
  emitReturn,
  emitStore,
  emitUnpack,
  type BlockContext,
} from "./steps.ts";
import { type Gotos, structured } from "./structure.ts";
import { isUsers, type Variables } from "./variables.ts";

/** What a label has become in the output. */
interface Destination {
  readonly name: string;
  /** Where a jump puts its values. */
  readonly homes: readonly b.Expression[];
  readonly loop?: Block;
  readonly gotos: Gotos;
  /** The innermost loop around each jump to it. */
  readonly from: Set<Block | undefined>;
}

/** Limits on how a debug build nests its guards (see `guards.ts`), since engines refuse deep nesting. */
const MOST_ENCLOSING_GUARDS = 40;
const DEEPEST_WITH_ENCLOSING_GUARDS = 3;

export class BodyEmitter {
  private readonly destinations = new Map<Label, Destination>();
  /** The bodies of the loops that are written as two. */
  private readonly doubled = new Set<Block>();
  private readonly reached = new Set<Label>();
  /** The number of the latest call that can be resumed. */
  private last = 0;
  /** The body of the innermost loop around the code that is being emitted. */
  private innermost: Block | undefined;
  private enclosingGuardsLeft: number;

  constructor(
    private readonly context: ModuleContext,
    private readonly variables: Variables,
    private readonly caller: Caller,
    /** How many functions are around this one. */
    depth: number,
    /** Emits a function that this one defines. */
    private readonly emitInner: (procedure: Procedure) => b.Expression,
  ) {
    const encloses = context.options.debug && depth <= DEEPEST_WITH_ENCLOSING_GUARDS;
    this.enclosingGuardsLeft = encloses ? MOST_ENCLOSING_GUARDS : 0;
  }

  /**
   * Emits a block. `first` are statements of the enclosing block that run just before it. `next` is the label that
   * follows it, which a jump reaches by falling through. `copies` writes what each turn of a loop starts with.
   */
  block(
    block: Block,
    first: b.Statement[],
    next?: Label,
    copies: (scope: BlockContext) => void = () => {},
  ): b.Statement[] {
    const { context, variables, caller } = this;
    const { resumable, spills } = context.facts.frames;
    const visibleBefore = caller.visible.length;
    return variables.names.inScope(() => {
      const out = new Statements(context, variables, resumable.has(block), first);
      const scope = { context, variables, out };
      const spill = spills.arrays.get(block);
      if (spill) out.write(out.binding(spill.array, b.construct(b.name("Array"), [b.number(spill.length)])));
      copies(scope);
      const guards: Guarded[] = [];
      const lastGuarded = this.lastGuarded(block);
      for (const step of block.steps) {
        const statements = this.step(scope, step, step === lastGuarded);
        if (statements && this.enclosingGuardsLeft-- > 0) for (const statement of statements) out.write(statement);
        else if (statements) guards.push({ statements, last: this.last });
        this.show(scope, step);
      }
      const statements = nest(guards).concat(this.exit(scope, block.exit, next));
      caller.visible.length = visibleBefore;
      return out.hoisted.length > 0 ? [b.declare("let", out.hoisted), ...statements] : statements;
    });
  }

  /** In a debug build, keeps the variables that a node binds in every frame, and gives their line a stop. */
  private show({ context, variables, out }: BlockContext, node: Step | Exit): void {
    if (!context.options.debug) return;
    for (const binding of boundBy(node).filter(isUsers)) {
      if (!variables.isSpilled(binding)) this.caller.visible.push(binding);
      const { place } = binding.origin!;
      if (node.kind === "compute" || node.kind === "call" || node.kind === "join" || node.kind === "unpack")
        out.ensureStop({ place, owner: "" });
    }
  }

  /** The step after which nothing in the block can be resumed. No resumption passes it, so it needs a guard less. */
  private lastGuarded({ steps, exit }: Block): Step | undefined {
    if (this.context.options.debug || (exit.kind === "loop" && this.resumes(exit.body))) return undefined;
    return steps.findLast((step) => (step.body ? this.resumes(step.body) : this.context.facts.frames.saved.has(step)));
  }

  /** Writes a step. If it can be resumed, gives guarded statements that hold it and all that was written before. */
  private step(scope: BlockContext, step: Step, isLast: boolean): b.Statement[] | undefined {
    const { out } = scope;
    switch (step.kind) {
      case "compute":
        return void emitCompute(scope, step);
      case "declare":
        return void emitDeclare(scope, step);
      case "load":
        return void emitLoad(scope, step);
      case "store":
        return void emitStore(scope, step);
      case "unpack":
        return void emitUnpack(scope, step);
      case "functions":
        return void this.functions(scope, step.procedures);
      case "call": {
        const resumption = this.caller.form.call(scope, this.caller, step, isLast);
        this.last = resumption?.number ?? this.last;
        return resumption?.statements;
      }
      case "branch": {
        const test = condition(scope, step);
        const write = out.reserve(step.site);
        if (!this.resumes(step.body))
          return void write((this.context.options.debug ? b.ifThen : b.briefIf)(test, this.block(step.body, [])));
        const name = this.variables.names.label();
        write(b.ifThen(b.not(test), [b.goto("BreakStatement", name)]));
        return this.guarded(name, this.block(step.body, out.drain()), isLast);
      }
      case "join": {
        const { label, body } = step;
        const homes = label.parameters.map((parameter) => out.declare(parameter));
        const name = this.variables.names.label();
        this.destinations.set(label, { name, homes, gotos: [], from: new Set() });
        if (this.resumes(body)) {
          const statements = this.block(body, out.drain(), label);
          return isLast ? this.joined(step, statements) : this.guarded(name, statements, false);
        }
        const write = out.reserve(undefined);
        const statements = this.block(body, [], label);
        if (this.reached.has(label)) return void this.joined(step, statements).forEach(write);
        return void write(b.ifThen(b.opaque(true), statements));
      }
    }
  }

  /** The statements for a join's body that needs no guard. */
  private joined({ label, body: { exit } }: Extract<Step, { kind: "join" }>, body: b.Statement[]): b.Statement[] {
    const { name, gotos, from } = this.destinations.get(label)!;
    if (this.context.options.debug) return [b.labelled(name, b.block(body))];
    const isDirect = exit.kind === "loop" && from.size === 1 && from.has(exit.body) && !this.doubled.has(exit.body);
    return structured(name, body, gotos, isDirect);
  }

  private resumes(block: Block): boolean {
    return this.context.facts.frames.resumable.has(block);
  }

  private guarded(label: string, body: b.Statement[], isLast: boolean): b.Statement[] {
    return [b.labelled(label, isLast ? b.block(body) : b.ifThen(at("<=", this.last), body))];
  }

  private functions({ out }: BlockContext, procedures: readonly Procedure[]): void {
    const homes = procedures.map(({ variable, name }) => out.declare(variable, name));
    procedures.forEach((procedure, index) => {
      const write = out.reserve(procedure.site, "closure");
      write(b.statement(b.assign(homes[index], this.emitInner(procedure))));
    });
  }

  private exit(scope: BlockContext, exit: Exit, next: Label | undefined): b.Statement[] {
    const { out } = scope;
    switch (exit.kind) {
      case "return":
        emitReturn(scope, exit.operands, exit.site, this.caller.givesBare);
        return out.drain();
      case "tail call":
        out.write(b.returns(this.caller.form.tailCall(scope, this.caller, exit)), exit.site);
        return out.drain();
      case "loop":
        return this.loop(scope, exit);
      case "jump":
        this.jump(scope, exit, exit.label === next);
        return out.drain();
    }
  }

  private jump(scope: BlockContext, exit: Extract<Exit, { kind: "jump" }>, fallsThrough: boolean): void {
    const { context, out } = scope;
    const { label, site } = exit;
    const { name, homes, loop, gotos, from } = this.destinations.get(label)!;
    this.reached.add(label);
    const assignments = moves(scope, exit, homes, loop !== undefined);
    if (loop && this.resumes(loop) && !context.options.debug) assignments.push(b.assign(RESUMED_AT, b.number(0)));
    const isCall = label.name !== undefined;
    const role = isCall ? "step" : "value";
    const goto = b.goto(loop ? "ContinueStatement" : "BreakStatement", name);
    const write = (shown?: SourceSite): void => {
      const placed = b.from(out.startStep(shown, role), goto);
      if (loop && loop === this.innermost && !context.options.debug) placed.label = null;
      else gotos.push(placed);
      from.add(this.innermost);
      out.write(placed);
    };
    // A jump that assigns nothing is the only code of its line, so the `break` or `continue` gets the mapping.
    const isShown = site && (context.options.debug ? !site.place.isGenerated : isCall);
    if (assignments.length > 0) out.write(b.statement(b.sequence(assignments)), site, role);
    else if (isShown && (loop || !context.lines.hasStep(site.place))) return write(site);
    if (!fallsThrough) write();
  }

  private loop(scope: BlockContext, exit: Loop): b.Statement[] {
    const { context, variables } = scope;
    const { homes, carriers } = enterLoop(scope, exit);
    const ofReals = realLoop(scope, exit, homes, this.innermost !== undefined || this.caller.isCalledInLoop === true);
    if (ofReals?.isDouble) this.doubled.add(exit.body);
    const head = loopHead(context, exit, scope.out.drain(), ofReals?.around);
    this.last = head.number ?? this.last;
    const name = variables.names.label();
    this.destinations.set(exit.label, { name, homes, loop: exit.body, gotos: [], from: new Set() });
    const [outer, outerStores] = [this.innermost, context.heldStores];
    const stores = this.resumes(exit.body) ? undefined : new HeldStores(exit, context.facts, variables);
    this.innermost = exit.body;
    context.heldStores = stores;
    this.show(scope, exit);
    const turn = this.block(exit.body, [], exit.label, ({ out }) => {
      for (const [parameter, carrier] of carriers) out.write(out.binding(parameter, carrier));
    });
    this.innermost = outer;
    context.heldStores = outerStores;
    if (hasHotGuards(context, exit)) turn.splice(Number(turn[0].type === "VariableDeclaration"), 0, assumeNotResumed());
    const isNamed = this.destinations.get(exit.label)!.gotos.length > 0 || context.options.debug;
    const statements = head.around(isNamed ? name : undefined, turn);
    return stores?.declarators.length
      ? statements.toSpliced(-1, 0, b.declare("const", stores.declarators))
      : statements;
  }
}
