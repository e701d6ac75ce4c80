/** An array as JavaScript sees it: an `Array` whose length may change, and whose holes are `null`. */
import { elementAt, lengthOfArray, type MutableArray, resizeArray, setElement } from "../../representation/arrays.ts";
import { NULL } from "../../representation/foreign.ts";
import type { Value } from "../../representation/value.ts";
import { ViewTraps } from "./traps.ts";

/** How long JavaScript may make an array. Growing much further would end the process, with no exception. */
const LONGEST_GROWN = 80_000_000;

export class ArrayTraps extends ViewTraps<MutableArray> {
  protected isContent(key: string | symbol): key is string {
    return typeof key === "string" && (key === "length" || `${Number(key) >>> 0}` === key);
  }

  protected contentKeys(): string[] {
    return [...Array.from({ length: lengthOfArray(this.container) }, (_, index) => `${index}`), "length"];
  }

  protected read(key: string): Value | undefined {
    const length = lengthOfArray(this.container);
    if (key === "length") return length;
    return Number(key) < length ? elementAt(this.container, Number(key)) : undefined;
  }

  protected write(key: string, value: Value): void {
    if (key === "length") return this.resize(value);
    const index = Number(key);
    if (index > lengthOfArray(this.container) || index >= LONGEST_GROWN) this.resize(index + 1);
    setElement(this.container, index, value);
  }

  private resize(length: Value): void {
    const most = Math.max(LONGEST_GROWN, lengthOfArray(this.container));
    if (typeof length !== "number" || length >>> 0 !== length || length > most)
      throw new RangeError("Invalid array length");
    resizeArray(this.container, length, NULL);
  }

  protected erase(key: string): boolean {
    if (key !== "length" && this.read(key) !== undefined) setElement(this.container, Number(key), NULL);
    return key !== "length";
  }

  override getOwnPropertyDescriptor(target: object, key: string | symbol): PropertyDescriptor | undefined {
    const descriptor = super.getOwnPropertyDescriptor(target, key);
    return key === "length" ? { ...descriptor, enumerable: false, configurable: false } : descriptor;
  }

  getPrototypeOf(): object {
    return Array.prototype;
  }
}
