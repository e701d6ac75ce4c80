/**
 * Writes a module in CPS as text, with the facts that the passes have inferred. It is for people who work on the
 * compiler, and no tool reads it:
 *
 *     function f(n: any): integer | real   ! unwinds
 *       %1: logical = equal(n, 0)
 *       if %1
 *         return 1
 *       …
 *       %3: integer | real = call known f(%2)   ! saves n
 */
import { allProcedures, type Block, type Call, type CpsModule, type Exit } from "../2-cps/cps.ts";
import type { Atom, FusedTree, Operation, Procedure, Step } from "../2-cps/cps.ts";
import type { Facts } from "../3-optimise/optimise.ts";
import type { Pass } from "../passes.ts";
import { FactNotes } from "./fact-notes.ts";
import { Spellings, termText } from "./spellings.ts";

/** Only the facts of `passes` are shown. */
export function cpsText(module: CpsModule, facts: Facts, passes: ReadonlySet<Pass>): string {
  const names = new Spellings();
  const writer = new CpsWriter(names, new FactNotes(facts, passes, names));
  module.parts.forEach((part) => names.set(part.variable, "top level"));
  return allProcedures(module)
    .map((procedure) => `${writer.procedure(procedure).join("\n")}\n`)
    .join("\n");
}

const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

class CpsWriter {
  constructor(
    private readonly names: Spellings,
    private readonly notes: FactNotes,
  ) {}

  procedure(procedure: Procedure): string[] {
    const { names, notes } = this;
    const head = `function ${names.atom(procedure.variable)}(${notes.bindings(procedure.parameters)})`;
    return [head + notes.procedure(procedure), ...this.block(procedure.body)];
  }

  private block({ steps, exit }: Block): string[] {
    return indented([...steps.flatMap((step) => this.step(step)), ...this.exit(exit)]);
  }

  private step(step: Step): string[] {
    const { names, notes } = this;
    const into = (): string => (step.result ? `${notes.bindings([step.result])} = ` : "");
    switch (step.kind) {
      case "compute":
        return [`${into()}${operationName(step.operation)}(${this.list(step.operands)})`];
      case "declare":
        return [`cell ${notes.bindings([step.cell])} = ${this.list(step.operands) || "empty"}${notes.cell(step.cell)}`];
      case "load":
        return [`${into()}load ${step.checked ? "checked " : ""}${names.atom(step.cell)}`];
      case "store":
        return [`store ${step.checked ? "checked " : ""}${names.atom(step.cell)} = ${this.list(step.operands)}`];
      case "functions":
        return [`closure ${this.list(step.procedures.map(({ variable }) => variable))}`];
      case "call":
        return [`${into()}call ${this.call(step)}${notes.call(step)}`];
      case "unpack":
        return [`${notes.bindings(step.results)} = unpack ${this.list(step.operands)}`];
      case "branch":
        return [`${step.when ? "if" : "unless"} ${this.list(step.operands)}`, ...this.block(step.body)];
      case "join":
        return [`join ${names.label(step.label)}(${notes.bindings(step.label.parameters)})`, ...this.block(step.body)];
    }
  }

  private exit(exit: Exit): string[] {
    const { names, notes } = this;
    switch (exit.kind) {
      case "return":
        return [`return ${this.list(exit.operands)}`.trimEnd()];
      case "tail call":
        return [`tail call ${this.call(exit)}`];
      case "jump":
        return [`jump ${names.label(exit.label)}(${this.list(exit.operands)})`];
      case "loop": {
        const head = `loop ${names.label(exit.label)}(${notes.bindings(exit.label.parameters)})`;
        return [`${head} from (${this.list(exit.operands)})`, ...this.block(exit.body)];
      }
    }
  }

  private call({ how, operands: [callee, ...args] }: Call): string {
    return `${how} ${this.names.atom(callee)}(${this.list(args)})`;
  }

  private list(atoms: readonly Atom[]): string {
    return atoms.map((atom) => this.names.atom(atom)).join(", ");
  }
}

function operationName(operation: Operation): string {
  switch (operation.type) {
    case "operator":
      return operation.name;
    case "library":
      return operation.entry.name;
    case "untagged":
      return operation.operation.type === "formula" ? termText(operation.operation.term) : "identical";
    case "unboxed":
      if (operation.gives === "converted") return `${operation.name} as a double`;
      return operation.gives === "boxed" ? "box" : `${operation.gives} part of ${operation.name}`;
    case "fused":
      return `fused ${treeText(operation.tree)}`;
    default:
      return operation.type;
  }
}

/** A fused formula in prefix form, in which `#0`, `#1`, … are the operands. */
function treeText(tree: FusedTree | number): string {
  return typeof tree === "number" ? `#${tree}` : `(${[tree.name, ...tree.operands.map(treeText)].join(" ")})`;
}
