/**
 * The code for the formulas that `3-optimise/fusion.ts` makes:
 *
 *     Number.isSafeInteger(h) ? Math.imul(h, 16777619) & 65535 : $.bitAnd($.multiply(h, 16777619, $s+1), 65535, $s+2)
 */
import { type FusedTree, integerConstant } from "../../2-cps/cps.ts";
import { INT32, intersection, isInside, type Range, rangeOfOperator, SAFE, between } from "../../3-optimise/ranges.ts";
import { SAFE_INTEGER } from "../../../core/kinds.ts";
import * as b from "../builders.ts";
import type { Operand } from "../operand.ts";
import { divided, masked } from "./integers.ts";
import { isAnySafe, isBelow, isBetween, NEVER, slow, type Use } from "./use.ts";

type Part = FusedTree | number;

/** An expression in doubles, with the bounds of its value. */
interface Computed {
  readonly node: b.Expression;
  readonly range: Range;
}

/** The bound that an inner result is tested against. It leaves room, so that adding to it needs no second test. */
const INNER_LIMIT = 2e15;

const signOf = ({ name }: FusedTree): "+" | "-" | "*" => (/add/i.test(name) ? "+" : /subtract/i.test(name) ? "-" : "*");

export function emitFused(use: Use, root: FusedTree): b.Expression {
  const leaves = leavesOf(use, root);
  const general = (part: Part): Operand =>
    typeof part === "number"
      ? leaves[part]
      : {
          ...leaves[0],
          raw: false,
          node: slow({ ...use, name: part.name, site: part.site }, part.operands.map(general)),
        };
  const [formula, last] = [root.operands[0], leaves[root.operands[1] as number]];
  const tests = leaves.flatMap(isAnySafe);
  const byMask = (mask: Operand): b.Expression => {
    const fast = masked(wrapped(formula, leaves).node, mask);
    return tests.length === 0 ? fast : b.conditional(b.all(tests), fast, general(root).node);
  };
  if (root.name === "bitAnd") return byMask(last);

  const mask = root.name === "remainder" && neverSubtracts(formula) ? maskFor(last) : undefined;
  if (mask && leaves.every(({ range }) => range.least >= 0)) return byMask(mask);

  tests.push(...isBetween(last, 1));
  if (tests.includes(NEVER)) return general(root).node;
  const exactness: b.Expression[] = [];
  const { node, range } = exact(formula, leaves, exactness, true);
  const dividend = use.temporary();
  const kept = b.assign(dividend, node);
  const isSafe = isInside(range, SAFE);
  if (!isSafe) exactness.push(isBelow(kept, range));
  const operand = { node: dividend, kinds: SAFE_INTEGER, range: intersection(range, SAFE), raw: false };
  const fast = divided(root.name as "quotient" | "remainder", operand, last, isSafe ? kept : dividend);
  const factors = root.name === "remainder" && exactness.length > 0 ? factorsOf(formula, leaves) : undefined;
  const wide = factors && use.context.call("wideRemainder", [...factors, last.node]);
  const otherwise = wide ? b.logical(wide, "??", general(root).node) : general(root).node;
  return tests.length + exactness.length === 0 ? fast : b.conditional(b.all([...tests, ...exactness]), fast, otherwise);
}

function neverSubtracts(part: Part): boolean {
  return typeof part === "number" || (signOf(part) !== "-" && part.operands.every(neverSubtracts));
}

/** The mask that gives a natural number's remainder, if the divisor is a constant power of two that has 32 bits at most. */
function maskFor({ atom }: Operand): Operand | undefined {
  const divisor = integerConstant(atom) ?? 0;
  if (divisor < 1 || divisor > 2 ** 32 || (divisor & (divisor - 1)) !== 0) return undefined;
  return { node: b.number(divisor - 1), kinds: SAFE_INTEGER, range: between(divisor - 1, divisor - 1), raw: false };
}

/** The operands, each with what was known of it where the formula first used it. */
function leavesOf(use: Use, root: FusedTree): Operand[] {
  const operands = use.repeatable();
  const leaves: Operand[] = [];
  function visit({ site, operands: parts }: FusedTree): void {
    for (const part of parts) if (typeof part !== "number") visit(part);
    for (const part of parts) {
      if (typeof part !== "number") continue;
      leaves[part] ??= { ...operands[part], ...use.context.facts.kinds.at(site, use.atoms[part]) };
    }
  }
  visit(root);
  return leaves;
}

const ofLeaf = ({ node, range }: Operand): Computed => ({ node, range: intersection(range, SAFE) });

/** A part's exact value. Adds to `tests` what makes sure of that, except for the result of the top operator. */
function exact(part: Part, leaves: readonly Operand[], tests: b.Expression[], isTop = false): Computed {
  if (typeof part === "number") return ofLeaf(leaves[part]);
  const [left, right] = part.operands.map((operand) => exact(operand, leaves, tests));
  const node = b.binary(left.node, signOf(part), right.node);
  const range = rangeOfOperator(part.name, left.range, right.range);
  if (isTop || isInside(range, SAFE)) return { node, range };
  tests.push(isBelow(node, range, INNER_LIMIT));
  return { node, range: intersection(range, between(-INNER_LIMIT, INNER_LIMIT)) };
}

/** A value that has the same low 32 bits as the part. */
function wrapped(part: Part, leaves: readonly Operand[]): Computed {
  if (typeof part === "number") return ofLeaf(leaves[part]);
  const [left, right] = part.operands.map((operand) => wrapped(operand, leaves));
  if (part.name === "shiftLeft") return { node: b.binary(left.node, "<<", right.node), range: INT32 };
  const sign = signOf(part);
  const range = rangeOfOperator(part.name, left.range, right.range);
  if (isInside(range, SAFE)) return { node: b.binary(left.node, sign, right.node), range };
  if (sign === "*") return { node: b.call(b.member(b.name("Math"), "imul"), [left.node, right.node]), range: INT32 };
  const [x, y] = [left, right].map(({ node, range }) =>
    isInside(range, INT32) ? node : b.binary(node, "|", b.number(0)),
  );
  return { node: b.binary(x, sign, y), range: rangeOfOperator(part.name, INT32, INT32) };
}

/** The operands `a, b, c, d` with which the formula is `a * b + c * d`, if it has a product and such a form. */
function factorsOf(formula: Part, leaves: readonly Operand[]): b.Expression[] | undefined {
  const isProduct = (part: Part): boolean =>
    typeof part !== "number" && signOf(part) === "*" && part.operands.every((operand) => typeof operand === "number");
  const pair = (part: Part, sign: number): b.Expression[] | undefined => {
    if (typeof part === "number") return [leaves[part].node, b.number(sign)];
    return isProduct(part) && sign > 0 ? part.operands.map((index) => leaves[index as number].node) : undefined;
  };
  if (isProduct(formula)) return [...pair(formula, 1)!, b.number(0), b.number(0)];
  if (typeof formula === "number" || signOf(formula) === "*" || !formula.operands.some(isProduct)) return undefined;
  const [left, right] = [pair(formula.operands[0], 1), pair(formula.operands[1], signOf(formula) === "-" ? -1 : 1)];
  return left && right && [...left, ...right];
}
