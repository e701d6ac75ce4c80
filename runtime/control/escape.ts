/**
 * `k <: body` for a chain that cannot outlive its body (`7-optimise/confinement.ts` proves that). The body runs on the
 * native stack, and a jump to the chain stops here. The chain gets frames only if an unwinding passes by.
 */
import type { Procedure } from "../values/value.ts";
import { currentChain, JUMP, machine, VALUES } from "./machine.ts";
import type { Result } from "./results.ts";
import { leaveOpen } from "./unwinding.ts";

export function withEscape(budget: number, body: Procedure): Result {
  const chain = currentChain();
  let result = body(budget, chain);
  while (result === undefined && machine.signal !== VALUES) {
    if (machine.signal !== JUMP) return void leaveOpen(chain);
    if (machine.target !== chain) break;
    machine.signal = VALUES;
    result = machine.task === null ? machine.value : machine.task(budget);
  }
  return result;
}
