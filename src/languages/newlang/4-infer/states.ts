/**
 * Follows the flow of control, to learn at each mention whether a variable exists and whether it holds `_`. What is
 * certain to fail is a compile error, what may fail gets a check, and the rest costs nothing when the program runs.
 */
import type { Diagnostic } from "../../../base/diagnostic.ts";
import { complete, type Recursion } from "../../../base/recursion.ts";
import type { SourceFile, Span } from "../../../base/source-file.ts";
import { type Name, type Node, type Of, partsOf, partsOfHeading, spelling } from "../2-syntax/tree.ts";
import { type Binding, bindingOf, creates, type Resolution, type Scope, type Store } from "../3-resolve/bindings.ts";
import { assignsMissing } from "../3-resolve/messages.ts";
import * as messages from "./messages.ts";

/** A set of the states that a variable may be in, as bits. */
export type State = number;
export const MISSING = 1;
export const NONE = 2;
export const VALUE = 4;
export const ANY_STATE = 7;

export interface States {
  /** The state just before each read, and before each store at its name. */
  readonly before: ReadonlyMap<Name, State>;
  /** The reads that take `_` too: a comparison with `_`, and an insert's. */
  readonly tolerant: ReadonlySet<Node>;
  /** Every node, after its parts. */
  readonly order: readonly Node[];
  readonly diagnostics: readonly Diagnostic[];
}

const MAY_GIVE_NONE = [
  "call",
  "index",
  "field",
  "assignment",
  "braces",
  "block",
  "choice",
  "loop",
  "interruption",
  "insert",
];

function stateAfter({ assignment: { value, unpacks, sign, targets }, name, shape }: Store): State {
  if (shape || name.modifier === ":" || !/^:*=$/.test(sign.text)) return VALUE;
  if (unpacks) return targets.at(-1)!.node === name ? VALUE : VALUE | NONE;
  if (value.kind === "none") return NONE;
  const isOpen =
    value.kind === "construction" ? value.type.word === "None" : value.kind === "import" && !value.isFunction;
  return isOpen || MAY_GIVE_NONE.includes(value.kind) ? VALUE | NONE : VALUE;
}

function namesNone(node: Node): boolean {
  return node.kind === "none" || (node.kind === "name" && spelling(node) === ":None");
}

class Flow implements States {
  readonly before = new Map<Name, State>();
  readonly tolerant = new Set<Node>();
  readonly order: Node[] = [];
  readonly diagnostics: Diagnostic[] = [];
  private readonly current = new Map<Binding, State>();
  /** Each change with the state before it, so that a branch can be undone without copying every state. */
  private readonly trail: [Binding, State][] = [];
  private readonly stored = new Map<Binding, State>();
  private home: Scope;

  constructor(
    private readonly source: SourceFile,
    private readonly resolution: Resolution,
    private readonly isSession: boolean,
  ) {
    this.home = resolution.module;
  }

  /** All the states that a variable's assignments and its argument can leave it in. */
  private storedIn(binding: Binding): State {
    if (!this.stored.has(binding)) {
      this.stored.set(
        binding,
        binding.stores.reduce((all, store) => all | stateAfter(store), binding.parameter ? VALUE | NONE : 0),
      );
    }
    return this.stored.get(binding)!;
  }

  private tracked(binding: Binding): State {
    return this.current.get(binding) ?? MISSING;
  }

  private stateOf(binding: Binding): State {
    if (this.isSession && !binding.scope.parent) return ANY_STATE;
    const isDefined = binding.parameter || binding.isDefined;
    if (binding.scope.home !== this.home) return this.storedIn(binding) | (isDefined ? 0 : MISSING);
    const state = this.tracked(binding);
    const mayHaveChanged =
      binding.isCreatedElsewhere || (binding.isChangedElsewhere && !(state === MISSING && isDefined));
    return mayHaveChanged ? state | this.storedIn(binding) : state;
  }

  private set(binding: Binding, state: State): void {
    if (state === this.tracked(binding)) return;
    this.trail.push([binding, this.tracked(binding)]);
    this.current.set(binding, state);
  }

  /** Walks some code, undoes its changes, and gives them. */
  private *apart(nodes: readonly Node[]): Recursion<Map<Binding, State>> {
    const { length } = this.trail;
    for (const node of nodes) yield this.visit(node);
    const undone = this.trail.splice(length).reverse();
    const changes = new Map(undone.map(([binding]) => [binding, this.tracked(binding)]));
    for (const [binding, state] of undone) this.current.set(binding, state);
    return changes;
  }

  /** Walks code that may not run. */
  private *perhaps(nodes: readonly Node[]): Recursion<void> {
    for (const [binding, state] of yield* this.apart(nodes)) this.set(binding, this.tracked(binding) | state);
  }

