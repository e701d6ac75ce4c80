// Holds slicing, broadcasting and scalar arithmetic against a naive model on nested arrays of exact numbers.
import fc from "fast-check";
import { expect, test } from "vitest";
import { scalarProgram } from "./scalar-programs.js";
import { printed } from "./support.js";

const SEED = Number(process.env.NEWLANG_SEED ?? 19);
const COUNT = Number(process.env.NEWLANG_COUNT ?? 60);

const TYPES = ["Bool", "Char", "Short", "Int", "Long", "Double"];
const BITS = { Char: 8n, Short: 16n, Int: 32n, Long: 64n };
const rangeOf = (type) => (type === "Bool" ? [0n, 1n] : [-(2n ** (BITS[type] - 1n)), 2n ** (BITS[type] - 1n) - 1n]);
const holds = (type, x) => x >= rangeOf(type)[0] && x <= rangeOf(type)[1];

/** Reals are quarters, so that the model's arithmetic on them is exact. */
function elementOf(type) {
  if (type === "Double") return fc.integer({ min: -40, max: 40 }).map((n) => n / 4);
  const [min, max] = rangeOf(type);
  return type === "Bool"
    ? fc.bigInt({ min, max })
    : fc.oneof(fc.bigInt({ min: -9n, max: 9n }), fc.bigInt({ min, max }));
}

const nested = (shape, leaf) =>
  shape.reduceRight((inner, length) => fc.array(inner, { minLength: length, maxLength: length }), leaf);
const tensorOf = (shape) =>
  fc.constantFrom(...TYPES).chain((type) => nested(shape, elementOf(type)).map((data) => ({ type, shape, data })));
const flat = (data) => [data].flat(Infinity);
const number = (x) => (typeof x === "bigint" ? `(${x})` : `(${x.toFixed(2)})`);
const literal = ({ type, shape, data }) =>
  shape.length > 0 ? `:${type}[${shape}](${flat(data).map(number)})` : number(data);
const lengths = fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 4 });

/** Runs each case's statements in one program, and compares what JavaScript sees of its last value. */
async function check(arbitrary) {
  const cases = fc.sample(arbitrary, { seed: SEED, numRuns: COUNT });
  const report = `report(v) := { [v ~ :Error] -> { --print('error')-- }; type := '';
    ${TYPES.map((type) => `[v ~~~ :${type}] -> { type = '${type} ' };`).join(" ")}
    print(type, %{ return JSON.stringify($v, (_, x) => typeof x === "object" ? x : String(x)) %}) };`;
  const lines = (await printed(report + cases.map(({ source }) => `report((){{ ${source} }});`).join("\n"))).split(
    "\n",
  );
  const spelled = ({ type, data }) =>
    `${type} ${JSON.stringify(data, (_, x) => (typeof x === "object" ? x : String(x)))}`;
  cases.forEach(({ source, result }, index) => expect(lines[index], source).toBe(result ? spelled(result) : "error"));
  expect(cases.filter(({ result }) => result).length).toBeGreaterThan(COUNT / 3);
}

function floorQuotient(x, y) {
  if (typeof x === "number") return Math.floor(x / y);
  return x / y - (x % y !== 0n && x < 0n !== y < 0n ? 1n : 0n);
}

const OPERATIONS = {
  "+": (x, y) => x + y,
  "-": (x, y) => x - y,
  "*": (x, y) => x * y,
  "/": (x, y) => x / y,
  "//": floorQuotient,
  "%": (x, y) => x - floorQuotient(x, y) * y,
};

const depthOf = (data) => (Array.isArray(data) ? 1 + depthOf(data[0]) : 0);
const narrowest = (numbers, least = "Bool") =>
  TYPES.slice(TYPES.indexOf(least), -1).find((type) => numbers.every((x) => holds(type, x)));
const typeOf = ({ type, shape, data }) => (shape.length > 0 || type === "Double" ? type : narrowest([data]));

function broadcast(a, b, operation) {
  if (depthOf(a) !== depthOf(b))
    return depthOf(a) < depthOf(b) ? broadcast([a], b, operation) : broadcast(a, [b], operation);
  if (!Array.isArray(a)) return operation(a, b);
  if (a.length !== b.length && a.length !== 1 && b.length !== 1) throw new RangeError("shapes");
  return Array.from({ length: Math.max(a.length, b.length) }, (_, i) =>
    broadcast(a[i % a.length], b[i % b.length], operation),
  );
}

