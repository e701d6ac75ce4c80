// Code that the passes specialise, at the edges of what each may assume. The unoptimised build is the standard.
import fc from "fast-check";
import { expect, test } from "vitest";
import { packSites } from "../../runtime/errors/packed-sites.ts";
import { load, run, runtime } from "../support/index.js";
import { inEveryMode } from "./support.js";

const SAMPLES = [
  [
    "a sum that leaves the safe range",
    "f(n) = (x = 1; FOR i UPTO n DO x := x + x ENDF; x + 1);",
    "f(53)",
    "9007199254740993",
  ],
  [
    "a counter that starts near the end",
    "f() = (x = 9007199254740990; FOR i UPTO 3 DO x := x + 1 ENDF; x);",
    "f()",
    "9007199254740993",
  ],
  [
    "a counter that passes 2^52",
    "f() = (x = 4503599627370495; FOR i UPTO 3 DO x := x + 1 ENDF; x > 4503599627370496 -> x * 4 + 1; 0);",
    "f()",
    "18014398509481993",
  ],
  [
    "a copy for reals beside its original",
    "sq(x) = x * x; f(a) = (s = []; FOR i UPTO 4 DO s := sq(get(a, i)) # s ENDF; s);",
    "f(array of([0.5, 2, 3.0, 4294967296]))",
    "[18446744073709551616, 9.0, 4, 0.25]",
  ],
  [
    "an array that stops holding only reals while a loop holds its store",
    "f(a) = (FOR i FROM 1 UPTO 3 DO put(a, i, (i == 1 -> 7; get(a, i - 1) + get(a, 0))) ENDF; elements(a));",
    "f(array(3, 0.5))",
    "[0.5, 7, 7.5]",
  ],
  [
    "an empty array that gets a real while a loop holds its store",
    "f(a) = (FOR i UPTO 2 DO push(a, 0.5); put(a, i, get(a, i) + i) ENDF; elements(a));",
    "f(array(0, 0))",
    "[0.5, 1.5]",
  ],
  [
    "an array that another function replaces during a loop",
    "a = array(2, 1); _g() = (a := array(2, 5); ()); f() = (s = 0; FOR i UPTO 2 DO s := s + get(a, i); _g() ENDF; s);",
    "f()",
    "6",
  ],
  [
    "a closure that a copy for reals passes on",
    "f(x, n) = (n > 0 -> f(x * x, n - 1); filter([8], k => k * 18446744073709551613 MOD 2 == 0));",
    "f(0.5, 1)",
    "[8]",
  ],
  ["a key that is no index", "f(a, k) = get(a, k, 0);", "try(() => f(array(2, 1), 1.0), e => 9)", "9"],
  [
    "a remainder by a power of two",
    "f(x) = (y = x (&) 4294967295; (y * 1103515245 + 7) MOD 4294967296);",
    "f(-1)",
    "3191452058",
  ],
  ["a bound that is NAN", "f(n, m) = (x = n (&) 255; x < m -> 0; x - 300);", "f(5, NAN)", "-295"],
  ["zero times a negative number", "f(n) = 1.0 / ((n (&) 1) * -3);", "f(2)", "INFTY"],
  ["a negative dividend", "f(a, b) = [(a * b - 1) MOD 7, (a * b) MOD 3, (a * b) (/) 100];", "f(-2, 3)", "[0, 0, 0]"],
  ["a wide product", "f(a, b) = (a * b + 5) MOD 1000000007;", "f(999999999, 1000000006)", "13"],
  ["a wide product under a mask", "f(h) = (h * 16777619 + 1) (&) 4294967295;", "f(4294967295)", "4278189678"],
  [
    "a real under a remainder",
    "f(a) = (a * 2) MOD 7;",
    "try(() => f(0.5), e => e)",
    "`(\\)` needs an integer, but got 1.0",
  ],
  [
    "a product that fails before a later call",
    "f(a, g) = (a * 31 + g()) MOD 7;",
    "try(() => f('a', () => (print(0); 1)), e => e)",
    "`*` needs a number, but got 'a'",
  ],
  [
    "a loop over whole reals",
    "f(x) = (l(x = x): x >= 3 -> x; l(x + 1.0));",
    "[f(0), f(3), f(1.0), f(0.5)]",
    "[3.0, 3, 3.0, 3.5]",
  ],
  [
    "a cell of integers and reals",
    "f(s) = (t = 0; for each(s, x => (t := t + x)); t);",
    "[f([]), f([1, 2]), f([1, 2.0])]",
    "[0, 3, 3.0]",
  ],
  [
    "a bare result, called and passed on",
    "half(x) = x / 2.0; twice(x) = half(x * 4); any(x) = (x == 0 -> 0; half(x));",
    "[twice(1), any(2)]",
    "[2.0, 1.0]",
  ],
  [
    "a loop over what is no sequence",
    "f(s) = map(s, x => x);",
    "try(() => f(1), e => e)",
    "`map` needs a sequence, but got 1",
  ],
  [
    "a function that starts a fold",
    "f() = fold([], () => 1, (g, x) => g)(2);",
    "try(f, e => e)",
    "this function takes no arguments, but got 1",
  ],
  [
    "a short array of mixed numbers",
    "f(x, y) = (a = array(3, 0.0); put(a, 2, x); put(a, 0, y); elements(a));",
    "[f(1, 2.0), f(1.0, 0.5)]",
    "[[2.0, 0.0, 1], [0.5, 0.0, 1.0]]",
  ],
  [
    "a long loop over reals, left from its middle",
    "f(n) = (s = -0.0; FOR x FROM 0.0 UPTO n DO s := s + x ENDF; [s, n]);",
    "[f(0), f(25000)]",
    "[[-0.0, 0], [312487500.0, 25000]]",
  ],
  ["closures of a loop's turns", "f() = map([1, 2], x => () => x);", "map(f(), g => g())", "[1, 2]"],
  [
    "a map that is entered again",
    "k = 0; n = 0; f() = (s = map([1, 2], x => (c <: k := c; x)); n := n + 1; n < 3 -> n * 10 :> k; s);",
    "f()",
    "[1, 20]",
  ],
  [
    "methods that are invoked by name",
    'f(m) = (invoke(m, "set", "k", 2.5); [invoke(m, "get", "k"), invoke("a-b", "split", "-"), try(() => invoke(1, "no such"), e => e)]);',
    'f(new(global("Map")))',
    '[2.5, ["a", "b"], "`invoke` found no method ~"no such~" in 1"]',
  ],
  [
    "the slow paths of a helper",
    "f(r, k) = (r.z := r.x * r.x + get(r, k) - 1; r.z);",
    '[f({x = 4294967296, y = 2}, "y"), try(() => f({x = 1}, 0), (e, about) => about.column)]',
    "[18446744073709551617, 31]",
  ],
  [
    "a product that only goes on into a real",
    "f(a, b) = 1.0 / (a * b); g(a, b) = (a - b) * 1.0;",
    "[f(0, -3), f(0, -0.5), f(0.0, -3), f(NAN, 1), g(18014398509481985, 18014398509481984)]",
    "[INFTY, -INFTY, -INFTY, NAN, 1.0]",
  ],
  ["null and undefined", "f(x) = x == null;", "map([null, undefined, 0, table()], f)", "['1, '1, '0, '0]"],
];

