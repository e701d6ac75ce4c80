/** Grammar extension: what rules do, and what is required of them. */
import { describe, expect, test } from "vitest";
import { analysed, expanded, failsAt, prints, refuses, summary, words } from "./support.js";

const LEVELS = ["зф", "уф", "сф", "мф", "оф", "рф", "кф", "дф", "нф", "аф"];
const LIST = `
<блок> ::+ LIST <итд 1> ==> (<итд 1>)
<итд 1> ::+ ITEM <формула> <итд 1> ==> (<формула> # <итд 1>)
<итд 1> ::+ DONE ==> ([])
`;

describe("operators", () => {
  const SIGNS = ["*", "+", "<>", "<", "==", "&", "|", "#", "=>"];

  test.each(SIGNS.map((sign, index) => [LEVELS[index + 1], LEVELS[index], sign]))(
    "an operator of <%s> groups like its level's signs",
    (own, tighter, sign) => {
      const [left, right] = sign === "#" || sign === "=>" ? [tighter, own] : [own, tighter];
      const rule = `<${own}> ::+ <${left}> OP <${right}> ==> (<${left}> ${sign} <${right}>)\n`;
      // Only a name may stand left of `=>`.
      const before = sign === "=>" ? ["=>"] : SIGNS;
      const after = sign === "=>" ? SIGNS : SIGNS.slice(0, -1);
      const program = (op) =>
        ["a = 1; b = 2; c = 3;", ...before.map((other) => `a ${other} b ${op} c;`)]
          .concat(
            after.map((other) => `a ${op} b ${other} c;`),
            `a ${op} b ${op} -c();`,
          )
          .join("\n");
      expect(expanded(rule + program("OP"))).toBeDefined();
      expect(expanded(rule + program("OP"))).toBe(expanded(program(sign)));
    },
  );

  prints([
    [
      "a template may be one constant of any kind",
      "<эф> ::+ A ==> 1.5 <эф> ::+ B ==> \"b\"; <эф> ::+ C ==> 'c' <эф> ::+ D ==> A\nprint(A, B, C, D);",
      "1.5bc1.5",
    ],
    [
      "or a tuple of any kind",
      "<эф> ::+ A ==> () <эф> ::+ B ==> (1, 2) <эф> ::+ C ==> (B...)\nprint(A...); print(C...);",
      "\n12",
    ],
    [
      "a constant is evaluated at each use, and can be called",
      "n = 0; <эф> ::+ NEXT ==> (n := n + 1; x => x + n)\nprint(NEXT(10), NEXT(10));",
      "1112",
    ],
    ["a template ends at its bracket", "<эф> ::+ A ==> (abs) (print(A(-1)));", "1"],
    [
      "a prefix takes a call, and no infix",
      "<зф> ::+ BOX <зф> ==> ([<зф>])\nprint(BOX -abs(1) ## BOX BOX 2, @BOX 3);",
      "[-1, [2]]3",
    ],
    [
      "a pattern's metanames may have numbers",
      "<сф> ::+ <сф 1> LESS <уф 0> ==> (<уф 0> - <сф 1>)\nprint(1 LESS 10);",
      "9",
    ],
    ["a piece keeps its grouping", "<дф> ::+ <дф> TIMES <кф> ==> (<дф> * <кф>)\nprint(1 + 2 TIMES 3 + 4);", "21"],
    ["a template keeps its grouping", "<эф> ::+ THREE ==> (1 + 2)\nprint(THREE * THREE);", "9"],
    [
      "a piece runs only where the template runs it",
      "<зф> ::+ LATER <зф> ==> (() => <зф>)\nf = LATER write(2); write(1); f(); f();",
      "122",
    ],
    ["a piece may give several values", "<зф> ::+ FIRST <зф> ==> ((a, b) = <зф>; a)\nprint(FIRST (1, 2));", "1"],
    [
      "a tuple stays one argument",
      "<зф> ::+ CALL <зф> ==> (try(() => abs(<зф>), e => 'e'))\nprint(CALL (-1), CALL (1, 2));",
      "1e",
    ],
    ["a rule needs no blanks", "<оф>::+<оф>IS<мф>==>(<оф><=<мф>&1<2)print(1IS 2);", "'1"],
    [
      "a rule may hold comments and line ends",
      "<зф> ! head\n::+ \\\n NEG ! word\n<зф>\n==>\n(-<зф>)\n; print(NEG 1);",
      "-1",
    ],
    ["a template may compare", "b = 1; <эф> ::+ A ==> (try(() => 0 <b> 0, e => 'e'))\nprint(A);", "e"],
    ["after a rule, a metaname is two comparisons again", "<эф> ::+ A ==> 1\nимя = 1; f() = 0 <имя> 0; print(A);", "1"],
    [
      "a rule may make a top-level function",
      "<аф> ::+ <нф> TO <аф> ==> (<нф> => <аф>)\nprint(f(1, 2)); f = (a, b) TO a - b;",
      "-1",
    ],
  ]);
});

