// Values for properties, each with a plain model that says what the runtime should make of it.
import fc from "fast-check";
import { nativeImport, runtimeUrl } from "../support/built.js";

export const rt = await nativeImport(runtimeUrl);

export function check(numRuns, ...property) {
  fc.assert(fc.property(...property), { seed: 20, numRuns });
}

/** The message of the error that an action raises. */
export function messageOf(action) {
  try {
    action();
  } catch (error) {
    if (error.name === "ProstetsError") return error.message;
    throw error;
  }
  throw new Error("no error was raised");
}

/** An integer in its one proper form, worked out apart from the runtime. */
export const integer = (b) => (Number.isSafeInteger(Number(b)) ? Number(b) : b);

const nearBoundary = fc
  .tuple(fc.constantFrom(0n, 26n, 30n, 31n, 32n, 52n, 53n, 63n, 64n), fc.bigInt(-3n, 3n), fc.constantFrom(1n, -1n))
  .map(([bits, step, sign]) => sign * (1n << bits) + step);
const within = (bits) => fc.bigInt(-(1n << bits), 1n << bits);
export const bigints = fc.oneof(nearBoundary, within(5n), within(31n), within(53n), within(200n));

export const codePoints = fc.oneof(
  fc
    .constantFrom(..."ab'\"~‹›«»\t\n\r\0\\! я\u0301\u007f\u0085\u00a0\u2028\ufeff\uffff😀")
    .map((c) => c.codePointAt(0)),
  fc.integer({ min: 0, max: 0x10ffff }).filter((code) => code < 0xd800 || code > 0xdfff),
);

const logical = (key) => ({ rank: 0, key, value: key });
const exact = (key) => ({ rank: 1, key, value: integer(key) });
const real = (key) => (Number.isNaN(key) ? { rank: 2, key: 0, value: key } : { rank: 1, key, value: rt.real(key) });
const char = (key) => ({ rank: 3, key, value: rt.character(key) });
const valuesOf = (items) => items.map((item) => item.value);
const cells = (items) => ({ rank: 4, items, value: rt.fromArray(valuesOf(items)) });
const string = (codes) => ({ rank: 4, items: codes.map(char), value: rt.fromString(String.fromCodePoint(...codes)) });
export const setModel = (items) => ({ rank: 5, items: distinct(items), value: rt.setOf(valuesOf(items)) });

export function compareModels(a, b) {
  if (a.rank !== b.rank) return a.rank - b.rank;
  if (!a.items) return a.key < b.key ? -1 : a.key > b.key ? 1 : 0;
  for (let i = 0; i < a.items.length && i < b.items.length; i++) {
    const order = compareModels(a.items[i], b.items[i]);
    if (order !== 0) return order;
  }
  return a.items.length - b.items.length;
}

/** Sorted, with the first of each run of equal items. */
export function distinct(items) {
  return items.toSorted(compareModels).filter((item, i, all) => i === 0 || compareModels(all[i - 1], item) !== 0);
}

function nested(atoms, codes) {
  return fc.letrec((tie) => ({
    any: fc.oneof(
      { maxDepth: 3, depthSize: "medium" },
      atoms,
      atoms,
      fc.array(codes, { maxLength: 3 }).map(string),
      fc.array(tie("any"), { maxLength: 3 }).map(cells),
      fc.array(tie("any"), { maxLength: 3 }).map(setModel),
    ),
  })).any;
}

const fewCodes = fc.constantFrom(97, 98, 0xffff, 0x1f600);

/** From so few atoms that equal values in different forms meet often. */
export const crowdedModels = nested(
  fc.oneof(
    fc.boolean().map(logical),
    fc.constantFrom(0n, 1n, 2n, 31n, 32n, -1n, 1n << 31n, 1n << 70n, (1n << 70n) + 1n).map(exact),
    fc.constantFrom(0, -0, 1, 31, -1, 0.5, 2 ** 31, 2 ** 70, Infinity, NaN).map(real),
    fewCodes.map(char),
  ),
  fewCodes,
);

export const variedModels = nested(
  fc.oneof(fc.boolean().map(logical), bigints.map(exact), fc.double().map(real), codePoints.map(char)),
  codePoints,
);

/** Crowded at each level of a set's trie, and also far apart. */
export const integerModels = fc
  .oneof(
    ...[70, 1500, 40_000, 2 ** 31].map((most) => fc.integer({ min: -most, max: most })),
    fc.nat(2000).map((n) => (n * 37) % 2000),
  )
  .chain((n) => fc.constantFrom(exact(BigInt(n)), exact(BigInt(n)), exact(BigInt(n)), real(n)));
