/**
 * Keeps reals unboxed where their kind cannot be inferred. An engine boxes a double that shares a variable with
 * anything else, so this pass splits a binding that goes on into more arithmetic into a pair. The value part holds the
 * value, or is absent if that is a bare real; the double part then holds the real. Where only reals come, the engine
 * drops the value part.
 *
 *     t = a * b; r = t + c; f(r)   →   t₁, t₂ = a * b; r₁, r₂ = (t₁, t₂) + c; f(r₁ ?? real(r₂))
 *
 * Elements of arrays, real fields (`real-flow.ts`), comparisons, the parameters of labels and local cells take part.
 * A module that mentions no real is left alone.
 */
import { trimmed } from "../../base/arrays.ts";
import { blocksIn, fresh, freshCell, makeNode, NOTHING, someNode } from "../2-cps/cps.ts";
import type {
  Atom,
  Binding,
  Block,
  Exit,
  Label,
  Primitive,
  Procedure,
  SourceSite,
  Step,
  UnboxedPart,
  Variable,
  VariableCell,
} from "../2-cps/cps.ts";
import { INTEGER, REAL } from "../../core/kinds.ts";
import type { KindTable } from "./kinds.ts";
import { knowledge } from "./knowledge.ts";
import type { Compute } from "./narrowing.ts";
import { chooseSplits, findConverted, reachesDoubles, roleOf, takesSplit } from "./splitting.ts";
import type { RealGuess } from "./real-flow.ts";
import type { Usage } from "./usage.ts";

const ABSENT: Atom = { kind: "absent" };
const ZERO: Atom = { kind: "literal", literal: { type: "real", value: 0 } };

/** Runs the pass, and says whether it has changed anything. It enters the new bindings in `table`. */
export function unboxReals(
  procedures: readonly Procedure[],
  usage: Usage,
  table: KindTable,
  guess: RealGuess,
): boolean {
  let hasChanged = false;
  for (const procedure of procedures) {
    const chosen = chooseSplits(procedure, usage, table, guess);
    if (chosen.size === 0 && !someNode(procedure.body, (node) => writesDouble(node, table, guess))) continue;
    const converted = findConverted(procedure, chosen, usage, table);
    for (const variable of converted) {
      chosen.delete(variable);
      table.set(variable, knowledge(REAL));
    }
    const splitter = new Splitter(chosen, converted, procedure.site, usage, table, guess);
    for (const block of blocksIn(procedure.body)) splitter.rewrite(block);
    hasChanged = true;
  }
  return hasChanged;
}

/** Whether a node writes what may be a real, though it is not known to be one, where bare doubles are likely to be. */
function writesDouble(node: Step | Exit, table: KindTable, guess: RealGuess): boolean {
  if (node.kind !== "compute" || node.operation.type !== "library" || roleOf(node, table, guess) !== "write")
    return false;
  const { kinds } = table.at(node.site, node.operands[2]);
  return (kinds & REAL) !== 0 && kinds !== REAL && reachesDoubles(node, guess);
}

class Splitter {
  private readonly pairs = new Map<Atom | Binding, readonly [Binding, Binding]>();
  private readonly labels = new Map<Label, Label>();
  /** The steps of the block that is being rewritten. */
  private steps: Step[] = [];

  constructor(
    chosen: ReadonlySet<Binding>,
    private readonly converted: ReadonlySet<Binding | undefined>,
    private readonly anySite: SourceSite,
    private readonly usage: Usage,
    private readonly table: KindTable,
    private readonly guess: RealGuess,
  ) {
    for (const binding of chosen) {
      // The parts are named after the user's variable, but a debugger must not take either for it.
      const origin = binding.origin && { ...binding.origin, place: { ...binding.origin.place, isGenerated: true } };
      const part = (): Binding => (binding.kind === "cell" ? freshCell(origin!) : fresh());
      const pair = [part(), part()] as const;
      table.set(pair[0], table.of(binding));
      table.set(pair[1], knowledge(REAL));
      this.pairs.set(binding, pair);
    }
  }

  rewrite(block: Block): void {
    const { steps, exit } = block;
    this.steps = [];
    for (const step of steps) this.step(step);
    block.exit = exit.kind === "jump" || exit.kind === "loop" ? this.jump(exit) : this.withWholeOperands(exit);
    block.steps = trimmed(this.steps);
  }

  private step(step: Step): void {
    const cells = step.cell ? (this.pairs.get(step.cell) as readonly VariableCell[] | undefined) : undefined;
    if (step.kind === "compute") return this.compute(step);
    if (step.kind === "join") {
      const label = this.label(step.label);
      this.steps.push(label === step.label ? step : makeNode({ kind: "join", label, body: step.body }));
    } else if (cells && step.kind === "load") {
      const results = this.pairs.get(step.result) as readonly Variable[];
      this.steps.push(...cells.map((cell, index) => makeNode({ ...step, cell, result: results[index] })));
      this.keepForClosures(step.result, step.site);
    } else if (cells && (step.kind === "declare" || step.kind === "store")) {
      const parts = this.split(step.operands[0], step.site);
      this.steps.push(...cells.map((cell, index) => makeNode({ ...step, cell, operands: [parts[index]] })));
    } else this.steps.push(this.withWholeOperands(step));
  }

