// The cases in which a fast path of compiled code must step aside, or must not show.
import { describe, expect, test } from "vitest";
import { fails, prints, run } from "./support.js";

describe("a loop that shortens its rest in place", () => {
  prints([
    ["a := (1,2,3,); d := a; [d] <<->> { x, d := ... d }; print(a, d, x)", "(1, 2, 3,)(,)3"],
    ["d := 0..9; [len(d) > 4] <<->> { x, y, d := ... d }; print(x, y, ' ', d)", "45 6..9"],
    ["d := 0..3; k := (,); [d] <<->> { x, d := ... d; k = (... k, d,) }; print(k)", "(1..3, 2..3, 3..3,)"],
    ["d := 0..4; k := d; f() := { k = d }; [d] <<->> { x, d := ... d; [x == 1] -> f() }; print(k)", "2..4"],
    [
      "d := 0..9; k := (,); [len(d) > 3] <<->> { [len(d) % 3] <<->> { _, d := ... d }; k = (... k, d,); _, d := ... d }; print(k)",
      "(0..9, 3..9, 6..9,)",
    ],
    ["a := [1,2,3,]; d := a; [d] <<->> { x, d := ... d; a[2] = 9; print(x) }", "1\n2\n3"],
    ["d := :Int[4,2](0..8); [len(d) > 1] <<->> { r, d := ... d }; print(r, d[0][1], len(d))", "[4, 5,]:Int71"],
    ['d := "abc"; [d] <<->> { c, d := ... d; print(c) }', "a\nb\nc"],
    ["d := (1, 2, 'x', 4,); (){{ [d] <<->> { x, d := ... d } }}; print(d)", "('x', 4,)"],
  ]);
  fails([["d := 0..5; [d] <<->> { x, y, d ‸:= ... d }", "too few elements in 4..5"]]);
});

describe("a field that was last found in another dictionary", () => {
  const both = "get(p) := { p.b }; put(p, v) := { p.b = v };";
  prints([
    [`${both} print(get((a=1, b=2,)), get((b=3, a=4,)), get((b=5, b=6,)))`, "235"],
    [`${both} p := (a=1, b=2,); _, r := ... p; print(get(p), get(r))`, "22"],
    [`${both} p := (a=1, b=2,); put(p, 3); _, r := ... p; put(p, 4); put(r, 5); print(p, r)`, "(a=1, b=4,)(b=5,)"],
    [`${both} p := :Struct(b=0.5); put(p, 1.5); put(p, 2); print(p.b ~ :Integer)`, "0"],
    [`${both} p := :Union(a:Char=0, b:Char=0); put(p, 1); put(p, 2); print(p.a)`, "2"],
  ]);
  fails([
    ["p := (b:Char=0,); [1] <<->> { p‸.b += 50 }", "cannot hold 150"],
    ["p := (a=0,); [1] <<->> { p‸.b ::= 1 }", "already exists"],
  ]);
});

describe("m[i][j]", () => {
  prints([
    ["m := :Int[2,3](0..6); m[1][-1] += 5; m[0][0..2] = 7; print(m[1][...], m[-2][1])", "[3, 4, 10,]:Int7"],
    ["m := [[1, 2,], [3, 4,],]; m[0][1] = 300; print(m[0][1])", "300"],
    ['m := ("ab", (1, 2,),); m[0][1] = "c"; m[1][0] += 1; print(m)', '("ac", (2, 2,),)'],
    ["m := :Int[2,2,2](0..8); m[1][0][1] = 9; print(m[1][0])", "[4, 9,]:Int"],
  ]);
  fails([
    ["m[2,3]:Int := 0; m‸[2][0]", "the index 2 is out of range"],
    ["m[2,3]:Int := 0; m[0]‸[3] = 1", "the index 3 is out of range"],
  ]);
});

describe("an element of a vector of Long", () => {
  prints([
    [
      "t := :Long[3](1, 2, 3); _, r := ... t; t[1] = -2 ** 40; t[2] += 2 ** 60; print(t[1], ' ', t[2], ' ', r[0])",
      "-1099511627776 1152921504606846979 2",
    ],
  ]);
  fails([
    ["t[3]:Long := 0; t‸[0.5]", "an index"],
    ["t[3]:Long := 0; t‸[3] = 1", "out of range"],
    ["t[3]:Long := 0; t‸[0] = 0.5", "cannot hold 0.5"],
  ]);
});

describe("a declared result", () => {
  test("leaves a call of the same type a tail call, which keeps no frame", async () => {
    const source = (type) => `f(n):Int := { [n] -> g(n - 1), [_] -> 1 // n }; g(n):${type} := { f(n) }; f(50000)`;
    expect((await run(source("Int"))).err.match(/in [fg] /g)).toHaveLength(1);
    expect((await run(source("Long"))).err).toContain("99998 more calls");
  });
  prints([["f(x:Double):Double := { [x > 1] -> { --x-- }; 1 }; print(f(2.0) ~ :Integer, f(0) ~ :Integer)", "00"]]);
  fails([
    ["f(x):Char := { [x] -> { --‸x-- }; 0 }; f(300)", "the result of `f` is of type :Char"],
    ["g():Int := { 300 }; f():Char := { ‸g() }; f()", "the result of `f` is of type :Char"],
  ]);
});

describe("powers and remainders", () => {
  prints([
    [
      "print((3 ** 33, 3 ** 34, (-2) ** 53, (-1) ** (2 ** 40 + 1), 0 ** 0, 0 ** 9, 2 ** -1,))",
      "(5559060566555523, 16677181699666569, -9007199254740992, -1, 1, 0, 0.5,)",
    ],
    ["print((-7 % 7, -1 % 7, -9007199254740991 % 10, -7.5 % 2, 1 // 0.1, 4.0 ** 0.5,))", "(0, 6, 9, 0.5, 9, 2,)"],
  ]);
  fails([
    ["2 ‸** 63", "passes the range"],
    ["1.5 ‸% 0", "cannot divide by zero"],
  ]);
});

describe("a captured variable named as a debug build's own fields are", () => {
  prints([["g() := { v0 := 1; (){{ v0 = 2 }}; v0 }; print(g())", "2"]]);
});
