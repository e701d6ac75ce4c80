/** The errors for a wrong count of arguments or of results. */
import { machine } from "../machine/machine.ts";
import type { Result } from "../machine/results.ts";
import type { Site } from "../representation/value.ts";
import { fail } from "./errors.ts";

function counted(count: number, noun: string): string {
  return `${count === 0 ? "no" : count} ${noun}${count === 1 ? "" : "s"}`;
}

export function wrongCount(given: number, wanted: number, site: Site): never {
  fail(site, `expected ${counted(wanted, "value")} here, but got ${counted(given, "value")}`);
}

/** Fails because the latest result has the wrong count of values. */
export function wrongResult(result: Result, wanted: number, site: Site): never {
  wrongCount(result === undefined ? machine.count : 1, wanted, site);
}

/** Fails, at the latest call, because the function `name` got the wrong count of arguments. */
export function wrongArguments(name: string, given: number, least: number, most: number = least): never {
  const range = least === most ? "" : most === Infinity ? "at least " : `${least} to `;
  const wanted = range + counted(most === Infinity ? least : most, "argument");
  fail(machine.site, `${name ? `\`${name}\`` : "this function"} takes ${wanted}, but got ${given}`);
}
