// The rules of the language, numbered as its gaps were settled: text, names, values, control, and JavaScript.
import { describe, expect, test } from "vitest";
import { cli, load } from "../../support/index.js";
import { fails, printed, prints, refuses, run } from "./support.js";

const raw = String.raw;

describe("1. the decimal point, the ellipsis and semicolons", () => {
  prints([
    [";; f() := { 1;; 2 };; print(0.5, f(), 1e3, ' ', 0xff, ' ', 1_000)", "0.521000 255 1000"],
    ["t := :Int[2,2](0, …); t[…, 1] = 5; print(t[1]) /* a /* b */ # c", "[0, 5,]:Int"],
  ]);
  refuses([
    ["x := 0‸,5;", "unexpected"],
    ["x := 1 ‸y := 2", "unexpected"],
    ["print(‸«1);", "stray-character"],
  ]);
});

describe("2. strings", () => {
  prints([
    [raw`print(len("\n\t\r\\\'\""), len('\n\t\r\\\'\"'), "\'", '\"');`, `66'"`],
    [
      `print(len("я😀"), len('я😀'), "я😀!"[1], "я😀!"[-1], :Tensor('я'), :Tensor("😀"));`,
      "26😀![-47, -113,]:Char[128512,]:Int",
    ],
    [`s := "кот"; t := s; s[1] = "и"; print(s, t, "строка"[1..4], 'abc'[2..0..-1]);`, "киткоттроcb"],
    [`d := (s="ab", l=("cd",),); d.s[0] = "x"; d.l[0][1] = 'y'; print(d);`, `(s="xb", l=("cy",),)`],
    [
      `print('да'[0] ++ 'да'[1], :StrChar(:Tensor('да')), :StrWide(12), ('' ++ "я") ~ :StrChar, (1 ++ 2) ~ :StrWide);`,
      "дда1211",
    ],
  ]);
  refuses([[raw`"a‸\q"`, "unknown-escape"]]);
});

describe("3. precedence", () => {
  prints([
    [
      "print(-2 ** 2, ' ', 2 ** 3 ** 2, ' ', 2 ** -1, ' ', 1 + 2 * 3 ++ 4 - 1, ' ', 1..2 + 3, ' ', 7 - 2 - 1, ' ', 5--3);",
      "-4 512 0.5 73 1..5 4 8",
    ],
    ["print(!1 == 2, 1 || 0 && 0, 1 ^^ 1 ^^ 1, 1 < 2 < 3, 3 > 2 > 2, 5 !~ :String, 7 % 4);", "1111013"],
    ["f() := { print('never') }; print(0 && f(), 2 || f(), 2 < 1 < f());", "010"],
    ["print(() { { --1-- } }, (){ {2}; 3 }, (){ { 4 } <<->> [0]; 5 });", "135"],
    ["x := 7; x //= 2; x **= 3; x %= 10; x -= 1; x *= 2; s := 'a'; s ++= x; r := 1.0; r /= 4; print(s, r);", "a120.25"],
  ]);
});

describe("4. scopes and exports", () => {
  prints([
    ["[1] -> { a := 1 }; { b := 2 } <--> [0]; print(a, b);", "12"],
    ["f() := { $x := 1; (){ $x := 2; y := 3 }; y := 'own'; x ++ y }; print(f());", "1own"],
    ["counter() := { n := 0; next() := { n += 1 }; next }; c := counter(); c(); print(c(), counter()());", "21"],
    [
      "f(n) := { even(k) := { k == 0 || odd(k - 1) }; odd(k) := { k != 0 && even(k - 1) }; even(n) }; print(f(6), f(7));",
      "10",
    ],
  ]);
  refuses([["(){ inner := 1 }; ‸inner;", "unknown-name"]]);
  test("top-level names are exports, which follow later assignments", async () => {
    const module = await load("n := 0; then := 2.0; [n < 2] <<->> { n += 1 }; bump(by=1) := { n += by };", {
      path: "m.nlp",
    });
    expect([module.n, module.then$, module.bump(), module.bump(5), module.n]).toEqual([2, 2, 3, 8, 8]);
  });
});

