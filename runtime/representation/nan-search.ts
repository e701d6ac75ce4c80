/** Searches a sequence for `NAN`, which keeps it from being equal even to itself. */
import { Cell } from "./sequences.ts";
import type { Value } from "./value.ts";

/** The answer is remembered for one cell in this many, so that sequences which share parts do not pay for them again. */
const CELLS_PER_MEMO = 64;
const remembered = /* @__PURE__ */ new WeakMap<Cell, boolean>();

/** Sets are not searched: they count `NAN` as one element, and so equal themselves. */
export function holdsNaN(first: Cell): boolean {
  let steps = 0;
  for (let s: Value = first; s instanceof Cell; s = s.tail) {
    if (s.head instanceof Cell || ++steps > CELLS_PER_MEMO) return searchDeeply(first);
    if (s.head !== s.head) return true;
  }
  return false;
}

/** A cell whose parts are being searched. It is on the stack below them. */
class Mark {
  constructor(readonly cell: Cell) {}
}

function searchDeeply(first: Cell): boolean {
  const stack: (Cell | Mark)[] = [first];
  for (let steps = 1; stack.length > 0;) {
    const cell = stack.pop()!;
    if (cell instanceof Mark) {
      remembered.set(cell.cell, false);
      continue;
    }
    const known = steps < CELLS_PER_MEMO ? undefined : remembered.get(cell);
    if (known === false) continue;
    const { head, tail } = cell;
    if (known || head !== head) {
      for (const open of stack) if (open instanceof Mark) remembered.set(open.cell, true);
      return true;
    }
    if (steps++ % CELLS_PER_MEMO === 0) stack.push(new Mark(cell));
    if (tail instanceof Cell) stack.push(tail);
    if (head instanceof Cell) stack.push(head);
  }
  return false;
}