describe("blocks", () => {
  prints([
    ["a block may have no slot", "<блок> ::+ NO WAY ==> 0\nprint(NO WAY);", "0"],
    [
      "keywords may stand in a row",
      "<блок> ::+ SUM OF <формула> AND ALSO <формула 2> ALL DONE ==> (<формула> + <формула 2>)\nprint(SUM OF 1 AND ALSO 2 ALL DONE);",
      "3",
    ],
    [
      "a command's slot takes any expression",
      "<блок> ::+ RUN <команда> DONE ==> (<команда> * 2)\nprint(RUN 1 DONE, RUN k <: f(i = 0): i < 3 -> f(i + 1); i :> k DONE);",
      "26",
    ],
    [
      "a name may be used any number of times",
      "<блок> ::+ A <имя 1> B <имя 2> C ==> (<имя 1> * <имя 1>)\nx y = 3; print(A x y B unbound C);",
      "9",
    ],
    [
      "a name may be bound in every way",
      "<блок> ::+ A <имя> B <формула> C ==> (<имя> <: (<имя>) = 1; <имя>(<имя>) = <имя>; <имя>(<имя> = 2): (<имя> => <формула>)(<имя>))\nprint(A v B v * 3 C);",
      "6",
    ],
    [
      "a template may define a function by the user's name",
      "<блок> ::+ SQUARE <имя> IN <команда> DONE ==> (<имя>(x) = x * x; <команда>)\nx = 3; print(SQUARE f IN f(x + 1) DONE);",
      "16",
    ],
    [
      "also among joint definitions",
      "<блок> ::+ A <формула 1> B <формула 2> C ==> (f(x) = x, <формула 1>(y) = f(y); <формула 2>)\nprint(A g B g(1) C);",
      "1",
    ],
    [
      "a continuation repeats, and blocks nest",
      `${LIST}print(LIST DONE, LIST ITEM 1 ITEM LIST ITEM 2 DONE DONE);`,
      "[][1, [2]]",
    ],
    [
      "continuations may stand together and mid-pattern",
      `${LIST}<блок> ::+ JOIN <итд 1> <итд 2> <формула> DONE ==> (<итд 1> ## <итд 2> ## <формула>)\n<итд 2> ::+ THEN <итд 1> ==> (<итд 1>)\nprint(JOIN ITEM 1 DONE THEN ITEM 2 DONE [3] DONE);`,
      "[1, 2, 3]",
    ],
    [
      "a later rule extends a continuation from there on",
      `${LIST}<итд 1> ::+ ZERO <итд 1> ==> (0 # <итд 1>)\nprint(LIST ZERO ITEM 1 DONE);`,
      "[0, 1]",
    ],
    [
      "a continuation's numbers are not the standard ones",
      "<итд 1> ::+ ELSE ==> 1\n<блок> ::+ A <итд 1> ==> (<итд 1>)\nprint(A ELSE, IF '0 THEN 0 ELSE 2 ENDI);",
      "12",
    ],
    [
      "continuations may share a beginning",
      "<блок> ::+ A <итд 0> ==> (<итд 0>)\n<итд 0> ::+ B <формула> C ==> (<формула>)\n<итд 0> ::+ B <формула 1> D <итд 0> ==> (<формула 1> + <итд 0>)\nprint(A B 1 D B 2 C);",
      "3",
    ],
    [
      "one keyword may open and close",
      "<блок> ::+ BAR <формула> BAR ==> (abs(<формула>))\nprint(BAR 1 - BAR -5 BAR BAR);",
      "4",
    ],
    [
      "a constant or a prefix may close a block",
      "<блок> ::+ A <формула> NOT <команда> TRUE ==> ([<формула>, <команда>])\nprint(A NOT TRUE NOT 1; TRUE TRUE);",
      "['0, '1]",
    ],
    [
      "a template may use blocks around its pieces",
      `${LIST}<блок> ::+ EACH <имя> TO <формула> GIVE <команда> DONE ==> (s = LIST DONE; FOR <имя> UPTO <формула> DO s := <команда> # s ENDF; s)\ns = 10; print(EACH i TO 3 GIVE i * s DONE);`,
      "[20, 10, 0]",
    ],
  ]);

  test.each([
    ["LIST ITEM 1 END;", "5:13 expected-keyword", "`ITEM` or `DONE`", "5:1"],
    ["LIST\n  ITEM 1\n  ITEM 2;", "7:9 expected-keyword", "`ITEM` or `DONE`", "5:1"],
    ["[BEGIN 1];", "5:9 expected-keyword", "`END`", "5:2"],
    ["IF '1 THEN\n  CASE 1 WHEN 1 DO 2\nENDI;", "7:1 expected-keyword", "`WHEN`, `ELSE` or `ENDC`", "6:3"],
    ["LIST ITEM 1 +", "5:1 unclosed", "`ITEM` or `DONE`", "5:1"],
    ["IF '1 THEN (1); 2;", "5:1 unclosed", "`ELIF`, `ELSE` or `ENDI`", "5:1"],
  ])("the faulty use %j says what could come, and where the block began", (use, expected, choices, start) => {
    const [diagnostic, ...others] = analysed(LIST + use).diagnostics;
    expect([summary(diagnostic), ...others]).toEqual([expected]);
    expect(words(diagnostic)).toContain(`expected ${choices}`);
    expect(summary({ ...(diagnostic.related?.[0] ?? diagnostic), code: "" })).toBe(`${start} `);
  });

  refuses([
    ["a formula's slot takes no command", `${LIST}LIST ITEM x = 1; x DONE;`, "5:13 equals-in-formula"],
    ["a name's slot takes no formula", "FOR (i) DO 1 ENDF;", "1:5 expected-name"],
    ["a slot cannot be empty", "BEGIN END;", "1:7 expected-formula"],
    ["a continuation does not stand alone", `${LIST}ITEM 1 DONE;`, "5:1 nothing-to-close"],
    [
      "a continuation's rule does not apply above itself",
      `${LIST}LIST ZERO;\n<итд 1> ::+ ZERO ==> 0`,
      "5:6 keyword-before-rule",
    ],
  ]);
});

