/**
 * Maps from a module's bindings, kept in arrays. A large module has some 100,000 bindings, and each pass asks
 * about them all, which hash tables would make several times slower. A binding is numbered when it first enters one.
 */
import type { Binding, Numbering } from "./cps.ts";

export class BindingMap<Value> {
  private readonly values: (Value | undefined)[] = [];

  constructor(private readonly numbering: Numbering) {}

  get({ number }: Binding): Value | undefined {
    return number >= 0 && number < this.values.length ? this.values[number] : undefined;
  }

  has(binding: Binding): boolean {
    return this.get(binding) !== undefined;
  }

  set(binding: Binding, value: Value): void {
    if (binding.number < 0) binding.number = this.numbering.count++;
    // An array with a long gap would become a hash table.
    while (this.values.length <= binding.number) this.values.push(undefined);
    this.values[binding.number] = value;
  }
}

export type ReadonlyBindingMap<Value> = Omit<BindingMap<Value>, "set">;
