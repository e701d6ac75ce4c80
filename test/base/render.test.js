import { expect, test } from "vitest";
import { SourceFile } from "../../src/base/source-file.ts";
import { diagnosticRecord } from "../../src/base/record.ts";
import { renderDiagnostic } from "../../src/base/render.ts";
import { localeLanguage, wantsColour } from "../../src/tools/terminal.ts";

/** A diagnostic about the part of the text between « and ». */
function about(marked, more = {}, path = "x.prost") {
  const source = new SourceFile(path, marked.replace(/[«»]/g, ""));
  const span = source.span(marked.indexOf("«"), marked.indexOf("»") - 1);
  return { severity: "error", code: "sample", span, message: { en: "wrong", ru: "неверно" }, ...more };
}

const lines = (...args) =>
  renderDiagnostic(about(...args))
    .split("\n")
    .slice(0, -1);

test("shows the line, a marker, the hint and related places", () => {
  const related = [{ span: about("«a» = 1;", {}, "y.prost").span, message: { en: "first here", ru: "впервые тут" } }];
  expect(lines("a = 1;\r\nprint(«abc»);\r\n", { hint: { en: "Try:\nabd", ru: "" }, related })).toEqual([
    "x.prost:2:7: error: wrong",
    "  2 | print(abc);",
    "    |       ^^^",
    "  hint: Try:",
    "    abd",
    "y.prost:1:1: note: first here",
    "  1 | a = 1;",
    "    | ^",
  ]);
});

test("aligns the marker under tabs, wide and combining characters", () => {
  expect(lines('\t"漢😀и\u0306"\t«字»')).toEqual([
    "x.prost:1:9: error: wrong",
    '  1 |     "漢😀и\u0306" 字',
    "    |             ^^",
  ]);
});

test("marks the end of a file, and only the first line of a long span", () => {
  expect(lines("f(1«»").slice(1)).toEqual(["  1 | f(1", "    |    ^"]);
  expect(lines("f«(1,\n2)»").slice(1)).toEqual(["  1 | f(1,", "    |  ^^^"]);
});

test("clips a very long line around the marker, between characters", () => {
  const [heading, line, marker] = lines(`${"😀".repeat(50_000)} «x» ${"😀".repeat(50_000)}`);
  expect(heading).toBe("x.prost:1:50002: error: wrong");
  expect(line).toMatch(/^ {2}1 \| …😀{24} x 😀{45}…$/u);
  expect(marker).toBe(`    | ${" ".repeat(1 + 48 + 1)}^`);
});

test("sends no control character to the terminal", () => {
  const message = { en: "bad \x1b[2J\n", ru: "" };
  expect(lines('"\x1b[31m\u202E" «x»', { message }, "a\x07.prost")).toEqual([
    "a~7;.prost:1:10: error: bad ~27;[2J~10;",
    '  1 | "~27;[31m~8238;" x',
    "    |                  ^",
  ]);
});

test("keeps the prefix in Russian, and colours on request", () => {
  expect(renderDiagnostic(about("«x»"), { language: "ru" })).toMatch(/^x\.prost:1:1: error: неверно\n/);
  expect(renderDiagnostic(about("«x»"), { colour: true })).toContain("\x1b[1;31merror:\x1b[0m");
});

test("the environment chooses language and colour", () => {
  const locales = [{ LANG: "ru_RU.UTF-8" }, { LANG: "ru_RU", LC_ALL: "C" }, { LC_MESSAGES: "ru" }, { LANG: "rue_UA" }];
  expect(locales.map(localeLanguage)).toEqual(["ru", "en", "ru", "en"]);
  expect([{ FORCE_COLOR: "1" }, { FORCE_COLOR: "1", NO_COLOR: "1" }].map(wantsColour)).toEqual([true, false]);
});

test("a record counts columns in code points", () => {
  expect(diagnosticRecord(about("😀 «a\nb»"), "ru")).toEqual({
    ...{ severity: "error", code: "sample", message: "неверно", related: [] },
    ...{ file: "x.prost", line: 1, column: 3, endLine: 2, endColumn: 2 },
  });
});
