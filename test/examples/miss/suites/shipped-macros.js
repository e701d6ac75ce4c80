import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readFile, root } from "../../../support/index.js";
import { command, edited, numbered, play, SAVE, typed } from "../editor.js";

const system = { macros: "system" };
const replace = (from, to) => `#&G #R OUTPUT "${from}" #LF OUTPUT "${to}" #LF`;

describe("R", () => {
  test("replaces from the current line down, and gives the count", () => {
    expect(play("кот\nкот и кот\nпёс\nскот", `#CD ${replace("кот", "котик")} ${SAVE}`, system)).toMatchObject({
      text: "кот\nкотик и котик\nпёс\nскотик",
      out: expect.stringContaining("Replaced: 3\n"),
      err: "",
    });
  });

  test("reaches past the edge of the screen", () => {
    const line = "ab ".repeat(100);
    expect(edited(`${line}\n${line}\n`, replace("b ", ""), system)).toBe(`${"a".repeat(100)}\n`.repeat(2));
  });

  test("does nothing for an empty text", () => {
    expect(edited("a\n", "#&G #R #LF #b", system)).toBe("b\n");
  });

  test("its helper, run by itself, ends", () => {
    expect(edited("a\n", "#&G #1", system)).toBe("a\n");
  });

  test("agrees with replaceAll", () => {
    const word = (minLength, maxLength) => fc.string({ unit: fc.constantFrom(..."aя \t"), minLength, maxLength });
    const plain = (min) => word(min, 3).map((text) => text.replaceAll("\t", "a"));
    const agrees = (lines, from, to) => {
      const text = `${lines.join("\n")}\n`;
      expect(edited(text, replace(from, to), system)).toBe(text.replaceAll(from, to));
    };
    fc.assert(fc.property(fc.array(word(0, 12)), plain(1), plain(0), agrees), { seed: 1981, numRuns: 30 });
  });
});

describe("S", () => {
  test("sums the column down to an empty line", () => {
    const bill = "чай    40000\nхлеб    12.5\nскидка    -3\n\nдалее      9\n";
    const keys = `${command("#&D", "40000")} #&G #S`;
    expect(edited(bill, keys, system)).toBe(bill.replace("\n\n", "\n       40009.50\n\n"));
  });

  test("writes a whole sum without a point, at the end of the file too", () => {
    expect(edited(numbered(100), "#&G #S", system)).toBe(`${numbered(100)}5050\n`);
  });
});

describe("N", () => {
  test("numbers the lines from the current one", () => {
    expect(edited("title\nраз\n\nдва", "#CD #CR #&G #N", system)).toBe("title\n     1 раз\n     2\n     3 два");
  });

  test("counts past 16 bits", () => {
    expect(edited("x\n".repeat(33000), "#&G #N", system).slice(-18)).toBe(" 32999 x\n 33000 x\n");
  });
});

describe("the table prostets", () => {
  test.each([
    ["#&G #I #a #&G #b #&G #c #&G", "IF a THEN b ELSE c ENDI"],
    ["#&G #W #a #&G #b #&G", "WHILE a DO b ENDW"],
    ["#&G #F #i #&G #9 #&G #b #&G", "FOR i UPTO 9 DO b ENDF"],
    ['OUTPUT "ab cd" #RETURN #&G #Q #[ #CR #&G #Q #"', '[ab] "cd"'],
  ])("%s", (keys, expected) => {
    expect(typed(keys, { macros: "prostets" })).toBe(expected);
  });
});

test("the README's macro doubles a number", () => {
  const [, table] = /```text\n([^`]*)```/.exec(readFile(root, "examples/miss/README.md"));
  expect(play("64\nx\n", `#&G #2 #CD #&G #2 ${SAVE}`, { table })).toMatchObject({
    text: "128\nx\n",
    out: "No number here\n",
  });
});
