/** The library's primitives as first-class functions. A direct call does not come this way. */
import { shared } from "../shared.ts";
import type { Procedure, Value } from "../values/value.ts";
import { wrongArguments } from "./calls.ts";
import { machine } from "./machine.ts";
import { noValues } from "./results.ts";

type Primitive = (...args: unknown[]) => Value | undefined;

const made = /* @__PURE__ */ shared("libraryValues", /* @__PURE__ */ new Map<string, Procedure>());

export function libraryValue(name: string, primitive: Primitive, least: number, most: number): Procedure {
  if (!made.has(name)) {
    const procedure: Procedure = (_budget, ...args) => {
      if (args.length < least || args.length > most) wrongArguments(name, args.length, least, most);
      return (least === most ? primitive(...args, machine.site) : primitive(args, machine.site)) ?? noValues();
    };
    // JavaScript's surplus arguments are dropped by `length`, which counts the budget.
    made.set(name, Object.defineProperties(procedure, { name: { value: name }, length: { value: most + 1 } }));
  }
  return made.get(name)!;
}