describe("hygiene", () => {
  const WITH = "<блок> ::+ WITH <формула> DO <команда> DONE ==> (v = <формула>; [v, <команда>])\n";
  prints([
    ["a template's name captures nothing", `${WITH}v = 1; print(WITH v + 1 DO v DONE);`, "[2, 1]"],
    ["each use has names of its own", `${WITH}print(WITH 1 DO WITH 2 DO 3 DONE DONE);`, "[1, [2, 3]]"],
    [
      "also when a template hands them to another",
      `${WITH}<эф> ::+ A ==> (v = 1; WITH v + 1 DO v DONE)\nprint(A);`,
      "[2, 1]",
    ],
    [
      "parameters, labels and chains are hidden too",
      "<зф> ::+ A <зф> ==> (k <: f(p = 0): (q => <зф>)(0))\nprint((k = 1; f = 2; p = 3; q = 4; A [k, f, p, q]));",
      "[1, 2, 3, 4]",
    ],
    [
      "the user's name captures nothing of the template",
      "<блок> ::+ LET <имя> DONE ==> (v = 1; <имя> = 2; v)\nprint(LET v DONE);",
      "1",
    ],
    [
      "the user's and the template's name may be bound together",
      "<блок> ::+ A <имя> B <формула> C ==> (((v, <имя>) => v - <формула>)(5, 2))\nprint(A v B v C);",
      "3",
    ],
    [
      "a free name is the top level's, even if defined later",
      "<эф> ::+ A ==> (n := n + 1; abs(n))\nn = 1; f(n, abs) = [A, n]; print(f(7, 8), n);",
      "[2, 7]2",
    ],
    ["the file's own name hides the library's", "<эф> ::+ A ==> (abs(-1))\nprint(A); abs(x) = 'a';", "a"],
    [
      "a name is free outside its binding",
      "v = 1; <эф> ::+ A ==> ([v, (v = 2; v), v])\nprint((v = 3; A));",
      "[1, 2, 1]",
    ],
    [
      "a continuation does not see its block's names",
      "v = 0; <блок> ::+ A <итд 1> ==> (v = 1; <итд 1>)\n<итд 1> ::+ B ==> (v)\nprint(A B);",
      "0",
    ],
    ["a name with _ is bound for the user", "<зф> ::+ A <зф> ==> (_v = 1; <зф>)\n_v = 0; print(A _v, _v);", "10"],
    [
      "and is looked up at the use, through other templates",
      "<эф> ::+ A ==> (_v := _v + 1; _v)\n<эф> ::+ B ==> (A)\n_v = 0; print((_v = 5; B), B);",
      "61",
    ],
    [
      "an earlier template keeps the rule that it saw",
      "<зф> ::+ A <зф> ==> (ABS <зф>)\n<зф> ::+ ABS <зф> ==> ([ABS <зф>])\nprint(A -1, ABS -1);",
      "1[1]",
    ],
    [
      "a piece may be any pattern",
      "<блок> ::+ DEF <формула 1> AS <формула 2> IN <команда> DONE ==> (<формула 1> = <формула 2>; <команда>)\nprint(DEF f(x) AS x + 1 IN DEF (a, b) AS (f(1), 3) IN DEF c AS 4 IN [a, b, c] DONE DONE DONE);",
      "[2, 3, 4]",
    ],
    [
      "a formula may be handed to a name's slot if it is a name",
      "<зф> ::+ A <зф> ==> (FOR <зф> UPTO 2 DO write(1) ENDF)\nA i;",
      "11",
    ],
  ]);

  refuses([
    ["the user cannot see a template's name", `${WITH}WITH 1 DO v DONE;`, "2:11 unbound-name"],
    ["a template cannot see the user's local", "<эф> ::+ A ==> (v)\nf(v) = A;", "1:17 unbound-name"],
    ["an unused template is checked", "<эф> ::+ A ==> ((a, a) => 1)", "1:21 repeated-name"],
    ["a name with _ must exist at the use", "<эф> ::+ A ==> (_v)\n(_v = 1; A);\nA;", "3:1 unbound-name"],
    [
      "a piece's definitions stay inside it",
      "<блок> ::+ A <команда> B <формула> C ==> (<команда>; <формула>)\nA x = 1; x B x C;",
      "2:14 unbound-name",
    ],
    [
      "a piece left of := is checked",
      "<зф> ::+ ZAP <зф> ==> (<зф> := 0)\nZAP 1; ZAP pi;",
      ["2:5 not-a-pattern", "2:12 not-assignable"],
    ],
    [
      "a piece left of => is checked",
      "<зф> ::+ FN <зф> ==> (<зф> => 0)\nFN (a, a); FN -b;",
      ["2:8 repeated-name", "2:15 not-a-pattern"],
    ],
    [
      "a formula in a name's slot is not copied without bound",
      `<блок> ::+ D <имя> E ==> (<имя> + <имя>)\n<зф> ::+ T <зф> ==> (D <зф> E)\n<эф> ::+ A ==> (${"T ".repeat(60)}1)`,
      "3:1 piece-not-a-name",
    ],
  ]);
});

