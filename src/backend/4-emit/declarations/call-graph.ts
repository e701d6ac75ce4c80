/** Who calls whom in the core tree, as far as the source makes it certain, and where each variable gets its values. */
import type { Expression, Program, Variable } from "../../../core/tree.ts";
import { type Lambda, type Node, visit } from "../../../core/walk.ts";

export type Call = Extract<Expression, { kind: "call" }>;

export class CallGraph {
  readonly definitions = new Map<Variable, Expression>();
  /** The formulas that are assigned to each variable, and those whose values jump to each chain. */
  readonly sources = new Map<Variable, Expression[]>();
  readonly assigned = new Set<Variable>();
  /** The variables that are used as values, and not only called or jumped to. */
  readonly escaping = new Set<Variable>();
  readonly parameters = new Map<Variable, { readonly owner: Lambda; readonly index: number }>();
  /** The calls of each function that has no other callers. */
  readonly closedCallers = new Map<Lambda, Call[]>();
  /** The functions that may await, or run unknown code. A call of one from JavaScript may give anything. */
  readonly unpredictable = new Set<Lambda>();
  /** The functions that may jump to a chain. */
  readonly jumping = new Set<Lambda>();
  private readonly chains = new Set<Variable>();

  constructor(program: Program) {
    const transfers: [Expression, Lambda | undefined][] = [];
    const open: Lambda[] = [];
    /** What the latest call or jump goes to, which is the next node to be entered. */
    let target: Node | undefined;
    const enter = (node: Node): void => {
      const { kind } = node;
      if (kind === "variable" && node !== target) this.escaping.add(node.variable);
      target = kind === "call" ? node.callee : kind === "return" ? node.chain : undefined;
      if (kind === "lambda") open.push(node);
      if (kind === "call" || kind === "apply" || kind === "return") transfers.push([node, open.at(-1)]);
      this.noteBindings(node);
    };
    for (const form of program.forms) visit(form, enter, (node) => void (node.kind === "lambda" && open.pop()));
    for (const { variable } of program.exports) this.escaping.add(variable);
    for (const [variable, value] of this.definitions) {
      const isClosed = !this.escaping.has(variable) && !this.assigned.has(variable) && variable !== program.entry;
      if (value.kind === "lambda" && isClosed) this.closedCallers.set(value, []);
    }
    this.link(transfers);
  }

  /** The function that a formula certainly gives. */
  functionOf(expression: Expression): Lambda | undefined {
    if (expression.kind === "variable") return this.functionIn(expression.variable);
    return expression.kind === "lambda" ? expression : undefined;
  }

  functionIn(variable: Variable): Lambda | undefined {
    const value = this.definitions.get(variable);
    return value?.kind === "lambda" && !this.assigned.has(variable) ? value : undefined;
  }

  /** The functions that a call may run before it returns. Gives nothing if they are not all known. */
  calleesOf({ callee, arguments: given }: Call): Lambda[] | undefined {
    let callees: readonly Expression[] = [callee];
    if (callee.kind === "library") {
      const { convention, control, onlyCalls, part } = callee.entry;
      if (convention === "primitive" || control === "calls JavaScript") return [];
      if (part || (onlyCalls.length === 0 && !control) || control === "awaits") return undefined;
      callees = given.filter((_, index) => control === "catches" || onlyCalls.includes(index));
      callees = callees.filter((each) => each.kind !== "library" || each.entry.convention !== "primitive");
    }
    const known = callees.map((each) => this.functionOf(each));
    return known.every((each) => each !== undefined) ? known : undefined;
  }

  private noteBindings(node: Node): void {
    if (node.kind === "lambda")
      node.parameters.forEach((variable, index) => this.parameters.set(variable, { owner: node, index }));
    if (node.kind === "capture") this.chains.add(node.variable);
    if (node.kind === "assign") {
      this.assigned.add(node.variable);
      append(this.sources, node.variable, node.value);
    }
    if (node.kind !== "define") return;
    for (const { variable, value } of node.definitions) this.definitions.set(variable, value);
  }

  private link(transfers: readonly [Expression, Lambda | undefined][]): void {
    const callers = new Map<Lambda, Lambda[]>();
    for (const [node, owner] of transfers) {
      if (node.kind === "return") {
        const chain = node.chain.kind === "variable" ? node.chain.variable : undefined;
        const isLocal = chain !== undefined && this.chains.has(chain) && !this.assigned.has(chain);
        if (isLocal) append(this.sources, chain, node.value);
        if (owner) (isLocal ? this.jumping : this.unpredictable).add(owner);
        continue;
      }
      if (node.kind === "call") {
        const direct = this.functionOf(node.callee);
        if (direct) this.closedCallers.get(direct)?.push(node);
        // A chain that is called gets values that no jump shows.
        else if (node.callee.kind === "variable") this.escaping.add(node.callee.variable);
      }
      const callees = node.kind === "call" ? this.calleesOf(node) : undefined;
      if (owner && !callees) this.unpredictable.add(owner);
      else if (owner) for (const callee of callees!) append(callers, callee, owner);
    }
    // Each loop also visits the functions that it adds.
    for (const functions of [this.unpredictable, this.jumping])
      for (const callee of functions) for (const caller of callers.get(callee) ?? []) functions.add(caller);
  }
}

function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
