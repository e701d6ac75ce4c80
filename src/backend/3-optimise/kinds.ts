/**
 * Infers the kinds of value that each binding may hold, and the range of its integers, so that the emitter can leave
 * checks out and hold reals raw. It is a least fixed point over a graph of sources. A function's parameters are known
 * only if all its callers are. Where `narrowing.ts` has learnt more of a variable, later code reads a source of its own.
 */
import { type Atom, type Binding, type Block, calleeOf, type Exit, type Label } from "../2-cps/cps.ts";
import type { Procedure, SourceSite, Step, Variable } from "../2-cps/cps.ts";
import { FUNCTION, type Kinds, NO_KIND, OTHER, REAL } from "../../core/kinds.ts";
import { ANY_VALUE, knowledge, type Knowledge, NO_VALUE, ofConstant, ofResult } from "./knowledge.ts";
import { type Compute, isTest, type Lesson, lessonsOfSuccess, lessonsOfTest } from "./narrowing.ts";
import { union, widened } from "./ranges.ts";

/** What has kinds: a binding, or a function, which stands for its one result. */
type Holder = Binding | Procedure;

/** A place that values come from. */
interface Source {
  known: Knowledge;
  /** How many more times its range may grow before it is widened. */
  patience: number;
  /** Set if nothing that flows in changes what is known. */
  readonly isFixed: boolean;
  readonly readers: Rule[];
}

interface Rule {
  readonly to: Source;
  readonly infer: () => Knowledge;
  isPending: boolean;
}

/** Every cycle passes a source where values merge, so those are widened soon. The others are only to bound the work. */
const PATIENCE = { merging: 3, computed: 16 };

const source = (known: Knowledge, isFixed: boolean, patience = PATIENCE.computed): Source => ({
  known,
  patience,
  isFixed,
  readers: [],
});

const A_FUNCTION = knowledge(FUNCTION);

export class KindTable {
  readonly sources = new Map<Holder, Source>();
  /** For an operation, by its site: the sources of the operands of which more is known there than elsewhere. */
  readonly narrowed = new Map<SourceSite, ReadonlyMap<Atom, Source>>();

  /** What holds of the subject everywhere. Its kinds decide how it is held. */
  of(subject: Atom | Holder): Knowledge {
    return fixedKnowledge(subject) ?? this.sources.get(subject as Holder)?.known ?? NO_VALUE;
  }

  /** What holds of an operand of the operation at a site. A real that is held boxed never passes for a raw one. */
  at(site: SourceSite, operand: Atom): Knowledge {
    const known = this.narrowed.get(site)?.get(operand)?.known;
    const everywhere = this.of(operand);
    return known && known.kinds !== NO_KIND && known.kinds !== REAL && everywhere.kinds !== REAL ? known : everywhere;
  }

  /** Enters a binding that a later pass has made. */
  set(holder: Holder, known: Knowledge): void {
    this.sources.set(holder, source(known, true));
  }
}

function fixedKnowledge(subject: Atom | Holder): Knowledge | undefined {
  if (!("kind" in subject)) return undefined;
  if (subject.kind === "variable") return subject.procedure || subject.isLinked ? A_FUNCTION : undefined;
  if (subject.kind !== "cell") return ofConstant(subject);
  return subject.origin.scope === "imported" || subject.origin.scope === "session" ? ANY_VALUE : undefined;
}

export function kindsOf(subject: Atom | Binding | Procedure, table: KindTable): Kinds {
  return table.of(subject).kinds;
}

/** Runs the inference. For `debug`, a named variable may hold anything: a debugger may change it, and must see `2.0` boxed. */
export function inferKinds(
  procedures: readonly Procedure[],
  escaping: ReadonlySet<Procedure>,
  debug: boolean,
): KindTable {
  const inference = new Inference(debug);
  for (const procedure of escaping) for (const parameter of procedure.parameters) inference.give(ANY_VALUE, parameter);
  for (const procedure of procedures) inference.block(procedure.body, procedure);
  return inference.solve();
}

class Inference {
  private readonly table = new KindTable();
  private pending: Rule[] = [];
  private readonly definitions = new Map<Atom, Compute>();
  /** The narrowed variables at the point of the walk, and a log by which leaving a block undoes its changes. */
  private readonly current = new Map<Atom, Source>();
  private readonly log: { readonly subject: Variable; readonly before?: Source; readonly after: Source }[] = [];
  /** For each join around that point: the length of the log at its start, and what was learnt on the way to each jump. */
  private readonly joins = new Map<Label, { readonly start: number; readonly ways: Inference["log"][] }>();

