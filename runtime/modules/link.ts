/** Imports between ПРОСТЕЦ modules. An importer assumes nothing about a name, so each module can be rebuilt alone. */
import { fail } from "../control/errors.ts";
import type { Procedure, Site, Value } from "../values/value.ts";
import type { Module } from "./module.ts";

/** Its field is never assigned, so the engine can compile a call through it as a direct one. */
class Constant {
  constructor(readonly value: Value) {}
}

class Variable {
  constructor(private readonly read: () => Value) {}

  get value(): Value {
    return this.read();
  }
}

export function offerFunction(module: Module, name: string, procedure: Procedure): void {
  module.names.set(name, new Constant(procedure));
}

export function offerVariable(module: Module, name: string, read: () => Value): void {
  module.names.set(name, new Variable(read));
}

export function importModule(importer: Module, imported: Module): void {
  imported.imported = true;
  importer.imports.push(imported);
}

export function link(imported: Module, name: string, site: Site): { readonly value: Value } {
  return imported.names.get(name) ?? fail(site, `${imported.range.file} has no \`${name}\` now: build this file again`);
}
