// Records, fields, sequence patterns and downward loops. `prints` also runs each program after `expand`.
import { describe, expect, test } from "vitest";
import { expanded, failsAt, prints, refuses } from "./support.js";

describe("records and fields", () => {
  prints([
    [
      "a name is a key in camelCase, and a string is itself",
      'print(keys({total sum = 1, шаг 2 = 2, "a b" = 3, "" = 4, "__proto__" = 5, "0" = 6}));',
      '["totalSum", "шаг2", "a b", "", "__proto__", "0"]',
    ],
    ["values are evaluated in order", "f(x) = (write(x); x); r = {b = f(1), a = f(2)}; print(r.a);", "122"],
    ["a key defines no variable", "x = 1; r = {x = 2, y = x}; print(r.y);", "1"],
    ["braces without = stay a set", "x = 1; print({x}, {x == 1}, {x, 2}, is set({}));", "{1}{'1}{1, 2}'1"],
    [
      "a dot binds as tightly as a call",
      "r = {s = [1, 2], n = 3}; print([@r.s, .r.s, -r.n, ABS r.n]);",
      "[1, [2], -3, 3]",
    ],
    ["a dot follows any operand", "f() = {a = 1}; print(f().a, {a = 2}.a, BEGIN f() END.a, (f())\n  .a);", "1211"],
    ["a program's own get and put change nothing", "get = 0; put = 0; r = {a = 1}; r.a := 2; print(r.a);", "2"],
    [
      "an assignment evaluates the record, and then the value",
      "r = {inner = {}}; r.inner := table(); f(x, v) = (write(x); v); f(1, r).inner.a := f(2, 3); print(r.inner.a);",
      "123",
    ],
    ["an assignment may end a chain", "r = {n = 0}; WHILE r.n < 3 DO r.n := r.n + 1 ENDW; print(r.n);", "3"],
    ["a record's function may name the record", "f() = (r = {n = 2, g = () => r.n}; r.g()); print(f());", "2"],
    ["a method takes spread values", "r = {f = (a, b) => (b, a)}; print(r.f((1, 2)...)...);", "21"],
    ["a method may be a chain", "print((k <: {out = k}.out(1); 2));", "1"],
    [
      "a chain and an await pass through a method",
      "r = {f = () => await((k <: again := k; 1))}; again = 0; n = r.f(); write(n); IF n < 3 THEN again(n + 1) ENDI;",
      "123",
    ],
    [
      "brackets end a path",
      'o = global("JSON").parse("{~"a~":[1]}"); (o.a).push(2); o.a.push(3); print(o.a);',
      "[1, 3]",
    ],
    [
      "a method's result stays JavaScript's inside a path",
      'm = new(global("Map")); m.set(1, []); m.get(1).push(2); (m.get(1)).push(3); print(m.get(1));',
      "[2]",
    ],
    ["a number has JavaScript's methods", 'print((255).to string(16), " ", 1.5.to fixed(2));', "ff 1.50"],
  ]);

  refuses([
    ["a key twice, however it is spelt", '{a b = 1, "aB" = 2};', "1:11 repeated-key"],
    ["a comma before the closing brace", "{a = 1,};", "1:7 trailing-separator"],
    ["a character is no key", "r = 1; r.'a';", "1:10 expected-field"],
    ["a method call is not assigned", "r = 1; r.f() := 2;", "1:8 not-a-pattern"],
    ["a field is no label", "r = 1; (r.f(a = 1): a);", "1:9 not-a-pattern"],
  ]);

  failsAt([
    ["a missing field is placed at its dot", "r = {a = {b = 1}};\nr.a.c;", "2:4"],
    ["so is a method's wrong count of arguments", "r = {f = () => r};\nr.f().f(1);", "2:6"],
  ]);

  test("expand writes the forms as they were", () => {
    const text = 'r = {total sum = 1, "URL" = 2};\nr.a.b := (r.f)(r.g(1).h);\n[a, b] = r."a b";\n';
    expect(expanded(text)).toBe(text);
  });
});

