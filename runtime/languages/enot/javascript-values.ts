/** What the conversions need to know of JavaScript's own values. */
import { briefly } from "./display.ts";
import type { Type } from "./representation.ts";

export type PackedArray = Float64Array;

export function packedClass({ packed }: Type): (new (source: never) => unknown) | undefined {
  return packed && globalThis[packed];
}

/** A number or a `bigint` as an integer of this type, if it is one. ПРОСТЕЦ gives small integers as numbers. */
export function integerOf(value: unknown, { bits = 32, isSigned }: Type): number | bigint | undefined {
  if (typeof value === "number" && bits <= 32) {
    const wrapped = isSigned ? (value << (32 - bits)) >> (32 - bits) : (value << (32 - bits)) >>> (32 - bits);
    return wrapped === value ? wrapped : undefined;
  }
  if (typeof value !== "bigint" && !Number.isSafeInteger(value)) return undefined;
  const wide = BigInt(value as number);
  if ((isSigned ? BigInt.asIntN(bits, wide) : BigInt.asUintN(bits, wide)) !== wide) return undefined;
  return bits <= 32 ? Number(wide) : wide;
}

/** For messages. It runs none of the value's own code. */
export function nameOfValue(value: unknown): string {
  if (typeof value === "function") return "a function";
  if (typeof value === "string") return briefly(value);
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  return typeof value === "object" && value !== null ? "an object" : String(value).slice(0, 60);
}

/** A read-only `Array` whose elements are converted as they are read. */
export function lazyArray(elements: readonly unknown[], convert: (element: unknown) => unknown): readonly unknown[] {
  const isIndex = (key: string | symbol): boolean =>
    typeof key === "string" && /^(0|[1-9]\d*)$/.test(key) && Number(key) < elements.length;
  const get = (target: unknown[], key: string | symbol): unknown =>
    isIndex(key) ? convert(elements[Number(key)]) : key === "length" ? elements.length : Reflect.get(target, key);
  return new Proxy<unknown[]>([], {
    get,
    set: () => false,
    has: (target, key) => isIndex(key) || key in target,
    ownKeys: () => [...Object.keys(elements), "length"],
    getOwnPropertyDescriptor: (target, key) =>
      isIndex(key)
        ? { value: get(target, key), enumerable: true, configurable: true }
        : Reflect.getOwnPropertyDescriptor(target, key),
  });
}
