/**
 * Reads the stores of arrays ahead of a loop that uses the same arrays in every turn. V8 does that only for a loop that
 * it can peel, and it cannot peel one that has a slow path.
 *
 *     const $1 = a.items; for (;;) { … $1[i] … }
 *
 * A store that is out of date does no harm. It is missing or empty, and so leads to the slow path.
 */
import { type Atom, type Binding, boundBy, eachNode, type Exit, type VariableCell } from "../2-cps/cps.ts";
import type { Facts } from "../3-optimise/optimise.ts";
import * as b from "./builders.ts";
import type { Variables } from "./variables.ts";

/** The field in which an array keeps its elements: as any values, or as bare doubles. */
export type Store = "items" | "reals";

/** The stores that one loop holds. The loop must not be resumable, since frames do not save them. */
export class HeldStores {
  readonly declarators: b.Declarator[] = [];
  private readonly held = new Map<Binding, Partial<Record<Store, b.Identifier>>>();
  private invariants: ((atom: Atom) => Binding | undefined) | undefined;

  constructor(
    private readonly loop: Extract<Exit, { kind: "loop" }>,
    private readonly facts: Facts,
    private readonly variables: Variables,
  ) {}

  /** The variable that holds a store of the array, if that is the same array in every turn. */
  find(array: Atom, store: Store): b.Identifier | undefined {
    const binding = (this.invariants ??= this.findInvariants())(array);
    if (binding === undefined) return undefined;
    if (!this.held.has(binding)) this.held.set(binding, {});
    return (this.held.get(binding)![store] ??= this.declare(binding, store));
  }

  private declare(binding: Binding, store: Store): b.Identifier {
    const [name, home] = [b.name(this.variables.names.temporary()), this.variables.home(binding)];
    // A cell may have no content yet, which the loop reports if it comes to read it.
    this.declarators.push([name, binding.kind === "cell" ? b.optionalMember(home, store) : b.member(home, store)]);
    return name;
  }

  /** Gives the function that finds the binding whose value an atom is, if no turn changes that binding. */
  private findInvariants(): (atom: Atom) => Binding | undefined {
    const { label, body } = this.loop;
    const changing = new Set<Binding>(label.parameters.filter((each) => this.facts.usage.captured.has(each)));
    const loaded = new Map<Atom, VariableCell>();
    eachNode(body, (node) => {
      for (const binding of boundBy(node)) changing.add(binding);
      if (node.kind === "store") changing.add(node.cell);
      else if (node.kind === "load" && !this.mayChangeElsewhere(node.cell)) loaded.set(node.result, node.cell);
      else if (node.kind === "jump" && node.label === label)
        label.parameters.forEach((parameter, index) => node.operands[index] === parameter || changing.add(parameter));
    });
    return (atom) => {
      const binding = loaded.get(atom) ?? (atom.kind === "variable" ? atom : undefined);
      return binding && !changing.has(binding) ? binding : undefined;
    };
  }

  private mayChangeElsewhere(cell: VariableCell): boolean {
    if (this.variables.isBoxed(cell)) return true;
    return cell.origin.scope === "module" ? this.facts.assigned.has(cell.origin) : this.facts.usage.captured.has(cell);
  }
}
