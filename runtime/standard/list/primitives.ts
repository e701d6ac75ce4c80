/** The functions of `prostets:list` that call no function, and the primitives that the others use. */
import * as runtime from "../../index.ts";
import { asString, countArgument, fromArray, sequenceOperand, type Site, type Value, wrongKind } from "../../index.ts";
import { elementsOf } from "../arguments.ts";

export { refuse } from "../arguments.ts";

export function slice(s: Value, from: Value, upto: Value, site: Site): Value {
  sequenceOperand(s, "slice", site);
  const start = countArgument(from, "slice", site);
  const count = Math.max(0, countArgument(upto, "slice", site) - start);
  return runtime.take(runtime.drop(s, from, site), Math.min(count, Number.MAX_SAFE_INTEGER), site);
}

function notEmpty(s: Value, name: string, site: Site): Value {
  return sequenceOperand(s, name, site).isEmpty ? wrongKind(name, "a sequence that is not empty", s, site) : s;
}

export function last(s: Value, site: Site): Value {
  return runtime.at(notEmpty(s, "last", site), runtime.length(s, site) - 1, site);
}

export function position(s: Value, v: Value, site: Site): Value {
  let rest = sequenceOperand(s, "position", site);
  for (let index = 0; !rest.isEmpty; index++, rest = runtime.tail(rest, site)) {
    if (runtime.equal(rest.head, v)) return index;
  }
  return false;
}

function numbersOf(s: Value, name: string, site: Site): Value[] {
  const numbers = elementsOf(s, name, site);
  const other = numbers.find((each) => !runtime.isNumber(each));
  return other === undefined ? numbers : wrongKind(name, "numbers as the elements of its sequence", other, site);
}

export function sum(s: Value, site: Site): Value {
  return numbersOf(s, "sum", site).reduce((total, each) => runtime.add(total, each, site), 0);
}

export function product(s: Value, site: Site): Value {
  return numbersOf(s, "product", site).reduce((total, each) => runtime.multiply(total, each, site), 1);
}

/** `sign` is that of the comparison by which an element replaces the best so far. */
function extreme(s: Value, name: string, sign: number, site: Site): Value {
  const elements = elementsOf(notEmpty(s, name, site), name, site);
  return elements.reduce((best, each) => (compare(each, best) === sign ? each : best));
}

export function least(s: Value, site: Site): Value {
  return extreme(s, "least", -1, site);
}

export function greatest(s: Value, site: Site): Value {
  return extreme(s, "greatest", 1, site);
}

export function compare(a: Value, b: Value): number {
  return Math.sign(runtime.compareInSetOrder(a, b)) + 0;
}

export function zip(a: Value, b: Value, site: Site): Value {
  const [left, right] = [elementsOf(a, "zip", site), elementsOf(b, "zip", site)];
  return fromArray(left.slice(0, right.length).map((each, index) => fromArray([each, right[index]])));
}

export function indexed(s: Value, site: Site): Value {
  return fromArray(elementsOf(s, "indexed", site).map((each, index) => fromArray([index, each])));
}

function concatenated(s: Value, name: string, wanted: string, site: Site): Value {
  const parts = elementsOf(s, name, site);
  const other = parts.find((part) => !runtime.isSequence(part));
  if (other !== undefined) wrongKind(name, wanted, other, site);
  const total = parts.reduce<number>((count, part) => count + runtime.length(part, site), 0);
  runtime.checkCellCount(total, name, site);
  return fromArray(parts.flatMap((part) => elementsOf(part, name, site)));
}

export function flatten(s: Value, site: Site): Value {
  return concatenated(s, "flatten", "sequences as the elements of its sequence", site);
}

/** Joins the sequences that the function of the caller `name` has given. */
export function joined(name: Value, sequences: Value, site: Site): Value {
  return concatenated(sequences, asString(name)!, "a sequence from its function", site);
}

export function chunks(s: Value, n: Value, site: Site): Value {
  const elements = elementsOf(s, "chunks", site);
  const size = countArgument(n, "chunks", site) || wrongKind("chunks", "a count above zero", n, site);
  const pieces: Value[] = [];
  for (let start = 0; start < elements.length; start += size)
    pieces.push(fromArray(elements.slice(start, start + size)));
  return fromArray(pieces);
}

function counted(s: Value, name: string, site: Site): Value {
  const counts = runtime.table();
  for (const each of elementsOf(s, name, site)) {
    const before = runtime.has(counts, each, site) ? (runtime.get(counts, each, site) as number) : 0;
    runtime.put(counts, each, before + 1, site);
  }
  return counts;
}

export function unique(s: Value, site: Site): Value {
  return sequenceOperand(s, "unique", site).isEmpty ? s : runtime.keys(counted(s, "unique", site), site);
}

export function frequencies(s: Value, site: Site): Value {
  return counted(s, "frequencies", site);
}

/** A table of the elements of `s`, grouped by the keys that stand at their indexes. */
export function grouped(keys: Value, s: Value, site: Site): Value {
  const elements = elementsOf(s, "group by", site);
  const table = runtime.table();
  const groups: { readonly key: Value; readonly members: Value[] }[] = [];
  // Until the groups are complete, the table holds their indexes.
  elementsOf(keys, "group by", site).forEach((key, index) => {
    if (!runtime.has(table, key, site)) runtime.put(table, key, groups.push({ key, members: [] }) - 1, site);
    groups[runtime.get(table, key, site) as number].members.push(elements[index]);
  });
  for (const { key, members } of groups) runtime.put(table, key, fromArray(members), site);
  return table;
}

/** The elements of `s`, in the order of the keys that stand at their indexes. */
export function ordered(keys: Value, s: Value, site: Site): Value {
  const [ranks, elements] = [elementsOf(keys, "sort on", site), elementsOf(s, "sort on", site)];
  const order = [...ranks.keys()].sort((a, b) => runtime.compareInSetOrder(ranks[a], ranks[b]));
  return elements.length === 0 ? s : fromArray(order.map((index) => elements[index]));
}
