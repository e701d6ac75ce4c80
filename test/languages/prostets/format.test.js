import { describe, expect, test } from "vitest";
import { decodeSource } from "../../../src/base/decode.ts";
import { SourceFile } from "../../../src/base/source-file.ts";
import { changesBetween } from "../../../src/base/text-changes.ts";
import { findCode } from "../../../src/languages/prostets/1-literate/literate.ts";
import { tokenise } from "../../../src/languages/prostets/2-tokens/tokenise.ts";
import { format } from "../../../src/languages/prostets/format/format.ts";
import { corpus } from "../../fuzz/corpus.js";
import { mutate, randomSource, tokensOf } from "../../fuzz/mutate.js";

const formatted = (text) => format(new SourceFile("a.prost", text)).text;
const lines = (...each) => each.map((line) => `${line}\n`).join("");
const long = (letter, count = 45) => letter.repeat(count);

describe("the style", () => {
  test.each([
    ["f( a,b )=a+ - b*@ . c;", "f(a, b) = a + -b * @.c;\n"],
    ["r={ x=1 ,y=[ ] } ;r . x:=f(g( ) ...);", "r = {x = 1, y = []};\nr.x := f(g()...);\n"],
    ["\n\n a;\n\n\n\nb;  c;\n\n", "a;\n\nb;\nc;\n"],
    ["f(x) = (\n  x -> 1;\n  2\n);", "f(x) = (x -> 1; 2);\n"],
    ["f(x) = (x -> 1; y -> 2; 3);", lines("f(x) = (", "  x -> 1;", "  y -> 2;", "  3", ");")],
    ["f() = BEGIN a; b END;", lines("f() = BEGIN", "  a;", "  b", "END;")],
    ["f(s, x => (a; b; c; d));", lines("f(s, x => (", "  a;", "  b;", "  c;", "  d", "));")],
    [`f(s, x => ${long("g")}(${long("x")}));`, lines("f(s, x =>", `  ${long("g")}(${long("x")})`, ");")],
    [`f(${long("a", 50)}, ${long("b", 50)});`, lines("f(", `  ${long("a", 50)},`, `  ${long("b", 50)}`, ");")],
    [`x = ${long("a", 50)} + ${long("b", 50)};`, lines("x =", `  ${long("a", 50)}`, `  + ${long("b", 50)};`)],
    [
      `[${long("a")}, ${long("b")}, ${long("c")}];`,
      lines("[", `  ${long("a")}, ${long("b")},`, `  ${long("c")}`, "];"),
    ],
    [`s.${long("a")}().${long("b")}().filter();`, lines("s", `  .${long("a")}()`, `  .${long("b")}()`, "  .filter();")],
    ['IMPORT(a,b=c)FROM"./x.prost" ;', 'IMPORT (a, b = c) FROM "./x.prost";\n'],
    ["<эф>::+ONE==>1 <зф>::+TWICE<зф>==>(2*<зф>);", lines("<эф> ::+ ONE ==> 1", "<зф> ::+ TWICE <зф> ==> (2 * <зф>);")],
    ["a;! x\nbbb;   ! y\n\nc;   ! z", lines("a;    ! x", "bbb;  ! y", "", "c;  ! z")],
    ["try(() => BEGIN a; b END, h);", lines("try(() => BEGIN", "  a;", "  b", "END, h);")],
    [
      "IF a THEN b ELIF c THEN d; e ELSE f ENDI;",
      lines("IF a THEN b", "ELIF c THEN", "  d;", "  e", "ELSE f", "ENDI;"),
    ],
    ["<эф> ::+ GO ==> (a; b; c; d)", lines("<эф> ::+ GO ==> (", "  a;", "  b;", "  c;", "  d", ")")],
    ["", ""],
  ])("%j", (text, expected) => expect(formatted(text)).toBe(expected));

  test("a block of the user's own is laid out as the standard one of its shape", () => {
    const rules = lines(
      "<блок> ::+ AS <формула> SO <команда> <итд 1> ==> (<формула> -> <команда>; <итд 1>)",
      "<итд 1> ::+ BUT <формула> SO <команда> <итд 1> ==> (<формула> -> <команда>; <итд 1>)",
      "<итд 1> ::+ LEST <команда> FIN ==> (<команда>)",
    );
    const words = { IF: "AS", THEN: "SO", ELIF: "BUT", ELSE: "LEST", ENDI: "FIN" };
    const own = (text) => rules + text.replace(/[A-Z]+/g, (word) => words[word]);
    const ladder = lines(`IF a THEN ${long("b")}`, `ELIF c THEN ${long("d")}`, "ELSE e", "ENDI;");
    const tall = lines("IF a THEN", "  b;", "  c", "ELSE", "  d", "ENDI;");
    for (const text of [ladder, tall]) {
      const squeezed = text.replace(/\s+/g, " ");
      expect([formatted(squeezed), formatted(own(squeezed))]).toEqual([text, own(text)]);
    }
  });

  test("the clauses of FOR stay in its head", () => {
    expect(formatted("FOR i\nFROM 1\nUPTO 9 DO a; b ENDF;")).toBe(
      lines("FOR i FROM 1 UPTO 9 DO", "  a;", "  b", "ENDF;"),
    );
  });
});

