/**
 * Makes one step of a remainder, a quotient or a mask and the sums and products that feed it. Only integers can pass
 * through such a formula, so its operands are tested once, and a product that is too large for a double need not
 * become a big integer on its way to a small result.
 *
 *     t = a * b; u = t + c; r = u (\) m   →   r = fused (a * b + c) (\) m
 */
import type { SourceFile } from "../../base/source-file.ts";
import { INTEGER, isWithin, NUMBER, SAFE_INTEGER } from "../../core/kinds.ts";
import type { OperatorName } from "../../core/operators.ts";
import { type Atom, type Block, blocksIn, type FusedTree, makeNode, type Procedure, type Step } from "../2-cps/cps.ts";
import type { KindTable } from "./kinds.ts";
import type { Compute } from "./narrowing.ts";
import { between, isInside, UINT32 } from "./ranges.ts";
import type { Usage } from "./usage.ts";

const RING: readonly (OperatorName | undefined)[] = [
  "add",
  "subtract",
  "multiply",
  "integerAdd",
  "integerSubtract",
  "integerMultiply",
];

/** How far back from its last operator a formula is followed, in steps. */
const REACH = 16;

const nameOf = (step: Step): OperatorName | undefined =>
  step.kind === "compute" && step.operation.type === "operator" ? step.operation.name : undefined;

/** Runs the pass, and says whether it has changed anything. */
export function fuseIntegers(
  procedures: readonly Procedure[],
  usage: Usage,
  table: KindTable,
  source: SourceFile,
): boolean {
  const operandsAre = ({ site, operands }: Compute, kinds: number): boolean =>
    operands.every((operand) => isWithin(table.at(site, operand).kinds, kinds));
  const mayBeIntegers = ({ site, operands }: Compute): boolean =>
    operands.every((operand) => table.at(site, operand).kinds & SAFE_INTEGER);

  function isRoot(step: Step): step is Compute {
    const name = nameOf(step);
    if (name !== "remainder" && name !== "quotient" && name !== "bitAnd") return false;
    const { site, operands } = step as Compute;
    const mask = table.at(site, operands[1]);
    return mayBeIntegers(step as Compute) && (name !== "bitAnd" || isInside(mask.range, UINT32));
  }

  function canJoin(step: Compute, root: Compute): boolean {
    const name = nameOf(step);
    const isShift = name === "shiftLeft" && nameOf(root) === "bitAnd";
    const fits = isShift ? isInside(table.at(step.site, step.operands[1]).range, between(0, 31)) : RING.includes(name);
    if (!fits || usage.counts.get(step.result!) !== 1 || table.of(step.result!).kinds === SAFE_INTEGER) return false;
    // Each line keeps code of its own, for a breakpoint.
    return mayBeIntegers(step) && source.lineAt(step.site.place.offset) === source.lineAt(root.site.place.offset);
  }

  /** Whether a step can neither fail nor be seen, so that an operator's failure may come after it. */
  function isSilent(step: Step): boolean {
    if (step.kind === "load") return !step.checked && step.cell.origin.scope !== "imported";
    return RING.includes(nameOf(step)) && operandsAre(step as Compute, INTEGER);
  }

  /** Fuses the formula that ends at an index. The steps that it takes in are replaced by `undefined`. */
  function fuse(steps: (Step | undefined)[], end: number, root: Compute): void {
    const wanted = new Set<Atom | undefined>([root.operands[0]]);
    const inner = new Map<Atom, Compute>();
    let isAdjacent = true;
    for (let index = end - 1; index >= Math.max(0, end - REACH); index--) {
      const step = steps[index];
      if (step === undefined) continue;
      const joins = step.kind === "compute" && wanted.has(step.result) && canJoin(step, root);
      if (!joins || !(isAdjacent || nameOf(step) === "multiply" || isSilent(step))) {
        isAdjacent &&= isSilent(step);
        continue;
      }
      inner.set(step.result!, step);
      // A product may be put off past anything, if the check that it would have made stays in its place.
      const isChecked = isAdjacent || operandsAre(step, NUMBER);
      steps[index] = isChecked
        ? undefined
        : makeNode({ ...step, result: undefined, operation: { type: "check factors" } });
      if (isChecked) for (const operand of step.operands) wanted.add(operand);
    }
    if (inner.size === 0) return;
    const leaves: Atom[] = [];
    const treeOf = (step: Compute): FusedTree => ({
      name: nameOf(step)!,
      site: step.site,
      operands: step.operands.map((operand) => {
        if (inner.has(operand)) return treeOf(inner.get(operand)!);
        return leaves.includes(operand) ? leaves.indexOf(operand) : leaves.push(operand) - 1;
      }),
    });
    // The step gets a site of its own, since what is known at the root's rests on the operators that it takes in.
    steps[end] = makeNode({
      ...root,
      site: { ...root.site },
      operation: { type: "fused", tree: treeOf(root) },
      operands: leaves,
    });
  }

  let hasChanged = false;
  function rewrite(block: Block): void {
    if (!block.steps.some(isRoot)) return;
    const steps: (Step | undefined)[] = [...block.steps];
    block.steps.forEach((step, index) => isRoot(step) && fuse(steps, index, step));
    if (steps.every((step, index) => step === block.steps[index])) return;
    block.steps = steps.filter((step) => step !== undefined);
    hasChanged = true;
  }

  for (const { body } of procedures) blocksIn(body).forEach(rewrite);
  return hasChanged;
}
