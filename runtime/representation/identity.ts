/** Serial numbers for the values that equal only themselves, such as functions, arrays and tables. */
import { shared } from "./shared.ts";

const identities = /* @__PURE__ */ shared("identities", { issued: 0, numbers: new WeakMap<object, number>() });

/** A serial number for a value that equals only itself, given when first asked for. It orders and hashes the value. */
export function identityOf(v: object): number {
  let number = identities.numbers.get(v);
  if (number === undefined) identities.numbers.set(v, (number = ++identities.issued));
  return number;
}