describe("5. local and global names", () => {
  prints([
    ["g := 1; f() := { g := 2; h := 3; $g := 4; @g + g }; print(f(), g);", "62"],
    ["f() := { t := 1 }; t := 5; f(); print(t);", "1"],
    ["f() := { s := 'local'; 7 }; s := f(); print(s);", "7"],
    ["make() := { @late := 9 }; make(); print(late);", "9"],
    ["f(a, ...) := { $1 ++ $2 ++ $3 ++ $key }; print(f('a', 'b', key='k', 'c'));", "abck"],
    ["$top := 4; f() := { $top }; print(f(), $top, @top);", "444"],
    ["len := len('abc'); print(len); print(s) := { 0 }; print(1);", "3"],
    ["f(a=_) := { [a == _] -> 'none', [_] -> a }; print(f(), f(1));", "none1"],
    ["i := 0; [i < 2] <<->> { [i] -> print(seen); seen := 8; i += 1 };", "8"],
  ]);
  refuses([
    ["a := 1; ‸a ::= 2;", "already-exists"],
    ["f(a) := { ‸a ::= 2 };", "already-exists"],
    ["‸a = 1;", "assigns-missing"],
    ["‸a = 1; a := 2;", "assigns-missing"],
    ["print(‸a); a := 2;", "not-yet-created"],
    ["a := _; b := ‸a;", "reads-none"],
    ["f(a) := { ‸$2 };", "no-such-argument"],
    ["g := 1; f() := { ‸$g };", "unknown-name"],
  ]);
  fails([
    ["[0] -> { a := 1 }; ‸a = 2;", "does not exist yet"],
    ["i := 0; [i < 2] <<->> { ‸a ::= i; i += 1 };", "already exists"],
    ["f(a) := { ‸a + 1 }; f(_);", "holds `_`"],
    ["f() := { ‸g() }; f(); g() := { 1 };", "does not exist yet"],
    ["f() := { ‸x }; f(); x := 1;", "does not exist yet"],
    ["x := 1; clear() := { x = _ }; clear(); ‸x;", "holds `_`"],
    ["f(...) := { ‸$2 }; f(1);", "no argument `$2`"],
  ]);
});

describe("6. families and declared types", () => {
  prints([
    ["r := 0.5; r = 3; print(r ~ :Int, ' ', r // 2); r = 0.25; r = [1, 2,]; print(r);", "0 1\n[1, 2,]:Double"],
    ["v := 1; v = 2 ** 40; v = [1,]; v = _; v = 'a'; v = \"b\"; print(v);", "b"],
    ["none() := { _ }; v := 0.5; v = none(); v = 2; print(v ~ :Int);", "1"],
    [
      "x:Double := 1; t:Int := [1, 2,]; f(y:Float):Double := { y }; print(x ~ :Int, t, f(0.1) == 0.1);",
      "0[1, 2,]:Int0",
    ],
    [":P := :Class(); f(p:P):P := { p }; i := 0; [i < 1] <<->> { i += 1; print(f(:P())) };", ":P()"],
    ["t := [1, 2,]; same := t; t[0] = 1000; print(same);", "[1000, 2,]:Short"],
  ]);
  fails([
    ["x := 1; ‸x = 0.5;", "another family"],
    ["x := 8; ‸x /= 2;", "another family"],
    ["f(x) := { ‸x = 2.0 }; f(1);", "another family"],
    ["x := 0.5; ‸x = 2j;", "another family"],
    ["s := 'a'; ‸s := (,);", "another family"],
    ["f() := { 1 }; ‸f = 1;", "another family"],
    ["c:Char := 127; ‸c += 1;", "of type :Char, and cannot hold 128"],
    ["c:Char := 1; c = _; ‸c = 'a';", "of type :Char"],
    ["t[2]:Char := 0; t‸[0] = 300;", "cannot hold 300"],
    ["t := [1, 2,]; t‸[0] = 0.5;", "cannot hold 0.5"],
    ["f(‸n:Int) := { n }; f(1.5);", "the parameter `n` of `f`"],
  ]);
});

describe("7. sharing and copying", () => {
  prints([
    ["a := [1, 2,]; b := a; c := a(); a[0] = 9; print(b, c);", "[9, 2,]:Char[1, 2,]:Char"],
    [
      "a := (t=[1,]:Int,); b := a; c := a(); a.t[0] = 9; a.more := 1; print(b, c);",
      "(t=[9,]:Int, more=1,)(t=[1,]:Int,)",
    ],
    ["d := (0,); d[0] = d; print(d, d() == d, 5());", "((...),)15"],
  ]);
});

