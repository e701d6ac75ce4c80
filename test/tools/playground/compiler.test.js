import { describe, expect, test } from "vitest";
import { colouringOf } from "../../../src/tools/playground/lexis.ts";
import { CompilerService } from "../../../src/tools/playground/compiler/service.ts";
import { EXAMPLES } from "../../../src/tools/playground/examples/index.ts";
import { MODULES } from "../../../src/tools/playground/examples/modules.ts";
import { fileNameOf } from "../../../src/tools/playground/program.ts";

const service = await CompilerService.start("runtime");

describe("colours", () => {
  const coloured = (text) => colouringOf(text).pieces.map(({ start, end, colour }) => [text.slice(start, end), colour]);

  test("follow the tokeniser", () => {
    expect(coloured(`шаг 2(x) = ЕСЛИ '1 -> '1' (+) 16'FF "!~"" ! note`)).toEqual([
      ["шаг 2", "function"],
      ["ЕСЛИ", "keyword"],
      ["'1", "number"],
      ["->", "control"],
      ["'1'", "string"],
      ["(+)", "operator"],
      ["16'FF", "number"],
      ['"!~""', "string"],
      ["! note", "comment"],
    ]);
  });

  test("leave prose alone, also while a block is open", () => {
    const text = "# Title\nIF 1!\n~~~ ПРОСТЕЦ\n2;\n~~~\n3\n~~~ ПРОСТЕЦ\n4\n";
    expect(coloured(text).map(([piece]) => piece)).toEqual(["2", "4"]);
    const prose = { 1: "heading", 2: "prose", 3: "fence", 5: "fence", 6: "prose", 7: "fence" };
    expect(Object.fromEntries(colouringOf(text).prose)).toEqual(prose);
  });

  test.each(["", "1;\n", "\n\n"])("%j has no prose", (text) => expect(colouringOf(text).prose.size).toBe(0));
});

test("every example and module compiles with no warning", () => {
  const modules = [...MODULES.values()].map((text) => ({ text }));
  for (const program of [...EXAMPLES.map((each) => each.program), ...modules]) {
    expect(service.check(program.text, "en", fileNameOf(program))).toMatchObject({
      findings: [],
      generated: { code: expect.any(String) },
    });
  }
});

test("pairs join a token to the code made from it, past prose and emoji", () => {
  const text = 'Текст 😀\n~~~ ПРОСТЕЦ\nf(моё число) = ["😀", sqrt(моё число)];\n~~~\n';
  const { code, pairs } = service.check(text, "en").generated;
  const madeFrom = (offset) => pairs.filter(({ source }) => source.from === offset);
  const pieces = (offset) => madeFrom(offset).map(({ generated }) => code.slice(generated.from, generated.to));
  expect(pieces(text.indexOf("sqrt")).join()).toMatch(/sqrt/);
  expect(pieces(text.lastIndexOf("моё"))).toContainEqual(expect.stringMatching(/^моёЧисло/));
  expect(madeFrom(text.lastIndexOf("моё"))[0].source.to).toBe(text.indexOf(")]"));
});

test.each(["node:fs", "./mine.prost", "lodash"])("importing %s is an error at the path", (path) => {
  const [finding, ...rest] = service.check(`IMPORT (a) FROM "${path}";`, "en").findings;
  expect(finding).toMatchObject({ from: 16, message: `the playground has no module "${path}"` });
  expect(rest).toEqual([]);
});

test("completion goes on with a name of several words, and offers keywords", () => {
  const offered = (text) => service.complete(text, text.length, "en").map(({ text, from }) => [text, from]);
  expect(offered("read me = 1; read l")).toEqual([["read line", 13]]);
  expect(offered("x = 1; x MO")).toEqual([["MOD", 9]]);
  expect(offered("! read l")).toEqual([]);
});
