import { describe, expect, test } from "vitest";
import { analysed, failsAt, prints, refuses } from "./support.js";

const PAIRS = `TRUE ДА, FALSE НЕТ, INFTY БЕСК, NAN НЕЧИСЛО, NOT НЕ, ABS АБС, MOD ОСТ, AND И, OR ИЛИ, BEGIN НАЧАЛО, END КОНЕЦ,
  IF ЕСЛИ, THEN ТО, ELIF ИНЕС, ELSE ИНАЧЕ, ENDI ВСЕ, CASE ВЫБОР, WHEN ПРИ, ENDC ВСЁ, WHILE ПОКА, DO ЦИКЛ, ENDW КЦ,
  FOR ДЛЯ, FROM ОТ, UPTO ДО, STEP ШАГ, RESULT ИТОГ, ENDF КЦ`;
const RUSSIAN = Object.fromEntries(PAIRS.split(",").map((pair) => pair.trim().split(" ")));
const inRussian = (program) =>
  program.replace(/(WHEN .+?) DO/g, "$1 THEN").replace(/[A-Z]+/g, (keyword) => RUSSIAN[keyword]);

const TRACE = "t(v) = (write(v); v);\n";
const ROWS = [
  ["constants", "print([TRUE, FALSE, INFTY, -INFTY, NAN, NAN == NAN]);", "['1, '0, INFTY, -INFTY, NAN, '0]"],
  ["NOT and ABS are prefixes", "print([NOT TRUE == FALSE, NOT NOT TRUE, ABS -2 - 5, ABS -1.5]);", "['1, '1, -3, 1.5]"],
  ["ABS evaluates once, and hides its name", `${TRACE}operand = -4; ABS t(operand);`, "-4"],
  ["MOD truncates, at the level of *", "print([-7 MOD 3, 7 MOD -3, 2 * 7 MOD 4 * 5]);", "[-1, 1, 10]"],
  ["AND and OR stop early", `${TRACE}print(t(FALSE) AND t(1) OR t(TRUE) AND t(2) == 2 OR t(3));`, "'0'12'1"],
  ["their right side is not checked", "print(TRUE AND 1, FALSE OR 2); print(TRUE AND (3, 4)...);", "12\n34"],
  ["BEGIN is a bracket", "print(2 * BEGIN x = 1; x + 2 END); print(BEGIN (1, 2) END...);", "6\n12"],
  [
    "IF takes the first branch that holds",
    "f(n) = IF n < 1 THEN 'a' ELIF n < 2 THEN 'b' ELIF n < 3 THEN 'c' ELSE 'd' ENDI; print(map([0, 1, 2, 3], f));",
    "abcd",
  ],
  [
    "a block with no match gives no values",
    "() = IF FALSE THEN 1 ENDI; () = CASE 1 WHEN 2 DO 3 ENDC; () = CASE 1 ENDC; print(0);",
    "0",
  ],
  ["a choice in a branch stays inside it", "print(IF TRUE THEN FALSE -> 1; 2 ELSE 3 ENDI);", "2"],
  [
    "CASE evaluates in order, and compares by ==",
    `${TRACE}CASE t(2.0) WHEN t(1) DO 0 WHEN t(2) DO t('y') WHEN t(3) DO 0 ENDC;`,
    "2.012y",
  ],
  ["CASE names its value _it", "print(CASE 4 WHEN 1 DO 0 ELSE [CASE 5 ELSE _it ENDC, _it] ENDC);", "[5, 4]"],
  [
    "WHILE tests first, and gives no values",
    "again = 3; () = WHILE again > 0 DO write(again); again := again - 1 ENDW; WHILE FALSE DO write(0) ENDW;",
    "321",
  ],
  [
    "FOR stops short of its bound",
    "FOR i FROM 2 UPTO 8 STEP 3 DO write(i) ENDF; () = FOR i FROM 1 UPTO 1 DO write(i) ENDF;",
    "25",
  ],
  ["FOR counts only upward", "FOR i FROM 3 UPTO 0 STEP -1 DO write(i) ENDF; print();", ""],
  ["FOR has no end by default", "print((k <: FOR i DO i > 4 -> i :> k; () ENDF));", "5"],
  [
    "clauses run once, in order, and RESULT last",
    `${TRACE}FOR i RESULT t('r') STEP t(1) UPTO t(2) FROM t(0) DO t('b') ENDF;`,
    "120bbr",
  ],
  ["a later clause wins", "FOR i UPTO 9 UPTO 2 DO write(i) ENDF;", "01"],
  ["RESULT may give several values", "print(FOR i UPTO 0 RESULT (1, 2) DO () ENDF...);", "12"],
  ["a clause sees the outer counter", "FOR i UPTO 3 DO FOR i FROM i UPTO 3 DO write(i) ENDF ENDF;", "012122"],
  [
    "each turn has its own counter",
    "s = []; FOR i UPTO 3 DO s := (() => i) # s ENDF; print(map(s, f => f()));",
    "[2, 1, 0]",
  ],
  ["the body may assign the counter and the bound", "FOR i UPTO 9 DO write(i); i := i + 1; _end := 5 ENDF;", "024"],
  ["a clause sees the settings before it", "FOR i FROM 2 UPTO _start + 3 STEP _end - 3 DO write(i) ENDF;", "24"],
  [
    "the body may assign the step and the result",
    "print(FOR i UPTO 7 DO write(i); _step := i + 1; _result := () => 'r' ENDF);",
    "013r",
  ],
  ["a test may assign _it", "print(CASE 1 WHEN (_it := 3; 2) DO 'a' WHEN 3 DO 'b' ENDC);", "b"],
  ["the counter may have the name of the loop's label", "FOR again UPTO 2 DO write(again) ENDF;", "01"],
];

