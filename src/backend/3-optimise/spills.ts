/**
 * Keeps the output linear in size. Each call that may unwind saves and restores its live variables by name, so a
 * literal of 20,000 calls would take 400,000,000 names. When too many variables are live at once, the oldest go into
 * an array instead, and a frame saves the array. A resumed frame copies it, so that every activation has its own.
 * A loop's body has an array for each turn, since closures see that turn's variables.
 *
 * Each variable also takes a word of the native frame, so those of a huge function go there too, past the first ones.
 */
import { type Binding, type Block, boundBy, type Exit, fresh, type Procedure, type Step } from "../2-cps/cps.ts";
import type { Variable } from "../2-cps/cps.ts";

/** The most variables that stay live in JavaScript variables at once. */
export const MOST_LIVE = 40;
/** The most variables that one native frame holds. */
export const MOST_IN_FRAME = 5_000;

export interface Spills {
  readonly slots: Map<Binding, { readonly array: Variable; readonly index: number }>;
  /** The array that a function's or a loop's body starts by making. */
  readonly arrays: Map<Block, { readonly array: Variable; length: number }>;
}

interface Lifetime {
  readonly binding: Binding;
  readonly scope: Block;
  readonly depth: number;
  readonly start: number;
  /** The binding's last use, or the loop that it must outlast, whose end is filled in when the walk leaves it. */
  last: { end: number };
}

export function chooseSpills(
  procedure: Procedure,
  eachUse: (node: Step | Exit, visit: (binding: Binding) => void) => void,
  spills: Spills,
): void {
  const lifetimes = new Map<Binding, Lifetime>();
  const scopes = [{ body: procedure.body, end: 0 }];
  let time = 0;

  function note(node: Step | Exit): void {
    const now = { end: ++time };
    eachUse(node, (binding) => {
      const lifetime = lifetimes.get(binding);
      if (lifetime) lifetime.last = scopes.at(lifetime.depth) ?? now;
    });
    // Parameters of loops stay in variables: they are assigned outside the turn that they belong to.
    for (const binding of node.kind === "loop" ? [] : boundBy(node)) {
      lifetimes.set(binding, { binding, scope: scopes.at(-1)!.body, depth: scopes.length, start: time, last: now });
    }
  }

  function visit(block: Block): void {
    for (const step of block.steps) {
      note(step);
      if (step.body) visit(step.body);
    }
    note(block.exit);
    if (block.exit.kind !== "loop") return;
    scopes.push({ body: block.exit.body, end: 0 });
    visit(block.exit.body);
    scopes.pop()!.end = time;
  }

  function spill({ binding, scope }: Lifetime): void {
    if (!spills.arrays.has(scope)) spills.arrays.set(scope, { array: fresh(), length: 0 });
    const home = spills.arrays.get(scope)!;
    spills.slots.set(binding, { array: home.array, index: home.length++ });
  }

  visit(procedure.body);
  const all = [...lifetimes.values()];
  let live: Lifetime[] = [];
  for (const lifetime of all) {
    live.push(lifetime);
    if (live.length > MOST_LIVE) live = live.filter(({ last }) => last.end >= lifetime.start);
    if (live.length > MOST_LIVE) spill(live.shift()!);
  }
  const kept = all.filter(({ binding }) => !spills.slots.has(binding));
  kept.slice(MOST_IN_FRAME).forEach(spill);
}