  *visit(node: Node): Recursion<void> {
    for (const binding of this.resolution.assignedIn.get(node) ?? [])
      this.set(binding, this.tracked(binding) | this.storedIn(binding));
    const parts = partsOf(node);
    if (node.kind === "insert" || (node.kind === "comparison" && parts.length === 2 && parts.some(namesNone))) {
      for (const part of parts) this.tolerant.add(part);
    }
    if (node.kind === "name") this.read(node);
    else if (node.kind === "assignment") yield* this.assignment(node);
    else if (node.kind === "choice") yield* this.choice(node);
    else if (node.kind === "function" || node.kind === "block") yield* this.enter(node);
    else {
      const sure = node.kind === "loop" || node.kind === "logical" ? 1 : node.kind === "comparison" ? 2 : parts.length;
      const count = node.kind === "construction" && node.generator ? sure - 1 : sure;
      for (const part of parts.slice(0, count)) yield this.visit(part);
      for (const part of parts.slice(count)) yield* this.perhaps([part]);
    }
    this.order.push(node);
  }

  private *enter(node: Of<"function" | "block">): Recursion<void> {
    for (const part of node.kind === "function" ? partsOfHeading(node.heading) : node.type ? [node.type] : [])
      yield this.visit(part);
    const scope = this.resolution.scopes.get(node)!;
    const { home } = this;
    this.home = scope.home;
    for (const binding of scope.bindings.values()) this.set(binding, binding.parameter ? VALUE | NONE : MISSING);
    if (node.kind === "function") yield* this.apart([node.body]);
    else if (node.catches) yield* this.perhaps([node.body]);
    else yield this.visit(node.body);
    this.home = home;
  }

  private *choice({ match, branches }: Of<"choice">): Recursion<void> {
    if (match) yield this.visit(match.subject);
    const outcomes = new Map<Binding, { state: State; count: number }>();
    for (const [index, { tests, action }] of branches.entries()) {
      for (const test of tests) yield index === 0 && test === tests[0] ? this.visit(test) : this.perhaps([test]);
      for (const [binding, state] of yield* this.apart([action])) {
        const earlier = outcomes.get(binding) ?? { state: 0, count: 0 };
        outcomes.set(binding, { state: earlier.state | state, count: earlier.count + 1 });
      }
    }
    const takesOne = branches.some(({ tests }) => tests.length === 0);
    for (const [binding, { state, count }] of outcomes) {
      this.set(binding, takesOne && count === branches.length ? state : state | this.tracked(binding));
    }
  }

  private span({ start, end }: Node): Span {
    return this.source.span(start, end);
  }

  private read(name: Name): void {
    const binding = bindingOf(this.resolution, name);
    if (binding === undefined) return;
    const state = this.stateOf(binding);
    const passing = this.tolerant.has(name) ? VALUE | NONE : VALUE;
    this.before.set(name, state);
    // Past this point the variable is sound, or else its check has failed.
    this.set(binding, state & passing || VALUE);
    if (state === MISSING) {
      this.diagnostics.push(
        messages.notYetCreated(this.span(name), spelling(name), binding.definition && this.span(binding.definition)),
      );
    } else if (!(state & passing)) this.diagnostics.push(messages.readsNone(this.span(name), spelling(name)));
  }

  private *assignment(node: Of<"assignment">): Recursion<void> {
    const { stores } = this.resolution;
    const isUpdate = !creates(node) && node.sign.text !== "=";
    if (!isUpdate) yield this.visit(node.value);
    for (const target of node.targets) {
      const store = stores.get(target);
      for (const part of [...(target.type ? [target.type] : []), ...(store ? (store.shape ?? []) : [target.node])])
        yield this.visit(part);
      if (store && isUpdate) this.read(store.name);
      if (isUpdate) yield this.visit(node.value);
      if (store && !isUpdate) this.check(store);
      if (store) this.set(store.binding, stateAfter(store));
    }
  }

  private check({ binding, name, assignment: { sign }, isDefinition }: Store): void {
    const state = isDefinition ? MISSING : this.stateOf(binding);
    this.before.set(name, state);
    if (sign.text === "=" && state === MISSING)
      this.diagnostics.push(assignsMissing(this.span(name), spelling(name), "="));
    if (sign.text === "::=" && !(state & MISSING)) {
      this.diagnostics.push(
        messages.alreadyExists(this.span(name), spelling(name), binding.definition && this.span(binding.definition)),
      );
    }
  }
}

export function followStates(
  source: SourceFile,
  statements: readonly Node[],
  resolution: Resolution,
  isSession: boolean,
): States {
  const flow = new Flow(source, resolution, isSession);
  for (const statement of statements) complete(flow.visit(statement));
  return flow;
}
