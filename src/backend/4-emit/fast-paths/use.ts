/** What every fast path is given, and the tests that they share. */
import type { Atom, SourceSite } from "../../2-cps/cps.ts";
import type { Knowledge } from "../../3-optimise/knowledge.ts";
import { INT32, isEmpty, isInside, intersection, type Range, UINT32 } from "../../3-optimise/ranges.ts";
import { type Kinds, REAL } from "../../../core/kinds.ts";
import * as b from "../builders.ts";
import type { ModuleContext, RuntimeName } from "../context.ts";
import { isDouble, type Operand, valueOf } from "../operand.ts";

/** One operation that is being emitted. */
export interface Use {
  readonly context: ModuleContext;
  readonly name: RuntimeName;
  /** Whether the runtime's function takes all its operands as one array. */
  readonly isVariadic?: boolean;
  readonly site: SourceSite;
  readonly atoms: readonly Atom[];
  readonly known: readonly Knowledge[];
  readonly kinds: readonly Kinds[];
  /** Whether short code matters more here than fast code: see `3-optimise/temperature.ts`. */
  readonly isCold: boolean;
  /** Declares a variable for this operation alone. */
  temporary(): b.Identifier;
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
  if (name === "equal" || name === "unequal") return context.call(name, values);
  return context.fallible(name, isVariadic ? [b.array(values)] : values, site);
}

/** The fast code if the tests pass, and the slow path otherwise. */
export function guarded(use: Use, operands: Operand[], tests: b.Expression[], fast: b.Expression): b.Expression {
  if (tests.includes(NEVER)) return slow(use, operands);
  return tests.length === 0 ? fast : b.conditional(b.all(tests), fast, slow(use, operands));
}

/** A test that a constant is sure to fail. */
export const NEVER = b.boolean(false);

/** The operands less a repetition of the first, since `x * x` needs its tests only once. */
export function distinct<Each extends Operand>(operands: readonly Each[]): Each[] {
  return operands.filter(({ atom }, index) => index === 0 || atom === undefined || atom !== operands[0].atom);
}

export function global(object: "Math" | "Number", name: string, value: b.Expression): b.Expression {
  return b.call(b.member(b.name(object), name), [value]);
}

export function isNumber({ node, kinds }: Operand): b.Expression[] {
  return isDouble(kinds) ? [] : [b.hasType(node, "number")];
}

/** The test that a value, which is not held raw, is a real. */
export function holdsReal({ node }: Operand): b.Expression {
  const isBare = b.not(global("Number", "isSafeInteger", node));
  return b.conditional(b.hasType(node, "number"), isBare, b.binary(b.member(node, "real"), "!==", b.UNDEFINED));
}

/** The tests that a number is an integer of 32 bits, with a sign or without. */
export function fits({ node, kinds, range }: Operand, how: "signed" | "unsigned" = "signed"): b.Expression[] {
  const allowed = how === "signed" ? INT32 : UINT32;
  if (isEmpty(intersection(range, allowed))) return [NEVER];
  if (isInside(range, allowed) && !(kinds & REAL)) return [];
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

/** Like `isSafe`, but large integers pass too where the operand may be a real. */
export function isAnySafe(operand: Operand): b.Expression[] {
  return operand.kinds & REAL ? [global("Number", "isSafeInteger", operand.node)] : isNumber(operand);
}

/** The tests that an integer is within bounds. */
export function isBetween({ node, range }: Operand, least: number, most = Infinity): b.Expression[] {
  if (isEmpty(intersection(range, { least, most }))) return [NEVER];
  return [
    ...(range.least < least ? [b.binary(node, ">=", b.number(least))] : []),
    ...(range.most > most ? [b.binary(node, "<=", b.number(most))] : []),
  ];
}

/** A round number a little below 2^53. The runtime sees to the few safe integers past it. */
const NEARLY_UNSAFE = 9e15;

/** The test that a double has a magnitude below `limit`, given the range that it would have if it were exact. */
export function isBelow(node: b.Expression, { least, most }: Range, limit = NEARLY_UNSAFE): b.Expression {
  const bound = (sign: string): b.Expression => b.name(sign + limit.toExponential().replace("+", ""));
  if (least >= -limit) return b.binary(node, "<", bound(""));
  return most <= limit ? b.binary(node, ">", bound("-")) : b.binary(global("Math", "abs", node), "<", bound(""));
}
