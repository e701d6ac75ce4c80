/** Formulas, commands and the top level. */
import { describe, expect, test } from "vitest";
import { LEVELS } from "../../support/precedence.js";
import { expanded, failsAt, prints, refuses } from "./support.js";

const TRACE = "t(v) = (write(v); v);\n";

describe("precedence", () => {
  const signs = LEVELS.flatMap((level, rank) => level.map((sign) => ({ sign, rank })));

  test("of every pair of infix signs", () => {
    const [bare, grouped] = [[], []];
    for (const left of signs) {
      for (const right of signs) {
        const toTheLeft = left.rank < right.rank || (left.rank === right.rank && left.sign[0] !== "#");
        bare.push(`1 ${left.sign} 2 ${right.sign} 3;`);
        grouped.push(toTheLeft ? `(1 ${left.sign} 2) ${right.sign} 3;` : `1 ${left.sign} (2 ${right.sign} 3);`);
      }
    }
    // The two groupings always print differently, so equal text is an equal tree.
    expect(expanded("(1 - 2) - 3;")).not.toBe(expanded("1 - (2 - 3);"));
    expect(expanded(bare.join("\n"))).toBe(expanded(grouped.join("\n")));
  });

  prints([
    [
      "a prefix binds tighter than any infix",
      "print(-2 (*) 3, @[2] * 3, ~'1 & '0, (~)0 (&) 6, .[1, 2] ## [3]);",
      "-66'06[2, 3]",
    ],
    ["a call binds tighter than a prefix", "f() = [7, 8]; print(@f(), -@.f ());", "7-8"],
    ["calls group to the left", "f(a) = b => c => [a, b, c]; print(f(1)(2)(3));", "[1, 2, 3]"],
    ["=> takes all that follows", "print((x => 1 # x ## [3])([2]));", "[1, 2, 3]"],
    [">< is the least and <> the greatest", "print(1 + 1 >< 5, 2 <> 3 * 2, 1 <> 2 < 3);", "26'1"],
    ["any elementary formula may be called", "print(('1 -> abs; sqrt)(-1), BEGIN abs END(-2));", "12"],
  ]);
  failsAt([["a literal may be called, and fails when it runs", "1;\n 2(3);", "2:2"]]);
});

describe("order of evaluation", () => {
  prints([
    ["operands, left to right", `${TRACE}t(1) + t(2) * t(3); t(4) # t(5) # [t(6)];`, "123456"],
    ["a callee before its arguments", `${TRACE}(t(1); (a, b) => a)(t(2), t(3));`, "123"],
    [
      "elements and initialisers, in order",
      `${TRACE}(t(1), t(2)); {t(4), t(3)}; (f(a = t(5), b = t(6)): t(7));`,
      "1243567",
    ],
    [
      "a variable is read at its turn",
      "x = 1; print(x + (x := 10; x) + x, (y = 1; [y, (y := 2; y), y]));",
      "21[1, 2, 2]",
    ],
    ["the chain of :> before its value", `${TRACE}(k <: t(2) :> (t(1); k));`, "12"],
    ["& and | stop when they can", `${TRACE}t('0) & t(1); t('1) | t(2); t('1) & t(3); t('0) | t(4);`, "'0'1'13'04"],
  ]);
});

describe("counts of values", () => {
  const TWO = "two() = (1, 2); none() = ();\n";
  prints([
    [
      "brackets pass on any count",
      `${TWO}print((((two())))...); print((none())...); print((two()...)...);`,
      "12\n\n12",
    ],
    ["the right side of & and | passes on any count", `${TWO}print('1 & two()...); print('0 | none()...);`, "12\n"],
    ["a command or a top-level formula drops any count", `${TWO}two(); none(); (); print((two(); none(); 3));`, "3"],
    ["a group takes any count", `${TWO}print((() = none(); (a) = 0; (b, c) = two(); [a, b, c]));`, "[0, 1, 2]"],
  ]);

  const PLACES = ["print(X)", "(X, 1)", "[X]", "{X}", "X + 1", "1 + X", "-X", "X & '1", "(X -> 1; 2)", "(f(a = X): 1)"];
  failsAt(
    [...PLACES, "(a = X; 1)", "(a = 1; a := X)", "X(1)", "(1 :> X)"].flatMap((place) =>
      ["two()", "none()"].map((values) => [
        `${place} with ${values}`,
        `${TWO}${place.replace("X", values)};`,
        expect.stringMatching(/^2:/),
      ]),
    ),
  );
  failsAt([["a tuple as an argument fails only when it runs", "print((1, 2));", expect.stringMatching(/^1:/)]]);

  refuses([
    ["an open tuple has one formula", "print(1, 2...);", "1:11 missing-operator"],
    ["a sequence cannot be open", "[1...];", "1:3 missing-operator"],
    ["a tuple holds no command", "(1, 2; 3);", "1:6 command-in-formula"],
  ]);
});

