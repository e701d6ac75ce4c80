/**
 * The handles that `opaque` makes: objects that stand for a value in JavaScript. A sequence has no identity of its own,
 * and is made anew whenever it comes back from JavaScript, so values that nothing can tell apart share one handle.
 */
import { incoming } from "../representation/foreign.ts";
import { hashOf } from "../representation/hash.ts";
import { same } from "../representation/equality.ts";
import { Cell, isSequence, rest } from "../representation/sequences.ts";
import { isSet, setElements } from "../representation/sets.ts";
import { shared } from "../representation/shared.ts";
import { Foreign, Real, type Value } from "../representation/value.ts";

class Opaque {}

/** The handles that are alive, by the hashes of their values. */
const byHash = /* @__PURE__ */ shared("handles", /* @__PURE__ */ new Map<number, WeakRef<Opaque>[]>());

/** Keeps a handle for as long as its value lives, so that JavaScript's weak collections do not lose it. */
const byIdentity = /* @__PURE__ */ new WeakMap<object, Foreign>();

const sweeper = /* @__PURE__ */ new FinalizationRegistry((hash: number) => {
  const alive = byHash.get(hash)?.filter((handle) => handle.deref()) ?? [];
  if (alive.length > 0) byHash.set(hash, alive);
  else byHash.delete(hash);
});

export function handleOf(value: Value): Foreign {
  if (Object(value) !== value) return new Foreign(findOrCreate(value));
  if (!byIdentity.has(value as object)) byIdentity.set(value as object, new Foreign(findOrCreate(value)));
  return byIdentity.get(value as object)!;
}

function findOrCreate(value: Value): Opaque {
  const hash = hashOf(value);
  const candidates = byHash.get(hash) ?? [];
  for (const candidate of candidates) {
    const handle = candidate.deref();
    if (handle !== undefined && areAlike(incoming.objects.get(handle)!, value)) return handle;
  }
  const handle = new Opaque();
  incoming.objects.set(handle, value);
  byHash.set(hash, [...candidates, new WeakRef(handle)]);
  sweeper.register(handle, hash);
  return handle;
}

/** Like `==`, but it tells `2` from `2.0`, `""` from `[]`, and `null` from `undefined`. */
function areAlike(first: Value, second: Value): boolean {
  if (!same(first, second)) return false;
  const pending = [first, second];
  const compared = new Map<Value, Value>();
  while (pending.length > 0) {
    const [a, b] = pending.splice(-2);
    if (Object.is(a, b) || compared.get(a) === b) continue;
    compared.set(a, b);
    if (isSet(a) && isSet(b)) {
      const others = setElements(b);
      setElements(a).forEach((element, index) => pending.push(element, others[index]));
    } else if (isSequence(a) && isSequence(b) && !a.isEmpty && !b.isEmpty) {
      // Equal strings cannot differ.
      if (a instanceof Cell && b instanceof Cell) pending.push(rest(a), rest(b), a.head, b.head);
    } else if (a instanceof Real && b instanceof Real) {
      if (!Object.is(a.real, b.real)) return false;
    } else if (!(a instanceof Foreign && b instanceof Foreign && a.target === b.target)) return false;
  }
  return true;
}
