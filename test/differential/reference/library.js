/** The part of the library that generated programs use. */
import { attempt, extend, extendByOne, fail, invoke } from "./chains.js";
import { hasKey, removeKey, setValue, valueAt } from "./tables.js";
import * as v from "./values.js";

const procedure = (arity, compute) =>
  new v.Procedure(arity, (values, chain, site) => attempt(chain, site, () => compute(...values)));
const pure = (compute) => procedure(compute.length, (...values) => [compute(...values)]);

const ofNumber = (compute) =>
  pure((x) => {
    v.demand(v.isNumber(x));
    return compute(x);
  });

const rounding = (round) =>
  ofNumber((x) => {
    if (v.isInteger(x)) return x;
    v.demand(Number.isFinite(x));
    return BigInt(round(x));
  });

function itemsOf(value, ...kinds) {
  v.demand(kinds.some((kind) => value instanceof kind));
  return value.items;
}

const sizeOf = (value) =>
  (value instanceof v.Table ? value.entries : itemsOf(value, v.Sequence, v.NumberSet, v.MutableArray)).length;

function indexIn(array, index) {
  v.demand(v.isInteger(index) && index >= 0n && index < itemsOf(array, v.MutableArray).length);
  return Number(index);
}

/** Calls `f` for each item in turn. `visit(item, state, next)` makes the call; `state` must never be changed in place. */
function traverse(sequence, f, start, visit, finish) {
  if (!(sequence instanceof v.Sequence && f instanceof v.Procedure)) throw new v.Unjudged("when the library checks");
  const from = (index, state) =>
    index === sequence.items.length
      ? finish(state)
      : visit(sequence.items[index], state, (next) => from(index + 1, next));
  return from(0, start);
}

const CALLERS = {
  error: new v.Procedure(1, ([value], chain, site) => fail(chain, site, value)),
  try: new v.Procedure(2, ([f, handler], chain, site) => {
    if (f?.arity !== 0 || !(handler instanceof v.Procedure)) throw new v.Unjudged("whether try catches its own misuse");
    // Programs ask of the second argument only whether it is a table.
    const handle = (value) => invoke(handler, handler.arity === 2 ? [value, new v.Table([])] : [value], chain, site);
    return invoke(f, [], { take: chain.take, handler: handle }, site);
  }),
  map: new v.Procedure(2, ([s, f], chain, site) => {
    const visit = (item, done, next) => {
      const collect = extendByOne(chain, site, (value) => next([...done, value]));
      return invoke(f, [item], collect, site);
    };
    return traverse(s, f, [], visit, (done) => chain.take([new v.Sequence(done)]));
  }),
  fold: new v.Procedure(3, ([s, start, f], chain, site) => {
    const visit = (item, total, next) => invoke(f, [total, item], extendByOne(chain, site, next), site);
    return traverse(s, f, start, visit, (total) => chain.take([total]));
  }),
  "for each": new v.Procedure(2, ([s, f], chain, site) => {
    const visit = (item, _, next) => invoke(f, [item], extend(chain, next), site);
    return traverse(s, f, null, visit, () => chain.take([]));
  }),
};

const PURE = {
  "is integer": pure(v.isInteger),
  "is real": pure((x) => typeof x === "number"),
  "is number": pure(v.isNumber),
  "is array": pure((x) => x instanceof v.MutableArray),
  "is table": pure((x) => x instanceof v.Table),
  "is sequence": pure((x) => x instanceof v.Sequence),
  // Programs drop its result, so only the pause matters.
  await: pure((x) => x),
  real: ofNumber(Number),
  abs: ofNumber((x) => (v.isInteger(x) ? (x < 0n ? -x : x) : Math.abs(x))),
  sqrt: ofNumber((x) => Math.sqrt(Number(x))),
  floor: rounding(Math.floor),
  truncate: rounding(Math.trunc),
  code: pure((c) => {
    v.demand(c instanceof v.Character);
    return BigInt(c.code);
  }),
  text: pure((x) => v.string(v.text(x))),
  length: pure((x) => BigInt(sizeOf(x))),
  empty: pure((x) => sizeOf(x) === 0),
  reverse: pure((s) => {
    const items = itemsOf(s, v.Sequence);
    return s.derive(items.toReversed());
  }),
  elements: pure((x) => new v.Sequence([...itemsOf(x, v.NumberSet, v.MutableArray)])),
  array: pure((size, value) => {
    v.demand(v.isInteger(size) && size >= 0n);
    if (size > 100n) throw new v.Unjudged("a large array");
    return new v.MutableArray(Array(Number(size)).fill(value));
  }),
  at: pure((s, index) => {
    v.demand(v.isInteger(index) && index >= 0n && index < itemsOf(s, v.Sequence).length);
    return s.items[Number(index)];
  }),
  "array of": pure((s) => new v.MutableArray([...itemsOf(s, v.Sequence)])),
  push: procedure(2, (array, value) => {
    itemsOf(array, v.MutableArray).push(value);
    return [];
  }),
  pop: pure((array) => {
    v.demand(itemsOf(array, v.MutableArray).length > 0);
    return array.items.pop();
  }),
  table: pure(() => new v.Table([])),
  has: pure(hasKey),
  remove: procedure(2, removeKey),
  keys: pure((table) => {
    if (!(table instanceof v.Table)) throw new v.Unjudged("the keys of something else than a table");
    return new v.Sequence(table.entries.map(([key]) => key));
  }),
  get: procedure(undefined, (...values) => {
    const [holder, key, otherwise] = values;
    v.demand(values.length === 2 || values.length === 3);
    if (values.length === 3) return [hasKey(holder, key) ? valueAt(holder, key) : otherwise];
    if (holder instanceof v.Table) return [valueAt(holder, key)];
    const position = indexIn(holder, key);
    return [holder.items[position]];
  }),
  put: procedure(3, (array, index, value) => {
    if (array instanceof v.Table) return setValue(array, index, value);
    const position = indexIn(array, index);
    array.items[position] = value;
    return [];
  }),
};

export function makeLibrary(output) {
  const writer = (end) =>
    procedure(undefined, (...values) => {
      output(values.map(v.text).join("") + end);
      return [];
    });
  return { ...CALLERS, ...PURE, print: writer("\n"), write: writer("") };
}