describe("in English", () => prints(ROWS));
describe("in Russian", () => prints(ROWS.map(([rule, program, out]) => [rule, inRussian(program), out])));

describe("the two languages", () => {
  prints([["may nest", "print(ЕСЛИ TRUE И NOT НЕТ ТО IF ДА THEN 1 ENDI ИНАЧЕ 2 ВСЁ, ВЫБОР 1 ИНАЧЕ 2 ВСЕ);", "12"]]);
  refuses([
    ["do not mix in IF", "IF TRUE THEN 1 ИНАЧЕ 2 ENDI;", "1:16 expected-keyword"],
    ["do not mix in FOR", "ДЛЯ н UPTO 2 ЦИКЛ 1 КЦ;", "1:7 expected-keyword"],
    ["do not mix in BEGIN", "BEGIN 1 КОНЕЦ;", "1:9 expected-keyword"],
  ]);
});

describe("conditions are logical", () => {
  failsAt([
    ["after NOT", "NOT 1;", "1:1"],
    ["before AND", "1 AND TRUE;", "1:3"],
    ["before OR", "0 OR TRUE;", "1:3"],
    ["in WHILE", "WHILE 0 DO () ENDW;", "1:1"],
  ]);
});

describe("a file's own rule", () => {
  const BETWEEN = "<блок> ::+ BETWEEN <формула> AND <команда> DONE ==> ([<формула>, <команда>])\n";
  prints([
    [
      "replaces one of any kind",
      "<эф> ::+ IF ==> 1 <зф> ::+ MOD <зф> ==> (-<зф>) <блок> ::+ TRUE DONE ==> 3\nprint(IF, MOD 2, TRUE DONE);",
      "1-23",
    ],
    [
      "leaves the twin and the other templates alone",
      "<эф> ::+ INFTY ==> 0\nprint(БЕСК, (k <: FOR i DO i :> k ENDF));",
      "INFTY0",
    ],
    [
      "leaves alone the blocks that are built on it",
      "<эф> ::+ IF ==> 0\nFOR i UPTO 2 DO write(CASE ABS -i WHEN 1 DO ЕСЛИ ДА ТО 'b' ВСЕ ELSE 'a' ENDC) ENDF;",
      "ab",
    ],
    [
      "may take a standard block's inner keyword",
      "<сф> ::+ <сф> STEP <уф> ==> (<сф> + <уф>)\nFOR i UPTO (2 STEP 3) STEP 2 DO write(i STEP 1) ENDF;",
      "135",
    ],
    ["may take the word IMPORT", "<эф> ::+ IMPORT ==> (print(1))\nIMPORT;", "1"],
    [
      "takes a standard operator only where it would close a slot",
      `${BETWEEN}print(BETWEEN ('1 AND '0) AND '1 AND 2 DONE, '1 AND 3);`,
      "['0, 2]3",
    ],
    [
      "but not inside a block within the slot",
      `${BETWEEN}print(BETWEEN IF '1 AND '1 THEN '1 AND 1 ENDI AND 2 DONE);`,
      "[1, 2]",
    ],
    ["also after a function in the slot", `${BETWEEN}print(BETWEEN x => x OR x AND 2 DONE);`, "[<function>, 2]"],
    [
      "also by a continuation",
      "<блок> ::+ ALL <формула> <итд 1> ==> (<формула> # <итд 1>)\n<итд 1> ::+ AND <формула> <итд 1> ==> (<формула> # <итд 1>) <итд 1> ::+ DONE ==> ([])\nprint(ALL 1 AND 2 AND 3 DONE);",
      "[1, 2, 3]",
    ],
    [
      "but not where the slot cannot end",
      "<блок> ::+ A <команда> AND ==> (<команда>)\nprint(A x = '1 AND 5; x AND);",
      "5",
    ],
  ]);
  refuses([
    [
      "replaces the whole standard block",
      "<блок> ::+ IF <формула> FI ==> (<формула>)\nIF TRUE THEN 1 ENDI;",
      "2:9 expected-keyword",
    ],
  ]);
});

test("the parser has no keyword of its own", () => {
  const codes = Object.entries(RUSSIAN)
    .flat()
    .flatMap((keyword) => analysed(`${keyword};`, { standardSyntax: false }).diagnostics.map(({ code }) => code));
  expect(codes).toEqual(Array(2 * Object.keys(RUSSIAN).length).fill("unknown-keyword"));
});