describe("8. numbers", () => {
  prints([
    [
      "print(1 ~~~ :Bool, -128 ~~~ :Char, 128 ~~~ :Short, 32768 ~~~ :Int, 2 ** 31 ~~~ :Long, 1.0 ~~~ :Double);",
      "111111",
    ],
    [
      "print(9007199254740991 + 2, ' ', -9223372036854775808, ' ', 3 ** 39, ' ', 2 ** 62 // -3, ' ', 0 * -1);",
      "9007199254740993 -9223372036854775808 4052555153018976267 -1537228672809129302 0",
    ],
    [
      "print(:Char(200), ' ', :Short(-32769), ' ', :Int(2 ** 32 + 5), ' ', :Int(-2.9), ' ', :Long(1e19), ' ', :Bool(2));",
      "-56 32767 5 -2 -8446744073709551616 1",
    ],
    [
      "print(2j * 2j, ' ', (1 + 2j) / 2, ' ', 1j ** 2 == -1, ' ', [1, 2j,] * 2, (3 + 4j).imag);",
      "(-4+0j) (0.5+1j) 1 [2+0j, 4j,]:ComplexDouble4",
    ],
    ["f(a, b) := { a + b }; print(f(0.5, 0.5) ~ :Int, f(1, 1) ~ :Int, f(2 ** 52, 0.5) ~ :Long);", "010"],
  ]);
  test("a function that its module gives only reals still takes integers from outside", async () => {
    const { twice } = await load("twice(x) := { y := -x; (y ~ :Long, 0 - y * 2, x // 2,) }; twice(0.5);", {
      path: "m.nlp",
    });
    expect([twice(3), twice(2n ** 60n), twice(1.5)]).toEqual([
      [1, 6, 1],
      [1, 2n ** 61n, 2n ** 59n],
      [0, 3, 0],
    ]);
  });
  fails([
    ["9223372036854775807 ‸+ 1;", "passes the range of :Long"],
    ["2 ‸** 1000000000000;", "passes the range of :Long"],
    ["x := -9223372036854775808; ‸-x;", "passes the range of :Long"],
    ["[2 ** 62,] ‸* 2;", "passes the range of :Long"],
  ]);
  refuses([["‸9223372036854775808;", "number-out-of-range"]]);
});

describe("9. element-wise arithmetic and comparison", () => {
  prints([
    [
      "print([1, 1,] + [0, 1,], [100,] * [100,], [1,]:Long + 1, [1, 2,] / 2, [2,] ** -1);",
      "[1, 2,]:Char[10000,]:Short[2,]:Long[0.5, 1,]:Double[0.5,]:Double",
    ],
    [
      "f := [1, 3,]:Float; print(f / f, f / 2, f + 1, f + 0.5, -[-128,]);",
      "[1, 1,]:Float[0.5, 1.5,]:Double[2, 4,]:Float[1.5, 3.5,]:Double[128,]:Short",
    ],
    [
      "print([-7, 7,] // 2, [-7, 7,] % -2, -7.5 // 2, ' ', 1 // 0.1, ' ', 1 / 0);",
      "[-4, 3,]:Char[-1, -1,]:Char-4 9 inf",
    ],
    [
      `print('a' < "b", [1, 2,] == [1.0, 2,], [1, 2,] === [1.0, 2,], [1,] == 1, 'a' == "a", 'a' === "a", 1 === 1.0, (a=1,) != (b=1,));`,
      "11001001",
    ],
  ]);
  fails([
    [":Int[2,3](0..6) ‸+ [1, 2,];", "the shapes [2,3] and [2]"],
    ["1 ‸// 0;", "divide by zero"],
    ["[1.5,] ‸% [0,];", "divide by zero"],
    ["[1,] ‸< [2,];", "two real scalars or two strings"],
    ["‸:Double[100000, 100000](0, ...);", "too large to hold"],
    [":Char[1000000, 1](0, ...) ‸+ :Char[1000000](0, ...);", "too large to hold"],
    ["‸:Tensor(0..2 ** 60);", "too large to hold"],
    ["'ab' ‸** 2 ** 40;", "too long to hold"],
    ["‸[[1, 2,], [3,],];", "[2] and [1]"],
  ]);
});