describe("commands", () => {
  prints([
    ["choices chain", "f(n) = (n < 0 -> 'a'; write(n); n < 5 -> 'b'; 'c'); print(f(-1), f(1), f(9));", "19abc"],
    ["a branch may be a return without brackets", "print((k <: 1 + ('1 -> 5 :> k; 6)));", "5"],
    ["a branch may be a function", "print(('1 -> x => x + 1; abs)(1));", "2"],
    ["a return takes whole formulas", "print((k <: (1 + 2, 4) :> @[k])...);", "34"],
    [
      "an assignment may end a chain, and gives no values",
      "x = 0; () = (x := 1); () = ('0 -> 1; x := x + 1); print(x);",
      "2",
    ],
    [
      "an assignment may end a label, a capture or a block",
      "x = 0; (f(): x := 1); (k <: x := x + 1); BEGIN x := x * 5 END; print(x);",
      "10",
    ],
    ["a function may have no parameters", "f() = 1; g = () => 2; print(f(), g(), (h() = 3; h()));", "123"],
    ["joint definitions mix values and functions", "print((f() = b, a = 1, b = a + 1; f()));", "2"],
    ["a label's body is the rest of the chain", "print((n = 0; f(): n := n + 1; m = n; m < 3 -> f(); m));", "3"],
    ["a label's parameter may have the label's name", "print((f(f = 1): f));", "1"],
    ["a label is a value", "g = (f(n = 0): n == 0 -> f; n * 2); print(g(4));", "8"],
    ["a label and a parameter can be assigned", "print((f(n = 1): f := m => [m]; n := n + 1; f(n)));", "[2]"],
    ["a chain can be called, and assigned", "print((k <: 1 + k(2)), (k <: k := 3; k));", "23"],
  ]);

  refuses([
    ["a choice needs its alternative", "('1 -> 1);", "1:5 choice-without-alternative"],
    ["a choice in a block needs its alternative", "BEGIN '1 -> 1 END;", "1:10 choice-without-alternative"],
    ["a definition needs its rest", "(x = 1);", "1:4 definition-without-body"],
    ["joint definitions need their rest", "(x = 1, y = 2);", "1:11 definition-without-body"],
    ["a label needs its body", "(f(): );", "1:7 expected-formula"],
    ["a capture needs its body", "(k <: );", "1:7 expected-formula"],
    ["a ; cannot end a chain", "(x = 1; x := 2; );", "1:15 trailing-separator"],
    ["a branch is no choice", "('1 -> '1 -> 1; 2; 3);", "1:11 command-in-formula"],
    ["a branch is no capture", "('1 -> k <: 1; 2);", "1:10 command-in-formula"],
    ["nothing follows a return", "(k <: 1 :> k; 2);", "1:13 command-after-return"],
    ["a return does not chain", "(k <: 1 :> k :> k);", "1:14 command-in-formula"],
    ["a definition's formula is no return", "(k <: x = 1 :> k; x);", "1:13 command-in-formula"],
    ["a function's body is no command", "(x = 0; f() = x := 1; f);", "1:17 command-in-formula"],
    ["an assignment does not chain", "(x = 0; y = 0; x := y := 1);", "1:23 command-in-formula"],
    ["an assignment is no argument", "x = 0; print(x := 1);", "1:16 command-in-formula"],
    ["every parameter of a label has a value", "(f(a = 1, b): a);", "1:6 equals-in-formula"],
    ["a label is no operand", "(1 + f(a = 1): a);", "1:2 malformed-label"],
  ]);

  refuses(
    [
      ["(1 = 2; 3);", 2],
      ["(f(1) = 2; 3);", 4],
      ["(f(a)(b) = 2; 3);", 2],
      ["((f)(a) = 2; 3);", 2],
      ["(f(a...) = 2; 3);", 2],
      ["((a, (b)) = 2; 3);", 6],
      ["(((a)) = 2; 3);", 3],
      ["((a...) = 2; 3);", 2],
      ["({a} = 2; 3);", 2],
      ["(a = 1; (a) := 2);", 9],
      ["(a = 1; (a, a) := (1, 2));", 9],
      ["((k) <: 1);", 2],
      ["(f(1 = 2): 3);", 4],
      ["((f)(): 3);", 2],
      ["-x => 1;", 1],
      ["f(x) => 1;", 1],
      ["((x)) => 1;", 2],
      ["TRUE = 1;", 1],
    ].map(([program, column]) => [`no pattern in ${program}`, program, `1:${column} not-a-pattern`]),
  );

  refuses([
    ["a parameter twice", "(a, b, a) => 1;", "1:8 repeated-name"],
    ["a name twice in a group", "((a, a) = (1, 2); a);", "1:6 repeated-name"],
    ["a name twice in a top-level group", "(a, a) = (1, 2);", "1:5 repeated-name"],
    ["a label's parameter twice", "(f(a = 1, a = 2): a);", "1:11 repeated-name"],
    ["a name twice in joint definitions", "(a = 1, a = 2; a);", "1:9 repeated-name"],
    ["a group first in joint definitions", "((a) = 1, b = 2; a);", "1:2 group-in-joint-definition"],
    ["a group last in joint definitions", "(a = 1, () = (); a);", "1:9 group-in-joint-definition"],
  ]);
});

