// What a call that unwinds must bring back.
import { expect, test } from "vitest";
import { inEveryMode } from "./support.js";

const PAUSE = "kept = '0; pause(v) = (k <: kept := k; v);";

test.each([
  ["an operand computed before a call outlives it", "f(n) = (n == 0 -> 1; (n + 1) * f(n - 1)); print(f(4));", "120"],
  [
    "a loop keeps a captured parameter that a jump passes on unchanged",
    `${PAUSE} f(i, a) = (i == 2 -> a; print(pause(() => a)()); f(i + 1, a)); print(f(0, 7));`,
    "7\n7\n7",
  ],
  [
    "a closure shares an assigned variable with the resumed function",
    `${PAUSE} f() = (x = 0; g = () => x; pause(0); x := 1; g()); print(f());`,
    "1",
  ],
  [
    "a closure made in a loop sees its own turn",
    `${PAUSE} print(map((l(i = 0, s = []): i == 3 -> s; pause(0); l(i + 1, (() => i) # s)), f => f()));`,
    "[2, 1, 0]",
  ],
  [
    "a real stays a real in a frame",
    `${PAUSE} print((l(x = 1.0, n = 0): n == 2 -> x; pause(0); l(x + 1.0, n + 1)));`,
    "3.0",
  ],
  [
    "resumptions share assigned variables and not definitions",
    `${PAUSE} f() = (n = 0; x = pause(1); n := n + 1; print(x, " ", n); n < 3 -> x * 10 :> kept; ()); f();`,
    "1 1\n10 2\n100 3",
  ],
  [
    "several values reach a resumed call",
    "kept = '0; f() = ((a, b, c, d, e) = (k <: kept := k; (1, 2, 3, 4, 5)); a + e); print(f());",
    "6",
  ],
  [
    "a wrong count of values is an error at the resumed call",
    "kept = '0; two() = (k <: kept := k; (1, 2));\nprint(1 + two());",
    "test.prost:2:11: error: expected 1 value here, but got 2 values",
  ],
])("%s", async (_rule, source, expected) => {
  expect(await inEveryMode(source)).toBe(expected);
});

test.each([1, 2, 3, 4, 5, 8, 9, 60])("%i live variables come back from a deep recursion", async (count) => {
  const names = Array.from({ length: count }, (_, index) => `v${index}`);
  const definitions = names.map((name, index) => `${name} = n + ${index};`).join(" ");
  const source = `f(n) = (n == 0 -> 0; ${definitions} f(n - 1) + ${names.join(" + ")}); print(f(30000));`;
  const expected = (count * 30000 * 30001) / 2 + (30000 * count * (count - 1)) / 2;
  expect(await inEveryMode(source, { budgets: [undefined] })).toBe(String(expected));
});

test("a resumed call gives its result to a variable in the spill array", async () => {
  const names = Array.from({ length: 45 }, (_, index) => `v${index}`);
  const definitions = names.map((name) => `${name} = pause(1);`).join(" ");
  expect(await inEveryMode(`${PAUSE} f() = (${definitions} ${names.join(" + ")}); print(f());`)).toBe("45");
});

test("calls of several sizes and closures alternate in a deep recursion", async () => {
  const source = `
    odd(n) = (a = n * 2; b = n * 3; c = n * 5; even(n - 1) + a + b - c);
    even(n) = (n == 0 -> 0; (m => odd(m) + n)(n - 1) + 1);
    print(even(60000));`;
  expect(await inEveryMode(source, { budgets: [undefined, 2000] })).toBe(String(30000 * 30001 + 30000));
});

test("a chain from the middle of a deep recursion can be resumed many times", async () => {
  const source = `
    chains = [];
    down(n) = (n == 0 -> 0; below = down(n - 1); n == 12345 -> (k <: chains := k # chains; below + 1); below + 1);
    total = down(40000);
    print(total);
    (total < 40002 -> total - 40000 + 12346 :> @chains; ());`;
  expect(await inEveryMode(source, { budgets: [undefined, 2000] })).toBe("40000\n40001\n40002");
});