describe("10. ranges, indexes and fills", () => {
  prints([
    ["print(:Tensor(5..0..-2), len(1..1.3..0.1), (0..1..0.1)[3] == 3 * 0.1, len(3..3));", "[5, 3, 1,]:Char310"],
    [
      "t := :Int[5](0..5); t[1..3] = [8, 9,]; t[3..100] = 0; print(t, t[-2..5], t[...]);",
      "[0, 8, 9, 0, 0,]:Int[0, 0,]:Int[0, 8, 9, 0, 0,]:Int",
    ],
    [
      "t := :Int[4](0..4); t[1..4] = t[0..3]; m[2,2]:Int := 1; m[0][1] = 5; m[1, 0] += 2; print(t, m[0], m[1]);",
      "[0, 0, 1, 2,]:Int[1, 5,]:Int[3, 1,]:Int",
    ],
    [
      "a[2] := 7; a[0] := 1; b[3]:Double := 0..3; d := (1, x=2, 3,); d[0..2] = 0; print(a, b, d[1..3], d['x']);",
      "[1, 7,]:Char[0, 1, 2,]:Double(x=0, 3,)0",
    ],
    [
      "print(:Int[5]([1, 2,], ...), :Tensor[3](1, ... 300 ...), :Int[2](), :Tensor(((1, 2,), (3, 4,),))[1]);",
      "[1, 2, 1, 2, 1,]:Int[1, 300, 300,]:Short[0, 0,]:Int[3, 4,]:Char",
    ],
  ]);
  fails([
    ["m[2,2]:Int := 0; m‸[0, 2];", "the index 2 is out of range"],
    ["m[2,2]:Int := 0; m‸[-3, 0] = 1;", "the index -3 is out of range"],
    ["[1, 2,]‸[1.0];", "an index needs an integer"],
    ["t := [1, 2, 3,]; t‸[0..2] = [1, 2, 3,];", "shape [2] cannot take a value of shape [3]"],
    ["‸:Int[2,2](1, 2, 3);", "[2,2] cannot be filled from data of shape [3]"],
    ["1‸..5..0;", "cannot be zero"],
  ]);
});

describe("11. truth and conditions", () => {
  prints([
    [`print(!0, !0.0, !"", !'', !(,), ![,], !(1..1), ' ', ![0,], !(0,), !'0', !0.1);`, "1111111 0000"],
    ["print([0] -> 1, [0] -> 2); print([0] -> 1, [_] --> 3);", "_\n3"],
    [
      "f(x) := { [x] ===> { [1] -> 'int', [1.0] -> 'real' } }; print(f(1), f(1.0), f(2), [(a=1,)] ~~> { [(b=_,), (a=_,)] -> 'a' });",
      "intreal_a",
    ],
  ]);
});

describe("12. taking and spreading", () => {
  prints([
    ["a, b, rest := ... (1, x=2, y=3,); _, c, none := ... [4, 5,]; print(a, b, rest, c, none);", "12(y=3,)5[,]:Char"],
    [
      "t := [1, 2, 3,]; d := (1, 2,); a, r := ... t; a, s := ... d; r[0] = 9; t[2] = 7; s[0] = 9; print(t, r, d);",
      "[1, 2, 7,]:Char[9, 3,]:Char(1, 2,)",
    ],
    [
      "f(a, b, c=0) := { a ++ b ++ c }; print(f(... (1, c=3, b=2,)), f(0, ... [4, 5,]), (... 1..3, 9,));",
      "123045(1, 2, 9,)",
    ],
  ]);
  test("a loop over many elements does not copy the rest", async () => {
    const drain = "sum(x) := { s := 0; [x] <<->> { e, x := ... x; s += e }; s };";
    expect(await printed(`${drain} print(sum((... 0..300000,)), ' ', sum(:Long(0..100000)));`)).toBe(
      "44999850000 4999950000",
    );
  });
  test("a dictionary and a string that grow are not copied or scanned at each turn", async () => {
    const source = `d := (,); s := ""; i := 0;
      [len(s) < 100000] <<->> { d["k" ++ i] := i; s ++= "я"; i += 1 };
      [s] <<->> { c, s := ... s; i += len(c) };
      print(d.k99999, ' ', i);`;
    expect(await printed(source)).toBe("99999 200000");
  });
  prints([
    [
      "a := (1,); a.x := 2; b := a(); h, c := ... a; a.y := 3; b.z := 4; c.w := 5; print(a, b, c)",
      "(1, x=2, y=3,)(1, x=2, z=4,)(x=2, w=5,)",
    ],
    [
      's := "я" ** 40; len(s); t := s ++ "😀"; s[1] = "😀"; print(len(t), len(s), s[1], len(s ++ "я"), t[39..99])',
      "4140😀41я😀",
    ],
  ]);
  fails([["a, b, c ‸:= ... (1,);", "too few elements"]]);
});

