/** The library's primitives as first-class functions. A direct call does not come this way. */
import { wrongArguments } from "../errors/counts.ts";
import { machine } from "../machine/machine.ts";
import { noValues } from "../machine/results.ts";
import { shared } from "../representation/shared.ts";
import type { Procedure, Value } from "../representation/value.ts";

type Primitive = (...args: unknown[]) => Value | undefined;

const made = /* @__PURE__ */ shared("libraryValues", /* @__PURE__ */ new Map<string, Procedure>());

/**
 * The counts that these functions took in the first release. JavaScript's calls are still cut to them, so that its `map`
 * does not hand `text` an index too. A released module's wrapper refuses more, so it cannot serve later modules.
 */
const FIRST_COUNTS = /* @__PURE__ */ new Map([
  ["get", 2],
  ["text", 1],
]);

/**
 * Wraps a primitive as a function that checks its count of arguments and passes the site of the call. There is one
 * wrapper for each name, so that a library function equals itself in every module.
 */
export function libraryValue(name: string, primitive: Primitive, least: number, most: number): Procedure {
  const isWidened = most > (FIRST_COUNTS.get(name) ?? most);
  const key = isWidened ? `${name}/${most}` : name;
  if (!made.has(key)) {
    const procedure: Procedure = (_budget, ...args) => {
      if (args.length < least || args.length > most) wrongArguments(name, args.length, least, most);
      return (least === most ? primitive(...args, machine.site) : primitive(args, machine.site)) ?? noValues();
    };
    // A call from JavaScript is cut to the function's `length`, in which the budget counts as a parameter, and
    // filled up to `least`.
    const length = (FIRST_COUNTS.get(name) ?? most) + 1;
    Object.defineProperties(procedure, { name: { value: name }, length: { value: length }, least: { value: least } });
    made.set(key, procedure);
    if (!made.has(name)) made.set(name, procedure);
  }
  return made.get(key)!;
}
