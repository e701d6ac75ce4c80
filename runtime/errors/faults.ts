/** The wording that the errors of operators and library functions have in common. */
import { brief } from "../representation/display.ts";
import type { Site, Value } from "../representation/value.ts";
import { fail } from "./errors.ts";

/** More cells than this would come close to filling Node's default heap, which no program could recover from. */
export const MOST_CELLS = 40_000_000;

export function wrongKind(operation: string, wanted: string, found: Value, site: Site): never {
  return fail(site, `\`${operation}\` needs ${wanted}, but got ${brief(found)}`);
}

export function tooLarge(operation: string, thing: string, site: Site): never {
  return fail(site, `\`${operation}\` would make ${thing} that is too large to hold`);
}

export function checkCellCount(count: number | bigint, operation: string, site: Site): void {
  if (count > MOST_CELLS) tooLarge(operation, "a sequence", site);
}

/** Runs a step whose only way to fail is to pass one of the engine's limits on size. */
export function withinLimits<Result>(operation: string, thing: string, site: Site, step: () => Result): Result {
  try {
    return step();
  } catch {
    return tooLarge(operation, thing, site);
  }
}
