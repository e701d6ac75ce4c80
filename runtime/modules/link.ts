/** Imports between ПРОСТЕЦ modules. An importer assumes nothing about a name, so each module can be rebuilt alone. */
import { fail } from "../errors/errors.ts";
import type { Procedure, Site, Value } from "../representation/value.ts";
import type { LoadedModule } from "./module.ts";

/** An offered function. Its field is never assigned, so the engine can compile a call through it as a direct one. */
class Constant {
  constructor(readonly value: Value) {}
}

class Variable {
  constructor(private readonly read: () => Value) {}

  get value(): Value {
    return this.read();
  }
}

export function offerFunction(module: LoadedModule, name: string, procedure: Procedure): void {
  module.names.set(name, new Constant(procedure));
}

export function offerVariable(module: LoadedModule, name: string, read: () => Value): void {
  module.names.set(name, new Variable(read));
}

export function importModule(importer: LoadedModule, imported: LoadedModule): void {
  imported.imported = true;
  importer.imports.push(imported);
}

export function link(imported: LoadedModule, name: string, site: Site): { readonly value: Value } {
  return imported.names.get(name) ?? fail(site, `${imported.range.file} has no \`${name}\` now: build this file again`);
}