describe("the tail operator keeps its places", () => {
  prints([
    [
      "after every sign and keyword",
      "s = [1, 2, 3, 4]; f(x) = .x; print(f(.s), 0 # .s, @...s, IF TRUE THEN .s ENDI, (TRUE -> .s; .s), NOT empty(.s));",
      "[3, 4][0, 2, 3, 4]4[2, 3, 4][2, 3, 4]'1",
    ],
    ["at the start of a form after a template", '<эф> ::+ A ==> (1)\n.(print("a"); "b");', "a"],
    ["after a constant template", '<эф> ::+ A ==> 1\n.(print("a"); "b");', "a"],
    [
      "after a rule's own operator",
      "<сф> ::+ <сф> JOIN <уф> ==> (<сф> ## <уф>)\ns = [1, 2]; print(s JOIN.s);",
      "[1, 2, 2]",
    ],
  ]);
});

describe("fields in rules", () => {
  const WITH = "<блок> ::+ WITH <имя> OF <формула> DO <команда> DONE ==> (<имя> = <формула>.<имя>; <команда>)\n";
  prints([
    ["a name slot may be a key", `${WITH}WITH a b OF {a b = 1} DO print(a b) DONE;`, "1"],
    ["so may a string", '<зф> ::+ BOX <зф> ==> ({<зф> = 1})\nprint(keys(BOX "A"));', '["A"]'],
    ["a template's key is not renamed", "<эф> ::+ P ==> (x = 1; {x = x})\nf(x) = P.x + x; print(f(2));", "3"],
    [
      "a piece may be assigned as a field",
      "<зф> ::+ ZERO <зф> ==> (<зф> := 0)\nr = {a = 1}; ZERO r.a; print(r.a);",
      "0",
    ],
    [
      "a piece may be a sequence pattern",
      "<блок> ::+ LET <формула> IN <команда> END ==> (<формула> = [1, 2]; <команда>)\nLET [a, b] IN print(b) END;",
      "2",
    ],
  ]);
  refuses([["any other piece is no key", "<зф> ::+ BOX <зф> ==> ({<зф> = 1})\nBOX 1;", "2:5 not-a-key"]]);
});

describe("names for a sequence's elements", () => {
  prints([
    ["the formula does not see them", 'f(a) = ([a, b] = a; [b, a]); print(f("xy"));', "yx"],
    ["one or none", "[a] = [1]; [] = []; print(a);", "1"],
    ["they can be assigned", "f() = ([a, b] = [1, 2]; a := a + b; a); print(f());", "3"],
  ]);
  refuses([
    ["a name twice", "[a, a] = [1, 2];", "1:5 repeated-name"],
    ["a nested pattern", "[a, [b]] = [1, [2]];", "1:5 not-a-pattern"],
    ["joined by a comma", "([a] = [1], b = 2; b);", "1:2 group-in-joint-definition"],
  ]);
  failsAt([
    ["too many elements", "[a] = [1, 2];", "1:1"],
    ["no sequence", "f() = ([a] = {1}; a);\nf();", "1:8"],
  ]);
});

describe("DOWNTO", () => {
  prints([
    ["includes its bound", "FOR i FROM 3 DOWNTO 1 DO write(i) ENDF; ДЛЯ i ВНИЗ -1 ЦИКЛ write(i) КЦ;", "3210-1"],
    [
      "takes its clauses in any order",
      "print(FOR i STEP 1.5 RESULT 9 DOWNTO 0 FROM 3 DO write(i, ' ') ENDF);",
      "3 1.5 0.0 9",
    ],
    [
      "the last bound decides",
      "FOR i DOWNTO 5 UPTO 2 DO write(i) ENDF; FOR i UPTO 2 DOWNTO 0 DO write(i) ENDF;",
      "010",
    ],
    ["does not turn an inner loop", "FOR i FROM 2 DOWNTO 1 DO FOR j UPTO i DO write(j) ENDF ENDF;", "010"],
    [
      "gives way to a program's own operator",
      "<сф> ::+ <сф> DOWNTO <уф> ==> (<сф> - <уф>)\nFOR i FROM 3 DOWNTO 2 UPTO 3 DO write(i) ENDF;",
      "12",
    ],
    ["and to its own constant", "<эф> ::+ DOWNTO ==> 2\nFOR i UPTO DOWNTO DO write(i) ENDF;", "01"],
  ]);
  refuses([["its inner rule is out of reach", "FORDOWN i DO () ENDF;", "1:1 unknown-keyword"]]);
});

prints([
  ["letters that have no case make names and keys", "名前 2 = {नाम = 1}; שם טוב = 2; print(名前 2.नाम + שם טוב);", "3"],
]);