describe("13. templates", () => {
  prints([
    [
      `print("$2-$1 \${a}b $a $ab $3 $"(1, 'x', a=(2,)), '$я'(я=1) ~ :StrChar, "$1"("$1"));`,
      "x-1 (2,)b (2,) $ab $3 $1$1",
    ],
  ]);
});

describe("14. showing values", () => {
  prints([
    [
      raw`print((1, name='a\n', "b", (,), 1..5, 0..1..0.5, _, :Int,));`,
      raw`(1, name='a\n', "b", (,), 1..5, 0..1..0.5, _, :Int,)`,
    ],
    [
      "print(1 / 3, ' ', 2.0, ' ', 1e-7, ' ', 1e15, ' ', 1e100, ' ', [0.1,]:Float);",
      "0.333333333333333 2 1e-07 1000000000000000 1e+100 [0.1,]:Float",
    ],
    ["print(:Char[2,1,2](0..4));", "[\n  [\n    [0, 1,],\n  ],\n  [\n    [2, 3,],\n  ],\n]:Char"],
  ]);
  test("deeply nested dictionaries are shown, compared and copied", async () => {
    const source = "d := (,); i := 0; [i < 30000] <<->> { d = (d,); i += 1 }; print(len('' ++ d), d == d());";
    expect(await printed(source)).toBe("900031");
  });
});

describe("15. classes, enumerations, structures and unions", () => {
  prints([
    [
      ":A := :Class(a=1, t=[0,]:Int); :B := :A(b=2); x := :B(a=5); x.t[0] = 1; print(x, :B(), x[0], x ~ 'A', :A() ~ :B);",
      ":B(a=5, t=[1,]:Int, b=2):B(a=1, t=[0,]:Int, b=2)510",
    ],
    [":Colour := :Enum(R=, G=5, B=); print(:Colour.B, :Colour.R, (X=1, Y=):Char.Y);", "602"],
    [
      "s := :Struct(a:Char=1, b:Int=2, c='xy', d=0); s.d = 300; s.c = 'z'; print(s, len(:Plain(s)));",
      "(a=1, b=2, c='z', d=300,)12",
    ],
    ["u := :Union(i:Int=258, c:Char, s=:Short(0)); print(u); u.c = -1; print(u.i);", "(i=258, c=2, s=258,)\n511"],
    [":Bits := :Union(f:Float=0, i:Int=0); print(:Bits(f=1).i, ' ', :Bits().i);", "1065353216 0"],
  ]);
  fails([
    ["‸:Struct(a=1, a=2);", "two fields named `a`"],
    ["‸:Struct(a=(,));", "a number or a string"],
    ["‸:Class(1);", "needs a name"],
    ["‸(A=127, B=):Char;", "cannot hold 128"],
    ["s := :Struct(a:Char=1); s‸.a = 200;", "cannot hold 200"],
    ["s := :Struct(a='ab'); s‸.a = 'abc';", "has room for 2"],
    ["s := :Struct(a=1); s‸.b := 1;", "fixed fields"],
    ["d := (a=1,); d‸.b = 1;", "no field `b`"],
  ]);
  refuses([
    [":A := :Class(); ‸:A := :Class();", "type-exists"],
    ["1 ~ ‸:Nothing;", "unknown-type"],
  ]);
});

describe("16. tests of type", () => {
  prints([
    [
      "print(1 ~ :Double, 1 ~ :Bool, 1.5 ~ :Float, 5 ~ :Number, 5 ~ :Tensor, 2j ~ :Complex, 'a' ~ 'String', :Error() ~ :Dictionary);",
      "11111111",
    ],
    [
      "print(10 ~ :Bool, 1.0 ~ :Int, 0.1 ~ :Float, 2 ** 53 + 1 ~ :Double, 0.5 ~ :Integer, 'a' ~ :Tensor, [300,] ~ :Char);",
      "0000000",
    ],
    [
      "print(1 ~~ 0.5, 0.5 ~~ 1, (a=1,) ~~ (), 5 ~~ (), 5 ~~~ 6, 5 ~~~ 600, (a=1,) ~~~ (a=1,), (a=1,) ~~~ (a=_,), _ ~~~ _);",
      "101010101",
    ],
  ]);
});

