/**
 * Infers the kinds of value that each binding may hold, and the range of its integers, so that the emitter can leave
 * checks out and hold reals raw. It is a least fixed point over a graph of sources. A function's parameters are known
 * only if all its callers are. Where `narrowing.ts` has learnt more of a variable, later code reads a source of its own.
 */
import { BindingMap } from "../2-cps/binding-map.ts";
import { type Atom, type Binding, type Block, calleeOf, type Exit, type Label, type Numbering } from "../2-cps/cps.ts";
import type { Call, Procedure, SourceSite, Step, Variable } from "../2-cps/cps.ts";
import { FUNCTION, type Kinds, NO_KIND, OTHER, REAL } from "../../core/kinds.ts";
import {
  ANY_VALUE,
  dependsOnOperands,
  knowledge,
  type Knowledge,
  NO_VALUE,
  ofConstant,
  ofResult,
} from "./knowledge.ts";
import { type Compute, isTest, type Lesson, lessonsOfSuccess, lessonsOfTest } from "./narrowing.ts";
import { union, widened } from "./ranges.ts";

/** A copy of a function that takes some of its arguments as reals: see `specialise.ts`. */
export interface Copy {
  readonly procedure: Procedure;
  /** The indexes of those parameters. */
  readonly reals: readonly number[];
}

/** For each call that may go to a copy, that copy. */
export type Choices = ReadonlyMap<Call, Copy>;

/** What has kinds: a binding, or a function, which stands for its one result. */
type Holder = Binding | Procedure;

/** A place that values come from. */
interface Source {
  known: Knowledge;
  /** How many more times its range may grow before it is widened. */
  patience: number;
  /** Set if nothing that flows in changes what is known. */
  readonly isFixed: boolean;
  readers: Rule[] | undefined;
  /** Set on a variable's own source if more is known of the variable in some places. */
  isNarrowed: boolean;
}

/** Says what flows into `to`. A rule with one input has it twice. */
interface Rule {
  readonly left: Source;
  readonly right: Source;
  readonly to: Source;
  readonly infer: (left: Knowledge, right: Knowledge) => Knowledge;
  isPending: boolean;
}

/** The operands of an operation, with the sources that they have there. */
interface Inputs {
  readonly operands: readonly Atom[];
  readonly sources: readonly Source[];
}

/** Every cycle passes a source where values merge, so those are widened soon. The others are only to bound the work. */
const PATIENCE = { merging: 3, computed: 16 };

const source = (known: Knowledge, isFixed: boolean, patience = PATIENCE.computed): Source => ({
  known,
  patience,
  isFixed,
  readers: undefined,
  isNarrowed: false,
});

const A_REAL = knowledge(REAL);
const A_FUNCTION = knowledge(FUNCTION);

export class KindTable {
  readonly bindings: BindingMap<Source>;
  readonly results = new Map<Procedure, Source>();
  /** By its site, each operation that has an operand of which more is known there than elsewhere. */
  readonly narrowed = new Map<SourceSite, Inputs>();

  constructor(numbering: Numbering) {
    this.bindings = new BindingMap(numbering);
  }

  /** What holds of the subject everywhere. Its kinds decide how it is held. */
  of(subject: Atom | Holder): Knowledge {
    if (subject.kind === "procedure") return this.results.get(subject)?.known ?? NO_VALUE;
    if (subject.kind !== "variable" && subject.kind !== "cell") return ofConstant(subject);
    return this.bindings.get(subject)?.known ?? fixedKnowledge(subject) ?? NO_VALUE;
  }

  /** What holds of an operand of the operation at a site. A real that is held boxed never passes for a raw one. */
  at(site: SourceSite, operand: Atom): Knowledge {
    const everywhere = this.of(operand);
    const inputs = operand.kind === "variable" && this.bindings.get(operand)?.isNarrowed && this.narrowed.get(site);
    if (!inputs || everywhere.kinds === REAL) return everywhere;
    const index = inputs.operands.indexOf(operand);
    const known = index < 0 ? everywhere : inputs.sources[index].known;
    return known.kinds !== NO_KIND && known.kinds !== REAL ? known : everywhere;
  }

  /** Enters a binding that a later pass has made. */
  set(binding: Binding, known: Knowledge): void {
    this.bindings.set(binding, source(known, true));
  }
}

function fixedKnowledge(binding: Binding): Knowledge | undefined {
  if (binding.kind === "variable") return binding.procedure || binding.isLinked ? A_FUNCTION : undefined;
  return binding.origin.scope === "imported" || binding.origin.scope === "session" ? ANY_VALUE : undefined;
}

export function kindsOf(subject: Atom | Binding | Procedure, table: KindTable): Kinds {
  return table.of(subject).kinds;
}

