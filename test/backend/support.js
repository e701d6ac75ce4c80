import { expect } from "vitest";
import { run, runtime } from "../support/index.js";

const BUILDS = [{}, { debug: true }, { optimise: false }];
/** The default; none, so that every call unwinds; and so little that frames are partly native and partly saved. */
const BUDGETS = [undefined, 0, 150];

/** Runs the program in every build mode and with every budget. Gives what it prints, or the first line of its error. */
export async function inEveryMode(source, { builds = BUILDS, budgets = BUDGETS } = {}) {
  let first;
  for (const options of builds) {
    for (const budget of budgets) {
      runtime.setStackBudget(budget);
      const { out, err } = await run(source, options).finally(() => runtime.setStackBudget());
      const seen = (out + err.split("\n")[0]).trimEnd();
      expect(seen, `${JSON.stringify(options)}, budget ${budget}`).toBe((first ??= seen));
    }
  }
  return first;
}
