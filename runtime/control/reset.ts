/** Recovers the machine after a host has terminated running code, as the REPL does on Ctrl-C. */
import { machine, switchTo } from "../machine/machine.ts";
import { Chain } from "../representation/chain.ts";
import { forgetSavedFrames } from "./unwinding.ts";

/**
 * Puts the registers back to their idle state. `finally` blocks normally do that, but a terminated script skips them.
 */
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