describe("the top level", () => {
  prints([
    ["functions have their values from the start", "print(f(), g(), h(3)); f() = 1; g = () => 2; h = x => x;", "123"],
    ["an assignment is a form", "x = 1; x := x + 1; print(x);", "2"],
    [
      "the rest of the program is a form's chain",
      "n = 0; k = (c <: c); n := n + 1; (n < 3 -> k :> k; ()); main() = print(n);",
      "3",
    ],
    ["the entry procedure runs last, and may be any function", "main = (s = 'm'; () => print(s)); print(1);", "1\nm"],
    ["it gets the arguments if it has a parameter", "вход = а => print(а);", '["x", "y z"]', { args: ["x", "y z"] }],
    ["it may be defined in a group", "(main, x) = (a => print(x, a), 1);", "1[]"],
    ["a local main is no entry procedure", "(main(a, b) = print(1); вход() = print(2); ());", ""],
  ]);

  refuses([
    ["the last form needs its ;", "1; 2", "1:5 missing-semicolon"],
    ["there is no empty form", "1;;", "1:3 expected-formula"],
    ["a choice is no form", "'1 -> 1; 2;", "1:4 command-in-formula"],
    ["a capture is no form", "k <: 1;", "1:3 command-in-formula"],
    ["a label is no form", "f(a = 1): a;", "1:9 command-in-formula"],
    ["definitions are not joined", "a = 1, b = 2;", "1:6 comma-at-top-level"],
    ["a name is defined once", "f() = 1;\n(g, f) = (1, 2);", "2:5 defined-twice"],
    ["there is one entry procedure", "вход() = 1;\nmain = 2;", "2:1 two-entry-procedures"],
    ["it has at most one parameter", "main = (a, b) => 1;", "1:1 entry-parameters"],
  ]);

  failsAt([
    ["a value is read before its definition", "print(x);\nx = 1;", "1:7"],
    ["a computed function has no value before its definition", "f();\nf = (1; () => 1);", "1:1"],
    ["a function in a group has none either", "f();\n(f) = () => 1;", "1:1"],
  ]);
});
