/**
 * Fits the stack budget to the stack that there is. A host call starts with a quarter of it at most, which leaves room
 * for the JavaScript above and below. One that keeps recursing past that is given most of what it has left.
 */
import { nativeStack } from "../errors/native-stack.ts";
import { FULL_BUDGET, machine, setStackBudget, SUSPEND } from "../machine/machine.ts";
import { shared } from "../representation/shared.ts";

/** The arguments of each measuring call. They take a word each in every engine, however it compiles the call. */
const WORDS_IN_STEP = 96;
/** The other words that V8 gives such a call at least. */
const OVERHEAD_OF_STEP = 4;

/** Gives a lower bound of the words that are left on the stack, looking no further than `most`. */
function measureStack(most: number): number {
  const padding = new Array<number>(WORDS_IN_STEP).fill(0);
  let words = 0;
  function step(): void {
    words += WORDS_IN_STEP + OVERHEAD_OF_STEP;
    if (words < most) Reflect.apply(step, undefined, padding);
    // Work after the call keeps it from being a tail call, which some engines run in constant space.
    padding[0] = 0;
  }
  try {
    step();
  } catch {
    // The stack has run out, which is the measurement.
  }
  return words;
}

const stack = /* @__PURE__ */ shared("stack", { isMeasured: false });

/** Lowers the budget if the stack is less than three times as large. It measures once, unless a host has set a budget. */
export function fitBudgetToStack(): void {
  if (stack.isMeasured || machine.fullBudget !== FULL_BUDGET) return;
  stack.isMeasured = true;
  const room = measureStack(3 * FULL_BUDGET);
  if (room < 3 * FULL_BUDGET) setStackBudget(room >> 2);
}

/** How many calls must have been saved for lack of budget before measuring again, which then costs little beside them. */
const CALLS_BEFORE_RAISING = 50_000;
/** The share of the stack that a raised budget takes. The estimates of frames are for code that is not yet optimised. */
const SHARE_OF_STACK = 0.9;
const MOST_MEASURED = 4 * FULL_BUDGET;

let savedCalls = 0;

/** Notes an unwinding. If deep recursion is a habit of the running turn, raises the budget for the rest of that turn. */
export function considerRaisingBudget(): void {
  if (machine.signal !== SUSPEND || machine.budget !== FULL_BUDGET) return;
  if ((savedCalls += machine.saved) < CALLS_BEFORE_RAISING) return;
  savedCalls = 0;
  // The estimates are made for V8, and other engines' frames may be larger.
  const share = nativeStack(1).length > 0 && !globalThis.process?.versions?.bun ? SHARE_OF_STACK : 0;
  if (share > 0) machine.budget = Math.max(FULL_BUDGET, Math.floor(share * measureStack(MOST_MEASURED)));
}

/** The budgets that an extension may have, and the words that must be free beyond it. */
const EXTENSIONS = [24_000, 12_000, 6_000];
const RESERVE = 10_000;
/** How many spent budgets are not extended after the stack has been found full. */
const REST = 64;

/** Arguments that fill each extension and its reserve. Were they bound to a function, V8 would optimise them away. */
const fillings: number[][] = [];
/** The first extension to try. One that has failed is not tried again until all have, since failing is slow. */
let size = 0;
let rest = 0;

/**
 * Gives the further budget with which a recursion that has spent a raised one can go on where it is, or 0. It often can,
 * since optimised frames are far smaller than their estimates, and it then need not unwind the calls made so far.
 */
export function extendStack(): number {
  if (machine.budget <= FULL_BUDGET || rest-- > 0) return 0;
  for (rest = 0; size < EXTENSIONS.length; size++) {
    try {
      Reflect.apply(doNothing, undefined, (fillings[size] ??= new Array<number>(EXTENSIONS[size] + RESERVE).fill(0)));
      return EXTENSIONS[size];
    } catch {
      // The stack has no room for this one.
    }
  }
  rest = REST;
  return (size = 0);
}

function doNothing(): void {}
