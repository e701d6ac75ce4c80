/** The global `prostets`, by which a debugger's console calls a program's functions and reads its values. */
import { apply } from "../control/calls.ts";
import { debugFunction, type Outline } from "../control/debug/functions.ts";
import { isOurs } from "../host/devtools.ts";
import { fromJavaScript, toJavaScript, twins } from "../javascript/convert.ts";
import { runHostCall } from "../javascript/host-call.ts";
import { machine } from "../machine/machine.ts";
import { type Result, valuesOf } from "../machine/results.ts";
import { Box } from "../machine/variables.ts";
import type { LoadedModule } from "../modules/module.ts";
import { spelledOut } from "../modules/names.ts";
import { incoming } from "../representation/foreign.ts";
import { fromArray } from "../representation/sequences.ts";
import { shared } from "../representation/shared.ts";
import type { Value } from "../representation/value.ts";

/** The modules of debug builds, by their files. One that is loaded again takes its own place. */
const modules = /* @__PURE__ */ shared("debugged modules", /* @__PURE__ */ new Map<string, LoadedModule>());

export function offerToConsole(module: LoadedModule): void {
  modules.set(module.url ?? module.range.file, module);
  // A page's own global of that name stays, be it only an element's id.
  if (!("prostets" in globalThis)) {
    Object.defineProperty(globalThis, "prostets", { value: prostets, writable: true, configurable: true });
  }
}

/**
 * Calls a function, or gives any other value, in JavaScript's terms. A string stands for the top-level name that it
 * spells. The arguments may be JavaScript's values or the program's.
 */
function prostets(subject: unknown, ...args: unknown[]): unknown {
  const value = typeof subject === "string" ? valueNamed(subject) : subject;
  if (typeof value !== "function" && args.length === 0) return toJavaScript(inward(value), 0);
  const callee = typeof value === "function" ? (twins.inProstets.get(value) ?? (value as Value)) : inward(value);
  return callAside(callee, args.map(inward));
}

function valueNamed(name: string): Value {
  const offers = [...modules.values()].flatMap(({ names, range }) => {
    const holder = names.get(name) ?? names.get(spelledOut(name));
    return holder ? { holder, file: range.file } : [];
  });
  if (offers.length === 0) throw new ReferenceError(`no module of a debug build exports \`${name}\``);
  // Imports load first, so the last is the nearest to the program.
  const { holder, file } = offers.at(-1)!;
  if (offers.length > 1) console.info(`\`${name}\` is taken from ${file}`);
  return holder.value;
}

function inward(given: unknown): Value {
  if (given instanceof Box) return inward(given.value);
  if (Array.isArray(given) && !isView(given)) return fromArray(Array.from(given, inward));
  const isValue = typeof given === "function" ? isProcedure(given) : isOurs(given as Value);
  return isValue ? (given as Value) : fromJavaScript(given, 0);
}

function isView(given: object): boolean {
  return incoming.objects.has(given);
}

/** The counts of parameters for which `debugFunction` has different wrappers. */
const ARITIES = [0, 1, 2, 3, 4];

/** Tells the program's functions from JavaScript's. Those of a debug build are wrappers, which have only a few texts. */
function isProcedure(given: object): boolean {
  const wrapper = (arity: number): string => String(debugFunction({ name: "", arity } as Outline, () => undefined));
  return twins.inJavaScript.has(given) || "least" in given || ARITIES.map(wrapper).includes(String(given));
}

/** Makes a host call. A paused program may be between any two uses of a register, so those are put back. */
function callAside(callee: Value, args: Value[]): unknown {
  const { signal, count, a, b, c, d, many, value, frame, thrown, escape, escapeTo } = machine;
  const outward = (result: Result): unknown => {
    const values = valuesOf(result).map((each) => toJavaScript(each, 0));
    return values.length > 1 ? values : values[0];
  };
  machine.escape = machine.escapeTo = null;
  try {
    return runHostCall({ active: false, outer: null }, () => apply(machine.budget, callee, args), outward);
  } finally {
    Object.assign(machine, { signal, count, a, b, c, d, many, value, frame, thrown, escape, escapeTo });
  }
}