test.each(SAMPLES)("%s", async (_rule, source, call, expected) => {
  expect(await inEveryMode(`${source} print(${call});`, { budgets: [undefined, 0] })).toBe(expected);
});

test("a remainder of products agrees with big integers", async () => {
  const { f } = await load("f(a, b, c, d, m) = (a * b + c * d) MOD m;");
  const integer = fc
    .integer({ min: 1, max: 53 })
    .chain((bits) => fc.bigInt(1n - 2n ** BigInt(bits), 2n ** BigInt(bits) - 1n));
  const holds = fc.property(integer, integer, integer, integer, integer, (a, b, c, d, m) => {
    fc.pre(m !== 0n);
    expect(f(a, b, c, d, m)).toBe(Number((a * b + c * d) % m));
  });
  fc.assert(holds, { seed: 1, numRuns: 3000 });
});

test("fields and constant keys give the same code", async () => {
  const functionIn = async (source) => /^const f = [^]*?^};/m.exec((await run(source)).code)[0];
  expect(await functionIn("f(r) = (r.total sum := r.total sum + r.x; {x = 1});")).toBe(
    await functionIn('f(r) = (put(r, "totalSum", get(r, "totalSum") + get(r, "x")); {x = 1});'),
  );
});

test("a table of sites comes back from its text", () => {
  const number = fc.oneof(fc.constant(0), fc.nat(70), fc.nat(40_000_000));
  const holds = fc.property(fc.array(fc.tuple(number, number, number, number, number)), (rows) => {
    expect(runtime.unpackSites(packSites(rows))).toEqual(rows.flat());
  });
  fc.assert(holds, { seed: 1 });
});
