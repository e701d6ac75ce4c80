import { describe, expect, test } from "vitest";
import { output, run } from "../../support/index.js";

describe("results", () => {
  test.each([
    [
      `[number("-0"), number("-0.0"), number("1E+007"), number("-2~'101"), number("10~'007")]`,
      "[0, -0.0, 10000000.0, -5, 7]",
    ],
    [
      `map([" 1", "1~%", ".5", "1e", "2~'2", "3~'1", "INFTY", "+", []], number)`,
      "['0, '0, '0, '0, '0, '0, '0, '0, '0]",
    ],
    [`[text(""), text([]), text('ж'), text(['a', 1])]`, `["", "[]", "ж", "[~'a~', 1]"]`],
    [
      "[round(-0.4), round(1e15 + 0.5), ceiling(-1e-9), floor(pow(10, 20))]",
      "[0, 1000000000000001, 0, 100000000000000000000]",
    ],
    [
      "[abs(-0.0), sqrt(-1), log(0), pow(0, 0), pow(0, -1), pow(1, -1), gcd(-4, 6)]",
      "[0.0, NAN, -INFTY, 1, INFTY, 1.0, 2]",
    ],
    ["[sqrt(pow(4, 600)) == pow(2, 600), round(log(pow(10, 400)) / log(10))]", "['1, 400]"],
    ["(r = random(); [is real(r), r >= 0 & r < 1, is real(now()), now() > 1e9])", "['1, '1, '1, '1]"],
    ["[range(5, 2), range(pow(2, 53) - 1, pow(2, 53) + 1)]", "[[], [9007199254740991, 9007199254740992]]"],
    ["[take([1], pow(10, 30)), drop([1], pow(10, 30))]", "[[1], []]"],
    [
      `[reverse(""), sort(""), filter("ab", c => '0), filter(['a', 1], c => '0), map("", code), .['a']]`,
      `["", "", "", [], [], ""]`,
    ],
    ["sort([0 / 0, 2, -1 / 0, 0.5, -3])", "[-INFTY, -3, 0.5, 2, NAN]"],
    [`sort(["😀", "~16'FFFF;", ""]) == ["", "~16'FFFF;", "😀"]`, "'1"],
    [
      `[split("", ","), split(",a,", ","), split("a😀", ""), join([[], "a"], "-")]`,
      `[[""], ["", "a", ""], ["a", "😀"], "-a"]`,
    ],
    [
      `(t = table(); put(t, "__proto__", 1); remove(t, "none"); [keys(t), has(t, "constructor")])`,
      `[["__proto__"], '0]`,
    ],
    ["(a = array(1, 5); map([0, 1, -1, pow(2, 60)], i => get(a, i, '0)))", "[5, '0, '0, '0]"],
    ['(g = get; [g({x = 1}, "x"), g({x = 1}, "y", 2), g(global("Math"), "pi", 3)])', "[1, 2, 3]"],
    ["(a = array of([]); push(a, 2.0); push(a, 0.5); x = pop(a); push(a, 1); [x, elements(a)])", "[0.5, [2.0, 1]]"],
    ["[elements(array(2, 1.0)), elements(array(3, 'a')), elements(array(1, 7))]", '[[1.0, 1.0], "aaa", [7]]'],
    [`[text(), text("", []), text(1, 'a', "b", 2.0)]`, '["", "[]", "1ab2.0"]'],
    ['global("Array").of(1, 2).map(text)', '["1", "2"]'],
    ["[x => x, (k <: k), array(0, 0), table(), null]", "[<function>, <chain>, <array>, <table>, <object>]"],
    ["(for each([1, 2], x => (x, x)); for each([1], x => ()); 0)", "0"],
    ["(k <: map([7], k))", "7"],
    [`[has(global("Math"), "PI"), has(global("Math"), "pi")]`, "['1, '0]"],
    [`[{"__proto__", "constructor"}, "toString" {<-} {"__proto__"}]`, `[{"__proto__", "constructor"}, '0]`],
  ])("%s", async (formula, shown) => {
    expect(await output(`print(show(${formula}));`)).toBe(`${shown}\n`);
  });
});

