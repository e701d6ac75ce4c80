/** Binds the slow paths of small functions ahead of their calls, so that the engine can inline those functions. */
import type { Site } from "../representation/value.ts";

type Operation = (...args: unknown[]) => unknown;

/** Gives the operation with its site, and its second operand if that is a constant, filled in. It takes `count` more. */
export function atSite(operation: Operation, count: number, site: Site, second?: string | number): Operation {
  if (second !== undefined) {
    return count === 1 ? (a) => operation(a, second, site) : (a, c) => operation(a, second, c, site);
  }
  if (count === 1) return (a) => operation(a, site);
  return count === 2 ? (a, b) => operation(a, b, site) : (a, b, c) => operation(a, b, c, site);
}
