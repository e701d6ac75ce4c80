/** What is known of a value, and what that tells of an operation's result. */
import * as kind from "../../core/kinds.ts";
import { type OperatorName, OPERATORS } from "../../core/operators.ts";
import type { Literal } from "../../core/tree.ts";
import { kindsOfConstant, resultOfUntagged } from "../../core/untagged.ts";
import type { Atom, Operation } from "../2-cps/cps.ts";
import { ANY_INTEGER, between, intersection, isEmpty, isInside, magnitude, NO_INTEGER, type Range } from "./ranges.ts";
import { rangeOfOperator, rounded, SAFE, UINT32 } from "./ranges.ts";

const { BIG_INTEGER, INTEGER, NO_KIND, NUMBER, REAL, SAFE_INTEGER } = kind;
type Kinds = kind.Kinds;

export interface Knowledge {
  readonly kinds: Kinds;
  /** The bounds of the value if it is an integer. */
  readonly range: Range;
  /** Set if the value is known not to be an empty sequence. */
  readonly isFilled?: boolean;
}

/** Makes the kinds and the range agree: each may rule out what the other allows. */
export function knowledge(kinds: Kinds, range: Range = ANY_INTEGER, isFilled = false): Knowledge {
  if (!(kinds & BIG_INTEGER)) range = kinds & SAFE_INTEGER ? intersection(range, SAFE) : NO_INTEGER;
  if (isEmpty(range)) return { kinds: kinds & ~INTEGER, range: NO_INTEGER, isFilled };
  return { kinds: isInside(range, SAFE) ? (kinds & ~BIG_INTEGER) | SAFE_INTEGER : kinds, range, isFilled };
}

export const NO_VALUE = knowledge(NO_KIND);
export const ANY_VALUE = knowledge(kind.ANY_KIND);

const OF_LITERAL = {
  real: knowledge(REAL),
  logical: knowledge(kind.LOGICAL),
  character: knowledge(kind.CHARACTER),
  string: knowledge(kind.SEQUENCE),
};

function ofInteger(value: number): Knowledge {
  return knowledge(Number.isSafeInteger(value) ? SAFE_INTEGER : BIG_INTEGER, rounded(value, value));
}

/** Each pass asks about each constant again, and most are small. */
const OF_SMALL_INTEGER = Array.from({ length: 256 }, (_, value) => ofInteger(value));

function ofLiteral(literal: Literal): Knowledge {
  if (literal.type !== "integer") return OF_LITERAL[literal.type];
  const value = Number(literal.value);
  return value >= 0 && value < OF_SMALL_INTEGER.length ? OF_SMALL_INTEGER[value] : ofInteger(value);
}

export function ofConstant(atom: Exclude<Atom, { kind: "variable" }>): Knowledge {
  switch (atom.kind) {
    case "literal":
      return ofLiteral(atom.literal);
    case "library":
      return knowledge(atom.entry.convention === "constant" ? (atom.entry.result as Kinds) : kind.FUNCTION);
    case "collection":
      return knowledge(atom.type === "set" ? kind.SET : kind.SEQUENCE);
    case "untagged":
      return knowledge(kindsOfConstant(atom.constant));
    case "nothing":
    case "absent":
      return NO_VALUE;
  }
}

function ofOperator(name: OperatorName, left: Knowledge, right: Knowledge): Knowledge {
  const { operands, result } = OPERATORS[name];
  const a = left.kinds & operands[0];
  const b = right.kinds & operands.at(-1)!;
  if (a === NO_KIND || b === NO_KIND) return NO_VALUE;
  if (!kind.isWithin(result, NUMBER)) return knowledge(result);
  const range = rangeOfOperator(name, left.range, right.range);
  if (result !== NUMBER) return knowledge(result, range);
  const ofIntegers = a & INTEGER && b & INTEGER ? (name === "divide" ? NUMBER : INTEGER) : NO_KIND;
  return knowledge(ofIntegers | ((a | b) & REAL), range);
}

/** Whether `ofResult` looks at the operands. */
export function dependsOnOperands(operation: Operation): boolean {
  return operation.type === "library"
    ? operation.entry.keepsKind === true
    : operation.type === "operator" || operation.type === "copy";
}

/** Only the first two operands can matter. For an operation that has one, `right` repeats it. */
export function ofResult(operation: Operation, left: Knowledge, right: Knowledge): Knowledge {
  switch (operation.type) {
    case "operator":
      return ofOperator(operation.name, left, right);
    case "library": {
      const { keepsKind, givesCount, result } = operation.entry;
      if (!keepsKind) return knowledge(result as Kinds, givesCount ? UINT32 : ANY_INTEGER);
      return knowledge((result as Kinds) & left.kinds, between(0, magnitude(left.range)));
    }
    case "untagged":
      return knowledge(resultOfUntagged(operation.operation) as Kinds);
    case "copy":
      return left;
    case "sequence":
    case "append":
      return knowledge(kind.SEQUENCE);
    case "array literal":
      return knowledge(kind.ARRAY);
    case "set":
    case "insert":
    case "without":
      return knowledge(kind.SET);
    default:
      return ANY_VALUE;
  }
}