describe("positions", () => {
  const HALF = "<зф> ::+ HALF <зф> ==> (<зф> (/) 2)\n";
  failsAt([
    ["a piece keeps its own", `${HALF}HALF\n  @[];`, "3:3"],
    [
      "also through other templates",
      `${HALF}<зф> ::+ QUARTER <зф> ==> (HALF HALF <зф>)\nIF TRUE THEN QUARTER\n  @[] ENDI;`,
      "4:3",
    ],
    ["and so does a template", `${HALF}1 + HALF 1.5;`, "1:30"],
    ["a standard operator's error is at its keyword", "1 +\n  2 MOD 0;", "2:5"],
    ["a condition's error is at its own keyword", "IF FALSE THEN 1\nELIF 2 THEN 3 ENDI;", "2:1"],
    ["a loop's error is at its keyword", '1;\n FOR i UPTO "9" DO () ENDF;', "2:2"],
  ]);
});

describe("requirements", () => {
  refuses([
    ...["формула", "команда", "выражение", "имя", "уоп", "нечто"].map((head) => [
      `<${head}> cannot be extended`,
      `<${head}> ::+ A ==> 1`,
      "1:1 not-extensible",
    ]),
    ["the head has no number", "<блок 1> ::+ A B ==> 1", "1:1 numbered-rule-head"],
    ["a continuation's head has one", "<итд> ::+ A ==> 1", "1:1 unnumbered-continuation"],
    ["and so has its mention", "<блок> ::+ A <итд> ==> (<итд>)", "1:14 unnumbered-continuation"],
    ["a pattern is not empty", "<эф> ::+ ==> 1", "1:10 malformed-pattern"],
    ["a pattern holds no sign", "<блок> ::+ A <имя> = <формула> B ==> (<формула>)", "1:20 malformed-pattern"],
    ["metanames are the grammar's", "<блок> ::+ A <тело> B ==> (<тело>)", "1:14 unknown-metaname"],
    ["metanames differ", "<блок> ::+ A <формула 1> B <формула 1> C ==> (<формула 1>)", "1:28 repeated-metaname"],
    ["metanames do not touch", "<блок> ::+ A <имя> <формула> B ==> (<формула>)", "1:20 adjacent-metanames"],
    ["a constant is one keyword", "<эф> ::+ A B ==> 1", "1:10 operator-pattern"],
    ["a prefix takes its own level", "<зф> ::+ A <эф> ==> (<эф>)", "1:10 operator-pattern"],
    ["there is no postfix", "<зф> ::+ <зф> A ==> (<зф>)", "1:10 operator-pattern"],
    ["a left level does not group right", "<сф> ::+ <уф> A <сф> ==> (<уф> + <сф>)", "1:10 operator-pattern"],
    ["a right level does not group left", "<нф> ::+ <нф> A <дф> ==> (<нф> + <дф>)", "1:10 operator-pattern"],
    ["a block starts with a keyword", "<блок> ::+ <формула> A ==> (<формула>)", "1:12 block-pattern"],
    ["a continuation starts with a keyword", "<итд 1> ::+ <итд 2> A ==> (<итд 2>)", "1:13 block-pattern"],
    ["a block ends with a keyword", "<блок> ::+ A <команда> ==> (<команда>)", "1:14 block-pattern"],
    ["a continuation ends with a keyword", "<итд 1> ::+ A <формула> ==> (<формула>)", "1:15 block-pattern"],
    ["a block has two ends", "<блок> ::+ A ==> 1", "1:12 block-pattern"],
    ["a block has no slot of a level", "<блок> ::+ A <сф> B ==> (<сф>)", "1:14 block-pattern"],
    ...["x", "-1", "[1]", "<зф>", "BEGIN 1 END"].map((text) => [
      `${text} is no template`,
      `<зф> ::+ A <зф> ==> ${text}`,
      "1:21 malformed-template",
    ]),
    ["a template is grammatical", "<зф> ::+ A <зф> ==> (<зф> -> 1)", "1:27 choice-without-alternative"],
    [
      "a template has only its pattern's metanames",
      "<зф> ::+ A <зф> ==> (<зф> + <зф 1>)",
      "1:29 metaname-not-in-pattern",
    ],
    ["a piece is not used twice", "<блок> ::+ A <команда> B ==> ('1 -> <команда>; <команда>)", "1:48 piece-used-twice"],
    ["a piece is not left out", "<блок> ::+ A <формула> B ==> 1", "1:14 piece-unused"],
    ["nor is a continuation", `${LIST}<блок> ::+ A <итд 1> ==> 1`, "5:14 piece-unused"],
    [
      "a continuation has a rule, even mid-pattern",
      "1;\n<блок> ::+ A <итд 9> B ==> (<итд 9>)",
      "2:1 continuation-without-rules",
    ],
    ["a rule is not local", "f() = (<эф> ::+ A ==> 1; A);", "1:8 not-at-top-level"],
    ["a metaname stands only in a rule", "<эф> ::+ A ==> 1\nprint(<формула>);", "2:7 stray-metaname"],
    ["one ; follows a rule", "<эф> ::+ A ==> 1;;", "1:18 expected-formula"],
  ]);
});

