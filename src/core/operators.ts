/** The operators of the core tree, with the kinds that each takes and gives. */
import * as kinds from "./kinds.ts";

export interface Operator {
  /** The name that the runtime's errors give it. */
  readonly sign: string;
  /** What each operand must be; anything else is a run-time error. */
  readonly operands: readonly kinds.Kinds[];
  readonly result: kinds.Kinds;
}

const { ANY_KIND, CHARACTER, INTEGER, LOGICAL, NUMBER, SEQUENCE, SET } = kinds;
const ORDERED = NUMBER | CHARACTER;

function unary(sign: string, operand: kinds.Kinds, result = operand): Operator {
  return { sign, operands: [operand], result };
}

function binary(sign: string, operand: kinds.Kinds, result = operand): Operator {
  return { sign, operands: [operand, operand], result };
}

/** Each key is also the runtime's export that does the whole job: `name(...operands, site)`. */
export const OPERATORS = {
  negate: unary("-", NUMBER),
  plus: unary("+", NUMBER),
  integerNegate: unary("(-)", INTEGER),
  integerPlus: unary("(+)", INTEGER),
  bitNot: unary("(~)", INTEGER),
  not: unary("~", LOGICAL),
  head: unary("@", SEQUENCE, ANY_KIND),
  tail: unary(".", SEQUENCE),

  add: binary("+", NUMBER),
  subtract: binary("-", NUMBER),
  multiply: binary("*", NUMBER),
  divide: binary("/", NUMBER),
  minimum: binary("><", NUMBER),
  maximum: binary("<>", NUMBER),

  integerAdd: binary("(+)", INTEGER),
  integerSubtract: binary("(-)", INTEGER),
  integerMultiply: binary("(*)", INTEGER),
  quotient: binary("(/)", INTEGER),
  remainder: binary("(\\)", INTEGER),
  bitAnd: binary("(&)", INTEGER),
  bitAndNot: binary("(&~)", INTEGER),
  bitOr: binary("(|)", INTEGER),
  bitXor: binary("(^)", INTEGER),
  shiftLeft: binary("(<<)", INTEGER),
  shiftRight: binary("(>>)", INTEGER),

  less: binary("<", ORDERED, LOGICAL),
  greater: binary(">", ORDERED, LOGICAL),
  lessOrEqual: binary("<=", ORDERED, LOGICAL),
  greaterOrEqual: binary(">=", ORDERED, LOGICAL),
  equal: binary("==", ANY_KIND, LOGICAL),
  unequal: binary("/=", ANY_KIND, LOGICAL),

  prepend: { sign: "#", operands: [ANY_KIND, SEQUENCE], result: SEQUENCE },
  concatenate: binary("##", SEQUENCE),
  sequenceEqual: binary("[=]", SEQUENCE, LOGICAL),
  sequenceUnequal: binary("[/=]", SEQUENCE, LOGICAL),

  intersection: binary("{&}", SET),
  difference: binary("{&~}", SET),
  union: binary("{|}", SET),
  symmetricDifference: binary("{^}", SET),
  member: { sign: "{<-}", operands: [ANY_KIND, SET], result: LOGICAL },
  properSubset: binary("{<}", SET, LOGICAL),
  properSuperset: binary("{>}", SET, LOGICAL),
  subset: binary("{<=}", SET, LOGICAL),
  superset: binary("{>=}", SET, LOGICAL),
  setEqual: binary("{=}", SET, LOGICAL),
  setUnequal: binary("{/=}", SET, LOGICAL),
} as const satisfies Record<string, Operator>;

export type OperatorName = keyof typeof OPERATORS;
