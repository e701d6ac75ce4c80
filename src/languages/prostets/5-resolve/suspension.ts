/**
 * Whether a module's forms could stop at an `await` while it loads. A module that merely defines functions which
 * await needs no top-level `await`, and so can still be required, or bundled as CommonJS or a classic script.
 */
import type { Expression, Form } from "../../../core/tree.ts";
import { type Node, partsOf } from "../../../core/walk.ts";

export function maySuspend(forms: readonly Form[]): boolean {
  const pending: Node[] = [...forms];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (mayRunAnyCode(node)) return true;
    if (node.kind !== "lambda") for (const part of partsOf(node)) pending.push(part);
  }
  return false;
}

function mayRunAnyCode(node: Node): boolean {
  if (node.kind === "call" || node.kind === "apply") return !neverSuspends(node.callee);
  // Whoever jumps to a chain evaluates a formula on it.
  return node.kind === "capture" || node.kind === "return";
}

function neverSuspends(callee: Expression): boolean {
  return (
    callee.kind === "library" &&
    (callee.entry.convention === "primitive" || callee.entry.control === "calls JavaScript")
  );
}
