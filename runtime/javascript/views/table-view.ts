/** A table as JavaScript sees it: an object that has the table's string keys, in their order. */
import { asString, fromString, isSequence } from "../../representation/sequences.ts";
import { keysOf, removeKey, setValue, type Table, valueAtText } from "../../representation/tables.ts";
import type { Value } from "../../representation/value.ts";
import { ViewTraps } from "./traps.ts";

export class TableTraps extends ViewTraps<Table> {
  protected isContent(key: string | symbol): key is string {
    return typeof key === "string";
  }

  protected contentKeys(): string[] {
    const names: string[] = [];
    for (const key of keysOf(this.container)) {
      // `[]` and `""` are one key.
      const name = isSequence(key) && key.isEmpty ? "" : asString(key);
      if (name !== undefined) names.push(name);
    }
    return names;
  }

  protected read(key: string): Value | undefined {
    return valueAtText(this.container, key);
  }

  protected write(key: string, value: Value): void {
    setValue(this.container, fromString(key), value);
  }

  protected erase(key: string): boolean {
    removeKey(this.container, fromString(key));
    return true;
  }

  getPrototypeOf(): object {
    return Object.prototype;
  }
}
