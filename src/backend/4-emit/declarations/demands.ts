/**
 * Finds the kinds that a parameter must have, because with any other the call is sure to fail. In
 * `f(x, y) = (x < 0 -> y; y + 1)`, `x` must be a number or a character, but `y` may be anything.
 */
import { ANY_KIND, FUNCTION, type Kinds, LOGICAL } from "../../../core/kinds.ts";
import { OPERATORS } from "../../../core/operators.ts";
import type { Expression, Variable } from "../../../core/tree.ts";
import { type Block, type Lambda, type Node, partAt } from "../../../core/walk.ts";
import type { Call, CallGraph } from "./call-graph.ts";

type Demands = Map<Variable, Kinds>;

/** Code that is nested deeper than this, calls included, is taken to demand nothing. */
const DEEPEST = 100;

export class DemandFinder {
  private readonly known = new Map<Lambda, Demands>();
  private depth = 0;

  constructor(private readonly graph: CallGraph) {}

  demandOn(parameter: Variable, owner: Lambda): Kinds {
    return this.demandsOf(owner).get(parameter) ?? ANY_KIND;
  }

  /** They include what a local function demands of the parameters around it. */
  private demandsOf(lambda: Lambda): Demands {
    if (!this.known.has(lambda)) {
      // A recursive call demands nothing more.
      this.known.set(lambda, new Map());
      const demands: Demands = new Map();
      this.run(lambda.body, demands);
      this.known.set(lambda, demands);
    }
    return this.known.get(lambda)!;
  }

  /** Adds what a node demands, and tells whether the code after it is sure to be reached, if nothing fails. */
  private run(node: Node, demands: Demands): boolean {
    if (this.depth === DEEPEST) return false;
    this.depth++;
    const goesOn = this.runParts(node, demands);
    this.depth--;
    return goesOn;
  }

  private runParts(node: Node, demands: Demands): boolean {
    if (node.kind === "lambda") return true;
    if (node.kind === "block") return this.runBlock(node, 0, demands);
    // The value of a jump runs on the other chain, whose handler may catch a failure.
    if (node.kind === "return") return false;
    for (let index = 0, part; (part = partAt(node, index)); index++) if (!this.run(part, demands)) return false;
    if (node.kind === "operation")
      node.operands.forEach((operand, index) =>
        this.demand(operand, OPERATORS[node.operator].operands[index], demands),
      );
    return node.kind === "call" ? this.runCall(node, demands) : node.kind !== "apply";
  }

  private runBlock(block: Block, from: number, demands: Demands): boolean {
    for (let index = from; index < block.commands.length; index++) {
      const command = block.commands[index];
      if (!this.run(command.kind === "choice" ? command.test : command, demands)) return false;
      if (command.kind !== "choice") continue;
      this.demand(command.test, LOGICAL, demands);
      const [taken, passed]: Demands[] = [new Map(), new Map()];
      const takenGoesOn = this.run(command.result, taken);
      this.depth++;
      const passedGoesOn = this.depth < DEEPEST && this.runBlock(block, index + 1, passed);
      this.depth--;
      for (const [variable, kinds] of taken) narrow(demands, variable, kinds | (passed.get(variable) ?? ANY_KIND));
      return takenGoesOn && passedGoesOn;
    }
    return this.run(block.result, demands);
  }

  private runCall(call: Call, demands: Demands): boolean {
    const { graph } = this;
    this.demand(call.callee, FUNCTION, demands);
    const callee = graph.functionOf(call.callee);
    for (const [variable, kinds] of callee ? this.demandsOf(callee) : []) {
      const { owner, index } = graph.parameters.get(variable)!;
      if (owner !== callee) narrow(demands, variable, kinds);
      else if (index < call.arguments.length) this.demand(call.arguments[index], kinds, demands);
    }
    return graph.calleesOf(call)?.every((each) => !graph.unpredictable.has(each) && !graph.jumping.has(each)) ?? false;
  }

  private demand(operand: Expression, kinds: Kinds, demands: Demands): void {
    if (operand.kind !== "variable") return;
    const { variable } = operand;
    if (this.graph.parameters.has(variable) && !this.graph.assigned.has(variable)) narrow(demands, variable, kinds);
  }
}

function narrow(demands: Demands, variable: Variable, kinds: Kinds): void {
  if (kinds !== ANY_KIND) demands.set(variable, kinds & (demands.get(variable) ?? ANY_KIND));
}