describe("17. loops", () => {
  prints([
    ...["<<->>", "<<-->>", "<-->", "->>", "-->>"].map((sign) => [`i := 0; [i < 3] ${sign} { i += 1 }; print(i);`, "3"]),
    ...["<<->>", "<<-", "<<--"].map((sign) => [`i := 5; { i += 1 } ${sign} [i < 3]; print(i);`, "6"]),
  ]);
});

describe("18. values of blocks, and returns", () => {
  prints([
    ["print((){ 1; a := b := 2 }, (){ }, (){{ 1; --; 2 }});", "2__"],
    ["f() := { (){ [_] <<->> { --1-- } }; 2 }; g() := { (){{ --1-- }}; 2 }; print(f(), g());", "12"],
    [
      "f() := { 1 }; print(f()); i := 0; [_] <<->> { i += 1; [i > 2] -> { --i-- } }; g(x=print(0)) := { 2 }; print(g());",
      "1",
    ],
    ["x := (){ --1-- }; print(x);", ""],
  ]);
  test("a return within its function is a plain jump", async () => {
    const { code } = await run("f(t) := { [t] <<->> { x, t := ... t; [x > 1] -> { --x-- } }; 0 };");
    expect(code).not.toMatch(/throw|capture|withEscape|jump/);
  });
});

describe("19. typed interruptions", () => {
  prints([
    [
      ":Mine := :Error(code=1); f() := { --:Mine(code=2)--; 0 }; print((){{ (){{ f() }}:ErrorParser; 0 }}:Error.code);",
      "2",
    ],
    [
      "e := (){{ 1 // 0 }}:ErrorRuntime; print(e, e ~ :Error, e ~ :ErrorRunTime, :ErrorParser() ~ :Error);",
      ":ErrorRunTime('`//` cannot divide by zero')111",
    ],
    ["print((){{ --:Int(5)-- }}:Integer, (){{ --'plain'-- }}:Error, (){{ --:Error-- }});", "5plain:Error()"],
    ["x := 1; (){{ x = 2; 1 // 0; x = 3 }}; print(x, (){{ %{ throw new Error('js') %} }}[0]);", "2js"],
  ]);
  fails([
    ["(){{ ‸--:Error('a')-- }}:ErrorParser;", "interrupted by :Error('a')"],
    ["(){{ 1 ‸// 0 }}:ErrorParser;", "divide by zero"],
  ]);
  test("an error has a trace of the user's functions", async () => {
    const { err } = await run("inner(t) := { t[5] };\nouter(f) := { 1 + f([1,], ... (,)) };\nprint(outer(inner));");
    expect(err.split("\n").slice(1, -1)).toEqual([
      "    in inner (test.nlp:1:16)",
      "    in outer (test.nlp:2:19)",
      "    in <top level> (test.nlp:3:7)",
    ]);
  });
});

describe("20. functions", () => {
  prints([
    [
      "t := 1; sq(x) :- { t := x * x; t }; f(x) ::- { sq(len(x)) }; any(a, b) :||= a, b; print(f('abc'), t, any(0, 2));",
      "911",
    ],
    ["n := 1; f(a=n, b=(n += 1)) := { a ++ b }; n = 5; g := f; print(f(), g(b=0), f(b=n += 1, a=n += 1));", "121076"],
    ["f() := { 1 }; g() := { f() }; f() = { 2 }; show := print; show(g(), ... ('!',));", "2!"],
  ]);
  test("tail calls and deep recursion work through any kind of call", async () => {
    const source = `count(n, f) := { [n == 0] -> { --'done'-- }; --f(f=f, n=n - 1)-- };
      deep(n, f, ...) := { [n == 0] -> 0, [_] -> 1 + f(n - 1, f) }; print(count(200000, count), deep(100000, deep));`;
    expect(await printed(source)).toBe("done100000");
  });
  refuses([
    ["g() := { 1 }; f() :- { ‸g() };", "impure-mention"],
    ["f() :- { ‸print(1) };", "impure-mention"],
    ["f() :- { ‸@g := 1 };", "impure-mention"],
    ["g := 1; f(x) :&&= x, ‸g;", "impure-mention"],
    ["f(a=1, ‸b) := { 1 };", "default-missing"],
  ]);
  fails([
    ["f(a) := { a }; ‸f();", "needs a value for `a`"],
    ["f(a) := { a }; ‸f(1, 2);", "too many arguments"],
    ["f(a) := { a }; ‸f(1, a=2);", "two values for `a`"],
    ["f(a) := { a }; ‸f(b=2);", "no parameter `b`"],
  ]);
});