  constructor(private readonly debug: boolean) {}

  solve(): KindTable {
    while (this.pending.length > 0) {
      const round = this.pending;
      this.pending = [];
      for (const rule of round) {
        rule.isPending = false;
        this.grow(rule.to, rule.infer());
      }
    }
    return this.table;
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
      if (before) this.current.set(subject, before);
      else this.current.delete(subject);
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
          return result && this.flow(callee, result);
        }
        if (node.how === "capture") this.give(knowledge(OTHER), calleeOf(node).parameters[0]);
        // What a jump carries arrives as the result of a capture.
        if (result && node.how !== "jump" && node.how !== "jump and call") this.give(ANY_VALUE, result);
      }
    }
  }

  private compute(step: Compute): void {
    const { result, operation, site } = step;
    // Only a few operands can matter, and a literal may have thousands.
    const operands = step.operands.slice(0, 3);
    const inputs = operands.map((operand) => this.read(operand));
    if (result)
      this.rule(inputs, this.sourceOf(result), () =>
        ofResult(
          operation,
          inputs.map(({ known }) => known),
        ),
      );
    if (this.debug || (operation.type !== "operator" && operation.type !== "library")) return;
    if (result && isTest(operation)) this.definitions.set(result, step);
    if (operands.some((operand) => this.current.has(operand)))
      this.table.narrowed.set(site, new Map(operands.map((operand, index) => [operand, inputs[index]])));
    this.learn(lessonsOfSuccess(step));
  }

  private lessons(condition: Atom, holds: boolean): Lesson[] {
    let test = this.definitions.get(condition);
    for (; test?.operation.type === "operator" && test.operation.name === "not"; holds = !holds)
      test = this.definitions.get(test.operands[0]);
    return test ? lessonsOfTest(test, holds) : [];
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
      const inputs = [this.read(subject), this.read(other)];
      const narrowed = source(NO_VALUE, false);
      this.rule(inputs, narrowed, () => narrow(inputs[0].known, inputs[1].known));
      this.narrow(subject, narrowed);
    }
  }

  private narrow(subject: Variable, after: Source): void {
    this.log.push({ subject, before: this.current.get(subject), after });
    this.current.set(subject, after);
  }

  private read(subject: Atom | Holder): Source {
    return this.current.get(subject as Atom) ?? this.sourceOf(subject);
  }

  private sourceOf(subject: Atom | Holder, patience?: number): Source {
    const fixed = fixedKnowledge(subject);
    if (fixed) return source(fixed, true);
    let found = this.table.sources.get(subject as Holder);
    if (found === undefined) {
      const origin = "origin" in subject ? subject.origin : undefined;
      const declared = origin?.kinds === undefined ? undefined : knowledge(origin.kinds);
      const known = declared ?? (origin && this.debug ? ANY_VALUE : undefined);
      this.table.sources.set(subject as Holder, (found = source(known ?? NO_VALUE, known !== undefined)));
    }
    if (patience !== undefined) found.patience = Math.min(found.patience, patience);
    return found;
  }

  private flow(from: Atom | Holder, to: Holder): void {
    const input = this.read(from);
    const merges = !("kind" in from) || from.kind !== "cell";
    this.rule([input], this.sourceOf(to, merges ? PATIENCE.merging : undefined), () => knowledgeKept(input.known));
  }

  /** Applies a rule now, and again whenever one of its inputs grows. */
  private rule(inputs: readonly Source[], to: Source, infer: () => Knowledge): void {
    const rule = { to, infer, isPending: false };
    for (const input of inputs) if (!input.isFixed) input.readers.push(rule);
    this.grow(to, infer());
  }

  private grow(to: Source, added: Knowledge): void {
    if (to.isFixed) return;
    const before = to.known;
    const kinds = before.kinds | added.kinds;
    let range = union(before.range, added.range);
    if (kinds === before.kinds && range === before.range) return;
    if (range !== before.range && --to.patience < 0) range = widened(before.range, range);
    to.known = { kinds, range, isFilled: added.isFilled };
    for (const rule of to.readers) {
      if (!rule.isPending) this.pending.push(rule);
      rule.isPending = true;
    }
  }
}

/** What a value that is passed on keeps. That it is filled is known only where a lesson says so. */
function knowledgeKept(known: Knowledge): Knowledge {
  return known.isFilled ? { ...known, isFilled: false } : known;
}