describe("what stays as it is", () => {
  test.each([
    ["literals", "print(16'FF, 2*10^3, «a», '0', \"~32;\", '~'');\n"],
    ["a string of two lines", 'f(\n  "a \\\r\n   b"\n);\n'.replace(/(?<!\r)\n/g, "\r\n")],
    ["comments", lines("! top", "", "f = (  ! after", "  a;  ! one", "  ! own", "  b", "  ! last", ");", "! end")],
    ["comments around ELSE", lines("IF a THEN", "  b", "  ! of b", "! of c", "ELSE", "  c", "ENDI;")],
    ["a first line with #!", "#!/usr/bin/env prostets  \r\na;\r\n"],
    ["CR", "a;\rb;\r"],
    [
      "prose, with its line ends",
      "# A  \r\n\n~~~ ПРОСТЕЦ \r\nf = (\r\n  a;\r\n~~~\n  * x=1\n~~~ ПРОСТЕЦ\n  b\r\n);\r\n~~~\nend",
    ],
    ["signs that would run together", "~~ ~x;\n.. .s;\n1 .f;\n"],
  ])("%s", (_, text) => expect(formatted(text)).toBe(text));
});

test("a syntax error is reported, and a wrong name is not", () => {
  const outcome = (text) => format(new SourceFile("a.prost", text));
  expect(outcome("f(;")).toMatchObject({ diagnostics: [{ code: "expected-formula" }] });
  expect(outcome("f(;").text).toBeUndefined();
  expect(outcome('IMPORT "./absent.prost";nothing;').text).toBe('IMPORT "./absent.prost";\nnothing;\n');
  expect(outcome('IMPORT "./absent.prost"; ITS RULE;').text).toBeUndefined();
});

test("long chains and deep nesting need no stack", () => {
  const repeat = (piece, count = 4000) => piece.repeat(count);
  const shapes = [
    `1${repeat(" + 1")}`,
    `${repeat("1 # ")}s`,
    `${repeat("-")}1`,
    `f${repeat("(1)")}`,
    `${repeat("x => ")}1`,
  ];
  shapes.push(`IF a THEN b ${repeat("ELIF a THEN b ")}ENDI`, `${repeat("[", 900)}${repeat("]", 900)}`);
  for (const shape of shapes) expect(formatted(`${shape};`).replace(/\s/g, "")).toBe(`${shape};`.replace(/\s/g, ""));
});

describe("for any program", () => {
  function contentsOf(text) {
    const source = new SourceFile("a.prost", text);
    const { tokens, comments } = tokenise(source, findCode(source).regions);
    return [...tokens, ...comments].map(({ start, end }) => text.slice(start, end).trimEnd());
  }

  /** Gives whether the text could be formatted. */
  function holds(text) {
    const once = formatted(text);
    if (once === undefined) return false;
    expect(contentsOf(once), text).toEqual(contentsOf(text));
    expect(formatted(once), text).toBe(once);
    const edit = (edited, change) => edited.slice(0, change.start) + change.text + edited.slice(change.end);
    expect(changesBetween(text, once).reduceRight(edit, text)).toBe(once);
    return true;
  }

  const programs = corpus().filter(
    (text) => text.length < 6000 && !text.includes("\uFEFF") && formatted(text) !== undefined,
  );
  const count = Number(process.env.FORMAT_COUNT ?? 300);

  test("of the examples and the tests, the tokens and comments stay, and a second run changes nothing", () => {
    expect(programs.filter(holds).length).toBeGreaterThan(200);
  });

  test("that the fuzzer makes, the same holds", () => {
    const pool = programs.map(tokensOf);
    const texts = Array.from({ length: count }, (_, seed) => decodeSource("a", mutate(pool, randomSource(seed))));
    expect(texts.filter(({ source }) => holds(source.text)).length).toBeGreaterThan(count / 10);
  });

  test("with comments, splices and prose between any of its tokens, the same holds", () => {
    const gaps = [" ! a\n", "\n! b\n", "\n\n    ! c  \n\n! d\n", "\n\n", " \\ ! e\n", "\n~~~\nprose\n~~~ ПРОСТЕЦ\n"];
    const plain = programs.filter((text) => text.length < 800 && !/~~~|#!/.test(text));
    for (let seed = 0; seed < count; seed++) {
      const random = randomSource(seed);
      const source = new SourceFile("a.prost", random.pick(plain));
      const { tokens } = tokenise(source, findCode(source).regions);
      const pieces = tokens.map(({ start, end }) => source.text.slice(start, end));
      // Only a `::+` in the same block makes a rule's first metaname one.
      const takesGap = (index) => random.below(6) === 0 && pieces[index + 1] !== "::+";
      const text = pieces.map((piece, index) => piece + (takesGap(index) ? random.pick(gaps) : "\t")).join("");
      expect(holds(`~~~ ПРОСТЕЦ\n${text}\n~~~\n`), text).toBe(true);
    }
  });
});
