/** What every fast path is given, and the tests that they share. */
import type { Atom, SourceSite } from "../../2-cps/cps.ts";
import { type Kinds, REAL } from "../../../core/kinds.ts";
import * as b from "../builders.ts";
import type { ModuleContext, RuntimeName } from "../context.ts";
import { integerConstant, isDouble, type Operand, valueOf } from "../operand.ts";

/** One operation that is being emitted. */
export interface Use {
  readonly context: ModuleContext;
  readonly name: RuntimeName;
  /** Whether the runtime's function takes all its operands as one array. */
  readonly isVariadic?: boolean;
  readonly site: SourceSite;
  readonly atoms: readonly Atom[];
  readonly kinds: readonly Kinds[];
  /** The operands, for code that evaluates each once and in order. Call this or `repeatable`, and only once. */
  once(): Operand[];
  /** The operands, as names and constants. */
  repeatable(): Operand[];
  /** Like those two, for code that leaves out some constants, so that the module need not make them. */
  operandsOf(atoms: readonly Atom[], once: boolean): Operand[];
}

/** Gives the code, marked `raw` if it yields a bare double, or nothing to leave it all to the runtime. */
export type FastPath = (use: Use) => b.Expression | { readonly raw: b.Expression } | undefined;

/** By the name of the runtime's function that each stands in front of. */
export type FastPaths = Partial<Record<RuntimeName, FastPath>>;

/** The call of the runtime's function that does the whole operation. */
export function slow({ context, name, site, isVariadic }: Use, operands: readonly Operand[]): b.Expression {
  const values = operands.map((operand) => valueOf(context, operand));
  return context.fallible(name, isVariadic ? [b.array(values)] : values, site);
}

/** The fast code if the tests pass, and the slow path otherwise. */
export function guarded(use: Use, operands: Operand[], tests: b.Expression[], fast: b.Expression): b.Expression {
  if (tests.includes(NEVER)) return slow(use, operands);
  return tests.length === 0 ? fast : b.conditional(b.all(tests), fast, slow(use, operands));
}

/** A test that a constant is sure to fail. */
const NEVER = b.boolean(false);

/** The operands less a repetition of the first, since `x * x` needs its tests only once. */
export function distinct(operands: readonly Operand[]): Operand[] {
  return operands.filter(({ atom }, index) => index === 0 || atom === undefined || atom !== operands[0].atom);
}

export function global(object: "Math" | "Number", name: string, value: b.Expression): b.Expression {
  return b.call(b.member(b.name(object), name), [value]);
}

export function isNumber({ node, kinds }: Operand): b.Expression[] {
  return isDouble(kinds) ? [] : [b.hasType(node, "number")];
}

/** The tests that a number is an integer of 32 bits, with a sign or without. */
export function fits(
  { node, atom }: Pick<Operand, "node" | "atom">,
  how: "signed" | "unsigned" = "signed",
): b.Expression[] {
  const constant = integerConstant(atom);
  if (constant !== undefined) return (how === "signed" ? constant | 0 : constant >>> 0) === constant ? [] : [NEVER];
  return [b.binary(b.binary(node, how === "signed" ? "|" : ">>>", b.number(0)), "===", node)];
}

export function isSmall(operand: Operand): b.Expression[] {
  return [...isNumber(operand), ...fits(operand)];
}

export function isWord(operand: Operand): b.Expression[] {
  return [...isNumber(operand), ...fits(operand, "unsigned")];
}

/** The tests that a number is an integer. If it may be a real, only a small one passes: that is quicker to tell. */
export function isWhole(operand: Operand): b.Expression[] {
  return operand.kinds & REAL ? fits(operand) : [];
}

export function isSafe(operand: Operand): b.Expression[] {
  return [...isNumber(operand), ...isWhole(operand)];
}

export function isBetween({ node, atom }: Operand, least: number, most = Infinity): b.Expression[] {
  const constant = integerConstant(atom);
  if (constant !== undefined) return least <= constant && constant <= most ? [] : [NEVER];
  const tests = [b.binary(node, ">=", b.number(least))];
  return most === Infinity ? tests : [...tests, b.binary(node, "<=", b.number(most))];
}

export function isInSafeRange(node: b.Expression): b.Expression {
  return b.binary(global("Math", "abs", node), "<=", b.number(Number.MAX_SAFE_INTEGER));
}

/** The test that a result of integers is safe. The test for 32 bits comes first: V8 can drop it, and never the other. */
export function isExactResult(node: b.Expression): b.Expression {
  return b.logical(b.all(fits({ node })), "||", isInSafeRange(node));
}
