import { Chain, machine, switchTo } from "./machine.ts";
import { forgetSavedFrames } from "./unwinding.ts";

/** Does what the `finally` blocks would have done, which an engine skips when it terminates a script. */
export function resetMachine(): void {
  for (let entry = machine.entry; entry !== null;) {
    const outer = entry.outer?.entry ?? null;
    entry.active = false;
    entry.outer = null;
    entry = outer;
  }
  switchTo(new Chain(null, 0, null, null));
  machine.entry = machine.frame = machine.target = null;
  machine.escape = machine.escapeTo = machine.thrown = null;
  forgetSavedFrames();
  machine.budget = machine.spareBudget = machine.fullBudget;
}