  private compute(step: Compute): void {
    const name = roleOf(step, this.table, this.guess);
    const pair = step.result && (this.pairs.get(step.result) as readonly Variable[] | undefined);
    const isSplit = (operand: Atom, index: number): boolean =>
      this.pairs.has(operand)
        ? takesSplit(step, name!, index, this.table)
        : index === 2 && writesDouble(step, this.table, this.guess);
    if (name === undefined || !(pair || this.converted.has(step.result) || step.operands.some(isSplit)))
      return void this.steps.push(this.withWholeOperands(step));
    const operands = step.operands.flatMap((operand, index): readonly Atom[] =>
      isSplit(operand, index) ? this.split(operand, step.site) : [this.whole(operand, step.site), NOTHING],
    );
    const add = (gives: UnboxedPart["gives"], result: Variable | undefined, from: readonly Atom[]): void => {
      const operation = { type: "unboxed", name, gives, original: step.operation as Primitive } as const;
      this.steps.push(makeNode({ kind: "compute", result, operation, operands: from, site: step.site }));
    };
    if (this.converted.has(step.result)) return add("converted", step.result, operands);
    if (pair === undefined)
      return add(name === "write" || name === "consume" ? "value" : "double", step.result, operands);
    const { kinds, range } = this.table.of(step.result!);
    if (name !== "read" && name !== "divide") this.table.set(pair[0], knowledge(kinds & INTEGER, range));
    add("value", pair[0], operands);
    add("double", pair[1], [...operands, pair[0], NOTHING]);
    this.keepForClosures(step.result!, step.site);
  }

  private jump(exit: Extract<Exit, { label: Label }>): Exit {
    if (this.label(exit.label) === exit.label) return this.withWholeOperands(exit);
    const operands = exit.operands.flatMap((operand, index) =>
      this.pairs.has(exit.label.parameters[index]) ? this.split(operand, exit.site) : this.whole(operand, exit.site),
    );
    return makeNode({ ...exit, label: this.label(exit.label), operands });
  }

  private label(label: Label): Label {
    if (!label.parameters.some((each) => this.pairs.has(each))) return label;
    if (!this.labels.has(label)) {
      const parameters = label.parameters.flatMap((each) => (this.pairs.get(each) as Variable[] | undefined) ?? each);
      this.labels.set(label, { ...label, parameters });
    }
    return this.labels.get(label)!;
  }

  private partsOf(atom: Atom): readonly Variable[] {
    return this.pairs.get(atom) as readonly Variable[];
  }

  /** Any atom as a pair. A real goes to the double part at once, so that a loop's first turn is like the others. */
  private split(atom: Atom, site = this.anySite): readonly Atom[] {
    const { kinds, range } = this.table.of(atom);
    if (this.pairs.has(atom)) return this.partsOf(atom);
    if (atom.kind === "nothing") return [NOTHING, NOTHING];
    if (kinds === REAL || !(kinds & REAL)) return kinds === REAL ? [ABSENT, atom] : [atom, ZERO];
    const [value, double] = [fresh(), fresh()];
    this.table.set(value, knowledge(kinds & ~REAL, range));
    this.table.set(double, knowledge(REAL));
    this.glue("split", "value", value, [atom, NOTHING], site);
    this.glue("split", "double", double, [atom, NOTHING, value, NOTHING], site);
    return [value, double];
  }

  private withWholeOperands<Node extends Step | Exit>(node: Node): Node {
    if (!node.operands.some((operand) => this.pairs.has(operand))) return node;
    return makeNode({ ...node, operands: node.operands.map((operand) => this.whole(operand, node.site)) } as
      Step | Exit) as Node;
  }

  /** The atom as an ordinary value. A pair is joined only here, where it is needed, and not at each turn of a loop. */
  private whole(atom: Atom, site = this.anySite): Atom {
    if (!this.pairs.has(atom) || this.usage.captured.has(atom as Variable)) return atom;
    const result = fresh();
    this.table.set(result, this.table.at(site, atom));
    this.glue("consume", "boxed", result, this.partsOf(atom), site);
    return result;
  }

  private keepForClosures(variable: Variable, site: SourceSite): void {
    if (this.usage.captured.has(variable)) this.glue("consume", "boxed", variable, this.partsOf(variable), site);
  }

  /** Adds a step that only changes how a value is held. */
  private glue(
    name: UnboxedPart["name"],
    gives: UnboxedPart["gives"],
    result: Variable,
    operands: readonly Atom[],
    site: SourceSite,
  ): void {
    const operation = { type: "unboxed", name, gives, original: { type: "operator", name: "plus" } } as const;
    this.steps.push(makeNode({ kind: "compute", result, operation, operands, site: { ...site, isGlue: true } }));
  }
}
