/** Scopes, look-alike letters, known counts of arguments, and imported names. */
import { describe, expect, test } from "vitest";
import { analysed, expectSoundWording, failsAt, prints, refuses, summary, words } from "./support.js";

describe("scopes", () => {
  prints([
    ["a definition hides from there on", "x = 1; print((write(x); x = 2; write(x); x = 3; x), x);", "1231"],
    ["one name is visible in its formula", "f = 0; print((f = n => (n == 0 -> 'z'; f(n - 1)); f(2)));", "z"],
    ["a group is not", "x = 1; print(((x) = x + 1; (x, y) = (x * 10, x); [x, y]));", "[20, 2]"],
    ["a parameter hides its function", "f(f) = f + 1; print(f(1));", "2"],
    [
      "an initialiser sees the label, and no parameter",
      "a = 5; f = 0; print((f(a = 1, b = a, c = f): [b, is function(c)]));",
      "[5, '1]",
    ],
    ["brackets at the end of a chain keep their names", "x = 1; f() = (y = 0; (x = 2; x)); print(f(), x);", "21"],
    [
      "a library name may be defined anew, and its twin stays",
      "print(length([1]), длина([1])); length(s) = 'n';",
      "n1",
    ],
    ["a name that hides the library's can be assigned", "pi = 3; pi := 4; print(pi, (abs = 1; abs := 2; abs));", "42"],
    ["a top-level function can be assigned", "f() = 1; g() = f(); f := () => 2; print(g());", "2"],
  ]);

  refuses([
    ["a local ends with its brackets", "((x = 1; x); x);", "1:14 unbound-name"],
    ["a local ends with its slot", "IF '1 THEN x = 1; x ELSE x ENDI;", "1:26 unbound-name"],
    ["a group does not see itself", "((f) = () => f; f);", "1:14 unbound-name"],
    ["a definition does not see the next", "(f() = g; g = 1; f);", "1:8 unbound-name"],
    ["an initialiser sees no parameter", "(f(a = 1, b = a): b);", "1:15 unbound-name"],
    ["a counter ends with its loop", "FOR i UPTO 1 RESULT i DO () ENDF;", "1:21 unbound-name"],
    ["code that never runs is checked", "('0 -> nowhere; 1);", "1:8 unbound-name"],
    ["a library name cannot be assigned", "f() = (печать := 1);", "1:8 not-assignable"],
  ]);

  failsAt([
    ["a name is read in its own formula", "x = 1;\n(x = x; x);", "2:6"],
    ["a name is assigned in its own formula", "(x = (x := 1; 2); x);", "1:7"],
    ["a joint name is read too early", "(a = b, b = 1; a);", "1:6"],
    ["a joint function is called too early", "(a = f(), f() = 1; a);", "1:6"],
  ]);
});

describe("look-alike letters", () => {
  const [CYRILLIC, LATIN, MIXED] = ["аеорсух", "aeopcyx", "aеoрcуx"];
  const warns = (...places) => ({ says: places.map((place) => `${place} look-alike-name`) });
  prints([
    [
      "all seven pairs, either way",
      `${CYRILLIC} = 1;\nprint(${LATIN});\n(${LATIN} b = 2;\nprint(${CYRILLIC} b));`,
      "1\n2",
      warns("2:7", "4:7"),
    ],
    ["the innermost is meant", `${CYRILLIC} = 1; (${LATIN} = 2;\nprint(${MIXED}));`, "2", warns("2:7")],
    ["a bound name is never taken for another", `${LATIN} = 1; (${CYRILLIC} = 2; print(${LATIN}));`, "1"],
    ["nor is a library name", "(соs = 2; print(cos(0)));", "1.0"],
    ["a library name may be meant", "рrint(1);", "1", warns("1:1")],
    ["an assignment may be meant", "x = 1;\nх := 2; print(x);", "2", warns("2:1")],
    ["parameters that look alike are two", "print(((x, х) => x - х)(3, 1));", "2"],
    ["a template's name may be meant", "<зф> ::+ D <зф> ==> (x = <зф>;\nх + x)\nprint(D 1, D 2);", "24", warns("2:1")],
    ["an imported name may be meant", 'IMPORT "./a";\nprint(х);', "1", { files: { "./a": "x = 1;" }, ...warns("2:7") }],
  ]);

  refuses([
    ["other letters do not count", "k = 1; к;", "1:8 unbound-name"],
    ["a name out of scope does not count", "(x = 1; x); х;", "1:13 unbound-name"],
    ["a template's name does not count for the user", "<зф> ::+ D <зф> ==> (x = 1; <зф>)\nD х;", "2:3 unbound-name"],
  ]);
});