describe("21. inserts", () => {
  prints([
    [
      "g := 2; f(x) := { %{ const $own = '%}$x'; /* @y %} */ return `${$x * @g}` + $own + $1; %} }; print(f(4), %{ %});",
      "8%}$x4_",
    ],
    ["JSON := 1; print(%{ return JSON.stringify({ $JSON, n: [1] }) %});", `{"$JSON":1,"n":[1]}`],
    ["twice(x) := { x * 2 }; print(%{ return [1, 2].map(@twice) %});", "(2, 4,)"],
  ]);
  refuses([
    ["%{ return 1 +‸; %}", "insert-syntax"],
    ["‸%{ }), (function () { %}", "insert-syntax"],
    ["%{ return ‸$missing %}", "unknown-name"],
    ["x := 1; %{ ‸$x = 2 %}", "insert-assigns"],
  ]);
  fails([["1; ‸%{ throw new Error('mine') %};", "mine"]]);
});

describe("22. @import", () => {
  prints([["abs := @import('abs(x:Long):Long'); print(abs(-3), abs(4), abs(-2 ** 60))", `34${2n ** 60n}`]]);
  fails([
    ["abs := @import('abs(x:Int):Int'); ‸abs(-2 ** 31)", "the result of `abs`"],
    ["abs := @import('abs(x:Int):Int'); ‸abs(-2.0)", "the parameter `x` of `abs`"],
  ]);
  const PRINTF = "printf := @import('printf(format:Format, ...):Int');";
  prints([
    [
      `${PRINTF} printf('%05d|%+d|%x|%#o|%u|%c|%*s|%.2s|%%', -42, 1, 255, 8, -1, 65, 3, "я", 'abc');`,
      "-0042|+1|ff|010|4294967295|A|  я|ab|%",
    ],
    [
      `${PRINTF} printf('%.0f|%.1f|%e|%g|%g|%g|%8.3G|%ld', 2.5, 0.25, 1234.5, 100000, 1e6, 0.0001, 1e-10, 2 ** 62);`,
      "2|0.2|1.234500e+03|100000|1e+06|0.0001|   1E-10|4611686018427387904",
    ],
    [
      "r := @import('rand():Int'); s := @import('srand(seed:Int):None'); s(1); a := r(); s(2); r(); s(1); print(a == r(), a);",
      "11804289383",
    ],
    [
      "p := @import('pow(x:Double, y:Double):Double'); print(p(2, 3) ~ :Int, p(y=2.0, x=3), @import('abs(n:Long):Long')(-4), @import('round(x)')(-2.5));",
      "094-3",
    ],
    [
      "print(@import('tgamma(x)')(0.5) ** 2, ' ', @import('erf(x)')(1), ' ', @import('lgamma(x)')(20));",
      "3.14159265358979 0.842700792949715 39.3398841871995",
    ],
    [
      "c := @import('putchar(c:Int):Int'); c(208); c(175); @import('puts(s:StrChar):Int')(\"!\"); print(@import('time(t:Pointer):Long')(_) > 0);",
      "Я!\n1",
    ],
    [
      `join := @import('join(a:String, ...):StrChar', "node:path"); print((join('a', "b"), @import('sep:String', 'node:path'),));`,
      `('a/b', "/",)`,
    ],
  ]);
  fails([
    [`${PRINTF} ‸printf('%d', 1.5);`, "`%d` needs an integer"],
    [`${PRINTF} ‸printf('%s');`, "needs more values"],
    [`${PRINTF} ‸printf(1);`, "the parameter `format` of `printf`"],
    ["root := @import('sqrt(x:Double):Double'); ‸root('a');", "the parameter `x` of `sqrt`"],
    [`f := @import('basename(p):Int', "node:path"); ‸f("a");`, "the result of `basename`"],
  ]);
  refuses([
    ["@import('‸system(c)');", "unknown-c-function"],
    ["@import('abs(x ‸y)');", "unexpected"],
    ["s := 'abs(x)'; @import(‸s);", "unexpected"],
  ]);
  test("files, standard input and exit", async () => {
    const source = raw`open := @import('fopen(path:StrChar, mode:StrChar):Pointer'); close := @import('fclose(f:Pointer):Int');
      gets := @import('fgets(buffer, size:Int, f:Pointer):StrChar'); get := @import('getchar():Int');
      f := open('a.txt', 'w'); @import('fputs(s, f):Int')('один\n', f); @import('fprintf(f, format, ...)')(f, '%d', 42); close(f);
      f = open('a.txt', 'r'); buffer[4]:Char := 1; print(gets(_, 99, f), gets(buffer, 4, f), buffer, !gets(_, 9, f)); close(f);
      print(@import('remove(path):Int')('a.txt'), !open('a.txt', 'r'), get(), get(), get()); @import('exit(status:Int)')(3); print(0);`;
    const result = await cli(["run", "a.nlp"], { files: { "a.nlp": source }, stdin: "A\n" });
    expect(result).toMatchObject({ out: "один\n42[52, 50, 0, 1,]:Char1\n016510-1\n", err: "", status: 3 });
  });
  test("modules of NewLang, ПРОСТЕЦ and JavaScript", async () => {
    const files = {
      "a.nlp": `same := @import('same(x, n:Int=0):Double', './b.nlp'); print(same([1.0,], 50000), @import('t:Short', './b.nlp'));
        print(@import('twiceOver(f, x):Int', './c.prost')(@import('same(x)', './b.nlp'), 2), @import('half(x:Int):Double', './d.mjs')(4) ~ :Int);`,
      "b.nlp": "t := [1, 2,]; same(x, n=0) := { [n] -> { y := same(x, n - 1); y }, [_] -> x };",
      "c.prost": "twice over(f, x) = 2 * f(x);",
      "d.mjs": "export const half = (x) => x / 2;",
    };
    expect(await cli(["run", "a.nlp"], { files })).toMatchObject({ out: "[1,]:Double[1, 2,]:Short\n40\n", err: "" });
  });
});