describe("an error names the function, and is placed at the call", () => {
  test.each([
    ["number(1)", "`number` needs a string, but got 1"],
    [`code("a")`, '`code` needs a character, but got "a"'],
    ["char(16'D800)", "`char` needs a Unicode code from 0 to 1114111 that is not a surrogate, but got 55296"],
    ["round(0 / 0)", "`round` needs a finite number, but got NAN"],
    ["floor(1 / 0)", "`floor` needs a finite number, but got INFTY"],
    ["sqrt('1)", "`sqrt` needs a number, but got '1"],
    ["gcd(4, 2.0)", "`gcd` needs an integer, but got 2.0"],
    ["length(5)", "`length` needs a sequence, set, array or table, but got 5"],
    ["at([1], -1)", "`at` finds no index -1 in a sequence of length 1"],
    ["at([1], 0.0)", "`at` needs an integer as its index, but got 0.0"],
    ["take([1], -1)", "`take` needs a count that is not negative, but got -1"],
    ["array(-1, 0)", "`array` needs a count that is not negative, but got -1"],
    [`join([1], "")`, "`join` needs strings as the elements of its sequence, but got 1"],
    [`split("a", ',')`, "`split` needs a string as its separator, but got ','"],
    [
      'put({}, "x", 1)',
      "`put` needs an array, a table or a JavaScript object, but got {}; that is an empty set, and an empty record is `table()`",
    ],
    ["get(array(1, 0), 0.5, 7)", "`get` needs an integer as its index, but got 0.5"],
    ["array of({1})", "`array of` needs a sequence, but got {1}"],
    ["push([1], 2)", "`push` needs an array, but got [1]"],
    ["pop(array(0, 0))", "`pop` needs an array that is not empty, but got array of([])"],
    ["keys(array(1, 0))", "`keys` needs a table or a JavaScript object, but got array of([0])"],
    ["elements(1)", "`elements` needs a set, an array or a JavaScript iterable, but got 1"],
    ["get([1], 0)", "`get` needs an array, a table or a JavaScript object, but got [1]"],
    [`get(array(1, 0), "length")`, '`get` needs an integer as its index, but got "length"; write `length(x)`'],
    ["put(array(2, 0), 2, 0)", "`put` finds no index 2 in an array of length 2"],
    [`get(table(), "k")`, '`get` finds no key "k" in the table, which is empty'],
    ["has({1}, 1)", "`has` needs a table or a JavaScript object, but got {1}"],
    ["map({1}, x => x)", "`map` needs a sequence, but got {1}"],
    ["fold([], 0, 5)", "`fold` needs a function, but got 5"],
    ["for each(x => x, [])", "`for each` needs a sequence, but got <function>"],
    ["filter([1], x => x)", "`filter` needs a logical value from its function, but got 1"],
    ["sort by([1, 2], (a, b) => a - b)", "`sort by` needs a logical value from its function, but got 1"],
  ])("%s", async (call, message) => {
    const { err, status } = await run(`x = 0;\n  ${call};`);
    expect([err.split("\n")[0], status]).toEqual([`test.prost:2:3: error: ${message}`, 1]);
  });
});

describe("functions that call a function", () => {
  test("take a million elements", async () => {
    const program = `
      s = range(0, 1000000);
      total = 0;
      for each(filter(map(s, x => x * 3), x => x (\\) 2 == 0), x => (total := total + x));
      print(total, " ", fold(s, 0, (a, b) => a + b), " ", sort by(s, (a, b) => a > b) == reverse(s));`;
    expect(await output(program)).toBe("749998500000 499999500000 '1\n");
  });

  test("sort by keeps ties in order at every length", async () => {
    const program = `
      FOR n UPTO 70 DO
        pairs = map(range(0, n), i => [(i * i + n) (\\) 7, i]);
        write(sort by(pairs, (a, b) => @a < @b) == sort(pairs))
      ENDF;`;
    expect(await output(program)).toBe("'1".repeat(70));
  });

  test("can be resumed in the middle, more than once", async () => {
    const program = `
      choices = [];
      either() = (k <: choices := k # choices; '1);
      explore(f) = (
        write(f(), " ");
        empty(choices) -> print();
        k = @choices;
        choices := .choices;
        '0 :> k);
      explore(() => filter([1, 2], x => either()));
      explore(() => fold([1, 2], 0, (sum, x) => (either() -> sum + x; sum)));
      explore(() => length(sort by("abc", (a, b) => either())));`;
    expect(await output(program)).toBe("[1, 2] [1] [2] [] \n3 1 2 0 \n3 3 3 3 3 3 \n");
  });
});
