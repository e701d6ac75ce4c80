// A chain that cannot outlive its `<:` is not captured. No program may be able to tell.
import { expect, test } from "vitest";
import { run } from "../support/index.js";
import { inEveryMode } from "./support.js";

const CONFINED = [
  ["from the library", "print((k <: filter([1, 2, 3], x => (x == 2 -> x :> k; FALSE)); 0));", "2"],
  ["through a known function", "g(k, n) = (n == 0 -> 5 :> k; 1 + g(k, n - 1)); print((k <: g(k, 5000)));", "5"],
  ["by a call", "g(k) = k(1, 2); f() = ((a, b) = (k <: g(k); (0, 0)); a + b); print(f());", "3"],
  ["with no values", "g(k) = (() :> k); f() = ((k <: g(k); print(1)); print(2)); f();", "2"],
  ["past an inner escape", "g(k, j) = (7 :> k); print((k <: 1 + (j <: g(k, j))));", "7"],
  ["with a computed value", "h(x) = x + 1; g(k) = (h(1) :> k); print((k <: 10 * g(k)));", "2"],
  [
    "out of a try, whose handler is then gone",
    `g(k) = try(() => (1 (/) 0 :> k), e => "inner"); print(try(() => (k <: g(k)), e => "outer"));`,
    "outer",
  ],
  [
    "after its body was resumed twice",
    `again = '0; n = 0; g(k) = ((j <: again := j; ()); n := n + 1; n :> k);
     print(100 + (k <: g(k); 0)); (n < 3 -> () :> again; ());`,
    "101\n102\n103",
  ],
  [
    "from under a deep recursion, to the middle of it",
    `g(k, n) = (n == 0 -> 0 :> k; 1 + g(k, n - 1)); f(n) = (n == 0 -> (k <: g(k, 20000)); 1 + f(n - 1));
     print(f(20000));`,
    "20000",
  ],
];

test.each(CONFINED)("an escape %s", async (_how, source, expected) => {
  expect(await inEveryMode(source)).toBe(expected);
  expect((await run(source)).code).toContain("$.withEscape(");
});

const RESUME = "n = 0; got = f(); n := n + 1; print(n); (n < 3 -> use(got); ());";

test.each([
  ["is returned", "id(x) = x; f() = (k <: id(k)); use(k) = (k :> k);"],
  ["is in a closure that is returned", "wrap(k) = () => (got :> k); f() = (k <: wrap(k)); use(g) = g();"],
  ["is in a sequence", "f() = (k <: [k]); use(s) = (s :> @s);"],
  ["is carried by a jump", "g(j, k) = (k :> j); f() = (k <: (j <: g(j, k))); use(k) = (k :> k);"],
  ["is the start of a fold", "f() = (k <: fold([1], k, (a, x) => a)); use(k) = (k :> k);"],
  ["is returned by a mapped function", "f() = (k <: map([1], x => k)); use(s) = (s :> @s);"],
  ["goes round a loop", "f() = (k <: l(a = 0, b = k, i = 0): i == 1 -> a; l(b, a, 1)); use(k) = (k :> k);"],
  ["is raised", "f() = try(() => (k <: error(k)), e => e); use(k) = (k :> k);"],
  ["is given to an unknown function", "id = @[x => x]; f() = (k <: id(k)); use(k) = (k :> k);"],
])("a chain that %s can be resumed later", async (_how, definitions) => {
  expect(await inEveryMode(definitions + RESUME)).toBe("1\n2\n3");
});

test("a chain that the value of a jump needs is still there when the jump has left it", async () => {
  const source = "g(j, k) = (k(5) :> j); print((j <: 1 + (k <: g(j, k))));";
  expect(await inEveryMode(source)).toBe("6");
});
