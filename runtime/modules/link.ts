/** Imports between ПРОСТЕЦ modules. What an importer expects of a name is checked here, so each module can be rebuilt alone. */
import { callee } from "../control/calls.ts";
import { wrongArguments } from "../errors/counts.ts";
import { fail } from "../errors/errors.ts";
import type { Procedure, Site, Value } from "../representation/value.ts";
import { type ExportedVariable, exportValue, watchVariable } from "./exports.ts";
import { spelledOut } from "./names.ts";
import { loaded, type LoadedModule } from "./module.ts";

/** An offered function. Its field is never assigned, so the engine can compile a call through it as a direct one. */
class Constant {
  /** `direct` is the same function for callers that are sure of the count of arguments. */
  constructor(
    readonly value: Value,
    readonly direct = value,
  ) {}
}

class Variable {
  constructor(private readonly read: () => Value) {}

  get value(): Value {
    return this.read();
  }
}

/** The module whose links and offers are being made. No other code runs between its `load` and its `run`. */
const loading = (): LoadedModule => loaded.latest!;

export function offerFunction(module: LoadedModule, name: string, procedure: Procedure): void {
  module.names.set(name, new Constant(procedure));
}

/** The stack words that a function which passes its arguments on takes, besides those. */
const RELAY_FRAME_SIZE = 16;

/**
 * Offers functions that do not count their arguments, by their names in JavaScript, and gives what that imports for each.
 * Their sites follow one another from `site` on.
 */
export function offerFunctions(site: Site, offers: Readonly<Record<string, Procedure>>): unknown[] {
  const module = loading();
  return Object.entries(offers).map(([javascriptName, direct], index) => {
    const name = spelledOut(javascriptName);
    const wanted = direct.length - 1;
    const counting: Procedure = (budget, ...args) =>
      args.length === wanted
        ? direct(budget - RELAY_FRAME_SIZE - 2 * wanted, ...args)
        : wrongArguments(name, args.length, wanted);
    Object.defineProperties(counting, { name: { value: direct.name }, length: { value: direct.length } });
    module.names.set(name, new Constant(counting, direct));
    return exportValue(counting, javascriptName, site + index);
  });
}

export function offerVariable(module: LoadedModule, name: string, read: () => Value): void {
  module.names.set(name, new Variable(read));
}

/**
 * Offers a variable to compiled modules under `name`, and exports it to JavaScript through `write`. The module passes
 * the result to `noteAssignment` at each assignment.
 */
export function showVariable(
  javascriptName: string,
  site: Site,
  read: () => Value,
  write: ExportedVariable["write"],
  name = spelledOut(javascriptName),
): ExportedVariable {
  const module = loading();
  offerVariable(module, name, read);
  return watchVariable({ module, name: javascriptName, site, read, write });
}

export function importModule(importer: LoadedModule, imported: LoadedModule): void {
  imported.imported = true;
  importer.imports.push(imported);
  markLinked(imported);
}

function markLinked({ range, imports }: LoadedModule): void {
  if (range.isLinked) return;
  range.isLinked = true;
  imports.forEach(markLinked);
}

export function link(imported: LoadedModule, name: string, site: Site): { readonly value: Value } {
  return imported.names.get(name) ?? fail(site, `${imported.range.file} has no \`${name}\` now: build this file again`);
}

/**
 * Imports a module, and gives the object that the importer takes its names from. `links(…).values.name` is what `link`
 * gives, and `links(…)[2].name` is a function to call with just two arguments. A name may be spelled as in JavaScript.
 */
export function links(imported: LoadedModule, site: Site): object {
  importModule(loading(), imported);
  return answering((group) =>
    answering((key) => {
      const holder = link(imported, imported.names.has(key) ? key : spelledOut(key), site);
      return group === "values" ? holder : directly(holder, Number(group), site);
    }),
  );
}

function answering(answer: (key: string) => unknown): object {
  return new Proxy({}, { get: (_, key) => answer(key as string) });
}

function directly(holder: { readonly value: Value; readonly direct?: Value }, count: number, site: Site): Value {
  const { direct } = holder;
  if (typeof direct === "function" && direct.length === count + 1) return direct;
  // The name has changed since the importer was built, or an older runtime holds it.
  return (budget: number, ...args: Value[]) =>
    callee(holder.value, site)(budget - RELAY_FRAME_SIZE - 2 * count, ...args);
}
