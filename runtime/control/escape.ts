/**
 * Escape-only continuations: `k <: body` for a chain that cannot outlive its body, as the compiler's confinement
 * analysis proves. They need no unwinding.
 */
import { currentChain, JUMP, machine, VALUES } from "../machine/machine.ts";
import type { Result } from "../machine/results.ts";
import type { Procedure } from "../representation/value.ts";
import { leaveOpen } from "./unwinding.ts";

/**
 * Runs `body` on the native stack, and stops here any jump to its chain. The chain gets frames of its own only if an
 * unwinding passes by.
 */
export function withEscape(budget: number, body: Procedure): Result {
  const chain = currentChain();
  let result = body(budget, chain);
  while (result === undefined && machine.signal !== VALUES) {
    if (machine.signal !== JUMP) return void leaveOpen(chain);
    if (machine.young.target !== chain) break;
    machine.signal = VALUES;
    result = machine.young.task === null ? machine.value : machine.young.task(budget);
  }
  return result;
}
