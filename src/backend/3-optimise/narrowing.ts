/**
 * What a passed test or a finished operation tells of a variable in the code after it, so that a check is done once:
 *
 *     n < 2 -> …; n - 1            an integer `n` is at least 2 here
 *     n (\) 2 == 0 -> …; n + 1     `n` is an integer, or the remainder would have failed
 *     s [=] [] -> …; @s            `s` is a sequence that has a head
 */
import { ANY_KIND, INTEGER, isWithin, type Kinds, LOGICAL, NUMBER, SEQUENCE } from "../../core/kinds.ts";
import { type OperatorName, OPERATORS } from "../../core/operators.ts";
import { type Atom, isEmptySequence, type Primitive, type Step, type Variable } from "../2-cps/cps.ts";
import { knowledge, type Knowledge } from "./knowledge.ts";
import { ANY_INTEGER, between, intersection, isEmpty, type Range } from "./ranges.ts";

export type Compute = Extract<Step, { kind: "compute" }>;

/** One thing that has been learnt: `narrow` takes what was known of `subject`, and what is known of `other`. */
export interface Lesson {
  readonly subject: Variable;
  readonly other?: Atom;
  readonly narrow: (known: Knowledge, other: Knowledge) => Knowledge;
}

type Narrow = Lesson["narrow"];

function restricted({ kinds, range, isFilled }: Knowledge, allowed: Kinds, bounds: Range = ANY_INTEGER): Knowledge {
  return knowledge(kinds & allowed, intersection(range, bounds), isFilled);
}

const toInteger: Narrow = (known) => restricted(known, INTEGER);
const toSequence: Narrow = (known) => restricted(known, SEQUENCE);
const toFilled: Narrow = (known) => knowledge(known.kinds, known.range, true);
const toFilledSequence: Narrow = (known) => knowledge(known.kinds & SEQUENCE, known.range, true);

function lesson(subject: Atom, narrow: Narrow, other?: Atom): Lesson[] {
  return subject.kind === "variable" ? [{ subject, narrow, other }] : [];
}

/** What an operator that has not failed tells of its operands. */
export function lessonsOfSuccess({ operation, operands }: Compute): Lesson[] {
  if (operation.type !== "operator") return [];
  if (operation.name === "head" || operation.name === "tail") return lesson(operands[0], toFilledSequence);
  const lessons: Lesson[] = [];
  OPERATORS[operation.name].operands.forEach((kinds, index) => {
    if (kinds === INTEGER || kinds === SEQUENCE)
      lessons.push(...lesson(operands[index], kinds === INTEGER ? toInteger : toSequence));
  });
  return lessons;
}

/** For each comparison: whether it holds when its left operand is the lesser, and whether it then excludes equality. */
const ORDERS: Partial<Record<OperatorName, readonly [leftIsLess: boolean, isStrict: boolean]>> = {
  less: [true, true],
  lessOrEqual: [true, false],
  greater: [false, true],
  greaterOrEqual: [false, false],
};

/** Bounds a value from one side by another, if that is an integer. A real could be `NAN`, which bounds nothing. */
function bounded(isLess: boolean, gap: number): Narrow {
  return (known, { kinds, range }) => {
    if (!isWithin(kinds & NUMBER, INTEGER)) return known;
    if (isEmpty(range)) return restricted(known, ~INTEGER);
    return restricted(known, ~0, isLess ? between(-Infinity, range.most - gap) : between(range.least + gap, Infinity));
  };
}

export function isTest(operation: Primitive): boolean {
  return (operation.type === "operator" ? OPERATORS[operation.name] : operation.entry).result === LOGICAL;
}

/** What the outcome of a test tells of its operands. */
export function lessonsOfTest({ operation, operands }: Compute, holds: boolean): Lesson[] {
  const [left, right] = operands;
  if (operation.type === "library") {
    const { tests } = operation.entry;
    if (tests === "emptiness") return holds ? [] : lesson(left, toFilled);
    return tests === undefined ? [] : lesson(left, (known) => restricted(known, holds ? tests : ANY_KIND & ~tests));
  }
  if (operation.type !== "operator") return [];
  const { name } = operation;
  const order = ORDERS[name];
  if (order) {
    const [isLess, gap] = [order[0] === holds, Number(order[1] === holds)];
    return [...lesson(left, bounded(isLess, gap), right), ...lesson(right, bounded(!isLess, gap), left)];
  }
  const differs = holds
    ? name === "unequal" || name === "sequenceUnequal"
    : name === "equal" || name === "sequenceEqual";
  return differs && isEmptySequence(right) ? lesson(left, toFilled) : [];
}