describe("clashes", () => {
  const CONSTANT = "<эф> ::+ A ==> 1";
  const PREFIX = "<зф> ::+ A <зф> ==> (<зф>)";
  const INFIX = "<сф> ::+ <сф> A <уф> ==> (<сф> + <уф>)";
  const BLOCK = "<блок> ::+ A <формула> B ==> (<формула>)";
  const PAIRS = [
    [CONSTANT, CONSTANT],
    [CONSTANT, PREFIX],
    [PREFIX, INFIX],
    [CONSTANT, BLOCK],
    [INFIX, BLOCK],
    [BLOCK, BLOCK],
    [BLOCK, "<блок> ::+ A <формула 2> B ==> (<формула 2>)"],
    [BLOCK, "<блок> ::+ A <формула> B C ==> (<формула>)"],
    [BLOCK, "<блок> ::+ A <имя> C ==> 1"],
    [BLOCK, "<блок> ::+ A C ==> 1"],
    [INFIX, "<блок> ::+ B <формула> A ==> (<формула>)"],
    [INFIX, "<итд 1> ::+ A ==> 1"],
    ["<итд 1> ::+ A ==> 1", "<итд 1> ::+ A B ==> 1"],
    ["<зф> ::+ ABS <зф> ==> (<зф>)", "<эф> ::+ ABS ==> 1"],
    ["<кф> ::+ <кф> AND <рф> ==> (<кф> & <рф>)", "<блок> ::+ A AND ==> 1"],
  ];

  test.each(PAIRS.flatMap((pair) => [pair, pair.toReversed()]))("%s and %s: at the later, with both shown", (a, b) => {
    const { diagnostics } = analysed(`${a}\n${b}`);
    expect(diagnostics.map(summary)).toEqual(["2:1 rule-clash"]);
    expect(diagnostics[0].related.map(({ span }) => span.start)).toEqual([0]);
  });
});