function combined(a, sign, b) {
  const wider = TYPES[Math.max(...[a, b].map((each) => TYPES.indexOf(typeOf(each))))];
  const isReal = wider === "Double" || sign === "/";
  try {
    const data = broadcast(a.data, b.data, (x, y) => {
      if (Number(y) === 0 && (sign === "//" || sign === "%")) throw new RangeError("zero");
      return isReal ? OPERATIONS[sign](Number(x), Number(y)) : OPERATIONS[sign](x, y);
    });
    const type = isReal ? "Double" : narrowest(flat(data), Array.isArray(data) ? wider : "Bool");
    return type && { type, data };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
}

const signs = fc.constantFrom(...Object.keys(OPERATIONS));

/** The model's real quotients are exact only for small operands. */
const isModelled = ([a, sign, b]) =>
  !["//", "%"].includes(sign) ||
  ![a, b].some(({ type }) => type === "Double") ||
  ![a, b].some(({ type }) => type === "Long");

test("tensors broadcast, and take the narrowest sufficient type", async () => {
  const variant = (shape) =>
    fc
      .tuple(fc.nat(shape.length), fc.array(fc.nat(19), { minLength: 4, maxLength: 4 }))
      .chain(([cut, dice]) =>
        tensorOf(
          shape.slice(cut).map((length, axis) => (dice[axis] < 6 ? 1 : dice[axis] === 19 ? length + 1 : length)),
        ),
      );
  const triples = lengths.chain((shape) => fc.tuple(variant(shape), signs, variant(shape))).filter(isModelled);
  await check(
    triples.map(([a, sign, b]) => ({ source: `${literal(a)} ${sign} ${literal(b)}`, result: combined(a, sign, b) })),
  );
});

test("a result that takes the memory of an earlier one is the same, and leaves variables alone", async () => {
  const chains = lengths
    .chain((shape) => fc.tuple(tensorOf(shape), signs, tensorOf([]), signs, tensorOf(shape.slice(1)), fc.boolean()))
    .filter(([a, first, b, , c]) => ![a, b, c].some(({ type }) => type === "Double") && first !== "/");
  await check(
    chains.map(([a, first, b, second, c, isOnLeft]) => {
      const inner = combined(a, first, b);
      const ordered = (pair) => (isOnLeft ? pair : pair.toReversed());
      const [x, y] = ordered([{ ...inner, shape: a.shape }, c]);
      const texts = ordered([`(a ${first} ${literal(b)})`, "c"]);
      const source = `a := ${literal(a)}; c := ${literal(c)}; r := ${texts.join(` ${second} `)};
        [a === ${literal(a)} && c === ${literal(c)}] -> r`;
      return { source, result: inner && combined(x, second, y) };
    }),
  );
});

test("the memory of a large temporary serves one later result only", async () => {
  const source = `a := :Int[50000](0..50000); r := a * 2 + a * 3; s := a + 1; t := a + 2; u := a * 2 - (a * 70000 + 1);
    print((a[-1], r[-1], s[-1], t[-1], u[1], u[-1], (a * 2)[-1],))`;
  expect(await printed(source)).toBe("(49999, 249995, 50000, 50001, -69999, -3499830003, 99998,)");
});

test("the remainder of a large product is exact", async () => {
  const upTo = (bits) => fc.bigInt({ min: -3n, max: 2n ** bits }).map((n) => (n % 2n ? n : 2n ** bits - n));
  await check(
    fc.tuple(upTo(36n), upTo(27n), upTo(53n), fc.oneof(upTo(32n), upTo(20n), upTo(40n))).map(([a, b, c, m]) => {
      const data = m && OPERATIONS["%"](a * b + c, m);
      const isSound = m !== 0n && holds("Long", a * b) && holds("Long", a * b + c);
      const source = `c := ${c}; m := ${m}; (${number(a)} * ${number(b)} + c) % m`;
      return { source, result: isSound && { type: narrowest([data]), data } };
    }),
  );
});

test("scalars agree with the model whatever the compiler knows of them", async () => {
  const spellings = fc.constantFrom(
    (a, sign, b) => `x := ${a}; y := ${b}; x ${sign} y`,
    (a, sign, b) => `f(x, y) := { x ${sign} y }; f(${a}, ${b})`,
    (a, sign, b) => `f(x) := { x ${sign} ${b} }; f((${a},)[0])`,
    (a, sign, b) => `f(x, y) := { x ${sign} y }; (){{ f(0.5, 1.5) }}; g := f; g(${a}, ${b})`,
  );
  const triples = fc.tuple(tensorOf([]), signs, tensorOf([])).filter(isModelled);
  await check(
    fc
      .tuple(triples, spellings)
      .map(([[a, sign, b], spell]) => ({ source: spell(literal(a), sign, literal(b)), result: combined(a, sign, b) })),
  );
});

test(
  "programs on scalars print what the model does, in default and debug builds",
  { timeout: 1000 * COUNT },
  async () => {
    for (let index = 0; index < COUNT / 3; index++) {
      const { source, output } = scalarProgram(SEED * 100_000 + index);
      expect(await printed(source), source).toBe(output);
      if (index % 2 === 0) expect(await printed(source, { debug: true }), source).toBe(output);
    }
  },
);

/** The positions that an index selects, found by walking. */
function positionsOf({ start, stop, step }, length) {
  const [from, to] = [start, stop].map((bound) => (bound < 0 ? bound + length : bound));
  const positions = [];
  let at = step > 0 ? Math.max(from, 0) : Math.min(from, length - 1);
  for (; at >= 0 && at < length && (step > 0 ? at < to : at > to); at += step) positions.push(at);
  return positions;
}

/** Nested arrays of the selected leaves. It gives nothing if an integer index is out of range. */
function selected(data, shape, given) {
  const at = given.includes("...") ? given.indexOf("...") : given.length;
  const others = given.filter((index) => index !== "...");
  const indexes = others.toSpliced(at, 0, ...shape.slice(others.length).map(() => ({ start: 0, stop: 9, step: 1 })));
  if (indexes.some((index, axis) => typeof index === "number" && (index >= shape[axis] || index < -shape[axis])))
    return undefined;
  const pick = (part, [index, ...rest]) => {
    if (index === undefined) return part;
    return typeof index === "number"
      ? pick(part.at(index), rest)
      : positionsOf(index, part.length).map((i) => pick(part[i], rest));
  };
  return pick(data, indexes);
}

const bound = fc.integer({ min: -5, max: 5 });
const slices = fc.oneof(
  fc.record({ start: bound, stop: bound, step: fc.constantFrom(1, 2, -1, -2) }),
  fc.constantFrom({ start: 0, stop: 9, step: 2 }, { start: -1, stop: -9, step: -1 }, { start: 1, stop: 9, step: 1 }),
);
const spellIndex = (index) => (typeof index === "object" ? `${index.start}..${index.stop}..${index.step}` : index);
const mapLeaves = (data, change) => (Array.isArray(data) ? data.map((part) => mapLeaves(part, change)) : change(data));

/** A tensor that holds 0, 1, 2 …, and indexes for it. */
const selections = lengths.chain((shape) =>
  fc
    .tuple(
      fc.array(fc.oneof(fc.integer({ min: -2, max: 1 }), slices, slices), { minLength: 1, maxLength: shape.length }),
      fc.nat(6),
    )
    .map(([some, at]) => {
      let next = 0;
      const build = ([length, ...rest]) => (length === undefined ? next++ : Array.from({ length }, () => build(rest)));
      const data = build(shape);
      const indexes = at <= some.length ? some.toSpliced(at, 0, "...") : some;
      return {
        data,
        part: selected(data, shape, indexes),
        made: `t := :Int[${shape}](0..${next});`,
        place: `t[${indexes.map(spellIndex)}]`,
      };
    }),
);

test("a slice selects what walking it does, and computes as a tensor of its own", async () => {
  await check(
    selections.map(({ part, made, place }) => ({
      source: `${made} ${place} * 0.5 + ${place}()`,
      result: part === undefined ? undefined : { type: "Double", data: mapLeaves(part, (x) => x * 1.5) },
    })),
  );
});

test("assigning to a slice changes just its elements", async () => {
  await check(
    selections.map(({ data, part, made, place }) => ({
      source: `${made} ${place} += 1000; t`,
      result:
        part === undefined
          ? undefined
          : { type: "Int", data: mapLeaves(data, (x) => (flat(part).includes(x) ? x + 1000 : x)) },
    })),
  );
});