/** Runs the inference. For `debug`, a named variable may hold anything: a debugger may change it, and must see `2.0` boxed. */
export function inferKinds(
  procedures: readonly Procedure[],
  escaping: ReadonlySet<Procedure>,
  numbering: Numbering,
  debug: boolean,
  choices?: Choices,
): KindTable {
  const inference = new Inference(numbering, debug, choices);
  for (const procedure of escaping) for (const parameter of procedure.parameters) inference.give(ANY_VALUE, parameter);
  for (const procedure of procedures) {
    inference.block(procedure.body, procedure);
    // A loop takes many rounds, which are far quicker while its rules are still in the processor's cache.
    inference.solve();
  }
  return inference.table;
}

class Inference {
  readonly table: KindTable;
  private pending: Rule[] = [];
  private readonly definitions: BindingMap<Compute>;
  /** The narrowed variables at the point of the walk, and a log by which leaving a block undoes its changes. */
  private readonly current: BindingMap<Source | undefined>;
  private readonly log: { readonly subject: Variable; readonly before?: Source; readonly after: Source }[] = [];
  /** For each join around that point: the length of the log at its start, and what was learnt on the way to each jump. */
  private readonly joins = new Map<Label, { readonly start: number; readonly ways: Inference["log"][] }>();

  constructor(
    numbering: Numbering,
    private readonly debug: boolean,
    private readonly choices: Choices | undefined,
  ) {
    this.table = new KindTable(numbering);
    this.definitions = new BindingMap(numbering);
    this.current = new BindingMap(numbering);
  }

  solve(): void {
    while (this.pending.length > 0) {
      const round = this.pending;
      this.pending = [];
      for (const rule of round) {
        rule.isPending = false;
        this.grow(rule.to, rule.infer(rule.left.known, rule.right.known));
      }
    }
  }

  give(known: Knowledge, to: Holder): void {
    this.grow(this.sourceOf(to, PATIENCE.merging), known);
  }

  block({ steps, exit }: Block, procedure: Procedure, lessons: readonly Lesson[] = []): void {
    const { length } = this.log;
    this.learn(lessons);
    for (const step of steps) this.constrain(step, procedure);
    this.constrain(exit, procedure);
    while (this.log.length > length) {
      const { subject, before } = this.log.pop()!;
      this.current.set(subject, before);
    }
  }

  private constrain(node: Step | Exit, procedure: Procedure): void {
    switch (node.kind) {
      case "compute":
        return this.compute(node);
      case "declare":
      case "store":
        return node.operands.forEach((operand) => this.flow(operand, node.cell));
      case "load":
        return this.flow(node.cell, node.result);
      case "unpack":
        if (node.results.length === 1) return this.flow(node.operands[0], node.results[0]);
        return node.results.forEach((result) => this.give(ANY_VALUE, result));
      case "branch":
        this.block(node.body, procedure, this.lessons(node.operands[0], node.when));
        return this.learn(this.lessons(node.operands[0], !node.when));
      case "join":
        return this.join(node, procedure);
      case "jump":
      case "loop":
        node.operands.forEach((operand, index) => this.flow(operand, node.label.parameters[index]));
        return node.kind === "loop" ? this.block(node.body, procedure) : this.noteWay(node.label);
      case "return":
        return node.operands.length === 1 ? this.flow(node.operands[0], procedure) : undefined;
      case "call":
      case "tail call": {
        const result = node.kind === "call" ? node.result : procedure;
        if (node.how === "known") {
          const callee = calleeOf(node);
          callee.parameters.forEach((parameter, index) => this.flow(node.operands[index + 1], parameter));
          const copy = this.choices?.get(node);
          return copy ? this.callEither(node, copy, result) : result && this.flow(callee, result);
        }
        if (node.how === "capture") this.give(knowledge(OTHER), calleeOf(node).parameters[0]);
        // What a jump carries arrives as the result of a capture.
        if (result && node.how !== "jump" && node.how !== "jump and call") this.give(ANY_VALUE, result);
      }
    }
  }

  /** A call that goes to a copy if its arguments are reals gives what the original does only if they may not be. */
  private callEither(call: Call, { procedure, reals }: Copy, result: Holder | undefined): void {
    procedure.parameters.forEach((parameter, index) =>
      reals.includes(index) ? this.give(A_REAL, parameter) : this.flow(call.operands[index + 1], parameter),
    );
    if (result === undefined) return;
    this.flow(procedure, result);
    for (const index of reals) {
      const [argument, given] = [this.sourceOfOperand(call.operands[index + 1]), this.sourceOf(calleeOf(call))];
      this.rule(argument, given, this.sourceOf(result), ({ kinds }, known) => (kinds & ~REAL ? known : NO_VALUE));
    }
  }

  private compute(step: Compute): void {
    const { result, operation, site } = step;
    // Only a few operands can matter, and a literal may have thousands.
    const operands = step.operands.length > 3 ? step.operands.slice(0, 3) : step.operands;
    const sources = operands.map((operand) => this.read(operand));
    if (result && dependsOnOperands(operation)) {
      this.rule(sources[0], sources.at(1) ?? sources[0], this.sourceOf(result), (left, right) =>
        ofResult(operation, left, right),
      );
    } else if (result) this.grow(this.sourceOf(result), ofResult(operation, ANY_VALUE, ANY_VALUE));
    if (this.debug || (operation.type !== "operator" && operation.type !== "library")) return;
    if (result && isTest(operation)) this.definitions.set(result, step);
    if (operands.some((operand) => operand.kind === "variable" && this.current.has(operand)))
      this.table.narrowed.set(site, { operands, sources });
    this.learn(lessonsOfSuccess(step));
  }

