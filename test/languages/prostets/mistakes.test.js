import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { NEWCOMER_PROGRAMS } from "./newcomer-programs.js";
import { analysed, expectSoundWording, refuses, summary, words } from "./support.js";

describe("a newcomer gets one message, which leads to the fix", () => {
  test.each(NEWCOMER_PROGRAMS)("%s", (_, program, expected, fix) => {
    const { diagnostics } = analysed(program);
    expect(diagnostics.map(summary)).toEqual([expected]);
    expect(words(diagnostics[0])).toContain(fix);
    expectSoundWording(diagnostics[0]);
  });
});

describe("a mistake hides no later one, and causes none", () => {
  // These leave a rule or an import unread, or the form unended, so that what follows is rightly in doubt.
  const standAlone = ([, program]) => /;$/.test(program) && !/IMPORT|::/.test(program);
  test.each(NEWCOMER_PROGRAMS.filter(standAlone))("%s", (_, program, expected) => {
    const lines = program.split("\n").length;
    const { diagnostics } = analysed(`${program}\nsound(v) = [v];\nsound(nowhere);`);
    expect(diagnostics.map(summary)).toEqual([expected, `${lines + 2}:7 unbound-name`]);
  });
});

describe("several errors in one run", () => {
  refuses([
    [
      "faults of every stage come in order of position",
      'a = nowhere;\nb = 007;\nc = (1; );\n<эф> ::+ D <зф> ==> (<зф>)\nf(x, x) = "~q";\na = [b, c];',
      [
        "1:5 unbound-name",
        "2:5 leading-zero",
        "3:7 trailing-separator",
        "4:10 operator-pattern",
        "5:6 repeated-name",
        "5:12 unknown-escape",
        "6:1 defined-twice",
      ],
    ],
    ["a broken definition still defines its name", "f(x) = (x +);\nprint(f(1), f(2));", "1:12 expected-formula"],
    ["also when it has run into its parameter", "digit sum n) = n;\ndigit sum(1);", "1:12 nothing-to-close"],
    ["a faulty rule's uses are no errors", "<зф> ::+ Q <зф> ==> (1)\nprint(Q 1, Q 2);", "1:12 piece-unused"],
    [
      "a continuation without rules is reported at the rule alone",
      "<блок> ::+ A <формула> <итд 1> ==> (<формула> # <итд 1>)\nprint(A 1 B);",
      "1:1 continuation-without-rules",
    ],
    [
      "a template's fault is reported once, however often it is used",
      "<эф> ::+ Q ==> (nowhere)\nprint(Q, Q);",
      "1:17 unbound-name",
    ],
    [
      "a failed import's names and keywords are no errors",
      'IMPORT "./a.prost";\nprint(theirs, THEIRS 1);',
      "1:3 missing-semicolon",
      { files: { "./a.prost": "x1" } },
    ],
    [
      "each unclosed bracket or block is found",
      "f(x) = (\n  x;\n  x;\ng(x) = BEGIN\n  x;\nh(x) = (x;\nprint(f(1), g(1), h(1));",
      ["1:8 unclosed", "4:8 unclosed", "6:8 unclosed"],
    ],
    ["a body that is not indented is not cut into forms", "f(x) = (\ny = x;\ny = y;\ny;", "1:8 unclosed"],
    ["an import that fails at a keyword is reported", 'ИМПОРТ (a) FROM "./a.mjs";', "1:12 malformed-import"],
  ]);

  test("an unclosed block shows where it seems meant to end, and the forms after it are indexed once", () => {
    const { diagnostics, index } = analysed("f(x) = IF x THEN 1;\ng() = f(TRUE);", { index: true });
    expect(diagnostics[0].related.map((place) => summary({ ...place, code: "" }))).toEqual(["2:1 "]);
    expect(index.occurrences.map(({ target }) => target.name)).toEqual(["f", "x", "x", "g", "f"]);
    expect(index.keywordUses).toHaveLength(3);
  });
});

test("whatever does not compile says why", () => {
  const pieces = [
    ..."x f 1 ( ) [ ] , ; ; = := -> => : <: :> + . IF THEN ELSE ENDI FOR DO ENDF A B IMPORT FROM ИЗ".split(" "),
    ...['"s"', '"', "\n", "<эф> ::+ A ==>", "<блок> ::+ A <формула> <итд 1> ==> (<формула>; <итд 1>)"],
    ...["<итд 1> ::+ B ==> ()", "<эф> ::+ B ==> (A 1", "<формула>"],
  ];
  const property = fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 9 }), (tokens) => {
    const { program, diagnostics } = analysed(tokens.join(" "));
    expect(diagnostics.some(({ severity }) => severity === "error")).toBe(program === undefined);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
