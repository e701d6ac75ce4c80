/** What JavaScript imports for a module's global variables. */
import { machine, type Site } from "../../../index.ts";
import { Dictionary } from "../values/dictionary.ts";
import { Range } from "../values/range.ts";
import { Tensor } from "../values/tensor.ts";
import type { Held, Value } from "../values/value.ts";
import { refreshers, toJavaScript } from "./boundary.ts";

/** The most elements that an exported variable has converted at once: when the module has run, and after a call. */
const MOST_AT_LOAD = 10_000;
const MOST_AFTER_CALL = 100;

/** Whether a value has more elements than `most`, those of the collections in it included. */
function isLargerThan(root: Value, most: number): boolean {
  const pending = [root];
  for (const value of pending) {
    if (value instanceof Dictionary || value instanceof Tensor || value instanceof Range) most -= value.size;
    if (most < 0 || (value instanceof Tensor && value.shape.some((length) => length > MOST_AT_LOAD))) return true;
    if (value instanceof Dictionary) pending.push(...value.allValues());
  }
  return false;
}

/** A large collection is converted only when it is first touched, since most are never imported. */
export function exported(held: Held, isAfterCall: boolean, site: Site): unknown {
  if (held === false) return null;
  if (!isLargerThan(held, isAfterCall ? MOST_AFTER_CALL : MOST_AT_LOAD)) return toJavaScript(held, site);
  let isFilled = false;
  const target = held instanceof Dictionary && held.hasNames() ? {} : [];
  const trapNamed = (_: object, name: string): unknown => {
    if (!isFilled) {
      const whole = toJavaScript(held, site);
      if (Array.isArray(target)) for (const each of whole as never[]) target.push(each);
      else Object.defineProperties(target, Object.getOwnPropertyDescriptors(whole));
    }
    isFilled = true;
    return Reflect.get(Reflect, name);
  };
  return new Proxy(target, new Proxy({}, { get: trapNamed }));
}

/** Has a module's compiled `refresh` run after each call from JavaScript. It never unwinds. */
export function keepExported(refresh: (budget: number) => unknown): void {
  refreshers.push(() => refresh(machine.budget));
}
