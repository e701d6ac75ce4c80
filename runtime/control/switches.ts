/**
 * A `<:` whose body has begun to run before the unwinding, as `src/backend/3-optimise/switches.ts` arranges. The body
 * has a chain that is still empty, which is filled when the pending calls have been saved.
 */
import { CAPTURE, JUMP, keepRegistersYoung, machine, RESUME, VALUES } from "../machine/machine.ts";
import { noValues, type Result } from "../machine/results.ts";
import { Chain, type Frame } from "../representation/chain.ts";
import type { Procedure, Value } from "../representation/value.ts";
import { capture, jump } from "./calls.ts";

/** Makes the empty chain. */
export function openChain(): Chain {
  return new Chain(null, 0, null, null);
}

/** Makes the chain that waits for its frames, if there is one, the current chain. The native stack must be empty. */
export function fillOpenedChain(): void {
  const { young } = machine;
  const chain = young.opened;
  if (!chain) return;
  young.opened = null;
  chain.frames = young.frames;
  chain.depth = machine.depth;
  chain.handler = machine.handler;
  chain.entry = machine.entry;
}

/** Fills `chain`, and then calls `rest`, the remainder of the body. */
export function captureInto(_budget: number, chain: Chain, rest: Procedure): undefined {
  machine.young.opened = chain;
  return capture((budget) => {
    fillOpenedChain();
    return rest(budget);
  });
}

/** Fills `chain`, and then returns `value` to `target`, or no values if it is `undefined`. */
export function switchChains(budget: number, chain: Chain, target: Value, value: Result): undefined {
  if (!(target instanceof Chain)) return refuse(budget, chain, target);
  const { young } = machine;
  machine.signal = CAPTURE;
  young.task = finishSwitch;
  young.target = target;
  young.opened = chain;
  young.operand = value;
}

/** The same for a jump that carries no values. */
export function switchWithNone(budget: number, chain: Chain, target: Value): undefined {
  return switchChains(budget, chain, target, undefined);
}

/** Fails for a target that is no chain. A handler may still resume `chain`, so that is filled first. */
function refuse(budget: number, chain: Chain, target: Value): undefined {
  const { site } = machine;
  return captureInto(budget, chain, () => jump(target, undefined, site));
}

/** The task of a switch, for the trampoline's general way. */
export function finishSwitch(): Result {
  const { young } = machine;
  fillOpenedChain();
  machine.value = young.operand ?? noValues();
  machine.signal = JUMP;
  young.task = null;
  young.operand = undefined;
  return undefined;
}

/**
 * After this many switches one takes the general way, which checks the depth. The count is even, so that the checks
 * meet both parties.
 */
const SWITCHES_BETWEEN_CHECKS = 200;
/** So does a switch that has saved more frames than this. */
const MOST_UNCHECKED = 16;

/**
 * Does the switch that is signalled and those that follow it, for as long as they need nothing else of the trampoline.
 * Gives the latest result.
 */
export function runSwitches(): Result {
  for (let left = SWITCHES_BETWEEN_CHECKS; left > 0; left--) {
    const frame = switchDirectly();
    if (frame === null) break;
    // Called as a method, the function would show in stack traces as one of the frame's.
    const { owner } = frame;
    const result = owner(RESUME);
    if (result !== undefined || machine.signal !== CAPTURE || machine.young.task !== finishSwitch) return result;
  }
  return undefined;
}

/**
 * Does in one step all that the trampoline would do for a switch, and gives the frame to resume. It gives `null`, and
 * does nothing, unless both chains are under one `try` and one host call.
 */
function switchDirectly(): Frame | null {
  const young = keepRegistersYoung();
  const { handler, entry, saved } = machine;
  const { last } = young;
  const target = young.target!;
  const frame = target.frames;
  if (last === null || frame === null || machine.open !== null || saved > MOST_UNCHECKED) return null;
  if (target.entry !== entry || (handler === null ? target.handler !== null : target.handler !== handler)) return null;
  const chain = young.opened!;
  last.next = young.frames;
  chain.frames = young.first;
  chain.depth = machine.depth + saved;
  if (handler !== null) chain.handler = handler;
  chain.entry = entry;
  young.first = young.last = young.opened = null;
  young.frame = frame;
  young.frames = frame.next;
  machine.depth = target.depth - 1;
  machine.signal = VALUES;
  machine.saved = machine.count = 0;
  machine.value = young.operand;
  return frame;
}
