/**
 * Rations what a debug build does for a debugger's sake at an unwinding, which costs many times the unwinding itself.
 * A program cannot tell whether a debugger is attached. But one that is being stepped through unwinds seldom.
 */
const FULL_RATION = 2000;
const RATION_PER_MILLISECOND = 10;

let ration = FULL_RATION;
let refilledAt = 0;
let wasRefused = false;

/** Takes one share of the ration, if there is any left. */
export function canAffordEffort(): boolean {
  if (ration <= 0) {
    const now = Date.now();
    wasRefused = now === refilledAt;
    if (wasRefused) return false;
    ration = Math.min(Math.abs(now - refilledAt) * RATION_PER_MILLISECOND, FULL_RATION);
    refilledAt = now;
  }
  ration--;
  return true;
}

/** Tells whether the latest request was refused. It spares a look at the clock where no pause can have come between. */
export function isRationSpent(): boolean {
  return wasRefused;
}

/** The shares that awaits may take beyond the ration, so that one which follows a busy stretch still has its callers. */
const OVERDRAFT = 16;

export function canAffordForAwait(): boolean {
  if (canAffordEffort()) return true;
  if (ration <= -OVERDRAFT) return false;
  ration--;
  return true;
}