describe("imported rules", () => {
  const files = {
    "./count": "count = 0; step(n) = n + 1;\n<эф> ::+ NEXT ==> (count := step(count); count)",
    "./twice": 'IMPORT "./count"; <эф> ::+ TWICE ==> (NEXT; [NEXT, step(0), abs(-1)])',
    "./list": LIST,
    "./mod": "<уф> ::+ <уф> MOD <зф> ==> (<уф>; <зф>; 'm')",
    "./under": "_v = 1; <эф> ::+ UNDER ==> (_v)",
  };
  prints(
    [
      [
        "read and assign their own file's names",
        'IMPORT "./count"; step = 0; print((count = 9; [NEXT, NEXT, count]), count);',
        "[1, 2, 9]2",
      ],
      [
        "use rules and names that the importer lacks",
        'IMPORT "./twice"; abs = 0; модуль = 0; step = 0; count = 0; print(TWICE);',
        "[2, 1, 1]",
      ],
      [
        "keep their own continuations",
        'IMPORT "./list"; <блок> ::+ A <итд 1> ==> (<итд 1>) <итд 1> ::+ DONE ==> 0\nprint(A DONE, LIST DONE);',
        "0[]",
      ],
      ["replace the standard ones from the import on", 'write(5 MOD 3); IMPORT "./mod"; print(5 MOD 3);', "2m"],
      ["do not clash with themselves", 'IMPORT "./list"; IMPORT "./list"; print(LIST DONE);', "[]"],
      ["look a name with _ up in the importer", 'IMPORT "./under"; _v = 2; print(UNDER);', "2"],
    ].map((row) => [...row, { files }]),
  );

  refuses(
    [
      ["do not come with a list of names", 'IMPORT (count) FROM "./count";\nNEXT;', "2:1 unknown-keyword"],
      ["are not passed on", 'IMPORT "./twice";\nNEXT;', "2:1 unknown-keyword"],
      [
        "cannot be continued by the importer",
        'IMPORT "./list"; <итд 1> ::+ ZERO ==> 0\nLIST ZERO;',
        "2:6 expected-keyword",
      ],
      ["clash with a later rule", 'IMPORT "./count";\n<эф> ::+ NEXT ==> 1', "2:1 rule-clash"],
      ["clash with an earlier rule, at the import", '<эф> ::+ NEXT ==> 1\nIMPORT "./count";', "2:8 rule-clash"],
    ].map((row) => [...row, { files }]),
  );
});
