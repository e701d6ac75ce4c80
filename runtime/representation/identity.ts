/** Serial numbers for the values that equal only themselves, such as functions, arrays and tables. */
import { representative } from "./foreign.ts";
import { shared } from "./shared.ts";
import { Foreign } from "./value.ts";

const identities = /* @__PURE__ */ shared("identities", { issued: 0, numbers: new WeakMap<object, number>() });

/** A serial number for a value that equals only itself, given when first asked for. It orders and hashes the value. */
export function identityOf(v: object): number {
  if (v instanceof Foreign) v = representative(v);
  let number = identities.numbers.get(v);
  if (number === undefined) identities.numbers.set(v, (number = ++identities.issued));
  return number;
}