describe("a wrong count of arguments", () => {
  const files = { "./a": "one(x) = x; changing(x) = x; changing := () => 1;" };
  const warningsOf = (program) => analysed(program, { files }).diagnostics.map((each) => summary(each).split(" ")[1]);

  test.each([
    "f(x) = x; f();",
    "f = x => x; f(1, 2);",
    "(f(x) = x; f());",
    "(f(x = 1): f());",
    "(x => x)();",
    "sqrt(1, 2);",
    "read file();",
    'IMPORT "./a"; one();',
    "f(x) = x; try(a, b) = a; try(() => f(), 1);",
  ])("draws a warning in %s", (program) => {
    expect(warningsOf(program)).toEqual(["argument-count"]);
  });

  test.each([
    "f(x) = x; try(() => f(), e => f());",
    "f(x) = x; попытка(() => (g() = f(); g()), e => e);",
    "f(x) = x; g = f; g();",
    "f(x) = x; f(()...);",
    "f(x) = x; g() = f(); f := () => 1;",
    "f(x) = x; g(f) = f();",
    "(k <: k(1, 2));",
    "print(); print(1, 2, 3);",
    'IMPORT "./a"; changing();',
  ])("draws none in %s", (program) => {
    expect(warningsOf(program)).toEqual([]);
  });
});

describe("imported names", () => {
  const files = {
    "./a": "x = 1; y = 2; _hidden = 3; bump() = (x := x + 1); abs(v) = 'a';",
    "./b": "x = 10; z = 20;",
    "./c": 'IMPORT "./a"; w = y;',
  };
  prints(
    [
      ["are visible above the import", 'print(y); IMPORT "./a";', "2"],
      ["hide the library, and give way to the file's own", 'IMPORT "./a"; y = 5; print(abs(1), y);', "a5"],
      ["may have two meanings while unused", 'IMPORT "./a"; IMPORT "./b"; print(y, z, (x = 0; x));', "2200"],
      ["have one meaning if imported twice", 'IMPORT "./a"; IMPORT (x) FROM "./a"; IMPORT "./a"; print(x);', "1"],
      ["may be renamed, even into each other", 'ИМПОРТ (x = y, y = x, и х = x) ИЗ "./a"; print(x, y, и х);', "211"],
      ["show later assignments", 'IMPORT (x, bump) FROM "./a"; bump(); print(x);', "2"],
    ].map((row) => [...row, { files }]),
  );

  test.each([
    ['IMPORT (x) FROM "./a"; bump();', "Add it to the import's list"],
    ['IMPORT (a) FROM "./js"; read all();', "Add it to the import's list"],
    ['IMPORT (x) FROM "./a"; x := 2;', "Define a function there"],
  ])("%s is told: %s", (program, hint) => {
    const { diagnostics } = analysed(program, { files: { ...files, "./js": ["a", "readAll"] } });
    expect(diagnostics.map((diagnostic) => words(diagnostic))).toEqual([expect.stringContaining(hint)]);
    diagnostics.forEach(expectSoundWording);
  });

  refuses(
    [
      ["with two meanings cannot be used", 'IMPORT "./a"; IMPORT "./b";\nx;', "2:1 ambiguous-import"],
      ["cannot be assigned", 'IMPORT "./a";\nx := 2;', "2:1 not-assignable"],
      ["do not start with _", 'IMPORT "./a";\n_hidden;', "2:1 unbound-name"],
      ["are not passed on", 'IMPORT (y) FROM "./c";', "1:9 missing-export"],
    ].map((row) => [...row, { files }]),
  );
});