  private lessons(condition: Atom, holds: boolean): Lesson[] {
    let test = this.testOf(condition);
    for (; test?.operation.type === "operator" && test.operation.name === "not"; holds = !holds)
      test = this.testOf(test.operands[0]);
    return test ? lessonsOfTest(test, holds) : [];
  }

  private testOf(condition: Atom): Compute | undefined {
    return condition.kind === "variable" ? this.definitions.get(condition) : undefined;
  }

  /** Walks a join. If one jump alone reaches its label, what was learnt on the way there still holds. */
  private join({ label, body }: Extract<Step, { kind: "join" }>, procedure: Procedure): void {
    const ways: Inference["log"][] = [];
    this.joins.set(label, { start: this.log.length, ways });
    this.block(body, procedure);
    this.joins.delete(label);
    if (ways.length === 1) for (const { subject, after } of ways[0]) this.narrow(subject, after);
  }

  private noteWay(label: Label): void {
    const join = this.joins.get(label);
    join?.ways.push(join.ways.length === 0 ? this.log.slice(join.start) : []);
  }

  private learn(lessons: readonly Lesson[]): void {
    for (const { subject, other = subject, narrow } of lessons) {
      const narrowed = source(NO_VALUE, false);
      this.rule(this.read(subject), this.read(other), narrowed, narrow);
      this.narrow(subject, narrowed);
    }
  }

  private narrow(subject: Variable, after: Source): void {
    this.log.push({ subject, before: this.current.get(subject), after });
    this.current.set(subject, after);
    this.sourceOf(subject).isNarrowed = true;
  }

  private read(subject: Atom | Holder): Source {
    return (subject.kind === "variable" && this.current.get(subject)) || this.sourceOfOperand(subject);
  }

  /** The source that tells what holds of the subject everywhere. */
  private sourceOfOperand(subject: Atom | Holder): Source {
    return subject.kind === "variable" || subject.kind === "cell" || subject.kind === "procedure"
      ? this.sourceOf(subject)
      : source(ofConstant(subject), true);
  }

  private sourceOf(holder: Holder, patience = PATIENCE.computed): Source {
    const { bindings, results } = this.table;
    let found = holder.kind === "procedure" ? results.get(holder) : bindings.get(holder);
    if (found === undefined) {
      if (holder.kind === "procedure") results.set(holder, (found = source(NO_VALUE, false)));
      else bindings.set(holder, (found = this.firstSourceOf(holder)));
    }
    found.patience = Math.min(found.patience, patience);
    return found;
  }

  private firstSourceOf(binding: Binding): Source {
    const { origin } = binding;
    const declared = origin?.kinds === undefined ? undefined : knowledge(origin.kinds);
    const known = fixedKnowledge(binding) ?? declared ?? (origin && this.debug ? ANY_VALUE : undefined);
    return source(known ?? NO_VALUE, known !== undefined);
  }

  private flow(from: Atom | Holder, to: Holder): void {
    const input = this.read(from);
    this.rule(input, input, this.sourceOf(to, from.kind === "cell" ? undefined : PATIENCE.merging), knowledgeKept);
  }

  /** Applies a rule now, and again whenever one of its inputs grows. */
  private rule(left: Source, right: Source, to: Source, infer: Rule["infer"]): void {
    const rule = { left, right, to, infer, isPending: false };
    addReader(left, rule);
    if (right !== left) addReader(right, rule);
    this.grow(to, infer(left.known, right.known));
  }

  private grow(to: Source, added: Knowledge): void {
    if (to.isFixed) return;
    const before = to.known;
    const kinds = before.kinds | added.kinds;
    let range = union(before.range, added.range);
    if (kinds === before.kinds && range === before.range) return;
    if (range !== before.range && --to.patience < 0) range = widened(before.range, range);
    to.known = kinds === added.kinds && range === added.range ? added : { kinds, range, isFilled: added.isFilled };
    if (to.readers === undefined) return;
    for (const rule of to.readers) {
      if (!rule.isPending) this.pending.push(rule);
      rule.isPending = true;
    }
  }
}

function addReader(input: Source, rule: Rule): void {
  if (input.isFixed) return;
  // Most sources have a reader or two, and `push` would make room for 17.
  if (input.readers === undefined) input.readers = [rule];
  else if (input.readers.length === 1) input.readers = [input.readers[0], rule];
  else input.readers.push(rule);
}

/** What a value that is passed on keeps. That it is filled is known only where a lesson says so. */
function knowledgeKept(known: Knowledge): Knowledge {
  return known.isFilled ? { kinds: known.kinds, range: known.range, isFilled: false } : known;
}