describe("23. pointers and the predeclared functions", () => {
  prints([
    ["p := %{ return new Map([[1, 2]]) %}; print(p ~ :Pointer, p, %{ return $p.get(1) %});", "1:Pointer2"],
    [
      "t := [258,]:Short; p := :Plain(t); %{ $p[1] = 2 %}; print(:Tensor(p), t, len(p), p ~ :Plain);",
      "[2, 2,]:Char[514,]:Short21",
    ],
    ["print(); print(len(:Int[3,2]()), len((1, 2,)), len(1..5));", "\n324"],
  ]);
  fails([
    ["‸:Pointer(1);", "cannot be made"],
    ["‸len(5);", "`len` needs"],
  ]);
});

describe("24. values as JavaScript sees them", () => {
  test("going out", async () => {
    const source =
      "a := (2.0, 2 ** 60, 'я', :Int[1,2](1, 2), _, (x=1, 2, __proto__=3,),); big := :Int[20000](0..20000); none := _;";
    const { a, big, none } = await load(source, { path: "m.nlp" });
    expect(a.slice(0, -1)).toEqual([2, 2n ** 60n, "я", [[1, 2]], null]);
    expect(JSON.stringify(a.at(-1))).toBe('{"1":2,"x":1,"__proto__":3}');
    expect([Array.isArray(big), big.length, big.at(-1), none]).toEqual([true, 20000, 19999, null]);
  });
  test("coming in", async () => {
    const { shown } = await load('shown(...) := { "" ++ $1 };', { path: "m.nlp" });
    const given = [
      1.5,
      7n,
      true,
      null,
      "a",
      { k: [] },
      Float32Array.of(1),
      Uint8Array.of(200),
      Uint32Array.of(2 ** 31),
    ];
    expect(shown(given)).toBe('(1.5, 7, 1, _, "a", (k=(,),), [1,]:Float, [200,]:Short, [2147483648,]:Long,)');
    expect(() => shown(2n ** 64n)).toThrow("passes the range of :Long");
  });
});
